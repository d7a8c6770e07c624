package org.warrantor.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/** Prints each figure beside its target. Every figure is a ratio of times taken in this run, and a median over rounds. */
public final class Benchmarks {
    private Benchmarks() {}

    /** The arguments are the folder of these classes and the number of rounds. */
    public static void main(String[] args) throws IOException, InterruptedException {
        int rounds = Integer.parseInt(args[1]);
        System.out.println("Java " + Runtime.version() + ", "
                + Runtime.getRuntime().availableProcessors() + " cores, a heap of 256 MB, " + rounds + " rounds");
        ColdStarts.run(args[0], rounds);
        WarmRuns.run(rounds);
    }

    static void report(String work, double figure, String unit, String target, boolean met) {
        System.out.printf(
                Locale.ROOT,
                "%-46s %7.1f %-7s %-14s %s%n",
                work,
                figure,
                unit,
                target,
                target.isEmpty() ? "" : met ? "met" : "MISSED");
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
