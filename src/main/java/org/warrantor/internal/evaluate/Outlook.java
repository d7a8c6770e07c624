package org.warrantor.internal.evaluate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.Exponential;
import org.warrantor.internal.lifetime.GumbelBarnett;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.problem.Customer;
import org.warrantor.internal.problem.Joint;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.repair.RepairModel;
import org.warrantor.internal.repair.Unit;

/**
 * What lies ahead of one unit with a known history of repairs, after sections 4.4 and 8.2 of Varnosafaderani, Modeling
 * Consecutive Failures of Repairable Systems.
 *
 * <p>Where the unit's state is uncertain (its population, or whether a Brown–Proschan repair took effect), each possible
 * state is weighted by the likelihood of the history. Under a joint law, usage grows in a straight line from one repair
 * to the next, and at a steady rate after the last.
 */
public final class Outlook {
    private static final double ROUNDING = 1e-12;

    /** A failure and its repair. The usage is NaN unless the lifetime is a joint law. */
    public record Repair(double time, double usage, boolean replaces, double degree, double usageDegree) {}

    /**
     * The unit just before a time. The figures in usage are null unless the lifetime is a joint law.
     *
     * @param reliability the probability of no failure since the latest repair
     */
    public record Point(
            double time,
            double usage,
            Figure virtualAge,
            @Nullable Figure virtualUsage,
            Figure intensity,
            @Nullable Figure usageIntensity,
            Figure reliability,
            Figure meanResidualLife,
            @Nullable Figure meanResidualUsage) {}

    private record State(double weight, Unit inTime, Unit inUsage) {}

    private final Plan plan;
    private final Customer customer;
    private final GumbelBarnett coupling;
    private final List<Population> usageMargin;
    private final Place request;
    private List<State> states;

    private Outlook(Plan plan, double rate, Place request) {
        Joint joint = plan.joint();
        if (joint != null && (joint.newItem() != null || joint.fraction() < 1)) {
            throw new BadInput(
                    request, "of the joint laws, only gumbelBarnett without a fraction has a state after a repair");
        }
        this.plan = plan;
        this.request = request;
        customer = plan.customer(rate);
        coupling = joint == null ? new GumbelBarnett(0) : joint.coupling();
        usageMargin = joint == null ? List.of(new Population(1, new Exponential(0))) : joint.usage();
        states = newUnits(plan.initialAge());
    }

    /** The outlook at each time. The rate is the customer's; under a joint law, it is that after the last repair. */
    public static List<Point> of(Plan plan, List<Repair> history, double rate, double[] times, Place request) {
        Outlook outlook = new Outlook(plan, rate, request);
        List<Point> points = new ArrayList<>();
        double since = 0;
        double usedSince = 0;
        int next = 0;
        for (double time : times) {
            for (; next < history.size() && history.get(next).time < time; next++) {
                Repair repair = history.get(next);
                double usage = plan.joint() == null ? rate * repair.time : repair.usage;
                outlook.repair(repair, repair.time - since, usage - usedSince);
                since = repair.time;
                usedSince = usage;
            }
            boolean towards = plan.joint() != null && next < history.size();
            double slope = towards ? (history.get(next).usage - usedSince) / (history.get(next).time - since) : rate;
            points.add(outlook.point(time, usedSince + slope * (time - since), time - since, slope * (time - since)));
        }
        return points;
    }

    private List<State> newUnits(double age) {
        List<State> fresh = new ArrayList<>();
        for (Population inTime : customer.populations()) {
            for (Population inUsage : usageMargin) {
                fresh.add(new State(
                        inTime.weight() * inUsage.weight(), Unit.at(inTime.law(), age), Unit.at(inUsage.law(), 0)));
            }
        }
        return fresh;
    }

    private static double spent(Unit unit) {
        return unit.law().cumulativeHazard(unit.age());
    }

    /** The states after a stretch with no failure; their weights are logarithms, and are not scaled. */
    private List<State> survivors(double time, double usage) {
        List<State> older = new ArrayList<>();
        for (State state : states) {
            Unit inTime = state.inTime.older(time);
            Unit inUsage = state.inUsage.older(usage);
            double gained = coupling.spent(spent(inTime), spent(inUsage))
                    - coupling.spent(spent(state.inTime), spent(state.inUsage));
            older.add(new State(Math.log(state.weight) - gained, inTime, inUsage));
        }
        return older;
    }

