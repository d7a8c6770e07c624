package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.numerics.Vectors;

/**
 * Laws of a number of claims with variance m (1 − κ m) at the mean m: binomial, Poisson or negative binomial by the sign of
 * κ. That is exact for units alike that fail once, and for minimal repair; otherwise it has the first two moments.
 */
final class Counts {
    private static final int ANCHORS = 24;

    /** With a larger standard deviation, a normal law with the right skew errs by a small part of one claim. */
    private static final double SMOOTH = 100;

    private static final int CELLS_PER_DEVIATION = 25;
    private static final double DEVIATIONS = 9;
    private static final int SPARE = 25;

    private final double dispersion;
    final Histogram law;

    Counts(double mean, double variance) {
        dispersion = mean > 0 ? (mean - variance) / mean / mean : 0;
        law = at(mean);
    }

    /** The law if the mean is uncertain by these ratios. */
    Total mixed(FitSweep.Ratios ratios) {
        double[] all = ratios.ratios();
        List<Histogram> anchors = new ArrayList<>();
        for (int k = 0; k <= ANCHORS && all.length > 1; k++) {
            anchors.add(at(law.mean() * all[k * (all.length - 1) / ANCHORS]));
        }
        return new Mixture(law, anchors, ratios);
    }

    private Histogram at(double mean) {
        double kappa = dispersion > 1e-6
                ? 1 / Math.max(Math.rint(1 / dispersion), Math.floor(mean) + 1)
                : Math.min(dispersion, 0.5 / mean);
        double variance = mean * (1 - kappa * mean);
        double deviation = Math.sqrt(variance);
        if (deviation > SMOOTH) {
            double skew = (1 - 2 * kappa * mean) / deviation;
            double[] masses = new double[2 * (int) DEVIATIONS * CELLS_PER_DEVIATION + 1];
            Arrays.setAll(masses, i -> {
                double z = (double) i / CELLS_PER_DEVIATION - DEVIATIONS;
                return Math.exp(-z * z / 2) * Math.max(0, 1 + skew * z * (z * z - 3) / 6);
            });
            return normalised(deviation / CELLS_PER_DEVIATION, mean - DEVIATIONS * deviation, masses, mean, variance);
        }
        double first = Math.max(0, Math.floor(mean - DEVIATIONS * deviation - 3));
        double[] masses = new double[(int) (mean - first + DEVIATIONS * deviation) + SPARE];
        masses[0] = 1;
        for (int i = 1; i < masses.length; i++) {
            double k = first + i - 1;
            masses[i] = masses[i - 1] * mean * Math.max(0, 1 - kappa * k) / ((k + 1) * (1 - kappa * mean));
        }
        return normalised(1, first, masses, mean, variance);
    }

    private static Histogram normalised(double cell, double first, double[] sizes, double mean, double variance) {
        double[] masses = new double[sizes.length];
        Vectors.add(masses, 1 / Arrays.stream(sizes).sum(), sizes);
        return new Histogram(new Support(0, 1, cell), first, masses, mean, variance, 0);
    }
}
