package org.warrantor.internal.reserve;

import java.util.List;
import org.warrantor.internal.evaluate.simulation.CostSample.Chunk;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Fourier;
import org.warrantor.internal.numerics.Workers;

/**
 * The law of the sum of independent units' costs, from φ = Π φₐ^nₐ, where φₐ is the Fourier transform of one unit's law at
 * age a.
 *
 * <p>The cells lie on a circle as long as the range that Bennett's inequality leaves to the sum, so their number does not
 * grow with the fleet. If the costs lie on a lattice that fits, the cells are that lattice and the law is exact. Otherwise
 * each cost is shared among near cells so as to keep its mean, or its first three moments where the fleet is large enough
 * for the blur to add up. A cost so large that it alone passes the highest quantile wanted is clipped there, which keeps
 * the cells narrow under a heavy tail and changes nothing below that quantile.
 *
 * <p>A sample's mean errs by N times one unit's, and the margin grows only as √N. So the weights are first tilted to give
 * a mean that is known better; unlike a shift, that keeps the lattice.
 */
final class Convolution {
    private static final int CELLS = 4096;
    private static final int MOST_LATTICE_CELLS = 16_384;
    private static final int SPARE_CELLS = 16;
    private static final int MOST_CLIPS = 5;

    /** −log of the probability that the circle may leave out on either side. */
    private static final double RARITY = 23;

    /** A transform below exp(−this) is 0. */
    private static final double VANISHED = 45;

    /** The share of the variance that two-cell sharing may add. */
    private static final double MOST_BLUR = 2e-4;

    private final UnitCostLaw[] units;
    private final double[] counts;
    private final double[] caps;
    private final double mean;
    private final double variance;
    private final double lattice;
    private double least;

    /** What the tilt could not supply of the mean. */
    private final double shift;

    /**
     * @param counts whole numbers of units at each of the sample's ages
     * @param mean the expected total of those units
     * @param rest a further amount, taken as sure
     * @param level the highest at which a quantile must be right
     */
    static Histogram of(List<Chunk> sample, double[] counts, double mean, double rest, double level) {
        Convolution sum = new Convolution(sample, counts, mean, rest);
        if (sum.variance == 0) {
            return Histogram.at(mean + rest);
        }
        Histogram law = sum.histogram();
        for (int i = 0; i < MOST_CLIPS && !law.grid().exact() && sum.clip(law, level); i++) {
            law = sum.histogram();
        }
        return law;
    }

    private Convolution(List<Chunk> sample, double[] counts, double target, double rest) {
        this.counts = counts;
        units = new UnitCostLaw[counts.length];
        caps = new double[counts.length];
        double step = Double.POSITIVE_INFINITY;
        double widest = 0;
        double response = 0;
        for (int a = 0; a < units.length; a++) {
            units[a] = new UnitCostLaw(sample, a);
            caps[a] = units[a].most - units[a].least;
            least += counts[a] * units[a].least;
            step = units[a].lattice(step);
            widest = Math.max(widest, units[a].lever());
            response += counts[a] * units[a].response();
        }
        lattice = step;
        // The limits keep every weight above 0.
        double slope =
                Math.max(-0.9 / widest, Math.min(0.9 / widestMean(), (target - least - clippedMean()) / response));
        for (int a = 0; a < units.length && response > 0; a++) {
            units[a].tilt(slope);
        }
        mean = target + rest;
        shift = mean - least - clippedMean();
        variance = clippedVariance();
    }

    private double widestMean() {
        double widest = 0;
        for (int a = 0; a < units.length; a++) {
            widest = Math.max(widest, units[a].mean(caps[a]));
        }
        return widest;
    }

    private double clippedMean() {
        double sum = 0;
        for (int a = 0; a < units.length; a++) {
            sum += counts[a] * units[a].mean(caps[a]);
        }
        return sum;
    }

    private double clippedVariance() {
        double sum = 0;
        for (int a = 0; a < units.length; a++) {
            sum += counts[a] * units[a].variance(caps[a]);
        }
        return sum;
    }

