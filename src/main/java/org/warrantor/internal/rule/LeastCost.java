package org.warrantor.internal.rule;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.recursion.Customers;
import org.warrantor.internal.evaluate.simulation.Progress;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.lifetime.Spread;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.problem.Plan;

/**
 * The least expected cost of any rule, over all customers. Each usage rate is solved by itself, which takes the rate as
 * known from the sale.
 *
 * @param typical the lattices of the median customer
 * @param mostClaims see {@link LatticeStates#mostClaims}
 */
record LeastCost(PricedActions actions, Figure cost, double precision, LatticeSeries typical, int mostClaims) {
    static final double DEFAULT_PRECISION = 1e-4;

    /** In one lattice. A state takes a few tenths of a microsecond. */
    private static final long MOST_STATES = 8_000_000;

    /** In all the lattices of one cost. */
    private static final long WORK = 24_000_000;

    /** About how many rates a continuous law takes. */
    private static final int USUAL_RATES = 100;

    private static final long MOST_RATES = 1500;
    private static final int MOST_CLAIMS = 128;
    private static final double ROUGH = 5e-3;
    private static final double ROUGHEST = 0.05;
    /** The share of the precision that is left to the average over the rate. */
    private static final double FOR_RATES = 0.3;

    /**
     * @param asked the relative error to reach; NaN for the default
     * @throws BadInput with the reason, if there is no best rule to compute
     */
    static LeastCost of(PricedActions actions, double asked, Progress progress) {
        double precision = Double.isNaN(asked) ? DEFAULT_PRECISION : asked;
        Rates rates = actions.plan.rates();
        try {
            CustomerProblem median = CustomerProblem.of(actions, actions.plan.typicalRate());
            int mostClaims = mostClaims(median, precision);
            LatticeSeries typical = LatticeSeries.of(
                    median, null, mostClaims, precision, mostStates(rates, precision), new Budget(WORK));
            // The mean is no surer than its customers' costs, and a finer quadrature would only chase their noise.
            double reachable = typical.cost().relativeError() > 2 * precision
                    ? Math.min(ROUGHEST, typical.cost().relativeError())
                    : precision;
            Figure cost = rates == null ? typical.cost() : mean(actions, actions.plan, null, reachable, progress);
            return new LeastCost(actions, cost, precision, typical, mostClaims);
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
        double looser = Math.min(ROUGHEST, 10 * precision);
        return plan.rates() == null
                ? LatticeSeries.of(
                                CustomerProblem.of(actions, 0),
                                draft,
                                mostClaims,
                                looser,
                                MOST_STATES / 8,
                                new Budget(WORK))
                        .cost()
                : mean(actions, plan, draft, looser, progress);
    }

    /** The customers share the work. */
    private static long mostStates(@Nullable Rates rates, double precision) {
        long customers = rates == null
                ? 1
                : rates.parts().get(0).spread() instanceof Spread.Point
                        ? rates.parts().size()
                        : USUAL_RATES;
        return Math.min(MOST_STATES, (precision < DEFAULT_PRECISION ? WORK : WORK / 2) / customers);
    }

    /** Whoever asks for more digits will wait longer for them. */
    private static long work(double precision) {
        return precision < DEFAULT_PRECISION ? 3 * WORK : WORK;
    }

    /** If the work runs out, a rough answer with its error is better than none. */
    private static Figure mean(
            PricedActions actions, Plan plan, @Nullable Draft draft, double precision, Progress progress) {
        try {
            return meanWithin(actions, plan, draft, precision, progress);
        } catch (Budget.Exceeded e) {
            if (precision >= ROUGH) {
                throw e;
            }
            return mean(actions, plan, draft, precision < DEFAULT_PRECISION ? DEFAULT_PRECISION : ROUGH, progress);
        }
    }

    /** The errors are averaged as the costs are. A rare customer gets less care. */
    private static Figure meanWithin(
            PricedActions actions, Plan plan, @Nullable Draft draft, double precision, Progress progress) {
        Rates rates = Objects.requireNonNull(plan.rates());
        Budget budget = new Budget(MOST_RATES);
        Budget work = new Budget(work(precision));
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
                    double each = Math.min(ROUGHEST, (1 - FOR_RATES) * precision * Math.sqrt(Math.max(1, rarity)));
                    CustomerProblem customer = CustomerProblem.of(actions, rate);
                    Figure cost = LatticeSeries.of(
                                    customer,
                                    draft,
                                    mostClaims(customer, precision),
                                    each,
                                    mostStates(rates, precision),
                                    work)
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
        AgeLattice lattice = AgeLattice.of(customer, 28);
        double before = Double.NaN;
        for (int most = 4; most <= 2 * MOST_CLAIMS; most *= 2) {
            if (cap <= most) {
                return (int) cap;
            }
            double cost = Induction.cost(new BestPolicy(new LatticeStates(lattice, most)));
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
