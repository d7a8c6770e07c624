package org.warrantor.internal.availability.twounit;

import static org.warrantor.internal.availability.twounit.Lattice.DOWN;
import static org.warrantor.internal.availability.twounit.Lattice.ONE_IN_JOB;
import static org.warrantor.internal.availability.twounit.Lattice.RETURNED;
import static org.warrantor.internal.availability.twounit.Lattice.RUNNING;

/** The rules of a pair on the lattice: where the mass goes when a race ends, and what is counted on the way. */
final class Transitions {
    /** The event at which mass leaves for good. */
    enum Until {
        FOREVER,
        OUTAGE,
        FAILURE
    }

    /** @param running what {@link Race#run} returned for this lag */
    @SuppressWarnings("ArrayRecordComponent") // never compared; shared between lags so that a step copies nothing
    record Cohort(double[] masses, int lag, double running) {}

    /** The mass that is about to enter each state. */
    final AgeMasses[] entering;

    /** Events, and the mass in each state during the next cell. */
    final double[] tallies = new double[Tally.WIDTH];

    private final Race.Outcome outcome;

    private final Lattice lattice;
    private final Until until;

    Transitions(Lattice lattice, Until until) {
        this.lattice = lattice;
        this.until = until;
        entering = new AgeMasses[lattice.races.length];
        for (int state = 0; state < entering.length; state++) {
            entering[state] = new AgeMasses(lattice.nodes);
        }
        outcome = new Race.Outcome(lattice.nodes);
    }

    /** Unit 1 counts as the older, so that it wins a tie. */
    void start(double mass) {
        (lattice.pair.oneInRepair() ? into(ONE_IN_JOB, 0) : into(RUNNING, lattice.other(0))).add(0, mass);
    }

    private AgeMasses into(int race, int unit) {
        return entering[lattice.state(race, unit)];
    }

    /** Adds to the outcome that is routed next, which must all be of one state; see {@link Race#run}. */
    double run(int state, double[] cohort, int lag, double before, double weight) {
        boolean onlyVisits = until == Until.FAILURE && state / lattice.kinds == RUNNING;
        return lattice.races[state].run(cohort, lag, before, weight, onlyVisits, outcome);
    }

    /** Takes the mass that is entering a state through the node where it enters. */
    Cohort admit(int state) {
        double[] masses = lattice.races[state].cohort(entering[state]);
        double total = entering[state].total();
        entering[state].clear();
        double running = masses.length == 0 ? 0 : run(state, masses, 0, total, 1);
        route(state, true);
        return new Cohort(masses, 0, running);
    }

    /**
     * Passes on the outcome of one state's races, and clears it.
     *
     * @param atOnce whether all of it is from the lag 0
     */
    void route(int state, boolean atOnce) {
        lattice.races[state].finish(outcome);
        int u = state % lattice.kinds;
        int v = lattice.other(u);
        switch (state / lattice.kinds) {
            case RUNNING -> {
                tallies[Tally.BOTH_UP] += outcome.running;
                stop(u, outcome.newEnds, outcome.newVisits);
                stop(v, outcome.oldEnds, outcome.oldVisits);
                shockBoth(outcome.shocks.total());
            }
            case ONE_IN_JOB -> {
                tallies[Tally.ONE_UP] += outcome.running;
                rejoin(u, outcome.newEnds, atOnce);
                outcome.oldEnds.addAll(outcome.shocks);
                goDown(v, outcome.oldEnds);
            }
            case DOWN -> {
                tallies[Tally.DOWN] += outcome.running;
                if (lattice.pair.twoCrews()) {
                    into(RETURNED, u).addAll(outcome.newEnds);
                    into(RETURNED, v).addAll(outcome.oldEnds);
                } else {
                    into(ONE_IN_JOB, u).add(0, outcome.oldEnds.total());
                }
            }
            default -> {
                tallies[Tally.ONE_UP] += outcome.running;
                goDown(u, outcome.newEnds);
                rejoin(v, outcome.oldEnds, false);
            }
        }
        outcome.clear();
    }

    /** One of two operating units stops. The masses are by the other's age, and the visits are a part of them. */
    private void stop(int unit, AgeMasses masses, double visits) {
        double total = masses.total();
        tallies[Tally.FAILURES + unit] += total - visits;
        tallies[Tally.AGE_VISITS + unit] += visits;
        tallies[Tally.CALL_OUTS] += total;
        into(ONE_IN_JOB, unit).addAll(masses);
    }

    /** A unit's job ends while the other operates; the masses are by the other's age. */
    private void rejoin(int unit, AgeMasses masses, boolean atOnce) {
        int other = lattice.other(unit);
        double maintained = 0;
        for (int age = 0; age < masses.size(); age++) {
            double spared = masses.at[age] * lattice.spared(other, age, atOnce);
            into(RUNNING, unit).add(age, spared);
            maintained += masses.at[age] - spared;
        }
        tallies[Tally.OPPORTUNITY_VISITS + other] += maintained;
        into(ONE_IN_JOB, other).add(0, maintained);
    }

    /** A lone unit fails; the masses are by the age of the other's job. */
    private void goDown(int unit, AgeMasses masses) {
        double total = masses.total();
        tallies[Tally.FAILURES + unit] += total;
        tallies[Tally.OUTAGES] += total;
        if (until != Until.FOREVER) {
            return;
        }
        into(DOWN, unit).addAll(masses);
        if (lattice.pair.twoCrews()) {
            tallies[Tally.CALL_OUTS] += total;
            return;
        }
        Race race = lattice.races[lattice.state(DOWN, unit)];
        for (int age = 0; age < masses.size() && race.reached(age) > 0; age++) {
            double surplus = masses.at[age] / race.reached(age) * lattice.excess(lattice.other(unit), age);
            tallies[Tally.DOWN] -= surplus;
            tallies[Tally.ONE_UP] += surplus;
        }
    }

    private void shockBoth(double mass) {
        boolean twoCrews = lattice.pair.twoCrews();
        tallies[Tally.FAILURES] += mass;
        tallies[Tally.FAILURES + lattice.other(0)] += mass;
        tallies[Tally.OUTAGES] += mass;
        tallies[Tally.CALL_OUTS] += twoCrews ? 2 * mass : mass;
        if (until == Until.FOREVER) {
            serveFirst(0, lattice.pair.unit1First() * mass);
            serveFirst(lattice.other(0), (1 - lattice.pair.unit1First()) * mass);
        }
    }

    /** If that job ends at once, the other unit's starts with this one new. */
    private void serveFirst(int unit, double mass) {
        double lasting = mass * lattice.repairs[unit].running()[0];
        into(DOWN, lattice.other(unit)).add(0, lasting);
        into(ONE_IN_JOB, lattice.other(unit)).add(0, mass - lasting);
    }
}
