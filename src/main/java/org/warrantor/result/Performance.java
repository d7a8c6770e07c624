package org.warrantor.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** How one search algorithm did on one strategy, over several seeds. Costs are at full precision. */
public interface Performance {
    /** Over the runs. A run that met the constraints nowhere has an infinite cost. */
    interface Quartiles {
        double lowerQuartile();

        double median();

        double upperQuartile();
    }

    /** One search, from one seed. */
    interface Run {
        long seed();

        /** The values of the ranges that it ended with, and the fixed parameters, in the file's order. */
        Map<String, Double> parameters();

        /** At those values; infinite if they break a constraint. */
        Estimate cost();

        /** The share by which the cost exceeds the best known. */
        double gap();

        /** How many evaluations it took to come within the tolerance of the best known cost; empty if it ended outside. */
        OptionalInt evaluations();

        int evaluationsSpent();
    }

    String problem();

    String strategy();

    /** The parameters that were fixed, in the file's order. */
    Map<String, Double> parameters();

    String algorithm();

    /** Why the algorithm could not run. Then there are no runs, and the figures that come from them are NaN. */
    Optional<String> reason();

    /** How many ranges were searched. */
    int ranges();

    /** The most evaluations that one run could spend. */
    int budget();

    /** The least cost of any run, and of a recorded point or else one more search by the default, at its usual budget. */
    Estimate bestKnown();

    /** The gap that counts as success: 1e-5, or twice the relative error of the best known cost if that is more. */
    double tolerance();

    Quartiles cost();

    /** The median of the runs' gaps. */
    double gap();

    /** The share of the runs that ended within the tolerance. */
    double successRate();

    /** The median of the evaluations that those runs took; NaN if there are none. */
    double evaluations();

    /** The mean of the evaluations that the runs took, with the whole budget for each that failed. */
    double meanEvaluations();

    List<Run> runs();
}
