package org.warrantor.internal.evaluate.simulation;

import java.util.Arrays;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.warranty.Cover;

/** What the warrantor pays for one unit, undiscounted, and how often it fails. Times run from the sale, in any order. */
public final class Ledger {
    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int AMOUNT = 2;
    private static final int SIGMA = 3;
    private static final int DEDUCTIBLE = 4;
    private static final int WIDTH = 5;

    private double[] entries = new double[16 * WIDTH];
    private int end;
    private int varying;
    private int failures;

    /** A failure under cover, whatever is paid for it. */
    public void fail() {
        failures++;
    }

    public void pay(double time, double amount) {
        add(time, time, amount, 0, 0);
    }

    /** Pays max(0, amount × Z − deductible), where Z is lognormal with mean 1 and this coefficient of variation. */
    public void pay(double time, double amount, double variation, double deductible) {
        if (variation > 0 && amount > 0) {
            add(time, time, amount, Math.sqrt(Math.log1p(variation * variation)), deductible);
            varying++;
        } else {
            pay(time, Math.max(0, amount - deductible));
        }
    }

    /** A cost that runs at a steady rate, such as that of downtime. */
    public void accrue(double from, double to, double rate) {
        add(from, to, rate * (to - from), 0, 0);
    }

    private void add(double from, double to, double amount, double sigma, double deductible) {
        if (amount == 0) {
            return;
        }
        if (end == entries.length) {
            entries = Arrays.copyOf(entries, 2 * end);
        }
        entries[end + FROM] = from;
        entries[end + TO] = to;
        entries[end + AMOUNT] = amount;
        entries[end + SIGMA] = sigma;
        entries[end + DEDUCTIBLE] = deductible;
        end += WIDTH;
    }

    public void clear() {
        end = 0;
        varying = 0;
        failures = 0;
    }

    public int failures() {
        return failures;
    }

    int events() {
        return 1 + Math.max(failures, end / WIDTH);
    }

    /**
     * Draws each varying payment. A lognormal's variance lies far out in its tail, so in two histories of three the normal
     * score of one payment is raised by σ or 2σ.
     *
     * @return the likelihood ratio that makes up for that, which is at most 3
     */
    double drawAmounts(Draws draws) {
        if (varying == 0) {
            return 1;
        }
        int choice = (int) (draws.uniform() * 3 * varying);
        double density = 0;
        for (int at = 0, k = 0; at < end; at += WIDTH) {
            double sigma = entries[at + SIGMA];
            if (sigma > 0) {
                int raised = k++ == choice % varying ? choice / varying : 0;
                double factor = Math.exp(sigma * (draws.normal() + (raised - 0.5) * sigma));
                density += 1 + factor + factor * factor * Math.exp(-sigma * sigma);
                entries[at + AMOUNT] = Math.max(0, entries[at + AMOUNT] * factor - entries[at + DEDUCTIBLE]);
            }
        }
        return 3 * varying / density;
    }

    /**
     * Adds the payments, discounted to the sale and times a weight, to the stretches between rising times. Stretch i starts
     * at times[i], and the last has no end.
     */
    void addTo(double[] stretches, double[] times, double discountRate, double weight) {
        for (int at = 0; at < end; at += WIDTH) {
            double from = entries[at + FROM];
            double to = entries[at + TO];
            double amount = weight * entries[at + AMOUNT];
            int i = stretchOf(times, from * (1 + Cover.SAME_INSTANT));
            if (to == from && i >= 0) {
                stretches[i] += discountRate == 0 ? amount : amount * Math.exp(-discountRate * from);
            }
            for (i = Math.max(0, i); to > from && i < times.length && times[i] < to; i++) {
                double start = Math.max(from, times[i]);
                double length = (i + 1 < times.length ? Math.min(to, times[i + 1]) : to) - start;
                double worth = discountRate == 0
                        ? length
                        : -Math.exp(-discountRate * start) * Math.expm1(-discountRate * length) / discountRate;
                stretches[i] += amount * worth / (to - from);
            }
        }
    }

    private static int stretchOf(double[] times, double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }
}
