package org.warrantor.internal.evaluate.recursion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.Bathtub;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Customer;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.problem.Unworkable;
import org.warrantor.internal.repair.Unit;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.warranty.Cover;
import org.warrantor.internal.warranty.Region;
import org.warrantor.internal.warranty.Slots;

/**
 * One customer's warranty in time alone: every usage limit has become a time. It runs from the sale, or from the
 * latest claim if the warranty renews.
 */
public final class Timeline {
    /** What an action may lead to. */
    record Outcome(double chance, Unit unit) {}

    private static final int[] NO_ENTRIES = {};

    final Plan plan;
    public final Customer customer;
    public final double horizon;

    /** Times or ages closer than this are the same. */
    public final double gap;

    final double[] zoneUntil;
    final double[] zoneAge;
    public final double[] phaseEnd;

    /** The visits that are due by time or usage, in order, and the maintenance entry of each. */
    public final double[] visitTime;

    final int[] visitEntry;

    /** The least age at which a visit is due. */
    final double ageLimit;

    final FormulaKinks kinks;

    private final double oldest;
    private final double[] variables = new double[Slots.VARIABLES];
    private final double[] @Nullable [] changePoints;
    private double life;

    public Timeline(Plan plan, double rate) {
        this(plan, rate, plan.initialAge());
    }

    /** @param oldestStart the greatest age that a unit may have at time 0 */
    Timeline(Plan plan, double rate, double oldestStart) {
        this.plan = plan;
        customer = plan.customer(rate);
        horizon = plan.cover().length(rate);
        if (!fits(plan, customer)) {
            throw new Budget.Exceeded();
        }
        gap = Cover.SAME_INSTANT * horizon;
        oldest = oldestStart + horizon;
        changePoints = new double[customer.populations().size()][];
        variables[Slots.USAGE_RATE] = rate;
        int zones = customer.zones().size();
        zoneUntil = new double[zones];
        zoneAge = new double[zones];
        for (int z = 0; z < zones; z++) {
            Customer.Limits limits = customer.zones().get(z);
            zoneUntil[z] =
                    z == zones - 1 ? horizon : Math.min(horizon, Region.earlier(limits.time(), limits.usage(), rate));
            zoneAge[z] = limits.age();
        }
        phaseEnd = new double[plan.cover().phases()];
        for (int phase = 0; phase < phaseEnd.length; phase++) {
            phaseEnd[phase] =
                    phase == phaseEnd.length - 1 ? horizon : plan.cover().phaseEnd(phase, rate);
        }
        double least = Double.POSITIVE_INFINITY;
        Cuts times = new Cuts();
        List<Integer> entries = new ArrayList<>();
        for (int i = 0; i < customer.triggers().size(); i++) {
            least = Math.min(least, customer.triggers().get(i).age());
        }
        ageLimit = least;
        schedule(rate, times, entries);
        visitTime = times.toArray();
        visitEntry = visitTime.length == 0 ? NO_ENTRIES : new int[visitTime.length];
        for (int i = 0; i < visitEntry.length; i++) {
            visitEntry[i] = entries.get(i);
        }
        kinks = new FormulaKinks(this, oldest + agesSkipped());
    }

    /** False if this customer's cover has no end, or more timed visits than can be listed. */
    public static boolean fits(Plan plan, double rate) {
        return fits(plan, plan.customer(rate));
    }

    private static boolean fits(Plan plan, Customer customer) {
        double length = plan.cover().length(customer.rate());
        double visits = 0;
        for (Maintenance.Trigger trigger : customer.triggers()) {
            visits += Math.min(trigger.count(), length / trigger.interval(customer.rate()));
        }
        return Double.isFinite(length) && visits <= Unworkable.MOST_EVENTS;
    }

