package org.warrantor.internal.availability.quasirenewal;

import org.warrantor.internal.availability.CostKind;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.Query;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.evaluate.Scheme;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Richardson;
import org.warrantor.internal.warranty.Cover;

/**
 * A machine's measures up to a horizon: {@link Cycles} on grids whose step is halved, extrapolated until they agree.
 *
 * <p>The first step resolves the life. It need not resolve a repair, which always follows a life and so acts on a smooth
 * function, nor a short visit, which is a {@link Delay} where it follows none. A job that is not resolved, and a fixed time, which puts kinks between the
 * nodes, make the error erratic, so that two grids may agree by chance; the difference of the two before them then has
 * more weight in the error.
 */
final class Refinement {
    private static final int FAILURES = 0;
    private static final int VISITS = 1;
    private static final int RESTARTS = 2;
    private static final int IN_REPAIR = 3;
    private static final int IN_MAINTENANCE = 4;
    private static final int DOWNTIME = 5;
    private static final int DOWN_AT_END = 6;
    private static final int BEYOND = 7;
    private static final int CLAIMED = 8;
    private static final int INTENSITY = 9;
    private static final int REPAIR_COST = 10;
    private static final int VISIT_COST = 11;
    private static final int DOWNTIME_COST = 12;
    private static final int COST = 13;
    private static final int WIDTH = 14;

    /** About a nanosecond each. */
    private static final long MOST_WORK = 2_000_000_000;

    /** A search, or a curve, asks for many solutions. */
    private static final long MOST_WORK_OF_MANY = 400_000_000;

    private static final int MOST_GRIDS = 20;

    /** A visit that is narrower than the step that the life needs, by this factor, is not resolved. */
    private static final int SHORT = 8;

    /** What rounding and the laws' own integrals leave in an expected count. */
    private static final double ROUNDING = 1e-12;

    private final Machine machine;
    private final Terms terms;
    private final Query query;
    private final double precision;
    private final boolean explosive;
    private final boolean erratic;
    private final double firstStep;
    /** The first step of a {@link Delay}; 0 if there is none. */
    private final double delayStep;

    /** How far the horizon is past a multiple of the maintenance age, where jobs that are not resolved may matter. */
    private final double pastVisit;

    /** The chance of the histories that have such a job. */
    private final double unseen;

    private final double[] kinks;
    private final Budget budget;
    private final Richardson limit = new Richardson(2);
    private final double[] earlierErrors = new double[WIDTH];

    Refinement(Machine machine, Terms terms, Query query) {
        this.machine = machine;
        this.terms = terms;
        this.query = query;
        double horizon = query.horizon();
        // Grids that agree less well than this are too coarse to show their error, which only a search can do without.
        precision = query.searching() ? query.precision() : Math.min(1e-4, query.precision());
        explosive = machine.explodes(horizon);
        double wanted = Math.min(horizon / 16, machine.life().width() / 4);
        boolean visited = machine.age() < horizon * (1 - Cover.SAME_INSTANT);
        if (visited) {
            wanted = Math.min(wanted, machine.life().width() * machine.ratioAfterMaintenance() / 2);
            wanted = Math.min(wanted, machine.age() / 4);
        }
        double visitWidth = machine.maintenanceTime().width();
        delayStep = visited && visitWidth < wanted / SHORT ? visitWidth / 4 : 0;
        wanted = visited && delayStep == 0 ? Math.min(wanted, visitWidth) : wanted;
        double whole = machine.age() < 2 * horizon ? machine.age() : horizon;
        firstStep = whole / Math.ceil(whole / wanted);
        erratic = machine.repairTime().value() > 0
                || machine.repairTime().width() < firstStep
                || (visited && (machine.maintenanceTime().value() > 0 || delayStep > 0));
        pastVisit = erratic && visited && !query.searching() ? horizon % machine.age() : 0;
        unseen = pastVisit > 0 ? machine.failsOnceNear((int) (horizon / machine.age()), pastVisit) : 0;
        kinks = machine.visitTimes(
                machine.maintenanceTime().fixed() ? machine.maintenanceTime().value() : 0, horizon);
        budget = new Budget(query.detail() == Query.Detail.ALL ? MOST_WORK : MOST_WORK_OF_MANY);
    }

