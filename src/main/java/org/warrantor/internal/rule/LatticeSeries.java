package org.warrantor.internal.rule;

import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.numerics.Budget;

/**
 * One customer's cost, from lattices that are each about √2 finer than the one before.
 *
 * <p>The value is extrapolated as if the error were of order 2. That holds only on the whole: a change of action falls
 * anywhere within a step, which adds a term of the same order with no steady sign. So two lattices may agree by luck, and
 * the error is the widest disagreement among the last four extrapolations, plus a share of what the extrapolation itself
 * changed, plus what would be left if the order were as low as the last lattices suggest.
 *
 * @param steps of the finest lattice
 * @param coarseSteps of the first lattice that came within {@link #NEAR} of the value, and stayed there
 */
record LatticeSeries(Figure cost, int steps, int coarseSteps) {
    private static final int[] STEPS = {
        8, 12, 16, 20, 28, 40, 56, 80, 112, 160, 224, 320, 448, 640, 896, 1280, 1792, 2560, 3584, 5120
    };
    private static final int LEAST_LATTICES = 6;
    private static final double NEAR = 5e-3;
    /** Prices are read a little to one side of each time, and degrees a little to one side of a jump. */
    private static final double LEAST_ERROR = 1e-8;

    /**
     * @param draft the rule to follow; null for the best
     * @param mostStates no larger lattice is taken, once there are enough to give an error
     * @param work in states
     * @throws Budget.Exceeded if it is spent
     */
    static LatticeSeries of(
            CustomerProblem customer,
            @Nullable Draft draft,
            int mostClaims,
            double precision,
            long mostStates,
            Budget work) {
        if (customer.horizon() == 0) {
            return new LatticeSeries(new Figure(0, 0), STEPS[0], STEPS[0]);
        }
        double[] plain = new double[STEPS.length];
        double[] limit = new double[STEPS.length];
        Figure cost = new Figure(Double.NaN, Double.NaN);
        int done = 0;
        for (int i = 0; i < STEPS.length && !(cost.relativeError() <= Math.max(precision, 2 * LEAST_ERROR)); i++) {
            AgeLattice lattice = draft == null
                    ? AgeLattice.of(customer, STEPS[i])
                    : DraftPolicy.lattice(draft, customer, STEPS[i], AgeLattice.parts(STEPS[i]));
            long size = lattice.size(mostClaims);
            if (size > mostStates && done >= LEAST_LATTICES) {
                break;
            }
            work.spend(size);
            LatticeStates states = new LatticeStates(lattice, mostClaims);
            plain[i] = Induction.cost(draft == null ? new BestPolicy(states) : new DraftPolicy(states, draft));
            double ratio = (double) STEPS[i] / STEPS[Math.max(0, i - 2)];
            limit[i] = i < 2 ? plain[i] : plain[i] + (plain[i] - plain[i - 2]) / (ratio * ratio - 1);
            done = i + 1;
            if (done >= LEAST_LATTICES) {
                cost = new Figure(
                        Math.max(0, limit[i]),
                        error(plain, limit, i) + (customer.actions().visitsBranchByAge() ? drift(plain, i) : 0));
            }
        }
        if (!Double.isFinite(cost.value() + cost.error())) {
            throw new Budget.Exceeded();
        }
        int coarse = done - 1;
        while (coarse > 0 && Math.abs(plain[coarse - 1] - cost.value()) <= NEAR * cost.value()) {
            coarse--;
        }
        return new LatticeSeries(cost, STEPS[done - 1], STEPS[coarse]);
    }

    private static double error(double[] plain, double[] limit, int i) {
        double spread = 0;
        for (int back = 1; back <= 3; back++) {
            spread = Math.max(spread, Math.abs(limit[i] - limit[i - back]) * 4 / (1 << back));
        }
        double change = plain[i] - plain[i - 2];
        double shrinkage = Math.min(0.7, change / (plain[i - 2] - plain[i - 4])); // 1/4 at order 2
        double slowness = shrinkage > 0.25 ? Math.abs(change) * (shrinkage / (1 - shrinkage) - 1 / 3.0) : 0;
        return spread + Math.abs(limit[i] - plain[i]) / 4 + slowness + LEAST_ERROR * Math.abs(limit[i]);
    }

    /** The widest error of order 1 that any lattice so far has shown, at the present step. */
    private static double drift(double[] plain, int i) {
        double widest = 0;
        for (int k = 0; k < i; k++) {
            widest = Math.max(widest, Math.abs(plain[k] - plain[i]) * STEPS[k] / (STEPS[i] - STEPS[k]));
        }
        return widest;
    }
}
