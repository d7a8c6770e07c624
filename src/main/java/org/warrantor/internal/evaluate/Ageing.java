package org.warrantor.internal.evaluate;

import java.util.List;
import java.util.Objects;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.lifetime.GumbelBarnett;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.problem.Customer;
import org.warrantor.internal.problem.Joint;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Response;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.repair.Unit;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.warranty.Region;
import org.warrantor.internal.warranty.Slots;

/**
 * Asks what the actions do to a very old unit that fails ever faster.
 *
 * <p>If nothing holds its age down, it makes about h(A) claims per unit of age, and after each the cover ends with
 * probability exp(−K h(A)). The cover then ends surely only if ∫ h exp(−K h) dA diverges, which it does not once h grows
 * like a power of A, or faster than log(A) / K.
 */
final class Ageing {
    static final double MANY = 1e9;

    /** In lengths of cover. */
    private static final double OLD = 1e6;

    private static final double SOON = 1e-4;
    private static final double[] GAPS = {0.999, 0.75, 0.5, 0.25, 0.05, SOON};

    private final Plan plan;
    private final Customer customer;
    private final double rate;
    private final double length;

    Ageing(Plan plan, double rate) {
        this.plan = plan;
        this.rate = rate;
        customer = plan.customer(rate);
        length = plan.cover().length(rate);
    }

