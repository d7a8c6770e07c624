package org.warrantor.internal.availability.bivariate;

import org.warrantor.internal.numerics.Fourier;

/**
 * The Fourier transform of a table on the lattice, in which a convolution is a product. The table is padded to twice
 * its length and damped along each side, so that what wraps round is {@link #WRAPPED} of its true size.
 */
final class Spectrum {
    /** Undoing the damping magnifies rounding by the inverse of this, so the two errors are of one size. */
    static final double WRAPPED = 1e-8;

    private final double[][] real;
    private final double[][] imaginary;
    private final int rows;
    private final int columns;

    private Spectrum(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        real = new double[padded(rows)][padded(columns)];
        imaginary = new double[padded(rows)][padded(columns)];
    }

    /** @param table with 2^k + 1 nodes, or a single one, along each side */
    static Spectrum of(double[][] table) {
        Spectrum spectrum = new Spectrum(table.length, table[0].length);
        double[] down = damping(spectrum.rows);
        double[] across = damping(spectrum.columns);
        for (int i = 0; i < down.length; i++) {
            for (int j = 0; j < across.length; j++) {
                spectrum.real[i][j] = table[i][j] * down[i] * across[j];
            }
        }
        Fourier.forward(spectrum.real, spectrum.imaginary);
        return spectrum;
    }

    private static int padded(int nodes) {
        return Math.max(1, 2 * (nodes - 1));
    }

    private static double[] damping(int nodes) {
        double[] factors = new double[nodes];
        for (int i = 0; i < nodes; i++) {
            factors[i] = Math.pow(WRAPPED, (double) i / padded(nodes));
        }
        return factors;
    }

    Spectrum times(Spectrum other) {
        Spectrum product = new Spectrum(rows, columns);
        for (int i = 0; i < real.length; i++) {
            for (int j = 0; j < real[i].length; j++) {
                product.real[i][j] = real[i][j] * other.real[i][j] - imaginary[i][j] * other.imaginary[i][j];
                product.imaginary[i][j] = real[i][j] * other.imaginary[i][j] + imaginary[i][j] * other.real[i][j];
            }
        }
        return product;
    }

    /** Solves m = this + m ∗ kernel. */
    Spectrum renewedBy(Spectrum kernel) {
        Spectrum sum = new Spectrum(rows, columns);
        for (int i = 0; i < real.length; i++) {
            for (int j = 0; j < real[i].length; j++) {
                double x = 1 - kernel.real[i][j];
                double y = kernel.imaginary[i][j];
                double inverse = 1 / (x * x + y * y);
                sum.real[i][j] = (real[i][j] * x - imaginary[i][j] * y) * inverse;
                sum.imaginary[i][j] = (real[i][j] * y + imaginary[i][j] * x) * inverse;
            }
        }
        return sum;
    }

    /** This, convolved with the kernel so many times. */
    Spectrum after(Spectrum kernel, double times) {
        Spectrum power = new Spectrum(rows, columns);
        for (int i = 0; i < real.length; i++) {
            for (int j = 0; j < real[i].length; j++) {
                double x = kernel.real[i][j];
                double y = kernel.imaginary[i][j];
                double size = Math.pow(x * x + y * y, times / 2);
                double angle = size > 1e-30 ? times * Math.atan2(y, x) : 0;
                power.real[i][j] = size * Math.cos(angle);
                power.imaginary[i][j] = size * Math.sin(angle);
            }
        }
        return times(power);
    }

    /**
     * The table along its last row. At the last node of a side, the inverse transform is a sum with alternating signs.
     */
    double[] lastRow() {
        return edge(true);
    }

    double[] lastColumn() {
        return edge(false);
    }

    double corner() {
        return lastRow()[columns - 1];
    }

    private double[] edge(boolean row) {
        int summed = row ? rows : columns;
        double[] damping = damping(row ? columns : rows);
        double[] x = new double[padded(damping.length)];
        double[] y = new double[x.length];
        for (int i = 0; i < real.length; i++) {
            for (int j = 0; j < real[i].length; j++) {
                double sign = 1 - 2 * ((row ? i : j) & 1);
                x[row ? j : i] += sign * real[i][j];
                y[row ? j : i] += sign * imaginary[i][j];
            }
        }
        Fourier.inverse(x, y);
        double scale = summed == 1 ? 1 : 1 / (padded(summed) * Math.sqrt(WRAPPED));
        double[] edge = new double[damping.length];
        for (int k = 0; k < edge.length; k++) {
            edge[k] = scale * x[k] / damping[k];
        }
        return edge;
    }
}
