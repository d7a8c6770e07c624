package org.warrantor.internal.availability.twounit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.warrantor.internal.availability.Refinement;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Sample;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.problem.Unworkable;

/** The measures of the time to a pair's first outage, which do not depend on the cover. */
final class FirstOutage {
    private static final String MEAN = "mtsf";
    private static final String DECAY_RATE = "decayRate";
    private static final String QUASI_BOTH_UP = "quasiBothUp";

    /** These are side measures, and get this part of the work that the totals may take. */
    private static final int SHARE_OF_WORK = 4;

    /** A long survivor gives weight to the far tails, so they are kept longer. */
    private static final double SURVIVOR_TAIL = 1e-12;

    /** These measures stop at the first lattices that agree, with no other measure to carry them further. */
    private static final Refinement.Caution CAUTION = new Refinement.Caution(3, 1.0 / 4, 3);

    private static final double MOST_CUT_OFF = 1e-3;

    /** Those of a simulation to the default precision, or a finer one; a rougher one gets fewer. */
    private static final long HISTORIES = 250_000;

    private static final long EVENTS = 5_000_000;

    /** The error is measured between groups of draws, and means little with fewer. */
    private static final long LEAST_GROUPS = 5;

    private FirstOutage() {}

    static void solve(Pair whole, double precision, Solution solution) {
        Pair pair = whole.plain();
        if (pair.neverFails()) {
            addNever(solution);
            return;
        }
        try {
            refined(
                            pair,
                            precision,
                            MEAN,
                            PairSolver.TAIL * precision,
                            (lattice, budget) -> Map.of(
                                    MEAN,
                                    1 / Stationary.restarted(lattice, budget).rates()[Tally.OUTAGES]))
                    .into(solution, name -> false, PairSolver.NOISE * precision, 0);
        } catch (Budget.Exceeded e) {
            solution.note(
                    "The lattice cannot give mtsf, decayRate and quasiBothUp within its limits; --method simulation"
                            + " gives mtsf.");
            return;
        }
        try {
            addDecay(pair, precision, solution);
        } catch (Budget.Exceeded e) {
            solution.note(
                    "decayRate and quasiBothUp are left out: the reliability did not settle to an exponential decay"
                            + " within the limit on work. With a heavy-tailed life it never does.");
        }
    }

    private static void addNever(Solution solution) {
        solution.put(MEAN, Double.POSITIVE_INFINITY, Double.NaN)
                .put(DECAY_RATE, 0, 0)
                .put(QUASI_BOTH_UP, 1, 0)
                .note("With instant repairs and no shocks the system never fails, so mtsf is infinite.");
    }

    /** Shocks multiply the reliability by exp(−ct), and do nothing else to a survivor. */
    private static void addDecay(Pair pair, double precision, Solution solution) {
        Pair unshocked = pair.withShockRate(0);
        if (unshocked.neverFails()) {
            solution.put(DECAY_RATE, pair.shockRate(), 0).put(QUASI_BOTH_UP, 1, 0);
            return;
        }
        double[] cutOff = {0};
        refined(unshocked, precision, DECAY_RATE, SURVIVOR_TAIL, (lattice, budget) -> {
                    Stationary survivor = Stationary.surviving(lattice, budget);
                    cutOff[0] = Math.max(cutOff[0], survivor.cutOffWeight());
                    if (!(cutOff[0] < MOST_CUT_OFF)) {
                        throw new Budget.Exceeded();
                    }
                    Map<String, Double> measures = new LinkedHashMap<>();
                    measures.put(DECAY_RATE, survivor.decayRate() + pair.shockRate());
                    measures.put(QUASI_BOTH_UP, survivor.rates()[Tally.BOTH_UP]);
                    return measures;
                })
                .into(solution, QUASI_BOTH_UP::equals, 1e-8 + 30 * cutOff[0], 1e-9);
    }

    private static Refinement refined(
            Pair pair,
            double precision,
            String judged,
            double tail,
            BiFunction<Lattice, Budget, Map<String, Double>> measures) {
        double forever = Double.POSITIVE_INFINITY;
        if (StepSizes.obstacle(pair).isPresent()) {
            throw new Budget.Exceeded();
        }
        StepSizes steps = new StepSizes(pair, forever);
        return Refinement.of(
                halvings -> {
                    Budget budget = new Budget(
                            PairSolver.budget(precision, forever, halvings).limit() / SHARE_OF_WORK);
                    double step = steps.step(halvings);
                    Map<String, Double> found =
                            new LinkedHashMap<>(measures.apply(new Lattice(pair, step, forever, tail, budget), budget));
                    found.put(
                            Refinement.doubtOf(judged), steps.shortRepairError(step) * found.getOrDefault(judged, 0.0));
                    return found;
                },
                CAUTION,
                PairSolver.MOST_LATTICES,
                found -> found.get(judged).relativeError() <= precision + steps.shortRepairError(steps.step(0)));
    }

    static void simulate(Pair pair, Place place, Evaluator evaluator, Solution solution) {
        if (pair.neverFails()) {
            addNever(solution);
            return;
        }
        double share =
                Math.max(0.02, Math.min(1, Math.pow(1e-3 / evaluator.settings().simulationPrecision(), 2)));
        try {
            Sample sample = evaluator
                    .simulator()
                    .run(new Lives(pair, place), evaluator.settings().seed(), (long) (share * HISTORIES), (long)
                            (share * EVENTS));
            if (sample.units() < LEAST_GROUPS * Draws.GROUP) {
                throw new Unworkable(place, "too few outages came within the limit on events");
            }
            solution.put(MEAN, sample.cost()).note("A simulation does not give decayRate and quasiBothUp.");
        } catch (Unworkable e) {
            solution.note("Outages are too rare for a simulation to give mtsf, decayRate and quasiBothUp.");
        }
    }

    /** Histories up to their first outage, whose time stands in the place of the cost. */
    private record Lives(Pair pair, Place place) implements Experiment {
        @Override
        public int width() {
            return LEAST_WIDTH;
        }

        @Override
        public boolean canFail() {
            return false;
        }

        @Override
        public Run start(int mostEvents) {
            return new Run() {
                private long events;

                @Override
                public double[] next(Draws draws) {
                    PairHistory history =
                            new PairHistory(pair, draws, Double.POSITIVE_INFINITY, PairHistory.NO_LISTENER);
                    for (int own = 0; history.up(); own++, events++) {
                        if (own == mostEvents || !history.next()) {
                            throw new Unworkable(place, "no outage came within the limit on events");
                        }
                    }
                    double[] outcome = new double[LEAST_WIDTH];
                    outcome[COST] = history.now();
                    outcome[CLAIMED] = 1;
                    return outcome;
                }

                @Override
                public long events() {
                    return events;
                }
            };
        }
    }
}
