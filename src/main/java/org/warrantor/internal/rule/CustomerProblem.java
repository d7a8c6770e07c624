package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.evaluate.recursion.Customers;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.Bathtub;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.warranty.Cover;

/**
 * One customer's problem, in time alone.
 *
 * @param law of the units that can fail
 * @param fraction their share of all new units
 * @param breaks the times at which a price has a kink or a jump, and then the end of cover
 * @param ages those at which a price or the hazard has one
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record CustomerProblem(PricedActions actions, double rate, Law law, double fraction, double[] breaks, double[] ages) {
    private static final int MOST_AGES = 4;

    /**
     * A share of units that never fail needs no state: until its first failure nothing is done to a unit, and then it is
     * known to be of the other kind.
     */
    static CustomerProblem of(PricedActions actions, double rate) {
        Plan plan = actions.plan;
        double horizon = plan.cover().length(rate);
        if (Double.isInfinite(horizon)) {
            throw actions.refusal("the cover never ends for a customer with the usage rate " + Wording.number(rate)
                    + "; set maxDuration");
        }
        List<Population> all = plan.customer(rate).populations();
        List<Population> failing = new ArrayList<>(all);
        if (all.size() > 1) {
            failing.removeIf(population -> population.law().cumulativeHazard(plan.initialAge() + horizon) == 0);
        }
        if (failing.size() > 1) {
            throw actions.refusal(
                    "in a mixture the best action depends on which population a unit probably belongs to, and so on"
                            + " its whole history of failures; run best-rule on each population by itself");
        }
        if (all.size() > 1 && actions.visits) {
            throw actions.refusal(
                    "if some units never fail, the worth of a visit depends on how likely the unit is to be one of"
                            + " them, and so on its whole history; leave out costs.maintenance, or fraction");
        }
        Population kind = failing.isEmpty() ? all.get(0) : failing.get(0);
        if (horizon == 0) {
            return new CustomerProblem(actions, rate, kind.law(), kind.weight(), new double[] {0}, Law.SMOOTH);
        }
        Customers.Breaks known = Customers.breaks(plan, rate);
        return new CustomerProblem(
                actions, rate, kind.law(), kind.weight(), breaks(actions, known, horizon), known.ages());
    }

    /** It often pays to have a unit reach a critical age just as cover ends, so a line must start at that time too. */
    private static double[] breaks(PricedActions actions, Customers.Breaks known, double horizon) {
        Cuts times = new Cuts();
        times.addAll(known.times());
        for (int i = 0;
                i < Math.min(MOST_AGES, known.ages().length) && actions.state != PricedActions.StateKind.BATHTUB;
                i++) {
            times.add(horizon - known.ages()[i]);
        }
        return times.upTo(0, horizon, Cover.SAME_INSTANT * horizon);
    }

    double horizon() {
        return breaks[breaks.length - 1];
    }

    /** Where a bathtub's early failures end; 0 under any other repair model. */
    double earlyUntil() {
        return actions.state == PricedActions.StateKind.BATHTUB ? ((Bathtub) law).earlyUntil() : 0;
    }
}
