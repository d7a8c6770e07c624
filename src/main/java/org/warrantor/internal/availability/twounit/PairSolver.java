package org.warrantor.internal.availability.twounit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.warrantor.internal.availability.CostKind;
import org.warrantor.internal.availability.Query;
import org.warrantor.internal.availability.Refinement;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.Stencil;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.availability.twounit.Transitions.Until;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Vectors;

/** A pair's measures over a cover or in the long run, from ever finer lattices. */
final class PairSolver {
    static final String METHOD = "lattice";
    static final int MOST_LATTICES = 10;

    /** The share of the precision that the cut tail of a clock may hold, and the error that is allowed for it. */
    static final double TAIL = 1e-4;

    static final double NOISE = 30 * TAIL;

    private static final Set<String> CHANCES = Set.of(
            Solution.AVAILABILITY,
            Solution.RELIABILITY,
            Solution.CLAIM_PROBABILITY,
            Tally.BOTH_UP_NAME,
            Tally.ONE_UP_NAME,
            Tally.INTERVAL_RELIABILITY,
            Tally.JOINT_AVAILABILITY);

    private final Pair pair;
    private final Terms terms;
    private final Query query;
    private final StepSizes steps;

    /** @param query its horizon is the last time that is asked for */
    PairSolver(Pair whole, Terms terms, Query query) {
        pair = (query.detail() == Query.Detail.ALL ? whole : whole.plain()).within(query.horizon());
        this.terms = terms;
        this.query = query;
        steps = new StepSizes(pair, query.horizon());
    }

    /**
     * The work allowed on one lattice, in multiplications. The last one may take about as long as a simulation to the
     * default precision would, or longer if more is asked. A halving costs up to eight times more, so a first lattice
     * that is too dear ends the attempt early.
     */
    static Budget budget(double precision, double horizon, int halvings) {
        long most = precision < 9e-4 ? 8_000_000_000L : 1_500_000_000L;
        return new Budget(most >> (Math.max(0, 2 - halvings) * (Double.isInfinite(horizon) ? 2 : 3)));
    }

    /** For rising times that end with the horizon. Each is judged on the scale of the last. */
    List<Solution> solve(double[] times) {
        List<Refinement> all = Refinement.ofAll(
                halvings -> measures(times, halvings),
                Refinement.Caution.COARSE,
                MOST_LATTICES,
                found -> precise(found) || futile(found.get(found.size() - 1)));
        List<Solution> solutions = new ArrayList<>();
        for (Refinement one : all) {
            Solution solution = one.into(new Solution(METHOD), CHANCES::contains, NOISE * query.precision(), 1e-9);
            // A failure is the difference of two survivals, so a rarer one than this is lost in their rounding.
            Figure lost = new Figure(0, query.longRun() ? 0 : 1e-15);
            double dearest = Math.max(pair.unit(0).repairPrice(), pair.unit(1).repairPrice());
            solutions.add(solution.put(
                            Solution.FAILURES, solution.get(Solution.FAILURES).plus(lost))
                    .put(Solution.COST, solution.get(Solution.COST).plus(lost.times(dearest)))
                    .reached(precise(all)));
        }
        return solutions;
    }

    private boolean precise(List<Refinement> all) {
        for (Refinement one : all) {
            if (!one.within((1 - NOISE) * query.precision(), all.get(all.size() - 1))) {
                return false;
            }
        }
        return true;
    }

    /** True if the cost's error comes from repairs so short that not even the finest lattice would lessen it. */
    private boolean futile(Refinement found) {
        return found.doubtPrevails(Solution.COST)
                && found.get(Solution.FAILURES).relativeError() <= query.precision() / 2
                && steps.shortRepairError(steps.step(MOST_LATTICES - 1)) >= steps.shortRepairError(steps.step(0));
    }

    private Budget budget(int halvings) {
        return budget(query.precision(), query.horizon(), halvings);
    }

