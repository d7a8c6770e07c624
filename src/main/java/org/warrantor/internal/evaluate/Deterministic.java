package org.warrantor.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.evaluate.figure.UsageBands;
import org.warrantor.internal.evaluate.recursion.IntegralCache;
import org.warrantor.internal.evaluate.recursion.QuietPath;
import org.warrantor.internal.evaluate.recursion.RateAverage;
import org.warrantor.internal.evaluate.recursion.Recursion;
import org.warrantor.internal.evaluate.recursion.Series;
import org.warrantor.internal.evaluate.recursion.Sweep;
import org.warrantor.internal.evaluate.recursion.Timeline;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.problem.Accounts;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Responses;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.warranty.Cover;
import org.warrantor.internal.warranty.Slots;
import org.warrantor.result.UsageBand;

/**
 * Chooses among the deterministic methods, and refines until the precision is reached.
 *
 * <p>Each pass is at least ten times finer than the one before, on other nodes. The reported error is the difference
 * between the last two passes, which measures the coarser one, plus the finer one's own tolerance, in case the coarser
 * was right by luck.
 */
public final class Deterministic {
    /** In values of an integrand, each a fraction of a microsecond. A problem that needs more for a first pass is better simulated. */
    private static final long FIRST_PASS = 8_000_000;

    private static final long LATER_PASS = 60_000_000;
    private static final long QUICK_PASS = 300_000;
    private static final double COARSEST = 1e-3;

    private final Plan plan;
    private final @Nullable IntegralCache cache;
    private Scheme scheme = Scheme.QUADRATURE;

    public Deterministic(Plan plan, @Nullable IntegralCache cache) {
        this.plan = plan;
        this.cache = cache;
    }

    /** Why no deterministic method applies, where that shows without trying. */
    public static Optional<String> obstacle(Plan plan) {
        Cover cover = plan.cover();
        Responses responses = plan.responses();
        if (plan.joint() != null) {
            return Optional.of("the lifetime is a joint law");
        }
        if (cover.maxClaims() == 1) {
            return Optional.empty();
        }
        if (responses.reads(Slots.CLAIMS)
                || (Double.isFinite(cover.maxClaims())
                        && (!cover.renewing() || cover.maxClaims() > Series.MOST_CLAIMS))) {
            return Optional.of("what happens depends on the number of earlier claims");
        }
        boolean fromSale =
                Double.isFinite(cover.maxDuration()) || responses.reads(Slots.TIME) || responses.reads(Slots.USAGE);
        for (Maintenance maintenance : plan.strategy().maintenance()) {
            fromSale |= maintenance.age().constant() == Double.POSITIVE_INFINITY;
        }
        return cover.renewing() && fromSale
                ? Optional.of("the warranty renews, and something is counted from the sale")
                : Optional.empty();
    }

    /**
     * Failures and total cost from a single pass, with no error.
     *
     * @throws Budget.Exceeded if no method can answer within the budget
     */
    public double[] brief(Resolution resolution, Budget budget) {
        return pass(resolution, Accounts.BRIEF, new double[0], budget)[0];
    }

    /** Null if not even two coarse passes can be made. */
    @Nullable
    Figures refine(double precision) {
        double wanted = Math.min(precision / 5, COARSEST / 10);
        // Most plans are quick, and need no coarse pass to fall back on.
        Figures figures = 10 * wanted < COARSEST ? refine(precision, wanted, 10 * wanted, FIRST_PASS / 4) : null;
        return figures != null ? figures : refine(precision, wanted, COARSEST, FIRST_PASS);
    }

