package org.warrantor.internal.availability.quasirenewal;

import static org.warrantor.internal.availability.Solution.CLAIM_PROBABILITY;
import static org.warrantor.internal.availability.Solution.COST;
import static org.warrantor.internal.availability.Solution.DOWNTIME;
import static org.warrantor.internal.availability.Solution.FAILURES;
import static org.warrantor.internal.availability.Solution.INTENSITY;
import static org.warrantor.internal.availability.Solution.MAINTENANCE;
import static org.warrantor.internal.availability.quasirenewal.QuasiRenewalModel.MAINTENANCE_DOWNTIME;
import static org.warrantor.internal.availability.quasirenewal.QuasiRenewalModel.REPAIR_DOWNTIME;
import static org.warrantor.internal.availability.quasirenewal.QuasiRenewalModel.RESTARTS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.warrantor.internal.availability.CostKind;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.Query;
import org.warrantor.internal.availability.Refinement;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.warranty.Cover;

/**
 * A machine's measures up to a horizon: {@link Cycles} on grids whose step is halved, extrapolated until they agree.
 *
 * <p>The first step resolves the life. It need not resolve a repair, which always follows a life and so acts on a
 * smooth function, nor a short visit, which is a {@link MaintenanceDelay} where it follows none. A job that is not
 * resolved, and a fixed time, which puts kinks between the nodes, make the error erratic, so that two grids may agree
 * by chance; the difference of the two before them then has more weight in the error.
 */
final class ConvolutionSolver {
    private static final String DOWN_AT_END = "downAtEnd";

    /** The chance that the last cycle that was followed has ended. */
    private static final String BEYOND = "beyond";

    private static final Set<String> TIMES = Set.of(REPAIR_DOWNTIME, MAINTENANCE_DOWNTIME, DOWNTIME);
    private static final List<CostKind> KINDS = List.of(CostKind.REPAIRS, CostKind.MAINTENANCE, CostKind.DOWNTIME);
    private static final Set<String> PARTS_OF_COST =
            Set.of(CostKind.REPAIRS.name(), CostKind.MAINTENANCE.name(), CostKind.DOWNTIME.name());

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
    /** The first step of a {@link MaintenanceDelay}; 0 if there is none. */
    private final double delayStep;

    /** How far the horizon is past a multiple of the maintenance age, where jobs that are not resolved may matter. */
    private final double pastVisit;

    /** The chance of the histories that have such a job. */
    private final double unseen;

    private final double[] kinks;
    private final Budget budget;

    ConvolutionSolver(Machine machine, Terms terms, Query query) {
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
        Refinement found;
        try {
            found = Refinement.of(
                    this::onGrid,
                    new Refinement.Caution(2, erratic ? 1.0 / 4 : 1.0 / 16, 4),
                    MOST_GRIDS,
                    this::precise);
        } catch (Budget.Exceeded e) {
            if (!explosive) {
                throw e;
            }
            return unbounded(new Solution(Scheme.ANALYSIS.label())
                    .put(MAINTENANCE, Double.NaN, Double.NaN)
                    .put(COST, Double.NaN, Double.NaN)
                    .reached(false));
        }
        Solution solution = new Solution(explosive ? Scheme.ANALYSIS.label() : "convolution").reached(precise(found));
        for (String name :
                List.of(FAILURES, MAINTENANCE, DOWNTIME, COST, RESTARTS, REPAIR_DOWNTIME, MAINTENANCE_DOWNTIME)) {
            solution.put(name, figure(found, name));
        }
        for (CostKind kind : KINDS) {
            solution.addCost(kind, figure(found, kind.name()));
        }
        Figure down = chance(found, DOWN_AT_END);
        solution.put(Solution.AVAILABILITY, down.complement());
        if (query.detail() == Query.Detail.POINT) {
            solution.put(Solution.RELIABILITY, chance(found, CLAIM_PROBABILITY).complement())
                    .put(INTENSITY, figure(found, INTENSITY));
        } else if (query.detail() == Query.Detail.ALL) {
            solution.put(CLAIM_PROBABILITY, chance(found, CLAIM_PROBABILITY));
        }
        if (explosive || Double.isFinite(machine.maxCycles())) {
            solution.put(
                            QuasiRenewalModel.LOWER,
                            down.plus(chance(found, BEYOND)).complement())
                    .put(QuasiRenewalModel.UPPER, down.complement());
        }
        return explosive ? unbounded(solution.put(QuasiRenewalModel.EXPLOSION, chance(found, BEYOND))) : solution;
    }

    /** After an explosion the system is neither up nor down. */
    private Solution unbounded(Solution solution) {
        Figure infinite = new Figure(Double.POSITIVE_INFINITY, Double.NaN);
        solution.put(FAILURES, infinite)
                .put(INTENSITY, infinite)
                .put(RESTARTS, infinite)
                .put(Solution.AVAILABILITY, Double.NaN, Double.NaN);
        return terms.price(Price.REPAIR) > 0
                ? solution.put(COST, infinite).addCost(CostKind.REPAIRS, infinite)
                : solution;
    }

