package org.warrantor.internal.fit;

import org.jspecify.annotations.Nullable;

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
        return Ascent.root(covariance, 0);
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
