package org.warrantor.result;

import java.util.List;
import java.util.Optional;

/** Availability as one estimator finds it from a log of up and down times. The unit is up at time 0. */
public interface AvailabilityEstimate {
    interface Point {
        double time();

        /** The chance of being up at this time. */
        Interval availability();

        /** The share of the time until then that is spent up. The model {@code cycleUp} has none. */
        Optional<Interval> averageAvailability();
    }

    /** {@code mle} or {@code bayes}. */
    String estimator();

    /** {@code upDown} or {@code cycleUp}. */
    String model();

    /** Of the intervals, which leave out equal tails. */
    double confidence();

    /** The availability in the long run. Its value is NaN if the posterior has no mean. */
    Interval steadyState();

    List<Point> points();

    /** Remarks for a reader; their wording is not fixed. */
    List<String> notes();
}
