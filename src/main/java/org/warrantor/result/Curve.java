package org.warrantor.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One strategy's figures over time. */
public interface Curve {
    String strategy();

    Map<String, Double> parameters();

    /** The method of the last point; see {@link Evaluation#method}. */
    String method();

    /** True if some points are unbounded; their values are then positive infinity. */
    boolean infinite();

    Optional<String> reason();

    boolean precisionReached();

    List<Point> points();

    /** The figures up to one time since the sale. */
    interface Point {
        double time();

        Estimate cumulativeFailures();

        Estimate cumulativeCost();

        /** Claims per unit of time just before this time, per unit sold. */
        Estimate intensity();

        /** For a system, the chance that it is up at this time. */
        Optional<Estimate> availability();

        /** For a system, the chance that it has not failed yet. */
        Optional<Estimate> reliability();
    }
}
