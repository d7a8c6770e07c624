package org.warrantor.internal.availability.twounit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.availability.Stencil;
import org.warrantor.internal.availability.twounit.Transitions.Cohort;
import org.warrantor.internal.availability.twounit.Transitions.Until;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Vectors;

/** The lattice's probabilities from one node of time to the next. */
final class Transient {
    /** Events that follow one another at one node die out geometrically. This share of the node's mass is dropped. */
    private static final double NEGLIGIBLE = 1e-11;

    private static final int MOST_ROUNDS = 200;

    private final Lattice lattice;
    private final Transitions transitions;
    private final Budget budget;

    /** By state: those whose races are not over. */
    private final List<List<Cohort>> cohorts = new ArrayList<>();

    Transient(Lattice lattice, Until until, Budget budget) {
        this.lattice = lattice;
        this.budget = budget;
        transitions = new Transitions(lattice, until);
        for (int state = 0; state < lattice.races.length; state++) {
            cohorts.add(new ArrayList<>());
        }
    }

    static Transient fromStart(Lattice lattice, Until until, Budget budget) {
        Transient walk = new Transient(lattice, until, budget);
        walk.transitions.start(1);
        return walk;
    }

    void add(int state, Cohort cohort) {
        if (cohort.running() != 0 && cohort.lag() + 1 < lattice.races[state].lags()) {
            cohorts.get(state).add(cohort);
        }
    }

    /**
     * Passes the next node, and returns its events and the states in the cell after it. The next call overwrites them.
     */
    double[] step() {
        Arrays.fill(transitions.tallies, 0);
        for (int state = 0; state < cohorts.size(); state++) {
            List<Cohort> earlier = cohorts.set(state, new ArrayList<>());
            long work = 0;
            for (Cohort cohort : earlier) {
                int lag = cohort.lag() + 1;
                add(
                        state,
                        new Cohort(
                                cohort.masses(),
                                lag,
                                transitions.run(state, cohort.masses(), lag, cohort.running(), 1)));
                work += lattice.races[state].work(cohort.masses(), lag);
            }
            budget.spend(work);
            transitions.route(state, false);
        }
        admitAll();
        return transitions.tallies;
    }

    private void admitAll() {
        double[][] masses = new double[cohorts.size()][0];
        double[] running = new double[masses.length];
        double least = NEGLIGIBLE * waiting();
        for (int round = 0; waiting() > least; round++) {
            if (round == MOST_ROUNDS) {
                throw new Budget.Exceeded();
            }
            for (int state = 0; state < masses.length; state++) {
                Cohort part = transitions.admit(state);
                masses[state] = part.masses().length > masses[state].length
                        ? Arrays.copyOf(masses[state], part.masses().length)
                        : masses[state];
                Vectors.add(masses[state], 1, part.masses());
                running[state] += part.running();
                budget.spend(6L * part.masses().length + Race.OVERHEAD);
            }
        }
        for (int state = 0; state < masses.length; state++) {
            add(state, new Cohort(masses[state], 0, running[state]));
        }
    }

    private double waiting() {
        double total = 0;
        for (AgeMasses masses : transitions.entering) {
            total += Math.abs(masses.total());
        }
        return total;
    }

    static double up(double[] tallies) {
        return tallies[Tally.BOTH_UP] + tallies[Tally.ONE_UP];
    }

    /**
     * The chance of being up in the present cell and at the end of the pair's interval; throughout it, until an outage.
     *
     * @param upNow in the present cell
     */
    double upAhead(Until until, double upNow) {
        Transient ahead = new Transient(lattice, until, budget);
        for (int state = 0; state < cohorts.size(); state++) {
            if (state / lattice.kinds != Lattice.DOWN) {
                ahead.cohorts.get(state).addAll(cohorts.get(state));
            }
        }
        Stencil stencil = Stencil.ofNodes(lattice.pair.interval() / lattice.step);
        double chance = stencil.weight(0) * upNow;
        for (int lag = 1; lag < stencil.end(); lag++) {
            chance += stencil.weight(lag) * up(ahead.step());
        }
        return chance;
    }
}