    private Map<String, Double> onGrid(int halvings) {
        double horizon = query.horizon();
        TimeGrid grid = new TimeGrid(horizon, firstStep, halvings, kinks, negligible(), budget);
        double shrinkage = machine.shrinkage();
        double mostCycles = explosive // by then, the cycles still to come take no time to speak of
                ? Math.log(1e-4 * precision * (1 - shrinkage)) / Math.log(shrinkage)
                : machine.maxCycles();
        TimeGrid finer =
                delayStep == 0 ? null : new TimeGrid(horizon, delayStep, halvings, kinks, negligible(), budget);
        Cycles cycles = new Cycles(machine, grid, finer, mostCycles, true);
        Map<String, Double> results = measures(cycles);
        if (query.detail() != Query.Detail.TOTALS) {
            results.put(
                    CLAIM_PROBABILITY, new Cycles(machine, grid, finer, machine.maxCycles(), false).failures.upToEnd());
        }
        return results;
    }

    /** What an explosion makes infinite is given as 0, so that it does not hold up the rest. */
    private Map<String, Double> measures(Cycles cycles) {
        double rate = terms.discountRate();
        double failures = cycles.failures.upToEnd();
        double repairsDone = cycles.repairsDone.upToEnd();
        double visitsDone = cycles.visitsDone.upToEnd();
        double inRepair = cycles.inRepair(0);
        double inMaintenance = cycles.inMaintenance(0);
        double repairCost = explosive ? 0 : terms.price(Price.REPAIR) * cycles.failures.discounted(rate);
        double visitCost = terms.price(Price.MAINTENANCE) * cycles.visits.discounted(rate);
        double downtimeCost = terms.price(Price.DOWNTIME) * (rate == 0 ? inRepair : cycles.inRepair(rate))
                + terms.price(Price.MAINTENANCE_DOWNTIME) * (rate == 0 ? inMaintenance : cycles.inMaintenance(rate));
        Map<String, Double> results = new LinkedHashMap<>();
        results.put(FAILURES, explosive ? 0 : failures);
        results.put(RESTARTS, explosive ? 0 : repairsDone + visitsDone);
        results.put(INTENSITY, explosive || query.detail() != Query.Detail.POINT ? 0 : cycles.failures.intensity());
        results.put(MAINTENANCE, cycles.visits.discounted(0));
        results.put(REPAIR_DOWNTIME, inRepair);
        results.put(MAINTENANCE_DOWNTIME, inMaintenance);
        results.put(DOWNTIME, inRepair + inMaintenance);
        results.put(DOWN_AT_END, (failures - repairsDone) + (cycles.visits.upToEnd() - visitsDone));
        results.put(BEYOND, cycles.beyond.upToEnd());
        results.put(CostKind.REPAIRS.name(), repairCost);
        results.put(CostKind.MAINTENANCE.name(), visitCost);
        results.put(CostKind.DOWNTIME.name(), downtimeCost);
        results.put(COST, repairCost + visitCost + downtimeCost);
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

    private boolean precise(Refinement found) {
        boolean precise = found.lattices() >= (precision >= 1e-3 ? 2 : erratic ? 4 : 3);
        for (String name : found.names()) {
            precise &= change(found, name) <= precision * size(found, name) + rounding(found, name);
        }
        return precise;
    }

    /** What a measure's error is judged against: a part against its whole, and a chance against 1. */
    private double size(Refinement found, String name) {
        double value = found.get(name).value();
        double failures = found.get(FAILURES).value();
        return switch (name) {
            case MAINTENANCE, RESTARTS -> found.get(MAINTENANCE).value() + failures + (explosive ? 1 : 0);
            case REPAIR_DOWNTIME, MAINTENANCE_DOWNTIME, DOWNTIME ->
                10 * found.get(DOWNTIME).value();
            case DOWN_AT_END -> 1;
            case BEYOND -> query.detail() == Query.Detail.TOTALS ? value + 1e-5 : 1;
            case INTENSITY -> 100 * (value + failures / query.horizon());
            default -> PARTS_OF_COST.contains(name) ? 10 * found.get(COST).value() : value;
        };
    }

    /** Just past a visit's age, much happens within one job. Until a grid has nodes in between, it cannot see that. */
    private double change(Refinement found, String name) {
        boolean blind = pastVisit < 3 * Math.scalb(firstStep, 1 - found.lattices());
        return (blind ? size(found, name) * unseen : 0) + found.get(name).error();
    }

    private double rounding(Refinement found, String name) {
        double inCount = ROUNDING * (1 + found.get(RESTARTS).value());
        if (name.equals(COST) || PARTS_OF_COST.contains(name)) {
            double perTime = Math.max(terms.price(Price.DOWNTIME), terms.price(Price.MAINTENANCE_DOWNTIME));
            return inCount * (terms.price(Price.REPAIR) + terms.price(Price.MAINTENANCE) + perTime * query.horizon());
        }
        return inCount * (TIMES.contains(name) ? query.horizon() : name.equals(INTENSITY) ? 1e3 / query.horizon() : 1);
    }

    /**
     * Two grids may agree by chance, so no error is given as far below the precision. One that is 0 on both is exact.
     */
    private Figure figure(Refinement found, String name) {
        Figure figure = found.get(name);
        if (figure.value() == 0 && figure.error() == 0 && !name.equals(BEYOND) && !name.equals(FAILURES)) {
            return figure;
        }
        double least = precision / 3 * Math.max(figure.value(), name.equals(DOWN_AT_END) ? 0.1 : 0);
        return new Figure(figure.value(), Math.max(change(found, name), least) + rounding(found, name));
    }

    private Figure chance(Refinement found, String name) {
        Figure figure = figure(found, name);
        return new Figure(Math.min(1, figure.value()), figure.error());
    }
}
