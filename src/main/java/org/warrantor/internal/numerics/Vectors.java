package org.warrantor.internal.numerics;

/** Arithmetic on arrays, in place. */
public final class Vectors {
    private Vectors() {}

    /** sum += factor × vector. */
    public static void add(double[] sum, double factor, double[] vector) {
        for (int c = 0; c < vector.length; c++) {
            sum[c] += factor * vector[c];
        }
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
