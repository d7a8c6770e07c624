package org.warrantor.internal.availability.estimate;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Finished periods of one kind, and the length of unfinished ones. */
public final class LoggedTimes {
    static final int LARGEST_SHAPE = 200;

    private final double[] sorted;
    private final double open;
    private final double finished;

    /** A length of NaN is a blank, and is left out. */
    LoggedTimes(double[] lengths, double open) {
        this.sorted =
                Arrays.stream(lengths).filter(x -> !Double.isNaN(x)).sorted().toArray();
        this.open = open;
        this.finished = Arrays.stream(sorted).sum();
    }

    public int count() {
        return sorted.length;
    }

    public double total() {
        return finished + open;
    }

    /** The length with so many shorter ones. */
    public double length(int rank) {
        return sorted[rank];
    }

    /** ln of the mean, less the mean of ln: all that a gamma law's shape depends on. Infinite if a length is 0. */
    private double scatter() {
        double mean = finished / count();
        double sum = 0;
        for (double length : sorted) {
            sum -= Math.log(length / mean);
        }
        return sum / count();
    }

    /** The likeliest Erlang shape, or 0 if there are too few lengths, one is 0, or they are all but equal. */
    int erlangShape() {
        double scatter = scatter();
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int k = 1; k <= LARGEST_SHAPE && count() >= 2; k++) {
            double likelihood = k * (Math.log(k) - 1 - scatter) - LogGamma.value(k);
            if (likelihood > highest) {
                highest = likelihood;
                best = k;
            }
        }
        return best == LARGEST_SHAPE ? 0 : best;
    }

    /** Bartlett's test: near 1 if they vary more than exponential times do, near 0 if less; a half if it cannot say. */
    double scatterAmongExponentials() {
        double n = count();
        if (n < 2 || sorted[0] == 0) {
            return 0.5;
        }
        return RegularizedGamma.P.value((n - 1) / 2, Math.max(0, n * scatter() / (1 + (n + 1) / (6 * n))));
    }
}
