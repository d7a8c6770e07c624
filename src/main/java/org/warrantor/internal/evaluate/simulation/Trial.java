package org.warrantor.internal.evaluate.simulation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.Gap;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.problem.Accounts;
import org.warrantor.internal.problem.Customer;
import org.warrantor.internal.problem.Joint;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.problem.Unworkable;
import org.warrantor.internal.repair.RepairModel;
import org.warrantor.internal.repair.Unit;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.warranty.Cover;
import org.warrantor.internal.warranty.Region;
import org.warrantor.internal.warranty.Slots;

/**
 * Lives one unit's warranty from the sale to the end of cover. This is the one loop that every simulated answer uses.
 *
 * <p>Between two actions, time and usage move along a straight line: at the customer's rate, or, under a joint law,
 * towards the failure that was drawn. A visit that changes the unit discards that failure and draws another.
 */
final class Trial implements Histories.Sampler {
    private static final double LATER = 1 + Cover.SAME_INSTANT;

    private final Plan plan;
    private final Cover cover;
    private final RepairModel model;
    private final @Nullable Joint joint;
    private final double window;
    private final int mostEvents;
    private final int lastZone;
    private final double[] variables = new double[Slots.VARIABLES];
    private final double[] outcome = new double[Experiment.LEAST_WIDTH];
    private final int[] visits;
    private final RunningUnit unit = new RunningUnit();

    /** Under a joint law, the usage margin with its virtual usage. */
    private final RunningUnit wear = new RunningUnit();

    private @Nullable Ledger ledger;
    private Draws draws;
    private Customer customer;
    /** How long this customer's cover lasts from its start, if it is not a joint law's. */
    private double coverLength;

    private boolean sound;
    private double time;
    private double usage;
    private double coverTime;
    private double coverUsage;
    private double coverEnd;
    private double toFailure;
    private double slope;
    private int zone;
    private boolean used;
    private int claims;

    long events;

    /** @param window if positive, the intensity at the end of the watch is wanted; see {@link #claim} for its use */
    Trial(Plan plan, double window, int mostEvents) {
        this.mostEvents = mostEvents;
        this.plan = plan;
        this.window = window;
        cover = plan.cover();
        model = plan.model();
        joint = plan.joint();
        lastZone = plan.strategy().zones().size() - 1;
        visits = new int[plan.strategy().maintenance().size()];
        draws = new Draws(0, 0);
        customer = new Customer(0, List.of(), List.of(), List.of());
    }

    double rate() {
        return customer.rate();
    }

    @Override
    public void live(Draws stream, Ledger book) {
        ledger = book;
        run(stream);
    }

    /** The next call overwrites the outcome. */
    double[] run(Draws stream) {
        sell(stream);
        Arrays.fill(outcome, 0);
        boolean covered = true;
        for (int step = 0; covered; step++) {
            if (step > mostEvents) {
                throw new Unworkable(
                        plan.strategy().place(),
                        "under the strategy " + Wording.quoted(plan.strategy().name()) + ", one unit had more than "
                                + mostEvents
                                + " claims and visits, which is the limit; check the units of the"
                                + " lifetime and the period, or set maxClaims or maxDuration");
            }
            if (++events % 4096 == 0) {
                Workers.stopIfInterrupted();
            }
            int entry = -1;
            double wait = toFailure;
            for (int i = 0; i < visits.length; i++) {
                double due = timeToVisit(i);
                if (entry < 0 ? due <= wait : (time + due) * LATER < time + wait) {
                    entry = i;
                    wait = due;
                }
            }
            if (!coveredAfter(wait, entry < 0 ? 1 : LATER)) {
                noteHazard();
                break;
            }
            advance(wait, entry < 0 ? 1 : LATER);
            if (entry < 0) {
                covered = claim();
            } else {
                visit(entry);
            }
        }
        outcome[Experiment.COST] = Accounts.cost(outcome);
        outcome[Experiment.CLAIMED] = claims > 0 ? 1 : 0;
        return outcome;
    }

    private void sell(Draws stream) {
        draws = stream;
        Rates rates = plan.rates();
        customer = plan.customer(rates == null ? 0 : rates.draw(draws));
        variables[Slots.USAGE_RATE] = customer.rate();
        slope = customer.rate();
        coverLength = cover.region().length(slope);
        time = 0;
        usage = 0;
        claims = 0;
        Arrays.fill(visits, 0);
        startCover();
        takeNewUnit(plan.initialAge());
        drawFailure();
    }

    private void startCover() {
        coverTime = time;
        coverUsage = usage;
        coverEnd = Math.min(cover.maxDuration(), time + coverLength);
        zone = 0;
        used = false;
    }

    private void takeNewUnit(double age) {
        unit.renew(Population.draw(customer.populations(), draws), age);
        if (joint != null) {
            wear.renew(Population.draw(joint.usage(), draws), 0);
            sound = joint.fraction() < 1 && draws.uniform() >= joint.fraction();
        }
    }

