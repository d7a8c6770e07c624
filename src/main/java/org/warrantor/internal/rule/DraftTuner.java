package org.warrantor.internal.rule;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Wording;

/**
 * Tunes a draft on coarse lattices, one number at a time, and then makes it as plain as it can without real loss. The
 * cost has flat stretches and choices that are not numbers, so the steps are those of a compass search.
 */
final class DraftTuner {
    /** In states of a lattice. When it is spent, the best draft so far stands. */
    private static final long WORK = 5_000_000;

    private static final int MOST_SWEEPS = 12;
    /** As shares of the cost: what a sweep must gain, what a part of the rule must save, and what rounding may lose. */
    private static final double GAIN = 5e-4;

    private static final double WORTH = 6e-4;
    private static final double ROUNDING = 1e-4;

    /** The share by which a gap must widen on finer lattices to call for them. */
    private static final double MISLED = 0.015;

    private final LeastCost bound;
    private final List<CustomerProblem> customers;
    private final List<Double> weights;
    private final PricedActions actions;
    private final int mostClaims;
    private final int steps;
    private long work;

    private DraftTuner(LeastCost bound, List<CustomerProblem> customers, List<Double> weights, int steps) {
        this.bound = bound;
        this.customers = customers;
        this.weights = weights;
        this.steps = steps;
        actions = bound.actions();
        mostClaims = bound.mostClaims();
    }

    /** On lattices that give the best rule's cost closely, or on which a thousand drafts can be priced. */
    static DraftTuner of(LeastCost bound, List<CustomerProblem> customers, List<Double> weights) {
        DraftTuner tuner = new DraftTuner(
                bound,
                customers,
                weights,
                Math.max(16, Math.min(320, bound.typical().coarseSteps())));
        while (tuner.steps > 12 && tuner.size() > WORK / 1000) {
            tuner = new DraftTuner(bound, customers, weights, tuner.steps * 7 / 32 * 4);
        }
        return tuner;
    }

    /** About how many states it takes to price a draft. */
    private long size() {
        return AgeLattice.of(customers.get(0), steps).size(mostClaims) * customers.size();
    }

    /**
     * A tuned draft may owe its low cost to the error of the lattices. Returns a tuner with twice the steps if that
     * shows it to be so, and can price enough drafts; otherwise null.
     */
    @Nullable
    DraftTuner finerFor(Draft tuned) {
        DraftTuner finer = new DraftTuner(bound, customers, weights, 2 * steps);
        return finer.size() <= WORK / 40 && finer.cost(tuned) / finer.least() > cost(tuned) / least() + MISLED
                ? finer
                : null;
    }

    /** The best rule's cost on the same lattices. */
    double least() {
        double cost = 0;
        for (int i = 0; i < customers.size(); i++) {
            AgeLattice lattice = AgeLattice.of(customers.get(i), steps);
            cost += weights.get(i) * Induction.cost(new BestPolicy(new LatticeStates(lattice, mostClaims)));
        }
        return cost;
    }

    double cost(Draft draft) {
        double cost = 0;
        for (int i = 0; i < customers.size(); i++) {
            AgeLattice lattice = DraftPolicy.lattice(draft, customers.get(i), steps, 1);
            work += lattice.size(mostClaims);
            cost += weights.get(i) * Induction.cost(new DraftPolicy(new LatticeStates(lattice, mostClaims), draft));
        }
        return cost;
    }

    /**
     * Returns the cost that is reached.
     *
     * @param hopeless a draft that costs more than this after two sweeps is given up
     */
    double tune(Draft draft, double stride, double hopeless) {
        List<double[]> limits = draft.limits();
        List<double[]> moves = draft.moves();
        double[] strides = new double[2 * limits.size() + moves.size()];
        Arrays.fill(strides, stride);
        CustomerProblem middle = customers.get(customers.size() / 2);
        double cost = cost(draft);
        for (int sweep = 0; sweep < MOST_SWEEPS && (sweep < 2 || work < WORK); sweep++) {
            double before = cost;
            int number = 0;
            for (int m = 0; m < moves.size(); m++, number++) {
                boolean visitPlan = m >= moves.size() - draft.visitPlans.size();
                double[] move = moves.get(m);
                if (sweep % 3 == 0 && (visitPlan || (actions.repairs && actions.replaces))) {
                    cost = attempt(draft, move, 0, move[0] == Move.REPLACE ? 1 : Move.REPLACE, cost);
                }
                if (move[0] != Move.REPLACE) {
                    cost = slide(draft, move, 0, 1, 1, strides, number, cost);
                }
            }
            for (double[] limit : limits) {
                for (int c = 0; c < 2; c++, number++) {
                    double unit = middle.horizon() * (c == Draft.TIME ? 1 : middle.rate());
                    if (Double.isFinite(limit[c])) {
                        cost = slide(
                                draft,
                                limit,
                                c,
                                Math.min(unit, limit[c] + unit / 8),
                                Double.MAX_VALUE,
                                strides,
                                number,
                                cost);
                    }
                }
            }
            for (int s = 0; s < draft.visitPlans.size() && sweep % 2 == 0; s++) {
                cost = chooseCustomers(draft, draft.visitPlans.get(s), sweep == 0, cost);
            }
            if (sweep > 0 && (before - cost <= GAIN * cost || cost > hopeless)) {
                break;
            }
        }
        return cost;
    }

