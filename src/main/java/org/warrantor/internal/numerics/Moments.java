package org.warrantor.internal.numerics;

/** Running means and standard errors of the components of a vector. */
public final class Moments {
    private final double[] sums;
    private final double[] squares;
    private long count;

    public Moments(int width) {
        sums = new double[width];
        squares = new double[width];
    }

    public void add(double[] vector) {
        for (int c = 0; c < sums.length; c++) {
            sums[c] += vector[c];
            squares[c] += vector[c] * vector[c];
        }
        count++;
    }

    public void add(Moments other) {
        Vectors.add(sums, 1, other.sums);
        Vectors.add(squares, 1, other.squares);
        count += other.count;
    }

    public long count() {
        return count;
    }

    public double mean(int c) {
        return sums[c] / count;
    }

    /** A spread below 1e-7 of the mean is lost in the rounding of the squares, and is given as that much. */
    public double standardError(int c) {
        double mean = mean(c);
        return Math.sqrt(Math.max(1e-14 * mean * mean, squares[c] / count - mean * mean) / (count - 1));
    }
}
