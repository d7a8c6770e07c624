package org.warrantor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.estimate.Estimator;
import org.warrantor.internal.availability.estimate.Inquiry;
import org.warrantor.internal.availability.estimate.Prior;
import org.warrantor.internal.availability.estimate.UpDownLog;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.LogReader;
import org.warrantor.internal.io.table.Table;
import org.warrantor.result.AvailabilityEstimate;

/** What to estimate from a log of up and down times. The defaults are those of the command line. */
public final class Estimation {
    private final Inquiry inquiry;
    private final @Nullable String upColumn;
    private final @Nullable String downColumn;

    private Estimation(Inquiry inquiry, @Nullable String upColumn, @Nullable String downColumn) {
        this.inquiry = inquiry;
        this.upColumn = upColumn;
        this.downColumn = downColumn;
    }

    public static Builder builder() {
        return new Builder();
    }

    List<AvailabilityEstimate> of(DataFile file) {
        Table table = file.readEvenIfEmpty();
        UpDownLog log = LogReader.read(table, upColumn, downColumn);
        return List.copyOf(Estimator.estimate(log, inquiry, table.notices()));
    }

    public static final class Builder {
        private String model = "upDown";
        private String interval = "";
        private double confidence = Inquiry.DEFAULT_CONFIDENCE;
        private List<Double> times = List.of();
        private Prior prior = Prior.none(Place.of("prior"));
        private int cycleShape;
        private int upShape;
        private @Nullable String upColumn;
        private @Nullable String downColumn;

        private Builder() {}

        /** Besides the long run. */
        public Builder times(double... times) {
            this.times = Inquiry.times(times, Place.of("times"));
            return this;
        }

        /** Of the intervals; by default 0.9. */
        public Builder confidence(double confidence) {
            this.confidence = Inquiry.CONFIDENCE.require(confidence, Place.of("confidence"));
            return this;
        }

        /** One value of a prior, such as {@code meanUp} or {@code meanDown}. A prior adds a Bayes estimate. */
        public Builder prior(String key, double value) {
            prior = prior.with(key, value);
            return this;
        }

        /** Takes the limits from the corners of the two rates' intervals, which is wider than need be. */
        public Builder boxIntervals() {
            interval = "box";
            return this;
        }

        /** Erlang cycles and up times in place of exponential up and down times. A shape of 0 is fitted. */
        public Builder cycleUp(int cycleShape, int upShape) {
            model = "cycleUp";
            this.cycleShape = cycleShape == 0 ? 0 : (int) Inquiry.SHAPE.require(cycleShape, Place.of("cycleShape"));
            this.upShape = upShape == 0 ? 0 : (int) Inquiry.SHAPE.require(upShape, Place.of("upShape"));
            return this;
        }

        /** The columns of up and down times, if their names do not show it. */
        public Builder columns(String up, String down) {
            upColumn = up;
            downColumn = down;
            return this;
        }

        public Estimation build() {
            return new Estimation(
                    new Inquiry(model, "", interval, confidence, times, prior, cycleShape, upShape),
                    upColumn,
                    downColumn);
        }
    }
}