    private List<Map<String, Double>> measures(double[] times, int halvings) {
        double step = steps.step(halvings);
        Lattice lattice = new Lattice(pair, step, query.horizon(), TAIL * query.precision(), budget(halvings));
        double shortRepairError = steps.shortRepairError(step);
        if (query.longRun()) {
            return List.of(longRun(Stationary.repaired(lattice, budget(halvings)), shortRepairError));
        }
        List<Stencil> stencils = new ArrayList<>();
        for (double time : times) {
            stencils.add(steps.at(time, step));
        }
        List<Until> ends = switch (query.detail()) {
            case TOTALS -> List.of(Until.FOREVER);
            case POINT -> List.of(Until.FOREVER, Until.OUTAGE);
            case ALL -> List.of(Until.FOREVER, Until.OUTAGE, Until.FAILURE);
        };
        int walks = ends.size();
        List<List<TransientMeasures>> atTimes = query.workers()
                .map(walks, i -> TransientMeasures.along(lattice, ends.get(i), stencils, terms, budget(halvings)));
        List<Map<String, Double>> all = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            TransientMeasures atTime = atTimes.get(0).get(i);
            Map<String, Double> measures = named(atTime.totals, atTime.discounted, atTime.now, shortRepairError);
            measures.put(Solution.INTENSITY, atTime.intensity);
            if (walks > 1) {
                double reliability = Transient.up(atTimes.get(1).get(i).now);
                measures.put(Solution.RELIABILITY, reliability);
                measures.put(Refinement.doubtOf(Solution.RELIABILITY), shortRepairError * Math.abs(1 - reliability));
            }
            if (walks > 2) {
                measures.put(
                        Solution.CLAIM_PROBABILITY,
                        1 - Transient.up(atTimes.get(2).get(i).now));
            }
            if (pair.looksAhead()) {
                measures.put(Tally.INTERVAL_RELIABILITY, atTime.upThroughout);
                measures.put(Tally.JOINT_AVAILABILITY, atTime.upAtBoth);
            }
            all.add(measures);
        }
        return all;
    }

    private Map<String, Double> longRun(Stationary steady, double shortRepairError) {
        double[] rates = steady.rates();
        Map<String, Double> measures = named(rates, rates, rates, shortRepairError);
        if (pair.looksAhead()) {
            Transient history = steady.history();
            measures.put(Tally.INTERVAL_RELIABILITY, history.upAhead(Until.OUTAGE, Transient.up(rates)));
            measures.put(Tally.JOINT_AVAILABILITY, history.upAhead(Until.FOREVER, Transient.up(rates)));
        }
        return measures;
    }

    /** @param shortRepairError see {@link StepSizes#shortRepairError} */
    private Map<String, Double> named(double[] totals, double[] discounted, double[] now, double shortRepairError) {
        Map<String, Double> measures = new LinkedHashMap<>();
        double[] cost = new double[Tally.WIDTH];
        for (CostKind kind : CostKind.values()) {
            double[] prices = Tally.prices(kind, pair, terms);
            put(measures, kind.name(), prices, discounted, shortRepairError);
            Vectors.add(cost, 1, prices);
        }
        put(measures, Solution.COST, cost, discounted, shortRepairError);
        put(measures, Solution.FAILURES, Tally.sumOf(Tally.FAILURES, Tally.FAILURES + 1), totals, shortRepairError);
        put(
                measures,
                Solution.MAINTENANCE,
                Tally.sumOf(IntStream.range(Tally.OPPORTUNITY_VISITS, Tally.CALL_OUTS)
                        .toArray()),
                totals,
                shortRepairError);
        put(measures, Solution.DOWNTIME, Tally.sumOf(Tally.DOWN), totals, shortRepairError);
        measures.put(Solution.AVAILABILITY, 1 - now[Tally.DOWN]);
        measures.put(Refinement.doubtOf(Solution.AVAILABILITY), shortRepairError * Math.abs(now[Tally.DOWN]));
        if (query.detail() == Query.Detail.ALL) {
            for (Map.Entry<String, double[]> own : Tally.measures(pair).entrySet()) {
                put(measures, own.getKey(), own.getValue(), totals, shortRepairError);
            }
            put(measures, Tally.BOTH_UP_NAME, Tally.sumOf(Tally.BOTH_UP), now, shortRepairError);
            put(measures, Tally.ONE_UP_NAME, Tally.sumOf(Tally.ONE_UP), now, shortRepairError);
        }
        return measures;
    }

    /** An outage that is missed may be an event of any kind missed, and a time down may be taken for any state. */
    private static void put(
            Map<String, Double> measures, String name, double[] weights, double[] tallies, double shortRepairError) {
        double exposed = 0;
        for (int c = 0; c < Tally.WIDTH; c++) {
            exposed += weights[c] * Math.abs(tallies[c < Tally.BOTH_UP ? Tally.OUTAGES : Tally.DOWN]);
        }
        measures.put(name, Tally.weigh(weights, tallies));
        measures.put(Refinement.doubtOf(name), shortRepairError * exposed);
    }
}
