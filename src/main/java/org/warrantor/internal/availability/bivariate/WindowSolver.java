package org.warrantor.internal.availability.bivariate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.warrantor.internal.availability.Query;
import org.warrantor.internal.availability.Refinement;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.lifetime.Gap;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Fourier;

/** An item's measures in one window, from ever finer lattices. */
final class WindowSolver {
    private static final String METHOD = "lattice";
    private static final int LEAST_STEPS = 16;
    private static final int MOST_STEPS = 512;
    private static final int MOST_STEPS_IN_LINE = 65_536;
    private static final long MOST_WORK = 3_000_000_000L;

    /** What wraps round, and the rounding, as a share of the expected failures. */
    private static final double NOISE = 10 * Spectrum.WRAPPED;

    private static final String IN_LIFE = "inLife";
    private static final String IN_REPAIR = "inRepair";

    private final Item item;
    private final Terms terms;
    private final Gap window;
    private final double precision;

    WindowSolver(Item item, Terms terms, double time, double precision) {
        this.item = item;
        this.terms = terms;
        this.precision = precision;
        window = new Gap(time, terms.usageLimit());
    }

    Solution solve(Query.Detail detail) {
        boolean all = detail == Query.Detail.ALL;
        List<Refinement> found = refined(
                window,
                renewals -> all
                        ? List.of(renewals.totals(terms), sideMeasures(renewals), renewals.chances())
                        : List.of(renewals.totals(terms)),
                totals -> totals.within(Math.max(NOISE, precision - NOISE), totals));
        Refinement totals = found.get(0);
        double failures = totals.get(Solution.FAILURES).value();
        double rounding = NOISE * failures + 1e-15;
        Solution solution = totals.into(
                        new Solution(METHOD),
                        Solution.AVAILABILITY::equals,
                        NOISE,
                        item.repair() == null ? 0 : rounding)
                .reached(precision > NOISE && totals.within(precision - NOISE, totals));
        Figure claim = new Figure(cdf(window.time(), window.usage()), 1e-9 * Math.min(1, failures) + 1e-15);
        solution.put(Solution.CLAIM_PROBABILITY, claim).put(Solution.RELIABILITY, claim.complement());
        if (all) {
            Refinement sides = found.get(1);
            solution.put(Item.VARIANCE, sides.get(Item.VARIANCE).plus(new Figure(0, rounding * (1 + 3 * failures))));
            found.get(2).into(solution, name -> true, 0, rounding);
            if (Double.isFinite(window.usage())) {
                project(Item.TIME_ONLY, new Gap(window.time(), Double.POSITIVE_INFINITY), solution);
                project(Item.USAGE_ONLY, new Gap(Double.POSITIVE_INFINITY, window.usage()), solution);
                Figure noise = new Figure(0, rounding);
                item.addBoxes(
                        sides.get(IN_LIFE).plus(noise), sides.get(IN_REPAIR).plus(noise), solution);
            }
        }
        return solution;
    }

    private double cdf(double time, double usage) {
        return Math.min(1, item.life().cdf(new double[] {time}).apply(usage)[0]);
    }

    private Map<String, Double> sideMeasures(RenewalEquation renewals) {
        double never = Double.POSITIVE_INFINITY;
        double inFirstLife =
                1 - cdf(window.time(), never) - cdf(never, window.usage()) + cdf(window.time(), window.usage());
        return new TreeMap<>(Map.of(
                Item.VARIANCE,
                renewals.variance(),
                IN_LIFE,
                inFirstLife + renewals.inLaterLife(),
                IN_REPAIR,
                renewals.inRepair()));
    }

    /** The expected failures with one limit taken away. */
    private void project(String name, Gap strip, Solution solution) {
        try {
            refined(
                            strip,
                            renewals -> {
                                double[] counted = renewals.counted();
                                return List.of(Map.of(name, counted[counted.length - 1]));
                            },
                            found -> found.get(name).relativeError() <= Math.max(NOISE, precision / 100))
                    .get(0)
                    .into(solution, any -> false, NOISE, 0);
        } catch (Budget.Exceeded e) {
            solution.note(name + " is left out: too many lives fit within that limit.");
        }
    }

    /** @param enough is asked of the first set of measures */
    private List<Refinement> refined(
            Gap limits, Function<RenewalEquation, List<Map<String, Double>>> measures, Predicate<Refinement> enough) {
        boolean plane = Double.isFinite(limits.time()) && Double.isFinite(limits.usage());
        int most = plane ? MOST_STEPS : MOST_STEPS_IN_LINE;
        Gap width = item.life().width();
        // Along the side that ends the cover, a step must not hide the shape of a life.
        double widths = Math.min(limits.time() / width.time(), limits.usage() / width.usage());
        if (!(widths <= most / 4.0)) {
            throw new Budget.Exceeded();
        }
        int coarsest = Math.min(most / 4, Fourier.length((int) Math.max(LEAST_STEPS, 2 * widths)));
        return Refinement.ofAll(
                halvings ->
                        measures.apply(new RenewalEquation(item, limits, coarsest << halvings, new Budget(MOST_WORK))),
                Refinement.Caution.COARSE,
                1 + Integer.numberOfTrailingZeros(most / coarsest),
                all -> enough.test(all.get(0)));
    }
}
