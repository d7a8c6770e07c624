package org.warrantor.internal.numerics;

/** Arithmetic on arrays, in place. */
public final class Vectors {
    private Vectors() {}

    /** sum += factor × vector. */
    public static void add(double[] sum, double factor, double[] vector) {
        add(sum, factor, vector, 0, vector.length);
    }

    /** The same over a run of components. */
    public static void add(double[] sum, double factor, double[] vector, int from, int to) {
        for (int c = from; c < to; c++) {
            sum[c] += factor * vector[c];
        }
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** Over the first n components. */
    public static double dot(double[] a, double[] b, int n) {
        double sum = 0;
        for (int c = 0; c < n; c++) {
            sum += a[c] * b[c];
        }
        return sum;
    }

    public static double[] minus(double[] a, double[] b) {
        double[] difference = a.clone();
        add(difference, -1, b);
        return difference;
    }

    public static double[] with(double[] vector, int index, double value) {
        double[] changed = vector.clone();
        changed[index] = value;
        return changed;
    }

    public static double[] sum(double[][] vectors) {
        double[] sum = new double[vectors[0].length];
        for (double[] vector : vectors) {
            add(sum, 1, vector);
        }
        return sum;
    }
}
