package org.warrantor.internal.numerics;

/**
 * Extrapolates a vector of results to a step of 0, from grids whose step is halved from one to the next.
 *
 * <p>With v(h) = v + a h^p + b h^q + …, the table's column j has lost the first j powers. The value is the newest entry
 * of the last column. Its error is the change that the last power made to it, until that column has two entries, and
 * from then on their difference. Both overstate the error where the expansion holds, and neither is a bound where it
 * does not: at a kink, or on a grid too coarse for the narrowest feature.
 */
public final class Richardson {
    private final double[] powers;

    /** The newest entry of each column. */
    private double[][] row = new double[0][];

    private double[] other = new double[0];
    private int grids;

    /** @param powers those of the step that are to be removed, lowest first: 2 for the trapezoid rule */
    public Richardson(double... powers) {
        this.powers = powers.clone();
    }

    /** Adds the results of the next finer grid. */
    public void add(double[] results) {
        double[][] next = new double[Math.min(row.length, powers.length) + 1][];
        next[0] = results.clone();
        for (int j = 1; j < next.length; j++) {
            double gain = 1 / (Math.pow(2, powers[j - 1]) - 1);
            next[j] = new double[results.length];
            for (int c = 0; c < results.length; c++) {
                next[j][c] = next[j - 1][c] + gain * (next[j - 1][c] - row[j - 1][c]);
            }
        }
        other = next.length == row.length ? row[row.length - 1] : next[Math.max(0, next.length - 2)];
        row = next;
        grids++;
    }

    public int grids() {
        return grids;
    }

    public double value(int c) {
        return row[row.length - 1][c];
    }

    /** Infinite after a single grid. */
    public double error(int c) {
        return grids < 2 ? Double.POSITIVE_INFINITY : Math.abs(value(c) - other[c]);
    }
}