    /** Tries the levels between the customers' rates. After the first time it keeps to the side that it has chosen. */
    private double chooseCustomers(Draft draft, Draft.VisitPlan visitPlan, boolean first, double stated) {
        double cost = attempt(draft, visitPlan.level, 0, 0, stated);
        for (int i = 1; i < customers.size(); i++) {
            double level = Double.parseDouble(Wording.number(
                    (customers.get(i - 1).rate() + customers.get(i).rate()) / 2, 2));
            if (4 * i < 3 * customers.size() && (first || visitPlan.level[0] >= 0)) {
                cost = attempt(draft, visitPlan.level, 0, level, cost);
            }
            if (4 * i > customers.size() && (first || visitPlan.level[0] < 0)) {
                cost = attempt(draft, visitPlan.level, 0, -level, cost);
            }
        }
        return cost;
    }

    /** A step each way, and then one to the bottom of the parabola. The stride grows while steps succeed. */
    private double slide(
            Draft draft, double[] values, int i, double scale, double most, double[] strides, int number, double cost) {
        double here = values[i];
        double step = strides[number] * scale;
        double ahead = Math.max(0, Math.min(most, here + step));
        double behind = Math.max(0, Math.min(most, here - step));
        double atAhead = at(draft, values, i, ahead, cost);
        double atBehind = atAhead < cost ? Double.NaN : at(draft, values, i, behind, cost);
        if (atAhead < cost || atBehind < cost) {
            values[i] = atAhead < cost ? ahead : behind;
            strides[number] *= atAhead < cost ? 1.3 : -1.3;
            return atAhead < cost ? atAhead : atBehind;
        }
        strides[number] /= 2.5;
        double bend = atAhead + atBehind - 2 * cost;
        boolean inside = Math.abs(ahead + behind - 2 * here) < 1e-9 * scale;
        return inside && bend > 0
                ? attempt(draft, values, i, here + step * (atBehind - atAhead) / (2 * bend), cost)
                : cost;
    }

    private double at(Draft draft, double[] values, int i, double value, double cost) {
        double before = values[i];
        values[i] = value;
        double there = value == before ? cost : cost(draft);
        values[i] = before;
        return there;
    }

    private double attempt(Draft draft, double[] values, int i, double value, double cost) {
        double there = at(draft, values, i, value, cost);
        values[i] = there < cost ? value : values[i];
        return Math.min(there, cost);
    }

    /** Drops each zone, band, visit and second limit that saves next to nothing. */
    Draft prune(Draft tuned) {
        Draft draft = tuned;
        double cost = cost(draft);
        for (long start = work; work < start + WORK; ) {
            List<Draft> plainer = draft.simplifications();
            Draft best = null;
            double least = cost * (1 + WORTH);
            for (int k = 0; k < plainer.size() && least > cost; k++) {
                double there = cost(plainer.get(k));
                best = there <= least ? plainer.get(k) : best;
                least = Math.min(least, there);
            }
            if (best == null) {
                break;
            }
            draft = best;
            cost = least;
        }
        return draft;
    }

    /** Gives each number as few digits as it needs. */
    void round(Draft draft) {
        double cost = cost(draft);
        for (double[] move : draft.moves()) {
            for (int parts : new int[] {1, 10, 20, 100}) {
                double value = Math.rint(move[0] * parts) / parts;
                double there = at(draft, move, 0, value, cost);
                if (there <= cost * (1 + ROUNDING) || parts == 100) {
                    move[0] = value;
                    cost = there;
                    break;
                }
            }
        }
        for (double[] limit : draft.limits()) {
            for (int c = 0; c < 2; c++) {
                for (int digits = 2; digits <= 4 && Double.isFinite(limit[c]); digits++) {
                    double value = Double.parseDouble(Wording.number(limit[c], digits));
                    double there = at(draft, limit, c, value, cost);
                    if (there <= cost * (1 + ROUNDING) || digits == 4) {
                        limit[c] = value;
                        cost = there;
                        break;
                    }
                }
            }
        }
    }
}
