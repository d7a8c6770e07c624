package org.warrantor.internal.availability.twounit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.twounit.Transitions.Cohort;
import org.warrantor.internal.availability.twounit.Transitions.Until;
import org.warrantor.internal.numerics.Anderson;
import org.warrantor.internal.numerics.Budget;

/**
 * The limits of the lattice, found without stepping through time. In a steady state every cohort of a state is the
 * same, so one sweep takes each state's inflow through all its lags, and the steady state is the fixed point of that
 * sweep.
 *
 * <p>The mean time to failure is the steady state of a pair that starts afresh at each outage. A pair that has not
 * failed for long loses a share 1 − 1/z in each step, so a cohort's weight is z to the power of its lag, and z is one
 * more unknown.
 */
final class Stationary {
    private static final double TOLERANCE = 1e-11;
    private static final int MOST_SWEEPS = 400;

    private final Lattice lattice;
    private final Budget budget;
    private final Transitions transitions;
    private final Kind kind;

    /** Where each state's inflow begins in the vector of unknowns; the last entry of that is the rate of decay. */
    private final int[] starts;

    private double[] fixedPoint = {};

    private enum Kind {
        REPAIRED,
        RESTARTED,
        SURVIVING
    }

    private Stationary(Lattice lattice, Kind kind, Budget budget) {
        this.lattice = lattice;
        this.kind = kind;
        this.budget = budget;
        transitions = new Transitions(lattice, kind == Kind.REPAIRED ? Until.FOREVER : Until.OUTAGE);
        starts = new int[lattice.races.length + 1];
        for (int state = 0; state < lattice.races.length; state++) {
            starts[state + 1] = starts[state] + lattice.races[state].ages();
        }
    }

    /** @throws Budget.Exceeded if it does not settle, as do the other two */
    static Stationary repaired(Lattice lattice, Budget budget) {
        return new Stationary(lattice, Kind.REPAIRED, budget).settledFromStart();
    }

    static Stationary restarted(Lattice lattice, Budget budget) {
        return new Stationary(lattice, Kind.RESTARTED, budget).settledFromStart();
    }

    static Stationary surviving(Lattice lattice, Budget budget) {
        return new Stationary(lattice, Kind.SURVIVING, budget).settled(restarted(lattice, budget).fixedPoint);
    }

    private Stationary settledFromStart() {
        transitions.start(1);
        return settled(gathered());
    }

    private Stationary settled(double[] start) {
        double[] found = Anderson.solve(x -> sweep(x, null), start, TOLERANCE, MOST_SWEEPS);
        if (found == null
                || Arrays.stream(found).map(Math::abs).limit(found.length - 1).sum() > 1 + 1e-5) {
            throw new Budget.Exceeded(); // a fixed point with negative parts is not a distribution
        }
        fixedPoint = found;
        return this;
    }

    /** @param history if it is given, it receives every cohort, scaled so that their probabilities add up to 1 */
    private double[] sweep(double[] x, @Nullable Transient history) {
        double scale = history == null ? 1 : 1 / cells();
        double growth = kind == Kind.SURVIVING ? 1 + x[x.length - 1] / typicalLag() : 1;
        Arrays.fill(transitions.tallies, 0);
        for (int state = 0; state < lattice.races.length; state++) {
            for (int age = 0; age < lattice.races[state].ages(); age++) {
                transitions.entering[state].add(age, scale * x[starts[state] + age]);
            }
        }
        for (int state = 0; state < lattice.races.length; state++) {
            Race race = lattice.races[state];
            Cohort cohort = transitions.admit(state);
            double weight = 1;
            for (int lag = 1; lag < race.lags() && cohort.masses().length > 0; lag++) {
                if (history != null) {
                    history.add(state, cohort);
                }
                weight *= growth;
                cohort = new Cohort(
                        cohort.masses(), lag, transitions.run(state, cohort.masses(), lag, cohort.running(), weight));
                budget.spend(race.work(cohort.masses(), lag));
            }
            transitions.route(state, false);
        }
        transitions.start(kind == Kind.RESTARTED ? transitions.tallies[Tally.OUTAGES] : 0);
        budget.spend(50L * x.length);
        double[] image = gathered();
        image[x.length - 1] = kind == Kind.SURVIVING ? typicalLag() * transitions.tallies[Tally.OUTAGES] / cells() : 0;
        return image;
    }

    /** Takes out the mass that is entering, as shares of its total. */
    private double[] gathered() {
        double[] x = new double[starts[starts.length - 1] + 1];
        double total = 0;
        for (AgeMasses entering : transitions.entering) {
            total += entering.total();
        }
        for (int state = 0; state < lattice.races.length; state++) {
            AgeMasses entering = transitions.entering[state];
            for (int age = 0; age < Math.min(entering.size(), lattice.races[state].ages()); age++) {
                x[starts[state] + age] = entering.at[age] / total;
            }
            entering.clear();
        }
        return x;
    }

    /** Puts the rate of decay on the scale of the other unknowns. */
    private double typicalLag() {
        return lattice.races[0].lags() / 4.0;
    }

    /** How many cells the mass of one sweep spends in all. */
    private double cells() {
        return Transient.up(transitions.tallies) + transitions.tallies[Tally.DOWN];
    }

    /** Events per unit of time, and shares of the time. */
    double[] rates() {
        double[] rates = new double[Tally.WIDTH];
        for (int c = 0; c < rates.length; c++) {
            rates[c] = transitions.tallies[c] / (c < Tally.BOTH_UP ? cells() * lattice.step : cells());
        }
        return rates;
    }

    /** The steady state, from which time can go on. */
    Transient history() {
        Transient history = new Transient(lattice, Until.FOREVER, budget);
        sweep(fixedPoint, null);
        sweep(fixedPoint, history);
        return history;
    }

    /** Of a surviving pair, per unit of time. */
    double decayRate() {
        return Math.log1p(rates()[Tally.OUTAGES] * lattice.step) / lattice.step;
    }

    /**
     * Of a surviving pair: about the weight of the clocks that the lattice cut off. It is large where a tail is so
     * heavy that the reliability never settles to an exponential decay.
     */
    double cutOffWeight() {
        double weight = 0;
        for (int u = 0; u < lattice.kinds; u++) {
            double job = lattice.repairs[u].nodes() * lattice.step;
            double life = lattice.lives[u].nodes() * lattice.step;
            double alone = lattice.pair.unit(lattice.other(u)).life().survival(job);
            weight += Math.exp(Math.log(lattice.repairs[u].cutOff() * alone) + decayRate() * job)
                    + Math.exp(Math.log(lattice.lives[u].cutOff()) + decayRate() * life);
        }
        return weight;
    }
}
