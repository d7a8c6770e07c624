package org.warrantor.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.warrantor.internal.evaluate.Answer;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.SearchSpace;
import org.warrantor.internal.problem.Parameters;
import org.warrantor.internal.problem.Unworkable;

/** Prices the points that searches answer with, at full precision and with random numbers that no search has seen. */
final class FinalPricing {
    private static final double TOLERANCE = 1e-5;
    private static final Figure UNUSABLE = new Figure(Double.POSITIVE_INFINITY, 0);

    final SearchSpace space;
    private final Landscape landscape;
    private final Evaluator evaluator;
    private final Parameters parameters;
    private final Map<List<Double>, Figure> priced = new ConcurrentHashMap<>();

    FinalPricing(Candidate candidate, Evaluator evaluator) {
        this.evaluator = evaluator;
        parameters = candidate.definition().parameters();
        landscape = new Landscape(candidate, evaluator);
        space = landscape.space;
        if (space.size() > 0) {
            landscape.survey(); // a fault of the problem itself is no algorithm's
        }
    }

    /** Infinite if the point breaks a constraint, or has no finite cost. */
    Figure cost(double[] values) {
        List<Double> key = Arrays.stream(values).boxed().toList();
        Figure cost = priced.get(key);
        if (cost == null) {
            cost = price(values);
            priced.put(key, cost);
        }
        return cost;
    }

    /** The fixed parameters too, in the file's order. */
    Map<String, Double> parameters(double[] values) {
        return parameters.named(parameters.values(space.ranges, values));
    }

    Map<String, Double> fixedParameters() {
        return parameters.named(parameters.values(List.of(), new double[0]));
    }

    private Figure price(double[] values) {
        try {
            Case bound = landscape.bound(values);
            Answer answer = bound.evaluate(evaluator);
            boolean usable = answer.finite()
                    && landscape
                            .constraints
                            .broken(bound, answer.figures().totals())
                            .isEmpty();
            return usable ? answer.figures().cost() : UNUSABLE;
        } catch (Unworkable e) {
            return UNUSABLE;
        }
    }

    /** The cost of a recorded point. It counts only if it gives each range one of its values, as the problem now stands. */
    Figure cost(Map<String, Double> recorded) {
        double[] values = new double[space.size()];
        Arrays.setAll(values, i -> recorded.getOrDefault(space.ranges.get(i).name(), Double.NaN));
        boolean complete = Arrays.stream(values).noneMatch(Double::isNaN);
        return complete && Arrays.equals(values, space.snap(values)) ? cost(values) : UNUSABLE;
    }

    static double tolerance(Figure bestKnown) {
        return Math.max(TOLERANCE, 2 * bestKnown.relativeError());
    }

    static double gap(double cost, Figure bestKnown) {
        if (Double.isInfinite(cost)) {
            return cost;
        }
        return cost <= bestKnown.value() ? 0 : (cost - bestKnown.value()) / bestKnown.value();
    }
}
