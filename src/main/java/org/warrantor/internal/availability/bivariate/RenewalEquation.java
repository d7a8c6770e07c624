package org.warrantor.internal.availability.bivariate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.CostKind;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.lifetime.Gap;
import org.warrantor.internal.lifetime.JointLife;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Vectors;

/**
 * The renewal equation on one lattice. With F the life's distribution function, G the repair's law and H that of their
 * sum, the expected failures are W = F + W ∗ H, and the expected repairs completed are V = W ∗ G. Both are solved at
 * once for the whole window by the Fourier transform. The error is of the second order in the step where F is smooth.
 */
final class RenewalEquation {
    private final Item item;
    private final double step;
    private final NodeWeights life;
    private final @Nullable NodeWeights repair;
    private final Spectrum first;
    private final Spectrum cycle;
    private final Spectrum failures;
    private final Spectrum repairs;

    /** The failures past the item's cap; null if it has none. */
    private final @Nullable Spectrum uncounted;

    /** @param window one of its limits may be infinite */
    RenewalEquation(Item item, Gap window, int steps, Budget budget) {
        this.item = item;
        step = window.time() / steps;
        JointLife job = item.repair();
        life = NodeWeights.of(item.life(), window, steps, false, budget);
        repair = job == null ? null : NodeWeights.of(job, window, steps, true, budget);
        first = Spectrum.of(table(item.life(), nodes(window.time(), steps), nodes(window.usage(), steps)));
        Spectrum mending = repair == null ? null : Spectrum.of(repair.joint());
        cycle = mending == null
                ? Spectrum.of(life.joint())
                : Spectrum.of(life.joint()).times(mending);
        failures = first.renewedBy(cycle);
        repairs = mending == null ? failures : failures.times(mending);
        uncounted = Double.isInfinite(item.maxFailures()) ? null : failures.after(cycle, item.maxFailures());
    }

    private static double[] nodes(double limit, int steps) {
        double[] nodes = new double[WindowSide.nodes(limit, steps)];
        Arrays.setAll(nodes, i -> nodes.length == 1 ? limit : limit * i / steps);
        return nodes;
    }

    /** Where a normal law's negative draws make F jump at an axis, the node there takes the middle of the jump. */
    private static double[][] table(JointLife law, double[] times, double[] usages) {
        DoubleFunction<double[]> cdf = law.cdf(times);
        double[][] table = new double[usages.length][times.length];
        for (int i = 0; i < usages.length; i++) {
            Vectors.add(table[i], usages[i] == 0 ? 0.5 : 1, cdf.apply(usages[i]));
            table[i][0] *= times[0] == 0 ? 0.5 : 1;
        }
        return table;
    }

    /** The failures that count, at each node of time. */
    double[] counted() {
        double[] counted = failures.lastRow();
        if (uncounted != null) {
            Vectors.add(counted, -1, uncounted.lastRow());
        }
        return counted;
    }

    /** Cost, failures, downtime, availability and intensity. A repair is paid for in full when its failure comes. */
    Map<String, Double> totals(Terms terms) {
        double[] counted = counted();
        int last = counted.length - 1;
        double discounted = 0;
        for (int i = 0; i <= last; i++) {
            double gain = counted[i] - (i == 0 ? 0 : counted[i - 1]);
            discounted += gain * (i == 0 ? 1 : terms.discounted((i - 1) * step, i * step) / step);
        }
        double repairCost = terms.price(Price.REPAIR) * discounted;
        double downtimeCost = terms.price(Price.DOWNTIME) * item.meanRepair() * discounted;
        Map<String, Double> totals = new LinkedHashMap<>();
        totals.put(CostKind.REPAIRS.name(), repairCost);
        totals.put(CostKind.DOWNTIME.name(), downtimeCost);
        totals.put(Solution.COST, repairCost + downtimeCost);
        totals.put(Solution.FAILURES, counted[last]);
        totals.put(Solution.DOWNTIME, item.meanRepair() * counted[last]);
        totals.put(Solution.AVAILABILITY, 1 - (failures.corner() - repairs.corner()));
        totals.put(Solution.INTENSITY, (3 * counted[last] - 4 * counted[last - 1] + counted[last - 2]) / (2 * step));
        return totals;
    }

    /** The chance of at least n failures is F convolved n − 1 times with H. */
    Map<String, Double> chances() {
        Map<String, Double> chances = new LinkedHashMap<>();
        Spectrum nth = first;
        for (int n = 1; n <= Math.min(item.count(), item.maxFailures()); n++) {
            nth = n == 1 ? nth : nth.times(cycle);
            chances.put(Item.AT_LEAST + n, nth.corner());
        }
        return chances;
    }

    /** The second moment is the sum of those chances times 2n − 1. */
    double variance() {
        double mean = failures.corner();
        double square = 2 * failures.renewedBy(cycle).corner() - mean;
        if (uncounted != null) {
            mean -= uncounted.corner();
            square -= 2 * uncounted.renewedBy(cycle).corner() + (2 * item.maxFailures() - 1) * uncounted.corner();
        }
        return square - mean * mean;
    }

    /** The chance that the window's corner is in the box of a life other than the first. */
    double inLaterLife() {
        return failures.corner() - first.corner() + straddled(repairs, life);
    }

    /** The chance that it is in the box of a repair. */
    double inRepair() {
        return repair == null ? 0 : repairs.corner() + straddled(failures, repair);
    }

    /**
     * The steps that start in the window, less those that end within its time, less those that end within its usage.
     */
    private static double straddled(Spectrum starts, NodeWeights law) {
        return starts.corner()
                - convolved(starts.lastRow(), law.inTime())
                - convolved(starts.lastColumn(), law.inUsage());
    }

    private static double convolved(double[] values, double[] weights) {
        double sum = 0;
        for (int a = 0; a < weights.length; a++) {
            sum += weights[a] * values[values.length - 1 - a];
        }
        return sum;
    }
}