    private void drawFailure() {
        if (joint == null) {
            toFailure = unit.timeToFailure(draws.exponential(), coverEnd - time);
        } else {
            Gap gap = joint.draw(unit.unit(), wear.unit(), draws);
            toFailure = Math.max(gap.time(), 1e-14 * cover.region().period()); // keeps the slope finite
            slope = Math.min(gap.usage(), Double.MAX_VALUE / 1e30) / toFailure;
            toFailure = sound ? Double.POSITIVE_INFINITY : toFailure;
        }
    }

    private double timeToVisit(int entry) {
        Maintenance.Trigger trigger = customer.triggers().get(entry);
        if (trigger.byAge()) {
            return Math.max(0, trigger.age() - unit.age());
        }
        double k = visits[entry] + 1;
        return k > trigger.count()
                ? Double.POSITIVE_INFINITY
                : Math.max(
                        0, Region.earlier(k * trigger.time() - time, Math.max(0, k * trigger.usage() - usage), slope));
    }

    /** @param margin above 1 for a visit, which must come before the end by more than rounding */
    private boolean coveredAfter(double wait, double margin) {
        double then = (time + wait) * margin;
        if (joint == null && margin == 1) {
            return then < coverEnd;
        }
        return then < cover.maxDuration()
                && cover.region().covers(then - coverTime, (usage + slope * wait) * margin - coverUsage);
    }

    /** A zone whose limit is reached just as a visit is due stays open until the visit has been made. */
    private void advance(double wait, double margin) {
        time += wait;
        usage += slope * wait;
        toFailure -= wait;
        unit.run(wait);
        if (joint != null) {
            wear.run(slope * wait);
        }
        if (zone < lastZone && (margin == 1 || wait > time * Cover.SAME_INSTANT)) {
            int entered =
                    customer.zoneAt(zone, time / margin - coverTime, usage / margin - coverUsage, unit.age() / margin);
            used &= entered == zone;
            zone = entered;
        }
        variables[Slots.TIME] = time;
        variables[Slots.USAGE] = usage;
        variables[Slots.ELAPSED] = time - coverTime;
        variables[Slots.AGE] = unit.age();
        variables[Slots.CLAIMS] = claims;
    }

    /** Returns whether the cover goes on. */
    private boolean claim() {
        double elapsed = time - coverTime;
        int phase = cover.phaseAt(elapsed, usage - coverUsage);
        if (plan.responses().reads(Slots.STRAIGHT_SHARE)) {
            variables[Slots.STRAIGHT_SHARE] =
                    cover.straightShare(phase, elapsed, joint == null ? slope : (usage - coverUsage) / elapsed);
        }
        Settlement settlement = plan.responses().claim(phase, zone, used).settle(variables);
        settlement.charge(variables, plan.discount(time), outcome);
        outcome[Accounts.FAILURES]++;
        if (ledger != null) {
            Formula share = settlement.share();
            double part = share == null ? variables[Slots.STRAIGHT_SHARE] : share.value(variables);
            ledger.fail();
            ledger.pay(
                    time,
                    part * settlement.cost().value(variables),
                    settlement.variation(),
                    settlement.deductible().value(variables));
        }
        if (joint != null && cover.maxDuration() - time < window) {
            // A joint law has no hazard in time alone. This kernel is exact for an intensity linear over the window.
            outcome[Experiment.INTENSITY] += (4 - 6 * (cover.maxDuration() - time) / window) / window;
        }
        if (++claims >= cover.maxClaims() || settlement.refunds()) {
            return false;
        }
        used = true;
        if (cover.renewing()) {
            startCover();
        }
        act(settlement);
        drawFailure();
        return true;
    }

    private void visit(int entry) {
        Settlement settlement = plan.responses().visit(entry).settle(variables);
        settlement.charge(variables, plan.discount(time), outcome);
        if (ledger != null) {
            ledger.pay(time, settlement.cost().value(variables));
        }
        visits[entry]++;
        Unit before = unit.unit();
        boolean changed = act(settlement);
        if (customer.triggers().get(entry).byAge()) {
            plan.requireYounger(
                    entry, before, unit.unit(), settlement.replaces() ? 1 : model.chance(variables[Slots.DEGREE]));
        }
        if (changed) {
            drawFailure();
        }
    }

    /** Returns whether the hazard has changed. */
    private boolean act(Settlement settlement) {
        if (settlement.replaces()) {
            takeNewUnit(0);
            return true;
        }
        double degree = variables[Slots.DEGREE];
        double usageDegree = variables[Slots.USAGE_DEGREE];
        if (model.chance(degree) < 1 || model.chance(usageDegree) < 1) {
            double luck = draws.uniform();
            degree = luck < model.chance(degree) ? degree : 0;
            usageDegree = luck < model.chance(usageDegree) ? usageDegree : 0;
        }
        unit.repair(model, degree);
        if (joint != null) {
            wear.repair(model, usageDegree);
        }
        return degree > 0 || usageDegree > 0;
    }

    /** The intensity at the end of the watch is the mean hazard of the units still under cover then. */
    private void noteHazard() {
        if (window > 0 && joint == null && cover.maxDuration() <= (coverTime + coverLength) * LATER) {
            outcome[Experiment.INTENSITY] =
                    unit.unit().older(cover.maxDuration() - time).hazard();
        }
    }
}
