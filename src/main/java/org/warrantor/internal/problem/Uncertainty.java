package org.warrantor.internal.problem;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How far the parameters that came from a fitted file may be from the truth. They are a function of a point in an unbounded
 * space, whose law has the covariance of the fit and, with few failures, a skew.
 *
 * @param parameters the names of the problem's parameters that the fit gave
 * @param root Cholesky's lower factor of the point's covariance
 * @param skews one for each coordinate
 * @param values the parameters' values at any point, always valid and in the problem's units
 * @param failures how many failures the fit rests on
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Uncertainty(
        List<String> parameters,
        double[] point,
        double[][] root,
        List<Skew> skews,
        UnaryOperator<double[]> values,
        double failures) {
    /**
     * After k failures of a power-law process, the shape over its estimate is Gamma(k) / k, and the cumulative hazard over
     * its estimate is Gamma(k + ½) / k under Jeffreys's prior. Any fit is given those forms, with k as its variance implies, by
     * Wilson and Hilferty's cube root. A normal logarithm would make a reserve too large.
     */
    public enum Skew {
        NONE,
        /** The logarithm of a shape. */
        SHAPE,
        /** That of the reciprocal of one, such as a lognormal's sigma. */
        SPREAD,
        /** That of a cumulative hazard. */
        LEVEL;

        /** Keeps a logarithm finite where the cube root would pass 0. */
        private static final double LEAST_ROOT = 0.05;

        double step(double normal, double deviation) {
            if (this == NONE) {
                return normal * deviation;
            }
            double sign = this == SPREAD ? -1 : 1;
            double bias = Math.min(1, deviation * deviation) * (this == LEVEL ? 1 / 6.0 : -1 / 3.0);
            return sign * 3 * Math.log(Math.max(LEAST_ROOT, 1 + (sign * normal * deviation + bias) / 3));
        }
    }

    public int dimension() {
        return point.length;
    }

    public double[] estimates() {
        return values.apply(point);
    }

    /** The parameters' values at a draw of {@link #dimension} independent standard normals. */
    public double[] valuesAt(double[] normals) {
        double[] moved = point.clone();
        for (int j = 0; j < moved.length; j++) {
            double step = skews.get(j).step(normals[j], root[j][j]) / root[j][j];
            for (int i = j; i < moved.length; i++) {
                moved[i] += root[i][j] * step;
            }
        }
        return values.apply(moved);
    }
}