    /** Merges the entries' visits. At one instant they come in the file's order. */
    private void schedule(double rate, Cuts times, List<Integer> entries) {
        int[] done = new int[customer.triggers().size()];
        while (true) {
            int next = -1;
            double due = horizon;
            for (int i = 0; i < done.length; i++) {
                Maintenance.Trigger trigger = customer.triggers().get(i);
                double time = (done[i] + 1) * trigger.interval(rate);
                if (done[i] < trigger.count() && time < due - gap) {
                    next = i;
                    due = time;
                }
            }
            if (next < 0) {
                return;
            }

            done[next]++;
            times.add(due);
            entries.add(next);
        }
    }

    /** A bathtub repair can raise the age as far as the first change point. */
    private double agesSkipped() {
        double most = 0;
        for (Population population : customer.populations()) {
            if (population.law() instanceof Bathtub law) {
                most = Math.max(most, law.earlyUntil());
            }
        }
        return most;
    }

    public int zones() {
        return zoneUntil.length;
    }

    public int phaseAt(double time) {
        int phase = 0;
        while (phase < phaseEnd.length - 1 && time >= phaseEnd[phase] - gap) {
            phase++;
        }
        return phase;
    }

    /** The variables at one moment, in an array that the next call overwrites. */
    double[] variables(int phase, double time, double age) {
        double rate = variables[Slots.USAGE_RATE];
        variables[Slots.TIME] = time;
        variables[Slots.ELAPSED] = time;
        variables[Slots.USAGE] = rate * time;
        variables[Slots.AGE] = age;
        if (plan.responses().reads(Slots.STRAIGHT_SHARE)) {
            variables[Slots.STRAIGHT_SHARE] = plan.cover().straightShare(phase, time, rate);
        }
        return variables;
    }

    List<Outcome> outcomes(Settlement settlement, double degree, Unit unit) {
        if (settlement.replaces()) {
            return newUnits(0);
        }
        double chance = plan.model().chance(degree);
        Outcome repaired = new Outcome(chance, plan.model().after(unit, degree));
        return chance == 1
                ? List.of(repaired)
                : List.of(repaired, new Outcome(1 - chance, plan.model().after(unit, 0)));
    }

    List<Outcome> newUnits(double age) {
        List<Outcome> outcomes = new ArrayList<>(customer.populations().size());
        for (Population population : customer.populations()) {
            outcomes.add(new Outcome(population.weight(), Unit.at(population.law(), age)));
        }
        return outcomes;
    }

    /** The population whose very law this is, or −1 if a repair has altered the law. */
    int populationOf(Law law) {
        List<Population> populations = customer.populations();
        for (int p = 0; p < populations.size(); p++) {
            if (populations.get(p).law() == law) {
                return p;
            }
        }
        return -1;
    }

    double[] changePoints(Law law) {
        int population = populationOf(law);
        if (population < 0) {
            return law.changePoints(oldest);
        }

        if (changePoints[population] == null) {
            changePoints[population] = law.changePoints(oldest);
        }
        return changePoints[population];
    }

    /** Every age at which something changes for a unit in this zone or a later one. */
    public double[] ageBreaks(int zone) {
        Cuts breaks = new Cuts();
        breaks.addAll(kinks.inAge);
        breaks.addAll(Arrays.copyOfRange(zoneAge, zone, zoneAge.length));
        breaks.add(ageLimit);
        for (Population population : customer.populations()) {
            breaks.addAll(changePoints(population.law()));
        }
        return breaks.between(0, oldest, gap);
    }

    /** Every later time at which something changes for a unit in this zone or a later one, and the horizon. */
    public double[] timeBreaks(int zone, double after) {
        Cuts breaks = new Cuts();
        breaks.addAll(kinks.inTime);
        breaks.addAll(Arrays.copyOfRange(zoneUntil, zone, zoneUntil.length));
        breaks.addAll(phaseEnd);
        breaks.addAll(visitTime);
        return breaks.upTo(after, horizon, gap);
    }

    /** The scale on which values change: the shortest population's characteristic life, or else the horizon. */
    public double life() {
        if (life == 0) {
            life = horizon;
            for (Population population : customer.populations()) {
                life = Math.min(life, Math.max(1e-9 * horizon, population.law().timeToFailure(0, 1, horizon)));
            }
        }
        return life;
    }
}
