package org.warrantor.internal.evaluate;

import java.util.Optional;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.lifetime.Spread;
import org.warrantor.internal.problem.Customer;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.warranty.Slots;
import org.warrantor.internal.warranty.Term;

/**
 * Every customer may have a finite expectation while their mean has none: claims can grow faster with a customer's
 * rarity than the rarity itself. That is judged from the order of the claims at two very rare rates.
 */
final class RareCustomers {
    /** Pairs of tail probabilities; the second pair serves where a formula cannot reach the first. */
    private static final double[][] TAILS = {{1e-24, 1e-48}, {1e-8, 1e-16}};

    private RareCustomers() {}

    static Optional<String> reason(Plan plan, Rates rates, boolean endless) {
        for (Term term : plan.scenario().definition().warranty().terms()) {
            if (term.refund() != null && !endless) {
                return Optional.empty();
            }
        }
        for (Rates.Part part : rates.parts()) {
            Spread spread = part.spread();
            boolean idle = spread instanceof Spread.Point point
                    && Double.isInfinite(plan.cover().length(point.rate()));
            if (idle
                    || (spread.rateAbove(0) == 0
                            && spread instanceof Spread.Continuous
                            && diverges(plan, spread, true, endless))) {
                return Optional.of(
                        "The slowest customers claim so much, or stay under cover so long, that the mean over all"
                                + " customers is unbounded. Set maxDuration or maxClaims, or keep the usage rate away from 0.");
            }
            if (spread instanceof Spread.Lawful && diverges(plan, spread, false, endless)) {
                return Optional.of("The heaviest users claim so much that the mean over all customers is unbounded."
                        + " Set maxClaims, or use a law of the usage rate with a shorter tail.");
            }
        }
        return Optional.empty();
    }

    private static boolean diverges(Plan plan, Spread spread, boolean slow, boolean endless) {
        for (double[] tails : TAILS) {
            try {
                double[] weighted = new double[2];
                for (int i = 0; i < 2; i++) {
                    double rate = spread.rateAbove(slow ? tails[i] : -Math.log(tails[i]));
                    weighted[i] = rate > 1e-80 && rate < 1e80
                            ? Math.log(tails[i]) + logEvents(plan, rate, endless)
                            : Double.NaN;
                }
                if (!Double.isNaN(weighted[0] + weighted[1])) {
                    return weighted[1] > weighted[0] - 1e-3 && weighted[1] > Math.log(tails[0]);
                }
            } catch (BadInput e) {
                // try the less extreme pair
            }
        }
        return false;
    }

    /** The logarithm of a customer's expected claims and visits, up to a bounded term. */
    private static double logEvents(Plan plan, double rate, boolean endless) {
        Ageing ageing = new Ageing(plan, rate);
        Customer customer = plan.customer(rate);
        double length = plan.cover().length(rate);
        Settlement settlement = ageing.settleOld(length / 2, new double[Slots.VARIABLES]);
        double most = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Population population : customer.populations()) {
            Law law = population.law();
            double spent = law.cumulativeHazard(length);
            boolean maintained = ageing.visitsHoldDown(law, Slots.DEGREE);
            boolean ages = ageing.keepsAge(law, length / 2, Slots.DEGREE) && !maintained;
            double events = ages || spent < 1 ? spent : length / law.timeToFailure(0, 1, length);
            // A renewing cover ends with probability exp(−spent) after each claim, or less if the unit wears.
            boolean geometric = endless
                    && !maintained
                    && !settlement.refunds()
                    && (!ages || law.hazard(length) >= law.hazard(length / 2));
            double logEvents = geometric ? spent : Math.log1p(events);
            most = Math.max(most, logEvents);
            least = Math.min(least, logEvents);
        }
        double events = settlement.replaces() ? least : most; // replacement soon finds the best population
        for (Maintenance.Trigger trigger : customer.triggers()) {
            double interval = trigger.interval(rate);
            double paidFor = plan.discountRate() == 0 ? length : Math.min(length, 1 / plan.discountRate());
            events = Math.max(events, Math.log(Math.min(trigger.count(), paidFor / interval)));
        }
        return events;
    }
}