    /** True if a renewing cover has a positive probability of never ending. */
    boolean outrunsCover() {
        Joint joint = plan.joint();
        for (Population population : customer.populations()) {
            Law law = population.law();
            boolean ages = keepsAge(law, SOON * length, Slots.DEGREE) && climbs(law);
            if (joint == null
                    && ages
                    && ((hazardOutruns(law) && !visitsHoldDown(law, Slots.DEGREE)) || visitsShorten(law))) {
                return true;
            }
            for (Population margin : joint == null || joint.fraction() == 0 ? List.<Population>of() : joint.usage()) {
                boolean wears =
                        keepsAge(law, SOON * length, Slots.USAGE_DEGREE) && !visitsHoldDown(law, Slots.USAGE_DEGREE);
                if (jointOutruns(
                        Objects.requireNonNull(joint).coupling(),
                        law,
                        ages && !visitsHoldDown(law, Slots.DEGREE),
                        margin.law(),
                        wears)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The settlement of a claim at some time into the cover, for a very old unit with many claims. */
    Settlement settleOld(double elapsed, double[] variables) {
        double age = OLD * (length + plan.initialAge());
        System.arraycopy(
                Slots.moment(plan.cover().renewing() ? age : elapsed, elapsed, age, rate, MANY),
                0,
                variables,
                0,
                variables.length);
        return claim(elapsed, age).settle(variables);
    }

    private Response claim(double elapsed, double age) {
        int zone = customer.zoneAt(0, elapsed, rate * elapsed, age);
        return plan.responses().claim(plan.cover().phaseAt(elapsed, rate * elapsed), zone, true);
    }

    /** True if a very old unit is older after each claim than after the one before. */
    boolean keepsAge(Law law, double elapsed, int degreeSlot) {
        double[] variables = new double[Slots.VARIABLES];
        try {
            Settlement settlement = settleOld(elapsed, variables);
            return grows(settlement, variables[degreeSlot], Unit.at(law, variables[Slots.AGE]), SOON * length);
        } catch (BadInput e) {
            return false; // the degree's formula does not reach such an age; if a unit does, simulation says so
        }
    }

    private boolean grows(Settlement settlement, double degree, Unit unit, double gap) {
        return !settlement.refunds()
                && !settlement.replaces()
                && plan.model().chance(degree) == 1
                && plan.model().after(unit.older(gap), degree).age() > unit.age();
    }

    /** True if some run of claims takes a new unit past every age at which the strategy would make it young again. */
    private boolean climbs(Law law) {
        Unit unit = Unit.at(law, plan.initialAge());
        for (int claims = 0; claims < 200; claims++) {
            Unit oldest = unit;
            for (double share : GAPS) {
                double gap = share * length;
                double[] variables = Slots.moment(claims * length + gap, gap, unit.age() + gap, rate, claims);
                Settlement settlement = claim(gap, unit.age() + gap).settle(variables);
                if (!settlement.refunds() && !settlement.replaces()) {
                    Unit after = plan.model().after(unit.older(gap), variables[Slots.DEGREE]);
                    oldest = after.age() > oldest.age() ? after : oldest;
                }
            }
            // A stall is final unless the actions change with the time or the claims, which the old unit's test covers.
            if (oldest.age() <= unit.age()
                    && !plan.responses().reads(Slots.CLAIMS)
                    && !plan.responses().reads(Slots.TIME)
                    && !plan.responses().reads(Slots.USAGE)) {
                return false;
            }
            unit = oldest;
        }
        return true;
    }

    /** True if a visit that comes again and again takes a very old unit back by more than it ages in between. */
    boolean visitsHoldDown(Law law, int degreeSlot) {
        for (int entry = 0; entry < customer.triggers().size(); entry++) {
            double[] variables = oldMoment();
            if (recurs(entry)) {
                Settlement settlement = plan.responses().visit(entry).settle(variables);
                if (!grows(settlement, variables[degreeSlot], Unit.at(law, variables[Slots.AGE]), SOON * length)
                        && !(plan.model().remembersMinimalRepairs() && !settlement.replaces())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** True if recurring visits start ever shorter lives, and none brings a new unit. */
    private boolean visitsShorten(Law law) {
        boolean shorten = false;
        for (int entry = 0;
                plan.model().shortensLives() && entry < customer.triggers().size();
                entry++) {
            double[] variables = oldMoment();
            if (recurs(entry) && plan.responses().visit(entry).settle(variables).replaces()) {
                return false;
            }
            shorten |= recurs(entry) && variables[Slots.DEGREE] > 0;
        }
        return shorten && law.cumulativeHazard(length) > 0;
    }

    private double[] oldMoment() {
        double age = OLD * (length + plan.initialAge());
        return Slots.moment(age, SOON * length, age, rate, MANY);
    }

    private boolean recurs(int entry) {
        Maintenance.Trigger trigger = customer.triggers().get(entry);
        return trigger.byAge() || (Double.isInfinite(trigger.count()) && Double.isFinite(trigger.interval(rate)));
    }

    private boolean hazardOutruns(Law law) {
        double[] hazards = new double[3];
        double age = length + plan.initialAge();
        double last = 0;
        try {
            for (int doubling = 1; doubling <= 128; doubling++) {
                age *= 2;
                last = law.hazard(age);
                hazards[doubling <= 32 ? 0 : doubling <= 64 ? 1 : 2] = last;
            }
        } catch (BadInput e) { // a formula that overflows has outrun the cover; one that turns negative has not
            return last * length > 1e6;
        }
        // At 2^32, 2^64 and 2^128 lengths, a power's second ratio is the square of its first; a logarithm's is no
        // larger.
        double second = hazards[2] / hazards[1];
        boolean power = second > 1.0001 && second > Math.pow(hazards[1] / hazards[0], 1.5);
        return power || Double.isInfinite(last) || (second > 1.0001 && last * length > 128 * Math.log(2));
    }

    /** Each margin's hazard is multiplied by 1 + θ × the other's cumulative hazard, so either can drive both. */
    private boolean jointOutruns(GumbelBarnett coupling, Law time, boolean ages, Law usage, boolean wears) {
        double[] exponents = new double[2];
        for (int i = 0; i < 2; i++) {
            double spent = i == 0 ? 1e6 : 1e12;
            double inTime = (ages ? time.hazard(time.ageAt(spent)) : 1) * coupling.coupling(wears ? spent : 0);
            double inUsage = (wears ? usage.hazard(usage.ageAt(spent)) : 1) * coupling.coupling(ages ? spent : 0);
            exponents[0] = i == 0 ? inTime : inTime / exponents[0];
            exponents[1] = i == 0 ? inUsage : inUsage / exponents[1];
        }
        boolean timeShrinks = exponents[0] > 1.001;
        boolean usageShrinks =
                exponents[1] > 1.001 || Double.isInfinite(plan.cover().region().usageLimit());
        return plan.cover().region().shape() == Region.Shape.L_SHAPE
                ? timeShrinks || usageShrinks
                : timeShrinks && usageShrinks;
    }
}
