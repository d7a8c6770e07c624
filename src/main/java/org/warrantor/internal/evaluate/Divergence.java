package org.warrantor.internal.evaluate;

import java.util.Optional;
import org.warrantor.internal.evaluate.recursion.Timeline;
import org.warrantor.internal.evaluate.recursion.Walk;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.lifetime.Spread;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Response;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.repair.Unit;
import org.warrantor.internal.warranty.Cover;
import org.warrantor.internal.warranty.Slots;

/**
 * Finds unbounded expectations from the model. A simulation cannot: it either never ends, or misses the rare units that
 * never stop claiming and reports a neat, wrong mean.
 */
public final class Divergence {
    /** Customers at these points of the rate's law are examined, as −log of the share above. */
    private static final double[] CUSTOMERS = {0.7, 0.1, 2.3, 1e-6, 14};

    private Divergence() {}

    /** The cause and the cure; empty if the expectations are finite. */
    public static Optional<String> reason(Plan plan) {
        Cover cover = plan.cover();
        boolean unlimited = Double.isInfinite(cover.maxClaims());
        boolean endless = unlimited && cover.renewing() && Double.isInfinite(cover.maxDuration());
        boolean shrinking = unlimited && plan.model().shortensLives();
        boolean byAge = plan.model().remembersMinimalRepairs()
                && !plan.strategy().maintenance().isEmpty();
        for (double rate : endless || shrinking || byAge ? rates(plan) : new double[0]) {
            if (!Timeline.fits(plan, rate)) {
                continue;
            }
            if (shrinking && livesRunOut(plan, rate)) {
                return Optional.of(
                        "Each repair makes the next life shorter by a fixed ratio, so the lives add up to a finite time,"
                                + " and with positive probability infinitely many claims fall within the cover."
                                + " Set maxClaims, replace after some claims, or use a ratio of 1 or more.");
            }
            if (byAge && visitsPileUp(plan, rate)) {
                return Optional.of(
                        "Under kijima1 a visit undoes only the wear since the previous action, so the age returns to atAge"
                                + " ever sooner and the expected number of visits is unbounded. Replace at that age, or trigger by time.");
            }
            if (endless && new Ageing(plan, rate).outrunsCover()) {
                return Optional.of(
                        "Each claim restarts the cover, but the repairs do not stop the hazard from growing, so with"
                                + " positive probability the failures come so fast that the cover never ends."
                                + " Set maxDuration or maxClaims, or replace worn units.");
            }
        }
        Rates rates = plan.rates();
        return rates != null && unlimited ? RareCustomers.reason(plan, rates, endless) : Optional.empty();
    }

    private static double[] rates(Plan plan) {
        Rates rates = plan.rates();
        if (rates == null) {
            return new double[] {plan.typicalRate()};
        }
        Cuts examined = new Cuts();
        for (Rates.Part part : rates.parts()) {
            for (int i = 0; i < (part.spread() instanceof Spread.Point ? 1 : CUSTOMERS.length); i++) {
                examined.add(part.spread().rateAbove(CUSTOMERS[i]));
            }
        }
        return examined.toArray();
    }

    /** Is there a moment at which a burst of ever shorter lives would each get a repair, and fit in the time left? */
    private static boolean livesRunOut(Plan plan, double rate) {
        Timeline line = new Timeline(plan, rate);
        double shortest = Double.POSITIVE_INFINITY;
        for (Population population : line.customer.populations()) {
            double first = population.law().timeToFailure(0, 1e-300, line.horizon);
            if (first < line.horizon) { // the shortest lives sum to first / (1 − ratio)
                Law next = plan.model().after(Unit.at(population.law(), 0), 1).law();
                double ratio = next.timeToFailure(0, 1e-300, line.horizon) / first;
                shortest =
                        Math.min(shortest, plan.cover().renewing() || first < line.gap ? first : first / (1 - ratio));
            }
        }
        double from = 0;
        Cuts ends = new Cuts();
        ends.addAll(line.timeBreaks(0, 0));
        ends.addWithin(line.ageBreaks(0), -plan.initialAge(), line.horizon);
        for (double to : ends.upTo(0, line.horizon, line.gap)) {
            double time = (from + to) / 2;
            double elapsed = plan.cover().renewing() ? line.gap : time;
            int phase = line.phaseAt(elapsed);
            // The burst may start young or old, and a zone that has ended by age stays ended.
            for (double age : new double[] {
                plan.cover().renewing() ? 0 : plan.initialAge(), plan.cover().renewing() ? 0 : plan.initialAge() + time
            }) {
                int zone = line.customer.zoneAt(0, elapsed, rate * elapsed, age);
                double[] variables = Slots.moment(time, elapsed, line.gap, rate, Ageing.MANY);
                Settlement settlement =
                        plan.responses().claim(phase, zone, true).settle(variables);
                if (!settlement.replaces() && variables[Slots.DEGREE] > 0 && shortest < to) {
                    return true;
                }
            }
            from = to;
        }
        return false;
    }

    /**
     * Below degree 1 the intervals between visits shrink geometrically. At degree 1 they last from the previous repair's
     * age B to the limit L, and E[1 / (L − B)] is infinite if a repair can leave B anywhere below L.
     */
    private static boolean visitsPileUp(Plan plan, double rate) {
        Timeline line = new Timeline(plan, rate);
        boolean leavesWear = false;
        for (int state = 0; state < 2 * line.zones() * line.phaseEnd.length; state++) {
            Response response =
                    plan.responses().claim(state / (2 * line.zones()), state / 2 % line.zones(), state % 2 == 1);
            for (Settlement settlement : response.settlements()) {
                leavesWear |= !settlement.refunds()
                        && settlement.degree().constant() != 1
                        && plan.cover().maxClaims() > 1;
            }
        }
        boolean wornByRepairs = leavesWear;
        boolean[] found = {false};
        Walk.fromSale(line, new Walk.Follower() {
            @Override
            public double stretch(Walk walk, double length) {
                return 1;
            }

            @Override
            public boolean visit(Walk walk, Settlement settlement, double[] variables, boolean byAge) {
                double degree = variables[Slots.DEGREE];
                boolean lowers = degree > 0 && walk.unit.previous() < walk.unit.age();
                found[0] |= byAge && !settlement.replaces() && lowers && (degree < 1 || wornByRepairs);
                return !byAge;
            }
        });
        return found[0];
    }
}