    private @Nullable Figures refine(double precision, double wanted, double firstTolerance, long firstLimit) {
        double[] edges = UsageBands.edges(plan);
        double tolerance = firstTolerance;
        Figures figures = null;
        double[][] coarse = null;
        double coarseChance = 0;
        try {
            for (Budget budget = new Budget(firstLimit); ; budget = new Budget(LATER_PASS)) {
                Resolution resolution = Resolution.of(tolerance, true);
                double[][] fine = pass(resolution, Accounts.FULL, edges, budget);
                double chance = claimChance(resolution, budget);
                if (coarse != null) {
                    figures = figures(
                            fine,
                            coarse,
                            edges,
                            figure(chance, coarseChance, chance, resolution),
                            resolution,
                            precision);
                    if (figures.precisionReached()
                            || tolerance <= Resolution.FINEST
                            || budget.spent() > LATER_PASS / 2) {
                        return figures;
                    }
                }
                coarse = fine;
                coarseChance = chance;
                // Passes before the last two are there to fall back on, should those prove too long.
                double leap = budget.spent() < QUICK_PASS ? 1e4 : 100;
                tolerance = Math.min(tolerance / 10, Math.max(tolerance / leap, 10 * wanted));
            }
        } catch (Budget.Exceeded e) {
            return figures;
        }
    }

    private double[][] pass(Resolution resolution, int width, double[] bandEdges, Budget budget) {
        double[][] bands = RateAverage.of(
                plan, rate -> customer(rate, resolution, width, budget), width, bandEdges, resolution, budget);
        for (double[] band : bands) {
            if (!Double.isFinite(band[0] + Resolution.rest(band)) || band[0] < -resolution.tolerance()) {
                throw new Budget.Exceeded();
            }
        }
        return bands;
    }

    private double[] customer(double rate, Resolution resolution, int width, Budget budget) {
        budget.spend(20);
        if (plan.cover().renewing() && plan.cover().maxClaims() > 1) {
            scheme = Scheme.SERIES;
            return Series.value(plan, rate, resolution, width, budget);
        }
        Recursion recursion =
                new Recursion(new Timeline(plan, rate), resolution, width, budget, plan.rates() == null ? cache : null);
        Scheme used = Sweep.prepare(recursion);
        scheme = used.compareTo(scheme) > 0 ? used : scheme;
        return recursion.fromSale();
    }

    private double claimChance(Resolution resolution, Budget budget) {
        DoubleFunction<double[]> chance = rate -> {
            Timeline line = new Timeline(plan, rate);
            budget.spend(20 + line.visitTime.length);
            return new double[] {QuietPath.claimChance(line)};
        };
        return Math.min(1, RateAverage.of(plan, chance, 1, new double[0], resolution, budget)[0][0]);
    }

    private Figures figures(
            double[][] fine,
            double[][] coarse,
            double[] edges,
            Figure chance,
            Resolution resolution,
            double precision) {
        double[] now = Vectors.sum(fine);
        double[] before = Vectors.sum(coarse);
        double money = Resolution.rest(now);
        List<Figure> accounts = new ArrayList<>();
        for (int c = 0; c < now.length; c++) {
            accounts.add(figure(now[c], before[c], c == Accounts.FAILURES ? now[c] : money, resolution));
        }
        Figure cost = figure(Accounts.cost(now), Accounts.cost(before), Accounts.cost(now), resolution);
        List<UsageBand> bands = new ArrayList<>();
        Rates rates = plan.rates();
        for (int b = 0; rates != null && b < fine.length; b++) {
            double share = UsageBands.share(rates, edges, b);
            Figure bandCost =
                    figure(Accounts.cost(fine[b]) / share, Accounts.cost(coarse[b]) / share, money / share, resolution);
            bands.add(UsageBands.band(
                    plan,
                    rates,
                    edges,
                    b,
                    bandCost,
                    figure(fine[b][0] / share, coarse[b][0] / share, now[0] / share, resolution)));
        }
        boolean reached =
                Math.max(cost.relativeError(), accounts.get(Accounts.FAILURES).relativeError()) <= precision;
        return new Figures(scheme.label(), cost, List.copyOf(accounts), chance, List.copyOf(bands), reached, null);
    }

    /** @param size the quantity against which the tolerance was applied */
    private static Figure figure(double fine, double coarse, double size, Resolution resolution) {
        return new Figure(
                Math.max(0, fine),
                fine == 0 && coarse == 0 ? 0 : Math.abs(fine - coarse) + resolution.tolerance() * size);
    }
}
