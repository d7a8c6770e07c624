package org.warrantor.internal.availability;

/** The polynomial through a few neighbouring samples, as weights that give its value and its slope at one place. */
public final class Stencil {
    public static final int POINTS = 4;

    private final int first;
    private final double[] weights;
    private final double[] slopes;

    private Stencil(int first, double[] weights, double[] slopes) {
        this.first = first;
        this.weights = weights;
        this.slopes = slopes;
    }

    /** For samples at 0, 1, 2… */
    public static Stencil ofNodes(double place) {
        return of(place, 0, Integer.MAX_VALUE);
    }

    /** For samples in the middles of the cells, of which only those that lie between two places are used. */
    public static Stencil ofCells(double place, double from, double to) {
        int least = (int) Math.ceil(from);
        return of(place - 0.5, least, (int) Math.max(least + 1, Math.floor(to)));
    }

    private static Stencil of(double place, int least, int end) {
        int count = Math.min(POINTS, end - least);
        return through(Math.max(least, Math.min(end - count, (int) Math.floor(place) - 1)), count, place);
    }

    /** Through so many samples from the first, wherever the place is. */
    public static Stencil through(int first, int count, double place) {
        double[] weights = new double[count];
        double[] slopes = new double[count];
        for (int i = 0; i < count; i++) {
            weights[i] = 1;
            for (int j = 0; j < count; j++) {
                if (j != i) {
                    slopes[i] = (slopes[i] * (place - first - j) + weights[i]) / (i - j);
                    weights[i] *= (place - first - j) / (i - j);
                }
            }
        }
        return new Stencil(first, weights, slopes);
    }

    public double valueOf(double[] samples) {
        return samples[first] + change(weights, samples);
    }

    /** Per sample. */
    public double slopeOf(double[] samples) {
        return change(slopes, samples);
    }

    /** Taken from the first sample, so that a constant is exact. */
    private double change(double[] factors, double[] samples) {
        double sum = 0;
        for (int i = 1; i < factors.length; i++) {
            sum += factors[i] * (samples[first + i] - samples[first]);
        }
        return sum;
    }

    /** Past the last sample. */
    public int end() {
        return first + weights.length;
    }

    public boolean uses(int sample) {
        return sample >= first && sample < end();
    }

    public double weight(int sample) {
        return uses(sample) ? weights[sample - first] : 0;
    }

    public double slope(int sample) {
        return uses(sample) ? slopes[sample - first] : 0;
    }
}
