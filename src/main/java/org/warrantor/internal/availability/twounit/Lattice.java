package org.warrantor.internal.availability.twounit;

import org.warrantor.internal.availability.Stencil;
import org.warrantor.internal.lifetime.Cells;
import org.warrantor.internal.lifetime.Duration;
import org.warrantor.internal.numerics.Budget;

/**
 * A pair as a Markov renewal process on a lattice of one step, in time and in age alike.
 *
 * <p>Whenever anything happens, one unit starts a new clock. So the state at those moments is the kind of {@link Race},
 * the unit whose clock is new, and one number: the age of the other's. Like units share their states. Every clock keeps
 * its mean on the lattice, and ties are split evenly, so the error is of the second order in the step. A step costs the
 * product of the lengths of two clocks.
 *
 * <p>With one crew and no maintenance by age, a repair may be far shorter than the step. The even split of ties is
 * wrong where fixed times make exact ties likely; {@link StepSizes#obstacle} names those cases.
 */
final class Lattice {
    /** Both operate. */
    static final int RUNNING = 0;

    /** A unit's job starts, and the other operates. */
    static final int ONE_IN_JOB = 1;

    /** A unit fails during the other's job, and waits or gets the second crew. */
    static final int DOWN = 2;

    /** A unit restarts during the other's job, which takes two crews. */
    static final int RETURNED = 3;

    final Pair pair;
    final double step;
    final int kinds;

    /** By {@link #state}. */
    final Race[] races;

    /** The most that any clock has. */
    final int nodes;

    final Clock[] lives;
    final Clock[] repairs;

    /** By unit and age: the share that runs on when the other's job ends, and is not maintained. */
    private final double[][] spared;

    /** See {@link #excess}. */
    private final double[][] excess;

    /** @param tail see {@link Clock#of} */
    Lattice(Pair pair, double step, double horizon, double tail, Budget budget) {
        this.pair = pair;
        this.step = step;
        kinds = pair.kinds().size();
        double cells = Math.ceil(pair.reach(horizon) / step) + 2 * Stencil.POINTS;
        lives = new Clock[kinds];
        repairs = new Clock[kinds];
        Clock[] maintained = new Clock[kinds];
        spared = new double[kinds][];
        excess = new double[kinds][];
        for (int u = 0; u < kinds; u++) {
            repairs[u] = Clock.of(pair.unit(u).repair(), step, tail, cells, budget);
            excess[u] = excesses(pair.unit(u).repair(), repairs[u].nodes());
        }
        int longest = 0;
        for (int u = 0; u < kinds; u++) {
            Pair.Member unit = pair.unit(u);
            double oldest = Math.ceil(unit.maintenanceAge() / step) + repairs[other(u)].nodes() + 2;
            lives[u] = Clock.of(unit.life(), step, tail, Math.min(cells, oldest), budget);
            maintained[u] = lives[u].until(unit.maintenanceAge(), unit.life(), step);
            spared[u] = sparedShares(StepSizes.cells(unit.opportunityAge(), step), lives[u].nodes());
            longest = Math.max(longest, Math.max(lives[u].nodes(), repairs[u].nodes()));
        }
        nodes = longest + 1;
        races = new Race[(pair.twoCrews() ? 4 : 3) * kinds];
        double shocks = pair.shockRate() * step;
        for (int u = 0; u < kinds; u++) {
            int v = other(u);
            races[state(RUNNING, u)] = new Race(maintained[u], maintained[v], false, shocks, false);
            races[state(ONE_IN_JOB, u)] = new Race(repairs[u], lives[v], false, shocks, false);
            Clock second = pair.twoCrews() ? repairs[u] : Clock.waiting(repairs[v].nodes());
            races[state(DOWN, u)] = new Race(second, repairs[v], true, 0, false);
            if (pair.twoCrews()) {
                races[state(RETURNED, u)] = new Race(lives[u], repairs[v], true, shocks, true);
            }
        }
    }

    int state(int race, int unit) {
        return race * kinds + unit;
    }

    int other(int unit) {
        return kinds - 1 - unit;
    }

    /** A node stands for the ages within a step of it, so one on the limit is spared by half. */
    private static double[] sparedShares(double limit, int ages) {
        double[] shares = new double[ages];
        shares[0] = 1;
        for (int a = 1; a < ages; a++) {
            shares[a] = (Math.max(0, Math.min(1, limit - a + 1)) + Math.max(0, Math.min(1, limit - a))) / 2;
        }
        return shares;
    }

    /**
     * @param atOnce whether the job ended at the node where it began. Maintenance by age leaves a unit exactly on a
     *     limit with a chance that does not fall with the step, and any job then takes it past
     */
    double spared(int unit, int age, boolean atOnce) {
        boolean past = atOnce
                && Double.isFinite(pair.firstDue())
                && age >= StepSizes.cells(pair.unit(unit).opportunityAge(), step);
        return past ? 0 : spared[unit][age];
    }

    /**
     * The lattice adds to a job's variance, and so to what is left of it when the other unit fails. This is the
     * surplus, in steps, for each unit of a cohort that goes down at that age of the job. Without it, the downtime that
     * a short repair causes would grow with the step.
     */
    double excess(int unit, int age) {
        return excess[unit][age];
    }

    /** Half of each cell's bend; the first node stands for only half a cell, so its share is doubled. */
    private double[] excesses(Duration repair, int ages) {
        double[] surplus = new Cells(repair, step, ages).bends;
        for (int a = 1; a < ages; a++) {
            surplus[a] /= 2;
        }
        return surplus;
    }
}
