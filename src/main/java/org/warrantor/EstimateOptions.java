package org.warrantor;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.estimate.Estimator;
import org.warrantor.internal.availability.estimate.Inquiry;
import org.warrantor.internal.availability.estimate.Prior;
import org.warrantor.internal.availability.estimate.UpDownLog;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.LogReader;
import org.warrantor.internal.io.table.Table;
import org.warrantor.result.AvailabilityEstimate;

/** What to estimate from a log of up and down times. It is immutable; each method gives a changed copy. */
public final class EstimateOptions {
    private String model = "upDown";
    private String interval = "";
    private double confidence = Inquiry.DEFAULT_CONFIDENCE;
    private List<Double> times = List.of();
    private Prior prior = Prior.none(Place.of("prior"));
    private int cycleShape;
    private int upShape;
    private @Nullable String upColumn;
    private @Nullable String downColumn;

    private EstimateOptions() {}

    /** Those of the command line. */
    public static EstimateOptions defaults() {
        return new EstimateOptions();
    }

    private EstimateOptions copy() {
        EstimateOptions copy = new EstimateOptions();
        copy.model = model;
        copy.interval = interval;
        copy.confidence = confidence;
        copy.times = times;
        copy.prior = prior;
        copy.cycleShape = cycleShape;
        copy.upShape = upShape;
        copy.upColumn = upColumn;
        copy.downColumn = downColumn;
        return copy;
    }

    /** Besides the long run. */
    public EstimateOptions times(double... times) {
        EstimateOptions copy = copy();
        copy.times = Inquiry.times(times, Place.of("times"));
        return copy;
    }

    /** Of the intervals; by default 0.9. */
    public EstimateOptions confidence(double level) {
        EstimateOptions copy = copy();
        copy.confidence = Inquiry.CONFIDENCE.require(level, Place.of("confidence"));
        return copy;
    }

    /** One value of a prior, such as {@code meanUp} or {@code meanDown}. A prior adds a Bayes estimate. */
    public EstimateOptions prior(String key, double value) {
        EstimateOptions copy = copy();
        copy.prior = prior.with(key, value);
        return copy;
    }

    /** Takes the limits from the corners of the two rates' intervals, which is wider than need be. */
    public EstimateOptions boxIntervals() {
        EstimateOptions copy = copy();
        copy.interval = "box";
        return copy;
    }

    /** Erlang cycles and up times in place of exponential up and down times. A shape of 0 is fitted. */
    public EstimateOptions cycleUp(int cycleShape, int upShape) {
        EstimateOptions copy = copy();
        copy.model = "cycleUp";
        copy.cycleShape = shape(cycleShape, "cycleShape");
        copy.upShape = shape(upShape, "upShape");
        return copy;
    }

    private static int shape(int shape, String name) {
        return shape == 0 ? 0 : (int) Inquiry.SHAPE.require(shape, Place.of(name));
    }

    /** The columns of up and down times, if their names do not show it. */
    public EstimateOptions columns(String up, String down) {
        EstimateOptions copy = copy();
        copy.upColumn = Objects.requireNonNull(up);
        copy.downColumn = Objects.requireNonNull(down);
        return copy;
    }

    List<AvailabilityEstimate> estimate(DataFile file) {
        Inquiry inquiry = new Inquiry(model, "", interval, confidence, times, prior, cycleShape, upShape);
        Table table = file.readEvenIfEmpty();
        UpDownLog log = LogReader.read(table, upColumn, downColumn);
        return List.copyOf(Estimator.estimate(log, inquiry, table.notices()));
    }
}
