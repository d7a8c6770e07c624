package org.warrantor.internal.lifetime;

/**
 * A duration's survival S, integrated over each cell of a grid, however narrow the law is. With u running from 0 to 1
 * across a cell, its mean is ∫ S du, and its bend is ∫ (1 − 2u) S du = E[u (1 − u); X in the cell].
 *
 * <p>Boole's rule is halved while Simpson's differs from it. The survival only falls, so no step in it can hide between
 * the nodes. A mean is good to about 1e-10.
 */
public final class Cells {
    public final double[] means;
    public final double[] bends;

    private final Duration duration;
    private final double step;
    private double fineness = 1;
    private int used;
    private int evaluations;

    public Cells(Duration duration, double step, int count) {
        this.duration = duration;
        this.step = step;
        means = new double[count];
        bends = new double[count];
        for (double left = 1; used < count && left > 1e-17; used++) {
            double right = survival(1);
            if (duration.fixed()) {
                means[used] = Math.max(0, Math.min(1, duration.value() / step - used));
                bends[used] = means[used] * (1 - means[used]);
            } else {
                if (used == 0 && right < 0.01) { // a law far inside the first cell keeps the digits of its own mean
                    fineness = Math.max(1e-6, Math.min(1, 10 * duration.quantile(0.5) / step));
                }
                add(0, 1, left, survival(0.5), right);
            }
            left = right;
        }
    }

    /** The cells from this one on are empty. */
    public int used() {
        return used;
    }

    public int evaluations() {
        return evaluations;
    }

    private double survival(double u) {
        evaluations++;
        return duration.survival((used + u) * step);
    }

    private void add(double u, double width, double left, double middle, double right) {
        double mean = (left + 4 * middle + right) / 6;
        double slope = (left - right) / 6;
        if (width * (left - right) > 1e-11 * fineness) {
            double first = survival(u + width / 4);
            double third = survival(u + 3 * width / 4);
            double change = (left + 4 * first + 2 * middle + 4 * third + right) / 12 - mean;
            if (width * Math.abs(change) > 1e-8 * fineness * Math.min(1, 1e-2 + 1e3 * width)) {
                add(u, width / 2, left, first, middle);
                add(u + width / 2, width / 2, middle, third, right);
                return;
            }
            mean += change * 16 / 15;
            slope = (7 * (left - right) + 16 * (first - third)) / 90;
        }
        means[used] += width * mean;
        bends[used] += width * ((1 - 2 * u - width) * mean + width * slope);
    }
}
