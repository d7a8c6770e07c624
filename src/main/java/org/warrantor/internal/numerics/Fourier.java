package org.warrantor.internal.numerics;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The discrete Fourier transform X[k] = Σ x[j] exp(−2πi jk/n), in place on the real and the imaginary parts. Every
 * length is a power of two. Rounding is relative to the largest term, not to each: a term below about 1e-13 of the
 * largest is noise, and may come back negative.
 */
public final class Fourier {
    private Fourier() {}

    /** The least length that holds so many terms. */
    public static int length(int terms) {
        return terms <= 1 ? 1 : Integer.highestOneBit(terms - 1) << 1;
    }

    public static void forward(double[] real, double[] imaginary) {
        transform(real, imaginary, TransformType.FORWARD);
    }

    /** Undoes {@link #forward(double[], double[])}, the factor 1/n included. */
    public static void inverse(double[] real, double[] imaginary) {
        transform(real, imaginary, TransformType.INVERSE);
    }

    /** Along both axes of a table. */
    public static void forward(double[][] real, double[][] imaginary) {
        transform(real, imaginary, TransformType.FORWARD);
    }

    public static void inverse(double[][] real, double[][] imaginary) {
        transform(real, imaginary, TransformType.INVERSE);
    }

    private static void transform(double[] real, double[] imaginary, TransformType type) {
        FastFourierTransformer.transformInPlace(new double[][] {real, imaginary}, DftNormalization.STANDARD, type);
    }

    private static void transform(double[][] real, double[][] imaginary, TransformType type) {
        int rows = real.length;
        for (int i = 0; i < rows; i++) {
            transform(real[i], imaginary[i], type);
        }
        double[] realColumn = new double[rows];
        double[] imaginaryColumn = new double[rows];
        for (int j = 0; j < real[0].length; j++) {
            for (int i = 0; i < rows; i++) {
                realColumn[i] = real[i][j];
                imaginaryColumn[i] = imaginary[i][j];
            }
            transform(realColumn, imaginaryColumn, type);
            for (int i = 0; i < rows; i++) {
                real[i][j] = realColumn[i];
                imaginary[i][j] = imaginaryColumn[i];
            }
        }
    }

    /** The first terms of c[k] = Σ a[j] b[k − j], with no wrapping round. The arrays may have any lengths. */
    public static double[] convolve(double[] a, double[] b, int terms) {
        int fromA = Math.min(a.length, terms);
        int fromB = Math.min(b.length, terms);
        int n = length(fromA + fromB);
        double[] real = new double[n];
        double[] imaginary = new double[n];
        double[] otherReal = new double[n];
        double[] otherImaginary = new double[n];
        System.arraycopy(a, 0, real, 0, fromA);
        System.arraycopy(b, 0, otherReal, 0, fromB);
        forward(real, imaginary);
        forward(otherReal, otherImaginary);
        for (int k = 0; k < n; k++) {
            double product = real[k] * otherReal[k] - imaginary[k] * otherImaginary[k];
            imaginary[k] = real[k] * otherImaginary[k] + imaginary[k] * otherReal[k];
            real[k] = product;
        }
        inverse(real, imaginary);
        return Arrays.copyOf(real, terms);
    }
}
