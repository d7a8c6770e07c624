package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.numerics.Normal;

/** Derives a rule of a few zones from the best rule. The rule grows more detailed only while that pays. */
final class Workshop {
    /** The most zones, and the most bands of age in each, that are tried in turn. */
    private static final int[][] SHAPES = {{1, 1}, {3, 2}, {5, 3}};
    /** As shares of the cost: a gap that is small enough, and what more detail must save. */
    private static final double CLOSE = 0.01;

    private static final double WORTH = 1.5e-3;

    private Workshop() {}

    /** @param map the best rule of a typical customer */
    static Draft derive(Bound bound, RuleMap map) {
        Drafter drafter = new Drafter(map);
        Tuner tuner = tuner(bound);
        double least = tuner.least();
        Draft best = drafter.draft(1, 1);
        double cost = Double.POSITIVE_INFINITY;
        for (int s = 0; s < SHAPES.length && cost > least * (1 + CLOSE); s++) {
            for (List<Draft.Service> services : drafter.services()) {
                Draft draft = drafter.draft(SHAPES[s][0], SHAPES[s][1]).take(services);
                double reached = tuner.tune(
                        draft, 0.12, s < SHAPES.length - 1 ? least * (1 + 3 * CLOSE) : Double.POSITIVE_INFINITY);
                if (reached < cost * (1 - WORTH)) {
                    best = draft;
                    cost = reached;
                }
            }
        }
        Draft plain = tuner.prune(best);
        if (plain != best) {
            tuner.tune(plain, 0.04, Double.POSITIVE_INFINITY);
        }
        tuner.round(plain);
        return plain;
    }

    /** Over customers at even normal scores of the usage rate: more of them if visits make the cost jump with the rate. */
    private static Tuner tuner(Bound bound) {
        Rates rates = bound.actions().plan.rates();
        List<CustomerProblem> customers = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        int most = rates == null ? 0 : bound.actions().visits ? 10 : 3;
        double apart = 2.5 / (most + 0.5);
        for (int i = -most; i <= most; i++) {
            double rate = rates == null ? 0 : rates.quantile(Normal.cdf(apart * i));
            double weight =
                    (i == most ? 1 : Normal.cdf(apart * (i + 0.5))) - (i == -most ? 0 : Normal.cdf(apart * (i - 0.5)));
            int last = customers.size() - 1;
            if (last >= 0 && Math.abs(customers.get(last).rate() - rate) <= 1e-9 * rate) {
                weights.set(last, weights.get(last) + weight);
            } else {
                customers.add(CustomerProblem.of(bound.actions(), rate));
                weights.add(weight);
            }
        }
        return new Tuner(bound, customers, weights);
    }
}
