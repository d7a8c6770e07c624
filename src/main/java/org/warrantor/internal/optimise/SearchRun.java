package org.warrantor.internal.optimise;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.optimise.landscape.EvaluationCounter.Incumbent;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.result.Performance;

/** One run of one algorithm: its incumbents in turn, which are then scored at full precision. */
record SearchRun(FinalPricing finalPricing, long seed, List<Incumbent> incumbents, int spent) {
    record Scored(
            long seed,
            Map<String, Double> parameters,
            Figure cost,
            double gap,
            OptionalInt evaluations,
            int evaluationsSpent)
            implements Performance.Run {}

    /** Runs on one thread, with an evaluator of its own, so that it repeats exactly and shares no cache. */
    static SearchRun make(
            Candidate candidate, FinalPricing finalPricing, Algorithm algorithm, Settings settings, int budget) {
        Landscape landscape = new Landscape(candidate, new Evaluator(settings));
        landscape.survey();
        algorithm.least(landscape, settings.seed(), budget);
        return new SearchRun(
                finalPricing, settings.seed(), landscape.counter.incumbents(), landscape.counter.evaluations());
    }

    Figure cost() {
        return costOfIncumbent(incumbents.size() - 1);
    }

    private Figure costOfIncumbent(int index) {
        return finalPricing.cost(incumbents.get(index).point().values);
    }

    /** The cost of the point that it would have answered with after so many evaluations, from 1 on. */
    double costAfter(int evaluations) {
        int last = 0;
        while (last + 1 < incumbents.size() && incumbents.get(last + 1).evaluations() <= evaluations) {
            last++;
        }
        return costOfIncumbent(last).value();
    }

    Scored against(Figure bestKnown) {
        double tolerance = FinalPricing.tolerance(bestKnown);
        double gap = FinalPricing.gap(cost().value(), bestKnown);
        OptionalInt evaluations = OptionalInt.empty();
        if (gap <= tolerance) { // the incumbents improve, so bisection finds the first that is within
            int outside = -1;
            int inside = incumbents.size() - 1;
            while (inside - outside > 1) {
                int middle = (inside + outside) / 2;
                if (FinalPricing.gap(costOfIncumbent(middle).value(), bestKnown) <= tolerance) {
                    inside = middle;
                } else {
                    outside = middle;
                }
            }
            evaluations = OptionalInt.of(incumbents.get(inside).evaluations());
        }
        Map<String, Double> parameters =
                finalPricing.parameters(incumbents.get(incumbents.size() - 1).point().values);
        return new Scored(seed, parameters, cost(), gap, evaluations, spent);
    }
}
