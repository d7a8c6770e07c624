package org.warrantor.internal.rule;

import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.Bathtub;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Workers;

/**
 * Works back from the end of cover over a lattice, for a policy that may choose as it goes.
 *
 * <p>Along an age line the cost to come obeys dV = −D dH, where H is the cumulative hazard and D is what a failure adds:
 * its price, plus V after the action, less V. Over a step in which H grows by x,
 *
 * <pre>V = V' + (x − b) D + b D',   b = 1 − x / (e^x − 1),</pre>
 *
 * where a prime marks the later end. This is the trapezoid rule for small x, and stays stable for any x. It needs no
 * value of the hazard, which may be infinite at age 0. Where D jumps within a step, each end takes its own side's share
 * of x. The error is of order 2 in the step, or 1 + shape for a Weibull shape below 1; it falls to 1 if the price of a visit jumps with the age.
 *
 * <p>States are taken in an order in which every action leads to a state that is done, or to the state itself.
 */
final class Induction {
    /** A step with more failures than this is certain to have one. */
    private static final double MOST_HAZARD = 1e12;

    /** Ages that differ by this share differ by rounding. */
    private static final double SAME_AGE = 1e-13;

    private final Policy policy;
    private final LatticeStates states;
    private final AgeLattice lattice;
    private final ActionPrices prices;
    private final double[][][] added;
    private final @Nullable VisitTiming timing;

    private final double[][] changePoints;
    private final Law[] laws;
    /** H and the age at the step's later end, by law and line. */
    private final double[][] spent;

    private final double[][] spentAt;

    /** Those of the line before, which is as old at the later end as this one is now, if the steps are equal. */
    private final double[] sharedHazard;

    private final double[] sharedAge;

    private double early;
    private double late;
    /** How far into the step the price or the hazard of a failure jumps, as a share of it; NaN if neither does. */
    private double corner;

    private double hazardToCorner;

    private Induction(Policy policy) {
        this.policy = policy;
        states = policy.states;
        prices = policy.prices;
        lattice = states.lattice;
        added = states.array();
        Law law = lattice.customer.law();
        laws = new Law[lattice.delays.points.length];
        for (int l = 0; l < laws.length; l++) {
            laws[l] = l == laws.length - 1 ? law : ((Bathtub) law).withWearDelayed(-lattice.delays.points[l]);
        }
        timing = policy.choosesVisits() ? new VisitTiming(states) : null;
        changePoints = new double[laws.length][];
        for (int l = 0; l < laws.length; l++) {
            changePoints[l] = timing != null
                    ? laws[l].changePoints(policy.actions.plan.initialAge() + lattice.customer.horizon())
                    : Law.SMOOTH;
        }
        spent = new double[laws.length][lattice.lines.points.length];
        spentAt = new double[laws.length][lattice.lines.points.length];
        sharedHazard = new double[laws.length];
        sharedAge = new double[laws.length];
    }

    /** The expected cost from the sale. */
    static double cost(Policy policy) {
        Induction induction = new Induction(policy);
        LatticeStates states = policy.states;
        AgeLattice lattice = states.lattice;
        for (int n = lattice.steps; n >= 0; n--) {
            Workers.stopIfInterrupted();
            states.slice = n;
            states.time = lattice.times[n];
            boolean visited = false;
            if (n < lattice.steps) {
                induction.sweep(lattice.times[n + 1] - lattice.times[n], 1);
                visited = policy.makeTimedVisits();
            }
            if (n > 0 && (visited || lattice.breaks[n])) {
                induction.sweep(0, -1);
            }
        }
        return lattice.customer.fraction() * states.value[0][states.newLayer()][lattice.lines.points.length - 1];
    }

    /** One step back. A step of 0 crosses a break, from the prices after it to those before. */
    private void sweep(double step, int side) {
        prices.setTime(states.time, side);
        if (timing != null) {
            timing.startStep(step);
        }
        for (int j = states.firstLine(); j < lattice.lines.points.length; j++) {
            states.line = j;
            for (int l = states.firstLayer(), last = states.lastLayer(); l <= last; l++) {
                states.enter(j, l);
                if (l == states.firstLayer() || laws.length > 1) {
                    weigh(laws.length > 1 ? l : 0, step);
                }
                for (int k = Math.max(0, states.mostClaims - 1); k >= 0; k--) {
                    states.claims = k;
                    settle(k, l, j);
                }
            }
        }
    }

    private void weigh(int law, double step) {
        double now = Math.abs(states.age - sharedAge[law]) < SAME_AGE * states.age
                ? sharedHazard[law]
                : laws[law].cumulativeHazard(states.age);
        sharedHazard[law] = spent[law][states.line];
        sharedAge[law] = spentAt[law][states.line];
        spentAt[law][states.line] = states.age;
        double x = step == 0 ? 0 : bounded(spent[law][states.line] - now);
        spent[law][states.line] = now;
        double change = step == 0 ? Double.NaN : prices.change(states.age, step);
        double wait = change;
        for (double point : changePoints[law]) {
            wait = Double.isNaN(wait) && point > states.age && point < states.age + step ? point - states.age : wait;
        }
        corner = wait / step;
        hazardToCorner = Double.isNaN(wait) ? 0 : bounded(laws[law].cumulativeHazard(states.age + wait) - now);
        double twice = Double.isNaN(change) ? x : 2 * Math.max(0, x - hazardToCorner);
        double series = twice * (1 / 2.0 + twice * (1 / 6.0 + twice / 24)); // of (e^x − 1) / x − 1
        late = Math.min(x, series / (1 + series));
        early = x - late;
    }

    private static double bounded(double hazard) {
        return hazard < MOST_HAZARD ? Math.max(0, hazard) : MOST_HAZARD;
    }

    private void settle(int k, int l, int j) {
        prices.setUnit(states.age, k);
        double later = states.value[k][l][j];
        double base = later + late * added[k][l][j];
        double failure = policy.atFailure(base, early);
        double cost = (base + early * failure) / (1 + early);
        states.store(cost);
        double visit = Double.POSITIVE_INFINITY;
        double least = cost;
        if (timing != null) {
            visit = policy.atVisit();
            least = timing.least(cost, later, visit, corner, hazardToCorner, failure);
            states.store(least);
        }
        added[k][l][j] = least < cost ? Math.min(failure - least, policy.standing) : failure - cost;
        policy.settled(visit < cost * (1 - 1e-12));
    }
}
