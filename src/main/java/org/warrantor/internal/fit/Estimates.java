package org.warrantor.internal.fit;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.model.Coordinates;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.problem.Uncertainty;

/**
 * The values of a model and how uncertain they are: all that a fitted file keeps.
 *
 * @param values of all the model's terms
 * @param covariance of the point, from the observed information
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Estimates(Coordinates coordinates, double[] values, double[][] covariance) {
    public Model model() {
        return coordinates.model();
    }

    public double[] point() {
        return coordinates.point(values);
    }

    /** Cholesky's lower factor of the covariance; null if that is not positive definite. */
    public double @Nullable [][] root() {
        if (covariance.length == 0) {
            return covariance;
        }
        CholeskyDecomposition factors = NewtonAscent.cholesky(covariance, 0);
        return factors == null ? null : factors.getL().getData();
    }

    /** Over all the model's terms, each under its name as a problem's parameter. */
    public Uncertainty uncertainty(double failures) {
        List<String> names = model().terms().stream().map(ModelTerm::parameter).toList();
        List<Uncertainty.Skew> skews =
                coordinates.estimated().stream().map(this::skew).toList();
        return new Uncertainty(names, point(), Objects.requireNonNull(root()), skews, this::drawn, failures);
    }

    /**
     * The values at a drawn point. The likelihood of a normal law is near a parabola in its mean, and not in the mean's
     * coordinate, in which the mean grows exponentially. So a draw moves the mean along its tangent, and is reflected at 0.
     */
    private double[] drawn(double[] point) {
        int k = coordinates.estimated().indexOf(ModelTerm.MEAN);
        if (k < 0) {
            return coordinates.values(point);
        }
        double estimate = point()[k];
        double step = point[k] - estimate;
        double mean = estimate == 0
                ? step * step / 4
                : Math.abs(ModelTerm.MEAN.value(estimate) + step * Math.sinh(estimate) / 2);
        return coordinates.values(Vectors.with(point, k, ModelTerm.MEAN.coordinate(mean)));
    }

    private Uncertainty.Skew skew(ModelTerm term) {
        return switch (term) {
            case SHAPE -> Uncertainty.Skew.SHAPE;
            case SIGMA -> Uncertainty.Skew.SPREAD;
            case SCALE, MU, RATE -> Uncertainty.Skew.LEVEL;
            case SD -> model().estimates(ModelTerm.MEAN) ? Uncertainty.Skew.LEVEL : Uncertainty.Skew.SPREAD;
            default -> Uncertainty.Skew.NONE;
        };
    }

    /** Of a function of the values, with respect to the point. */
    double[] gradient(ToDoubleFunction<double[]> function) {
        double step = 1e-6;
        double[] point = point();
        double here = function.applyAsDouble(coordinates.values(point));
        double[] gradient = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            gradient[i] =
                    (function.applyAsDouble(coordinates.values(Vectors.with(point, i, point[i] + step))) - here) / step;
        }
        return gradient;
    }

    /** Of a quantity with this gradient, by the delta method. */
    double standardError(double[] gradient) {
        double variance = 0;
        for (int i = 0; i < gradient.length; i++) {
            for (int j = 0; j < gradient.length; j++) {
                variance += gradient[i] * covariance[i][j] * gradient[j];
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }

    /** The same in another unit of time, in which every age is this many times as large. */
    public Estimates stretched(double factor) {
        Model model = model();
        double[] converted = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            ModelTerm term = model.terms().get(i);
            converted[i] = term.stretched(values[i], factor);
            model = model.estimates(term) ? model : model.holding(term, converted[i]);
        }
        return new Estimates(new Coordinates(model, coordinates.referenceAge() * factor), converted, covariance);
    }
}
