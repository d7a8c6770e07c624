package org.warrantor.internal.optimise;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.optimise.Meter.Lead;
import org.warrantor.result.Performance;

/** One run of one algorithm: the points that led in turn, to be judged by the referee. */
record Attempt(Referee referee, long seed, List<Lead> leads, int spent) {
    record Judged(
            long seed,
            Map<String, Double> parameters,
            Figure cost,
            double gap,
            OptionalInt evaluations,
            int evaluationsSpent)
            implements Performance.Run {}

    /** Runs on one thread, with an evaluator of its own, so that it repeats exactly and shares no cache. */
    static Attempt make(Candidate candidate, Referee referee, Algorithm algorithm, Settings settings, int budget) {
        Landscape landscape = new Landscape(candidate, new Evaluator(settings));
        landscape.survey();
        algorithm.least(landscape, settings.seed(), budget);
        return new Attempt(referee, settings.seed(), landscape.meter.leads(), landscape.meter.evaluations());
    }

    Figure cost() {
        return costOfLead(leads.size() - 1);
    }

    private Figure costOfLead(int index) {
        return referee.cost(leads.get(index).point().values);
    }

    /** The search's own price of the point that it would have answered with after so many evaluations. */
    double priceAfter(int evaluations) {
        double price = Double.POSITIVE_INFINITY;
        for (Lead lead : leads) {
            if (lead.evaluations() <= evaluations) {
                price = lead.point().violation > 0 ? Double.POSITIVE_INFINITY : lead.point().cost;
            }
        }
        return price;
    }

    Judged against(Figure bestKnown) {
        double tolerance = Referee.tolerance(bestKnown);
        double gap = Referee.gap(cost().value(), bestKnown);
        OptionalInt evaluations = OptionalInt.empty();
        if (gap <= tolerance) { // each lead is better than the last, so few need be priced to find the first within
            int outside = -1;
            int inside = leads.size() - 1;
            while (inside - outside > 1) {
                int middle = (inside + outside) / 2;
                if (Referee.gap(costOfLead(middle).value(), bestKnown) <= tolerance) {
                    inside = middle;
                } else {
                    outside = middle;
                }
            }
            evaluations = OptionalInt.of(leads.get(inside).evaluations());
        }
        Map<String, Double> parameters = new LinkedHashMap<>();
        double[] values = leads.get(leads.size() - 1).point().values;
        for (int i = 0; i < values.length; i++) {
            parameters.put(referee.space.ranges.get(i).name(), values[i]);
        }
        return new Judged(seed, Collections.unmodifiableMap(parameters), cost(), gap, evaluations, spent);
    }
}