    /** Returns whether lower caps are worth another pass. */
    private boolean clip(Histogram law, double level) {
        double reach = law.inverse(level) - law.low() + 2 * law.grid().cell();
        boolean worth = false;
        double[] lower = caps.clone();
        for (int a = 0; a < units.length; a++) {
            double cap = units[a].mean(caps[a]) + reach;
            lower[a] = Math.min(caps[a], lattice > 0 ? lattice * Math.ceil(cap / lattice) : cap);
            worth |= lower[a] < caps[a] / 2;
        }
        System.arraycopy(lower, 0, caps, 0, caps.length);
        return worth;
    }

    private Histogram histogram() {
        double centre = clippedMean();
        double spread = clippedVariance();
        double top = 0;
        double up = 0;
        for (int a = 0; a < units.length; a++) {
            top += counts[a] * caps[a];
            up = Math.max(up, caps[a]);
        }
        double low = Math.max(0, centre - bennett(spread, widestMean()));
        double width = Math.min(top, centre + bennett(spread, up)) - low;
        boolean exact = lattice > 0 && width / lattice + 2 * SPARE_CELLS < MOST_LATTICE_CELLS;
        int cells = exact ? Fourier.length((int) (width / lattice) + 2 * SPARE_CELLS) : CELLS;
        double cell = exact ? lattice : width / (CELLS - 2 * SPARE_CELLS);
        double blur = 0;
        for (int a = 0; a < units.length && !exact; a++) {
            blur += counts[a] * units[a].blur(cell, caps[a]);
        }
        double[] circle = circle(cells, cell, blur > MOST_BLUR * spread);
        long first = (long) (low / cell) - SPARE_CELLS;
        double[] masses = new double[cells];
        for (int i = 0; i < cells; i++) {
            masses[i] = circle[(int) ((first + i) & (cells - 1))];
        }
        double clipped = Math.max(0, mean - shift - least - centre);
        return new Histogram(
                new OutcomeGrid(least, lattice, cell),
                least + shift + (double) first * cell,
                masses,
                mean,
                variance,
                clipped);
    }

    private double[] circle(int cells, double cell, boolean cubic) {
        double[] logSize = new double[cells / 2 + 1];
        double[] phase = new double[cells / 2 + 1];
        for (int a = 0; a < units.length; a++) {
            Workers.stopIfInterrupted();
            double[] re = units[a].masses(cells, cell, caps[a], cubic);
            double[] im = new double[cells];
            Fourier.forward(re, im);
            for (int k = 1; k < logSize.length; k++) {
                if (logSize[k] > -VANISHED) {
                    logSize[k] += counts[a] / 2 * Math.log1p(Math.max(-1, re[k] * (2 + re[k]) + im[k] * im[k]));
                    phase[k] += counts[a] * Math.atan2(im[k], 1 + re[k]);
                }
            }
        }
        double[] re = new double[cells];
        double[] im = new double[cells];
        for (int k = 0; k < logSize.length; k++) {
            if (logSize[k] > -VANISHED) {
                int mirror = (cells - k) % cells;
                re[k] = Math.exp(logSize[k]) * Math.cos(phase[k]);
                im[k] = Math.exp(logSize[k]) * Math.sin(phase[k]);
                re[mirror] = re[k];
                im[mirror] = -im[k];
            }
        }
        Fourier.inverse(re, im);
        return re;
    }

    /** How far a sum can stray from its mean to one side, if no term strays further than the bound to that side. */
    private static double bennett(double variance, double bound) {
        double bernstein = RARITY * bound + Math.sqrt(2 * RARITY * variance);
        return Cuts.boundary(
                t -> {
                    double u = bound * t / variance;
                    double rate = u < 1e-4 ? u * u / 2 * (1 - u / 3) : (1 + u) * Math.log1p(u) - u;
                    return variance / (bound * bound) * rate >= RARITY;
                },
                bernstein,
                0,
                1e-3 * bernstein);
    }
}
