package org.warrantor.internal.evaluate.recursion;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Customer;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.warranty.Cover;
import org.warrantor.internal.warranty.Region;
import org.warrantor.internal.warranty.Slots;

/** The usage rates at which a customer's figures have a kink or a jump: wherever two limits change places. */
final class RateKinks {
    private static final int MOST_VISITS = 300;
    private static final double RARE = 1e-7;

    /** Something that happens at the earlier of a time and a usage. Those of one owner never change places. */
    private record Corner(double time, double usage, int owner) {}

    private RateKinks() {}

    static double[] of(Plan plan, Rates rates) {
        Cuts kinks = new Cuts();
        Region region = plan.cover().region();
        kinks.addAll(region.cornerRates());
        boolean periodic = !plan.strategy().maintenance().isEmpty();
        boolean varying = plan.scenario().limitsVaryWithRate();
        double slowest = periodic || varying ? rates.quantile(RARE) : 0;
        double fastest = periodic || varying ? rates.quantile(1 - RARE) : 0;
        if (varying && fastest > slowest) {
            Cuts found = new Cuts();
            found.addChanges(x -> order(plan, Math.exp(x), slowest, fastest), Math.log(slowest), Math.log(fastest), 96);
            for (double x : found.toArray()) {
                kinks.add(Math.exp(x));
            }
        }
        double typical = plan.typicalRate();
        List<Corner> corners = corners(plan, typical, slowest, fastest);
        addUnstatedCorners(plan, corners);
        for (Corner one : corners) {
            if (region.usageAt(one.time) <= one.usage) {
                kinks.add(region.usageAt(one.time) / one.time);
            }
            if (region.timeAt(one.usage) <= one.time) {
                kinks.add(one.usage / region.timeAt(one.usage));
            }
            for (Corner other : corners) {
                boolean meet = other.time >= one.time
                        && one.usage >= other.usage
                        && (one.owner != other.owner || one.time == other.time);
                if (meet
                        && region.covers(one.time, other.usage)
                        && one.time <= plan.cover().maxDuration()) {
                    kinks.add(other.usage / one.time);
                }
            }
        }
        return kinks.toArray();
    }

    private static List<Corner> corners(Plan plan, double rate, double slowest, double fastest) {
        Cover cover = plan.cover();
        Customer customer = plan.customer(rate);
        List<Corner> corners = new ArrayList<>();
        corners.add(new Corner(cover.maxDuration(), Double.POSITIVE_INFINITY, 0));
        for (int z = 0; z < customer.zones().size() - 1; z++) {
            Customer.Limits zone = customer.zones().get(z);
            corners.add(new Corner(zone.time(), zone.usage(), corners.size()));
            if (Double.isFinite(zone.age())) {
                corners.add(new Corner(zone.age() - plan.initialAge(), Double.POSITIVE_INFINITY, corners.size()));
            }
        }
        for (int phase = 0; phase < cover.phases() - 1; phase++) {
            corners.add(new Corner(cover.until(phase), cover.untilUsage(phase), corners.size()));
        }
        for (Maintenance.Trigger trigger : customer.triggers()) {
            double most = 0;
            for (double extreme : new double[] {slowest, rate, fastest}) {
                most = Math.max(most, cover.length(extreme) / trigger.interval(extreme) + 1);
            }
            int owner = corners.size();
            for (int k = 1; k <= Math.min(MOST_VISITS, Math.min(most, trigger.count())); k++) {
                corners.add(new Corner(k * trigger.time(), k * trigger.usage(), owner));
            }
        }
        return corners;
    }

    /** Kinks of the hazard and of formulas, and visits by age, as a unit that does not fail meets them. */
    private static void addUnstatedCorners(Plan plan, List<Corner> corners) {
        Timeline line = new Timeline(plan, plan.slowRate());
        int owner = corners.size();
        for (double age : line.ageBreaks(line.zones() - 1)) {
            corners.add(new Corner(age - plan.initialAge(), Double.POSITIVE_INFINITY, owner));
        }
        double[] visits = Double.isFinite(line.ageLimit) ? QuietPath.visitTimes(line) : Law.SMOOTH;
        for (int k = 0; k < Math.min(MOST_VISITS, visits.length); k++) {
            corners.add(new Corner(visits[k], Double.POSITIVE_INFINITY, owner));
        }
        for (double time : line.kinks.inTime) {
            corners.add(new Corner(time, Double.POSITIVE_INFINITY, owner));
            if (plan.responses().reads(Slots.USAGE)) {
                corners.add(new Corner(Double.POSITIVE_INFINITY, time * line.customer.rate(), -1));
            }
        }
    }

    /** A number that changes when two limits change places, or a formula in the rate changes branch. */
    private static double order(Plan plan, double rate, double slowest, double fastest) {
        int hash = 0;
        double[] slots = plan.slotsAt(rate);
        for (Expression change : plan.scenario().rateSwitches()) {
            hash = 31 * hash + Double.hashCode(change.value(slots)) % 1_000_003;
        }
        double length = plan.cover().length(rate);
        List<Corner> inCover = new ArrayList<>();
        for (Corner corner : corners(plan, rate, slowest, fastest)) {
            double time = Region.earlier(corner.time, corner.usage, rate);
            if (time < length * (1 - Cover.SAME_INSTANT)) {
                hash = 31 * hash + 2 * corner.owner + (time == corner.time ? 1 : 2);
                for (Corner earlier : inCover) {
                    hash = earlier.owner == corner.owner
                            ? hash
                            : 31 * hash + (earlier.time < time * (1 - Cover.SAME_INSTANT) ? 1 : 2);
                }
                inCover.add(new Corner(time, 0, corner.owner));
            }
        }
        return hash;
    }
}
