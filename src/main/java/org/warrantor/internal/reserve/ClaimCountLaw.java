package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.numerics.Vectors;

/**
 * The law of a number of claims with mean m and variance m (1 − κ m): binomial, Poisson or negative binomial by the sign of
 * κ. That is exact for units alike that fail once, and for minimal repair; otherwise it has the first two moments.
 */
final class ClaimCountLaw {
    private static final int ANCHORS = 24;

    /** With a larger standard deviation, a normal law with the right skew stands in. */
    private static final double SMOOTH = 100;

    private static final int CELLS_PER_DEVIATION = 25;

    /** What those cells add to a margin, relative to it: a twelfth of a cell's square, and the cdf's bend within one. */
    private static final double SMOOTHING = 3e-4;

    private static final double DEVIATIONS = 9;
    private static final int SPARE = 25;

    /** The largest chance that one unit is given of failing, which keeps its odds finite. */
    private static final double SURE = 1 - 1e-13;

    /** κ m: for units alike that fail once, the chance that one does. */
    private final double shortOfPoisson;

    private final double mean;
    private final boolean failOnce;
    final Histogram law;

    /** @param failOnce at another mean, units that fail once keep κ, and those that are repaired keep κ m */
    ClaimCountLaw(double mean, double variance, boolean failOnce) {
        this.mean = mean;
        this.failOnce = failOnce;
        shortOfPoisson = mean > 0 ? 1 - variance / mean : 0;
        law = at(1);
    }

    /** In claims, with the errors that follow from that of the mean. */
    ReserveAmounts amounts(Figure expected, double confidence) {
        double deviation = Math.sqrt(law.variance());
        double relative = expected.relativeError() + (law.grid().exact() ? 0 : SMOOTHING);
        double point = law.inverse(confidence);
        double quantile = law.quantile(confidence);
        double shortfall = law.shortfall(confidence);
        double reach = 2 * (expected.error() + relative * Math.abs(point - mean));
        return new ReserveAmounts(
                expected,
                new Figure(deviation, relative * deviation),
                new Figure(quantile, law.grid().error(point, point - reach, point + reach)),
                new Figure(shortfall, expected.error() + relative * (shortfall - mean)),
                quantile - mean);
    }

    /** The law if the mean is uncertain by these ratios. */
    AggregateLaw mixed(FitSensitivity.Ratios ratios) {
        double[] all = ratios.ratios();
        List<Histogram> anchors = new ArrayList<>();
        for (int k = 0; k <= ANCHORS && all.length > 1; k++) {
            anchors.add(at(all[k * (all.length - 1) / ANCHORS]));
        }
        return MixedLaw.around(law, anchors, ratios);
    }

    private Histogram at(double ratio) {
        double m = ratio * mean;
        double p = failOnce ? ratio * shortOfPoisson : shortOfPoisson;
        double trials = m / p;
        if (p > 1e-12 && m > 0) { // a binomial law needs a whole number of them
            trials = Math.max(Math.rint(trials), Math.ceil(m * SURE));
            p = Math.min(SURE, m / trials);
        }
        double variance = m * (1 - p);
        return variance > SMOOTH * SMOOTH
                ? smooth(m, variance, 1 - 2 * p)
                : exact(m, p, p > 1e-12 ? trials : Double.NaN);
    }

    /** Edgeworth's series to its first term. The skewness is the lean over the standard deviation. */
    private static Histogram smooth(double mean, double variance, double lean) {
        double deviation = Math.sqrt(variance);
        double[] masses = new double[2 * (int) DEVIATIONS * CELLS_PER_DEVIATION + 1];
        Arrays.setAll(masses, i -> {
            double z = (double) i / CELLS_PER_DEVIATION - DEVIATIONS;
            return Math.exp(-z * z / 2) * Math.max(0, 1 + lean / deviation * z * (z * z - 3) / 6);
        });
        return normalised(deviation / CELLS_PER_DEVIATION, mean - DEVIATIONS * deviation, masses, mean, variance);
    }

    /** By P(k + 1) / P(k) = (m − p k) / ((k + 1) (1 − p)), which holds for all three laws. Trials are NaN unless binomial. */
    private static Histogram exact(double mean, double p, double trials) {
        double variance = mean * (1 - p);
        double reach = DEVIATIONS * Math.sqrt(variance);
        double first = Math.max(0, Math.floor(mean - reach - 3));
        double[] masses = new double[(int) (mean - first + reach + SPARE * Math.min(SMOOTH, 1 - Math.min(0, p)))];
        masses[0] = 1;
        for (int i = 1; i < masses.length; i++) {
            double k = first + i - 1;
            double left = Double.isNaN(trials) ? mean - p * k : p * (trials - k);
            masses[i] = masses[i - 1] * Math.max(0, left) / ((k + 1) * (1 - p));
        }
        return normalised(1, first, masses, mean, variance);
    }

    private static Histogram normalised(double cell, double first, double[] sizes, double mean, double variance) {
        double[] masses = new double[sizes.length];
        Vectors.add(masses, 1 / Arrays.stream(sizes).sum(), sizes);
        return new Histogram(new OutcomeGrid(0, 1, cell), first, masses, mean, variance, 0);
    }
}
