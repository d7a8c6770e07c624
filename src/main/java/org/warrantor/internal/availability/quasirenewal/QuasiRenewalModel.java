package org.warrantor.internal.availability.quasirenewal;

import java.util.List;
import java.util.Optional;
import org.warrantor.internal.availability.CostKind;
import org.warrantor.internal.availability.EventLog;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.Query;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.SystemModel;
import org.warrantor.internal.availability.TallyMeans;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.warranty.Cover;

/** A {@link Machine} under its terms: its two deterministic methods, and one simulated history. */
record QuasiRenewalModel(Machine machine, Terms terms, Place place) implements SystemModel {
    static final String RESTARTS = "restarts";
    static final String REPAIR_DOWNTIME = "repairDowntime";
    static final String MAINTENANCE_DOWNTIME = "maintenanceDowntime";
    static final String LIMITING = "limitingAvailability";
    static final String LOWER = "availabilityLower";
    static final String UPPER = "availabilityUpper";
    static final String EXPLOSION = "explosionProbability";

    private static final int RESTARTED = EventLog.OWN;
    private static final int IN_REPAIR = RESTARTED + 1;
    private static final int IN_MAINTENANCE = IN_REPAIR + 1;

    /** 1 if the last cycle that counts has ended. */
    private static final int BEYOND = IN_MAINTENANCE + 1;

    /** Above this chance of an explosion with instant repair, the figures rest on the repair time. */
    private static final double NEARLY_EXPLOSIVE = 1e-6;

    @Override
    public Optional<String> unbounded() {
        return machine.explodes(terms.period())
                ? Optional.of("Lives shrink"
                        + (machine.repairTime().zero() ? " and repairs take no time" : ", and repairs too")
                        + ", so infinitely many failures can come before the cover ends. Give a repairTime with a"
                        + " repairGrowth of 1 or more, or set maxCycles, or use a ratio of 1 or more.")
                : Optional.empty();
    }

    @Override
    public Solution solve(Query query) {
        if (query.longRun()) {
            return LongRun.of(machine, place).solution(terms);
        }
        Solution solution = query.horizon() == 0
                ? Solution.ofEmptyCover(RESTARTS, REPAIR_DOWNTIME, MAINTENANCE_DOWNTIME)
                : new ConvolutionSolver(machine, terms, query).solution();
        if (query.detail() == Query.Detail.ALL) {
            addLimit(solution);
        }
        return solution;
    }

    private void addLimit(Solution solution) {
        if (machine.renews()
                && Double.isFinite(
                        machine.repairTime().mean() + machine.maintenanceTime().mean())) {
            solution.put(LIMITING, LongRun.of(machine, place).availability());
        }
        Figure lower = solution.get(LOWER);
        double gap = solution.get(UPPER).value() - lower.value();
        if (Double.isFinite(machine.maxCycles()) && gap > 1e-6) {
            solution.note("With a chance of " + Wording.number(gap, 2) + ", all the cycles that maxCycles allows end"
                    + " under cover. After them the system counts as up, and costs nothing.");
        }
    }

    @Override
    public void live(Draws draws, EventLog log) {
        double horizon = log.horizon();
        double last = horizon * (1 + Cover.SAME_INSTANT);
        double time = 0;
        double hazard = 0;
        int actions = 0;
        for (int visits = 0; time <= last && actions < machine.maxCycles(); actions++) {
            double scale = machine.lifeScale(actions, visits);
            double life = scale * machine.life().draw(draws, Math.min(machine.age(), 2 * last - time) / scale);
            double stop = time + Math.min(life, machine.age());
            if (time < horizon * (1 - Cover.SAME_INSTANT) && stop >= horizon * (1 - Cover.SAME_INSTANT)) {
                hazard = machine.life().hazard((horizon - time) / scale) / scale;
            }
            if (stop > last) {
                time = stop;
                break;
            }
            if (life < machine.age()) {
                time = stop
                        + machine.repairScale(actions, visits)
                                * machine.repairTime().draw(draws);
                log.failure(stop, terms.price(Price.REPAIR));
                log.outage(stop);
                down(log, stop, time, IN_REPAIR, Price.DOWNTIME);
            } else {
                time = stop
                        + machine.maintenanceScale(actions, visits)
                                * machine.maintenanceTime().draw(draws);
                log.maintenance(stop, terms.price(Price.MAINTENANCE));
                down(log, stop, time, IN_MAINTENANCE, Price.MAINTENANCE_DOWNTIME);
                visits++;
            }
        }
        log.set(BEYOND, time <= last ? 1 : 0);
        log.hazard(hazard);
    }

    private void down(EventLog log, double from, double to, int tally, Price price) {
        log.down(from, to);
        log.span(from, to, tally);
        log.accrue(from, to, CostKind.DOWNTIME, terms.price(price));
        log.count(to * (1 - 2 * Cover.SAME_INSTANT), RESTARTED); // a job that ends on the horizon has ended
    }

    @Override
    public int tallies() {
        return BEYOND + 1 - EventLog.OWN;
    }

    @Override
    public void addSimulated(TallyMeans means, Solution solution, Evaluator evaluator) {
        Figure none = new Figure(0, 0);
        solution.put(RESTARTS, means.count(RESTARTED))
                .put(REPAIR_DOWNTIME, machine.repairTime().zero() ? none : means.time(IN_REPAIR))
                .put(MAINTENANCE_DOWNTIME, machine.maintenanceTime().zero() ? none : means.time(IN_MAINTENANCE));
        if (Double.isFinite(machine.maxCycles())) {
            solution.put(
                            LOWER,
                            means.count(EventLog.DOWN_AT_END)
                                    .plus(means.count(BEYOND))
                                    .complement())
                    .put(UPPER, solution.get(Solution.AVAILABILITY));
        }
        addLimit(solution);
    }

    @Override
    public double cycle() {
        return LongRun.of(machine, place).cycle();
    }

    @Override
    public boolean canFail(double horizon) {
        return horizon > 0 && (!machine.renews() || machine.life().least() < Math.min(horizon, machine.age()));
    }

    @Override
    public double longOutage() {
        return Math.max(
                machine.repairTime().quantile(0.9), machine.maintenanceTime().quantile(0.9));
    }

    /** With a random maintenance time, the count is that at its median, and the cost falls steeply where it changes. */
    @Override
    public double visits() {
        if (terms.longRun()) {
            return 0;
        }
        double[] times = machine.visitTimes(machine.maintenanceTime().quantile(0.5), terms.period());
        return (Cuts.countUpTo(times, terms.period() * (1 - Cover.SAME_INSTANT / 10)) + 1) >> 1;
    }

    @Override
    public List<String> notes() {
        Machine instant = machine.withInstantRepair();
        if (terms.longRun() || machine.explodes(terms.period()) || !instant.explodes(terms.period())) {
            return List.of();
        }
        Query rough = new Query(terms.period(), 0.05, Query.Detail.TOTALS, new Workers(1), true);
        double chance = new ConvolutionSolver(instant, terms, rough)
                .solution()
                .get(EXPLOSION)
                .value();
        return chance > NEARLY_EXPLOSIVE
                ? List.of(
                        "Only the repair time keeps the failures finite: with instant repair there would be infinitely"
                                + " many, with a chance of about " + Wording.number(chance, 1)
                                + ". The figures depend strongly"
                                + " on that time.")
                : List.of();
    }
}
