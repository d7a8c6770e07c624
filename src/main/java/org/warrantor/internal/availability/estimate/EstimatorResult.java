package org.warrantor.internal.availability.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.warrantor.internal.formula.Wording;
import org.warrantor.result.AvailabilityEstimate;
import org.warrantor.result.Interval;

/** One estimator's answer. */
public final class EstimatorResult implements AvailabilityEstimate {
    private record Moment(double time, Interval availability, Optional<Interval> averageAvailability)
            implements Point {}

    private final Inquiry inquiry;
    private final String estimator;
    private final CycleModel cycles;
    private final List<Stage> stages;
    private final Limits steadyState;
    private final List<Point> points = new ArrayList<>();
    private final List<String> notes;

    /**
     * The up times, and the down times or the cycles: an Erlang law of so many phases, each of this rate.
     *
     * @param rateName as a prior and the JSON call it
     */
    public record Stage(String name, String rateName, LoggedTimes periods, int phases, GammaRate rate) {}

    EstimatorResult(Inquiry inquiry, String estimator, CycleModel cycles, List<Stage> stages, List<String> remarks) {
        this.inquiry = inquiry;
        this.estimator = estimator;
        this.cycles = cycles;
        this.stages = stages;
        this.notes = new ArrayList<>(remarks);
        List<String> excesses = new ArrayList<>();
        steadyState = clipped(Double.POSITIVE_INFINITY, excesses);
        for (double time : inquiry.times()) {
            Limits average = cycles.average(time == 0 ? 1 : time, tail());
            points.add(new Moment(
                    time,
                    clipped(time, excesses),
                    Optional.ofNullable(average).map(limits -> time == 0 ? Limits.CERTAIN : limits.clipped())));
        }
        if (Double.isNaN(steadyState.value())) {
            notes.add("The steady state has no posterior mean, since the failure rate's shape is only 1.");
        }
        if (!excesses.isEmpty()) {
            notes.add("Shown as 1, since nothing in this model keeps an up time within its cycle: "
                    + String.join("; ", excesses.subList(0, Math.min(3, excesses.size())))
                    + (excesses.size() > 3 ? "; and " + (excesses.size() - 3) + " more." : "."));
        }
    }

    private double tail() {
        return (1 - inquiry.confidence()) / 2;
    }

    private Limits clipped(double time, List<String> excesses) {
        Limits raw = raw(time);
        String when = Double.isInfinite(time) ? " in the long run" : " at " + Wording.number(time);
        if (raw.value() > 1 + 1e-9) {
            excesses.add(0, "the " + estimator + " estimate of " + Wording.number(raw.value()) + when);
        } else if (raw.upper() > 1 + 1e-9) {
            excesses.add("the " + estimator + " upper limit of " + Wording.number(raw.upper()) + when);
        }
        return raw.clipped();
    }

    Limits raw(double time) {
        return time == 0 ? Limits.CERTAIN : cycles.point(time, tail());
    }

    /** The chance of being up at any other time. */
    public Interval at(double time) {
        return raw(time).clipped();
    }

    public List<Stage> stages() {
        return stages;
    }

    /** The mean length of a stage's periods, with the limits that its rate's law gives. */
    public Interval meanTime(Stage stage) {
        GammaRate rate = stage.rate();
        return new Limits(
                stage.phases() / rate.mean(),
                stage.phases() / rate.quantile(1 - tail()),
                stage.phases() / rate.quantile(tail()));
    }

    /** "exact" or "box". */
    public String interval() {
        return cycles instanceof UpDown model && !model.box() ? "exact" : "box";
    }

    @Override
    public String estimator() {
        return estimator;
    }

    @Override
    public String model() {
        return inquiry.model();
    }

    @Override
    public double confidence() {
        return inquiry.confidence();
    }

    @Override
    public Interval steadyState() {
        return steadyState;
    }

    @Override
    public List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    @Override
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }
}
