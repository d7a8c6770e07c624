package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.numerics.Normal;

/** Derives a rule of a few zones from the best rule. The rule grows more detailed only while that pays. */
final class Workshop {
    /** The most zones, and the most bands of age in each, that are tried in turn. */
    private static final int[][] SHAPES = {{1, 1}, {3, 2}, {5, 3}};

    /** What pays for light or heavy users may not show in the median customer's rule, so theirs are tried next. */
    private static final double[] OTHER_CUSTOMERS = {0.15, 0.85};

    /** As shares of the cost: a gap that is small enough, and what more detail must save. */
    private static final double CLOSE = 0.01;

    private static final double WORTH = 1.5e-3;

    private final DraftTuner tuner;
    private final double least;
    private Draft best;
    private double cost = Double.POSITIVE_INFINITY;

    private Workshop(DraftTuner tuner, Draft first) {
        this.tuner = tuner;
        least = tuner.least();
        best = first;
    }

    /** @param typical the best rule of the median customer */
    static Draft derive(LeastCost bound, RuleMaps maps, RuleMap typical) {
        Drafter drafter = new Drafter(typical);
        DraftTuner tuner = tuner(bound);
        while (true) {
            Draft draft = derive(bound, maps, drafter, tuner);
            DraftTuner finer = tuner.finerFor(draft);
            if (finer == null) {
                return draft;
            }
            tuner = finer;
        }
    }

    private static Draft derive(LeastCost bound, RuleMaps maps, Drafter drafter, DraftTuner tuner) {
        Workshop workshop = new Workshop(tuner, drafter.draft(1, 1));
        workshop.tryDrafts(drafter);
        Rates rates = bound.actions().plan.rates();
        for (double share : OTHER_CUSTOMERS) {
            RuleMap map = rates == null || workshop.isWithin(2 * CLOSE) ? null : maps.draw(rates.quantile(share));
            if (map != null) {
                workshop.tryDrafts(new Drafter(map));
            }
        }
        return workshop.finish();
    }

    private boolean isWithin(double gap) {
        return cost <= least * (1 + gap);
    }

    private void tryDrafts(Drafter drafter) {
        List<List<Draft.VisitPlan>> ways = drafter.visitPlans();
        int bandsBefore = 0;
        for (int s = 0; s < SHAPES.length && !isWithin(CLOSE); s++) {
            Draft shape = drafter.draft(SHAPES[s][0], SHAPES[s][1]);
            if (shape.moves().size() == bandsBefore) { // the best rule has no more detail to copy
                return;
            }
            bandsBefore = shape.moves().size();
            double hopeless = (s < SHAPES.length - 1 ? least : Math.max(cost, least)) * (1 + 3 * CLOSE);
            for (List<Draft.VisitPlan> visitPlans : ways) {
                tryDraft(shape.with(visitPlans), hopeless);
            }
            // The visits are those of a unit that never fails, and may be wasted on most.
            if (!ways.contains(List.of()) && !isWithin(2 * CLOSE)) {
                tryDraft(shape, hopeless);
            }
        }
    }

    private void tryDraft(Draft draft, double hopeless) {
        double reached = tuner.tune(draft, 0.12, hopeless);
        if (reached < cost * (1 - WORTH)) {
            best = draft;
            cost = reached;
        }
    }

    private Draft finish() {
        Draft plain = tuner.prune(best);
        if (plain != best) {
            tuner.tune(plain, 0.04, Double.POSITIVE_INFINITY);
        }
        tuner.round(plain);
        return plain;
    }

    /** Over customers at even normal scores of the usage rate: more of them if visits make the cost jump with the rate. */
    private static DraftTuner tuner(LeastCost bound) {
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
        return DraftTuner.of(bound, customers, weights);
    }
}
