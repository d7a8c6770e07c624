package org.warrantor.internal.problem;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How far the parameters that came from a fitted file may be from the truth: a point of an unbounded space is normal,
 * and the parameters are a function of it.
 *
 * @param parameters the names of the problem's parameters that the fit gave
 * @param root Cholesky's lower factor of the point's covariance
 * @param values the parameters' values at any point, always valid and in the problem's units
 * @param failures how many failures the fit rests on
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Uncertainty(
        List<String> parameters, double[] point, double[][] root, UnaryOperator<double[]> values, double failures) {
    public int dimension() {
        return point.length;
    }

    /** The parameters' values at a draw of {@link #dimension} independent standard normals; zeros give the estimates. */
    public double[] valuesAt(double[] normals) {
        double[] moved = point.clone();
        for (int i = 0; i < moved.length; i++) {
            for (int j = 0; j <= i; j++) {
                moved[i] += root[i][j] * normals[j];
            }
        }
        return values.apply(moved);
    }
}