    private static double logTotal(List<State> logWeighted) {
        double most = logWeighted.stream().mapToDouble(State::weight).max().orElseThrow();
        return most
                + Math.log(logWeighted.stream()
                        .mapToDouble(state -> Math.exp(state.weight - most))
                        .sum());
    }

    private void repair(Repair repair, double time, double usage) {
        List<State> failed = new ArrayList<>();
        for (State state : survivors(time, usage)) {
            double density = state.inTime.hazard();
            if (plan.joint() != null) { // the mixed derivative of the joint survival, over the survival
                density *= state.inUsage.hazard()
                        * (coupling.coupling(spent(state.inTime)) * coupling.coupling(spent(state.inUsage))
                                - coupling.theta());
            }
            failed.add(new State(state.weight + Math.log(density), state.inTime, state.inUsage));
        }
        double total = logTotal(failed);
        if (!Double.isFinite(total)) {
            throw new BadInput(
                    request,
                    "this product cannot fail at time " + Wording.number(repair.time) + ": its hazard there is 0");
        }
        RepairModel model = plan.model();
        double lesser = Math.min(model.chance(repair.degree), model.chance(repair.usageDegree));
        double greater = Math.max(model.chance(repair.degree), model.chance(repair.usageDegree));
        Map<List<Unit>, Double> after = new LinkedHashMap<>();
        double[] luck = {0, lesser, greater, 1};
        for (State state : failed) {
            for (int k = 0; k < 3; k++) {
                Unit inTime = model.after(state.inTime, luck[k] < model.chance(repair.degree) ? repair.degree : 0);
                Unit inUsage = plan.joint() == null
                        ? Unit.at(state.inUsage.law(), 0)
                        : model.after(
                                state.inUsage, luck[k] < model.chance(repair.usageDegree) ? repair.usageDegree : 0);
                after.merge(
                        List.of(inTime, inUsage),
                        Math.exp(state.weight - total) * (luck[k + 1] - luck[k]),
                        Double::sum);
            }
        }
        after.values().removeIf(weight -> weight < 1e-18);
        states = repair.replaces
                ? newUnits(0)
                : after.entrySet().stream()
                        .map(entry -> new State(
                                entry.getValue(),
                                entry.getKey().get(0),
                                entry.getKey().get(1)))
                        .toList();
    }

    private Point point(double time, double usage, double timeSince, double usageSince) {
        List<State> alive = survivors(timeSince, usageSince);
        double total = logTotal(alive);
        double[] sums = new double[8];
        boolean joint = plan.joint() != null;
        for (State state : alive) {
            double weight = Math.exp(state.weight - total);
            double timeFactor = coupling.coupling(spent(state.inUsage));
            double usageFactor = coupling.coupling(spent(state.inTime));
            if (weight > 0) {
                Figure life = ResidualLife.mean(
                        state.inTime, timeFactor, plan.cover().region().period());
                Figure wear = joint ? ResidualLife.mean(state.inUsage, usageFactor, usage + 1e-9) : new Figure(0, 0);
                Vectors.add(sums, weight, new double[] {
                    state.inTime.age(),
                    state.inUsage.age(),
                    state.inTime.hazard() * timeFactor,
                    state.inUsage.hazard() * usageFactor,
                    life.value(),
                    life.error(),
                    wear.value(),
                    wear.error()
                });
            }
        }
        return new Point(
                time,
                usage,
                exact(sums[0]),
                joint ? exact(sums[1]) : null,
                exact(sums[2]),
                joint ? exact(sums[3]) : null,
                new Figure(Math.exp(total), Math.exp(total) * ROUNDING * (1 - total)),
                new Figure(sums[4], sums[5]),
                joint ? new Figure(sums[6], sums[7]) : null);
    }

    private static Figure exact(double value) {
        return new Figure(value, ROUNDING * value);
    }
}