    Solution solution() {
        try {
            limit.refine(this::onGrid, MOST_GRIDS, unused -> precise());
        } catch (Budget.Exceeded e) {
            if (explosive) {
                return unbounded(new Solution(Scheme.ANALYSIS.label()));
            }
            throw e;
        }
        Solution solution = new Solution(explosive ? Scheme.ANALYSIS.label() : "convolution")
                .reached(precise())
                .put(Solution.FAILURES, figure(FAILURES))
                .put(Solution.MAINTENANCE, figure(VISITS))
                .put(Solution.DOWNTIME, figure(DOWNTIME))
                .put(Solution.AVAILABILITY, figure(DOWN_AT_END).complement())
                .put(Solution.COST, figure(COST))
                .put(QuasiRenewalModel.RESTARTS, figure(RESTARTS))
                .put(QuasiRenewalModel.REPAIR_DOWNTIME, figure(IN_REPAIR))
                .put(QuasiRenewalModel.MAINTENANCE_DOWNTIME, figure(IN_MAINTENANCE))
                .addCost(CostKind.REPAIRS, figure(REPAIR_COST))
                .addCost(CostKind.MAINTENANCE, figure(VISIT_COST))
                .addCost(CostKind.DOWNTIME, figure(DOWNTIME_COST));
        if (query.detail() == Query.Detail.POINT) {
            solution.put(Solution.RELIABILITY, figure(CLAIMED).complement()).put(Solution.INTENSITY, figure(INTENSITY));
        } else if (query.detail() == Query.Detail.ALL) {
            solution.put(Solution.CLAIM_PROBABILITY, Math.min(1, figure(CLAIMED).value()), error(CLAIMED));
        }
        if (explosive || Double.isFinite(machine.maxCycles())) {
            solution.put(
                            QuasiRenewalModel.LOWER,
                            figure(DOWN_AT_END).plus(figure(BEYOND)).complement())
                    .put(QuasiRenewalModel.UPPER, figure(DOWN_AT_END).complement());
        }
        return explosive
                ? unbounded(solution.put(
                        QuasiRenewalModel.EXPLOSION, Math.min(1, figure(BEYOND).value()), error(BEYOND)))
                : solution.put(
                        QuasiRenewalModel.AVERAGE,
                        figure(DOWNTIME).times(1 / query.horizon()).complement());
    }

    /** After an explosion the system is neither up nor down. */
    private Solution unbounded(Solution solution) {
        Figure infinite = new Figure(Double.POSITIVE_INFINITY, Double.NaN);
        solution.put(Solution.FAILURES, infinite)
                .put(Solution.INTENSITY, infinite)
                .put(QuasiRenewalModel.RESTARTS, infinite)
                .put(Solution.AVAILABILITY, Double.NaN, Double.NaN);
        if (limit.grids() < 2) {
            solution.put(Solution.MAINTENANCE, Double.NaN, Double.NaN)
                    .put(Solution.COST, Double.NaN, Double.NaN)
                    .reached(false);
        }
        return terms.price(Price.REPAIR) > 0
                ? solution.put(Solution.COST, infinite).addCost(CostKind.REPAIRS, infinite)
                : solution;
    }

    private double[] onGrid(int halvings) {
        double horizon = query.horizon();
        TimeGrid grid = new TimeGrid(horizon, firstStep, halvings, kinks, negligible(), budget);
        double shrinkage = machine.shrinkage();
        double mostCycles = explosive // by then, the cycles still to come take no time to speak of
                ? Math.log(1e-4 * precision * (1 - shrinkage)) / Math.log(shrinkage)
                : machine.maxCycles();
        TimeGrid finer =
                delayStep == 0 ? null : new TimeGrid(horizon, delayStep, halvings, kinks, negligible(), budget);
        Cycles cycles = new Cycles(machine, grid, finer, mostCycles, true);
        double[] results = new double[WIDTH];
        if (!explosive) {
            results[FAILURES] = cycles.failures.upToEnd();
            results[RESTARTS] = cycles.repairsDone.upToEnd() + cycles.visitsDone.upToEnd();
            results[INTENSITY] = query.detail() == Query.Detail.POINT ? cycles.failures.intensity() : 0;
            results[REPAIR_COST] = terms.price(Price.REPAIR) * cycles.failures.discounted(terms.discountRate());
        }
        results[VISITS] = cycles.visits.discounted(0);
        results[IN_REPAIR] = cycles.failures.integral(0) - cycles.repairsDone.integral(0);
        results[IN_MAINTENANCE] = cycles.visits.integral(0) - cycles.visitsDone.integral(0);
        results[DOWNTIME] = results[IN_REPAIR] + results[IN_MAINTENANCE];
        results[DOWN_AT_END] = (cycles.failures.upToEnd() - cycles.repairsDone.upToEnd())
                + (cycles.visits.upToEnd() - cycles.visitsDone.upToEnd());
        results[BEYOND] = cycles.beyond.upToEnd();
        double rate = terms.discountRate();
        results[VISIT_COST] = terms.price(Price.MAINTENANCE) * cycles.visits.discounted(rate);
        results[DOWNTIME_COST] =
                terms.price(Price.DOWNTIME) * (cycles.failures.integral(rate) - cycles.repairsDone.integral(rate))
                        + terms.price(Price.MAINTENANCE_DOWNTIME)
                                * (cycles.visits.integral(rate) - cycles.visitsDone.integral(rate));
        results[COST] = results[REPAIR_COST] + results[VISIT_COST] + results[DOWNTIME_COST];
        if (query.detail() != Query.Detail.TOTALS) {
            results[CLAIMED] = new Cycles(machine, grid, finer, machine.maxCycles(), false).failures.upToEnd();
        }
        for (int c = 0; c < WIDTH && halvings >= 3; c++) {
            earlierErrors[c] = limit.error(c);
        }
        return results;
    }

