package org.warrantor.internal.rule;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Customers;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.evaluate.Progress;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.lifetime.Spread;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.problem.Plan;

/**
 * The least expected cost of any rule, over all customers. Each usage rate is solved by itself, which takes the rate as
 * known from the sale.
 *
 * @param typical the lattices of the median customer
 * @param mostClaims see {@link States#mostClaims}
 */
record Bound(PricedActions actions, Figure cost, double precision, LatticeSeries typical, int mostClaims) {
    static final double DEFAULT_PRECISION = 1e-4;

    /** A state takes a few tenths of a microsecond. */
    private static final long MOST_STATES = 8_000_000;

    private static final long MOST_STATES_EACH = 1_000_000;
    private static final long MOST_RATES = 1500;
    private static final int MOST_CLAIMS = 128;
    /** The share of the precision that is left to the average over the rate. */
    private static final double FOR_RATES = 0.3;

    /** @throws BadInput with the reason, if there is no best rule to compute */
    static Bound of(PricedActions actions, Evaluator evaluator) {
        double asked = evaluator.settings().precision();
        double precision = Double.isNaN(asked) ? DEFAULT_PRECISION : asked;
        Rates rates = actions.plan.rates();
        try {
            CustomerProblem median = CustomerProblem.of(actions, actions.plan.typicalRate());
            int mostClaims = mostClaims(median, precision);
            LatticeSeries typical = LatticeSeries.of(
                    median, null, mostClaims, precision, rates == null ? MOST_STATES : MOST_STATES_EACH);
            Figure cost =
                    rates == null ? typical.cost() : mean(actions, actions.plan, null, precision, evaluator.progress());
            return new Bound(actions, cost, precision, typical, mostClaims);
        } catch (Budget.Exceeded e) {
            throw actions.refusal(
                    rates == null
                            ? "the cover has too many claims, or too many changes of cost, to be followed within the limit on work"
                            : "the mean over the usage rate does not settle within the limit on work, and may be unbounded;"
                                    + " set maxDuration, or give usageRate a least and a greatest value");
        }
    }

    boolean precisionReached() {
        return cost.relativeError() <= precision;
    }

    /**
     * The cost of a workshop rule, by the same method. It need only show a gap of a per cent or so, so it is less exact.
     *
     * @param plan the same rule as a strategy, which tells at which usage rates its cost has kinks
     * @throws Budget.Exceeded if it cannot be computed within the limit on work
     */
    Figure price(Draft draft, Plan plan, Progress progress) {
        double looser = Math.min(0.05, 10 * precision);
        return plan.rates() == null
                ? LatticeSeries.of(CustomerProblem.of(actions, 0), draft, mostClaims, looser, MOST_STATES_EACH)
                        .cost()
                : mean(actions, plan, draft, looser, progress);
    }

    /** The errors are averaged as the costs are. A rare customer gets less care. */
    private static Figure mean(
            PricedActions actions, Plan plan, @Nullable Draft draft, double precision, Progress progress) {
        Rates rates = Objects.requireNonNull(plan.rates());
        Budget budget = new Budget(MOST_RATES);
        double tolerance = FOR_RATES * Math.max(precision, 1e-7);
        double[] mean = Customers.mean(
                plan,
                rate -> {
                    budget.spend(1);
                    progress.triedPoint();
                    double below = rates.cdf(rate);
                    double rarity = rates.parts().get(0).spread() instanceof Spread.Point
                            ? 1
                            : 0.25 / Math.min(below, 1 - below);
                    double each = Math.min(0.05, (1 - FOR_RATES) * precision * Math.sqrt(Math.max(1, rarity)));
                    CustomerProblem customer = CustomerProblem.of(actions, rate);
                    Figure cost = LatticeSeries.of(
                                    customer, draft, mostClaims(customer, precision), each, MOST_STATES_EACH)
                            .cost();
                    // A sum is smooth where the error by itself is not, and the quadrature looks at both.
                    return new double[] {cost.value(), cost.value() + cost.error()};
                },
                2,
                tolerance,
                new Budget(20 * MOST_RATES));
        return new Figure(mean[0], Math.abs(mean[1] - mean[0]) + tolerance * mean[0]);
    }

    /** Claims are counted up to the cap, or up to a number at which doubling it changes nothing that matters. */
    private static int mostClaims(CustomerProblem customer, double precision) {
        double cap = customer.actions().plan.cover().maxClaims();
        if (!customer.actions().countsClaims() || customer.horizon() == 0) {
            return 0;
        }
        Lattice lattice = Lattice.of(customer, 28);
        double before = Double.NaN;
        for (int most = 4; most <= 2 * MOST_CLAIMS; most *= 2) {
            if (cap <= most) {
                return (int) cap;
            }
            double cost = Induction.cost(new BestPolicy(new States(lattice, most)));
            if (cost > 0 && Math.abs(cost - before) <= 1e-3 * precision * cost) {
                return most / 2;
            }
            if (cost == 0 && most > MOST_CLAIMS) {
                return most;
            }
            before = cost;
        }
        throw new Budget.Exceeded();
    }
}
