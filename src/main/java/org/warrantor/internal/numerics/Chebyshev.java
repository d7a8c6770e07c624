package org.warrantor.internal.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Polynomial interpolation on [0, 1] at the Chebyshev extreme points. The end nodes stand just inside the interval:
 * they see a jump near an edge, yet take the inner side of a jump on the edge.
 */
public final class Chebyshev {
    private static final Map<Integer, Chebyshev> BASES = new ConcurrentHashMap<>();
    private static final double REACH = 1 - 2e-6;

    private final double[] nodes;
    private final double[] barycentric;

    /** Row k gives coefficient k from the values at the nodes. */
    private final double[][] transform;

    public static Chebyshev of(int size) {
        Chebyshev basis = BASES.get(size);
        if (basis == null) {
            basis = new Chebyshev(size);
            BASES.put(size, basis);
        }
        return basis;
    }

    private Chebyshev(int size) {
        nodes = new double[size];
        transform = new double[size][size];
        barycentric = new double[size];
        int m = size - 1;
        for (int i = 0; i < size; i++) {
            barycentric[i] = (i % 2 == 0 ? 1 : -1) * (i == 0 || i == m ? 0.5 : 1);
            nodes[i] = m == 0 ? 0.5 : (1 - REACH * Math.cos(Math.PI * i / m)) / 2;
            for (int k = 0; k < size; k++) {
                double ends = (i == 0 || i == m ? 0.5 : 1) * (k == 0 || k == m ? 0.5 : 1);
                transform[k][i] = m == 0 ? 1 : 2 * ends / m * Math.cos(Math.PI * k * (m - i) / m);
            }
        }
    }

    public int size() {
        return nodes.length;
    }

    public double node(int i) {
        return nodes[i];
    }

    /** Fills in the weight that each node's value has in the interpolant at x, by the barycentric formula. */
    public void weights(double x, double[] weights) {
        double total = 0;
        for (int i = 0; i < nodes.length; i++) {
            weights[i] = barycentric[i] / (x - nodes[i] + 1e-100); // on a node, its own weight swamps the rest
            total += weights[i];
        }
        double scale = 1 / total;
        for (int i = 0; i < nodes.length; i++) {
            weights[i] *= scale;
        }
    }

    /** The series through the values {@code values[i][component]}, as {@code [component][degree]}. */
    public double[][] coefficients(double[][] values) {
        double[][] coefficients = new double[values[0].length][nodes.length];
        for (int c = 0; c < coefficients.length; c++) {
            for (int k = 0; k < nodes.length; k++) {
                for (int i = 0; i < nodes.length; i++) {
                    coefficients[c][k] += transform[k][i] * values[i][c];
                }
            }
        }
        return coefficients;
    }

    /** Per component, the size of the last two coefficients through {@code values[start + i × stride]}. */
    public double[] tail(double[][] values, int start, int stride) {
        int m = nodes.length - 1;
        double[] tail = new double[values[start].length];
        for (int c = 0; m > 0 && c < tail.length; c++) {
            double last = 0;
            double nextToLast = 0;
            for (int i = 0; i <= m; i++) {
                last += transform[m][i] * values[start + i * stride][c];
                nextToLast += transform[m - 1][i] * values[start + i * stride][c];
            }
            tail[c] = (Math.abs(last) + Math.abs(nextToLast)) / 2;
        }
        return tail;
    }

    /** Clenshaw's sum. */
    public static double value(double[] series, double x) {
        double y = (2 * x - 1) / REACH;
        double next = 0;
        double afterNext = 0;
        for (int k = series.length - 1; k > 0; k--) {
            double current = series[k] - afterNext + 2 * y * next;
            afterNext = next;
            next = current;
        }
        return series[0] + y * next - afterNext;
    }

    /** The series of the integral from 0 to x. */
    public static double[] integral(double[] series) {
        double[] integral = new double[series.length + 1];
        for (int k = 1; k < integral.length; k++) {
            double above = k + 1 < series.length ? series[k + 1] : 0;
            integral[k] = REACH * ((k == 1 ? 2 : 1) * series[k - 1] - above) / (4.0 * k);
        }
        integral[0] = -value(integral, 0);
        return integral;
    }
}