    /** Far below the precision, even if a dropped history would have gone on to fail once per repair time. */
    private double negligible() {
        double first = Math.max(1e-6, machine.life().cdf(Math.min(machine.age(), query.horizon())));
        double repeats = machine.ratio() < 1 && !machine.repairTime().zero()
                ? Math.min(1e6, query.horizon() / machine.repairTime().quantile(0.5))
                : 0;
        return 1e-5 * Math.min(1e-3, precision) * first / (1 + repeats);
    }

    private boolean precise() {
        boolean precise = limit.grids() >= (precision >= 1e-3 ? 2 : erratic ? 4 : 3);
        for (int c = 0; c < WIDTH; c++) {
            precise &= change(c) <= precision * size(c) + rounding(c);
        }
        return precise;
    }

    /** What a measure's error is judged against: a part against its whole, and a chance against 1. */
    private double size(int c) {
        return Math.abs(
                switch (c) {
                    case VISITS, RESTARTS -> limit.value(VISITS) + limit.value(FAILURES) + (explosive ? 1 : 0);
                    case IN_REPAIR, IN_MAINTENANCE, DOWNTIME -> 10 * limit.value(DOWNTIME);
                    case DOWN_AT_END -> 1;
                    case BEYOND -> query.detail() == Query.Detail.TOTALS ? limit.value(c) + 1e-5 : 1;
                    case INTENSITY -> 100 * (limit.value(c) + limit.value(FAILURES) / query.horizon());
                    case REPAIR_COST, VISIT_COST, DOWNTIME_COST -> 10 * limit.value(COST);
                    default -> limit.value(c);
                });
    }

    /** Just past a visit's age, much happens within one job. Until a grid has nodes in between, it cannot see that. */
    private double change(int c) {
        boolean blind = pastVisit < 3 * Math.scalb(firstStep, 1 - limit.grids());
        return (blind ? size(c) * unseen : 0)
                + Math.max((limit.grids() == 2 ? 3 : 1.5) * limit.error(c), earlierErrors[c] / (erratic ? 4 : 16));
    }

    private double rounding(int c) {
        double timed = Math.max(terms.price(Price.DOWNTIME), terms.price(Price.MAINTENANCE_DOWNTIME)) * query.horizon();
        return ROUNDING
                * (1 + limit.value(RESTARTS))
                * switch (c) {
                    case IN_REPAIR, IN_MAINTENANCE, DOWNTIME -> query.horizon();
                    case INTENSITY -> 1e3 / query.horizon();
                    case REPAIR_COST, VISIT_COST, DOWNTIME_COST, COST ->
                        terms.price(Price.REPAIR) + terms.price(Price.MAINTENANCE) + timed;
                    default -> 1;
                };
    }

    /** Two grids may agree by chance, so no error is given as far below the precision. One that is 0 on both is exact. */
    private double error(int c) {
        double value = Math.abs(limit.value(c));
        boolean never = value == 0 && limit.error(c) == 0 && c != BEYOND && c != FAILURES;
        return never
                ? 0
                : Math.max(change(c), precision / 3 * Math.max(value, c == DOWN_AT_END ? 0.1 : 0)) + rounding(c);
    }

    private Figure figure(int c) {
        return new Figure(Math.max(0, limit.value(c)), error(c));
    }
}
