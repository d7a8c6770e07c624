package org.warrantor.internal.fit;

import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.data.Observations;
import org.warrantor.internal.fit.model.Coordinates;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.numerics.Vectors;

/**
 * The data as a fit sees them.
 *
 * @param function the log-likelihood of a model's values
 * @param referenceAge see {@link Coordinates}
 * @param size the number of observations, for AICc
 * @param failures how many of them are failures
 * @param exposure the whole time at risk
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Likelihood(
        ToDoubleBiFunction<Model, double[]> function,
        double referenceAge,
        double size,
        double failures,
        double exposure) {
    static Likelihood of(Observations observations) {
        Observations few = observations.condensed();
        return new Likelihood(
                (model, values) -> few.logLikelihood(model.law(values)),
                few.referenceAge(),
                observations.units(),
                observations.failures(),
                few.exposureAfter(0));
    }

    /** Minus infinity where the values make the data impossible, or overflow. */
    double at(Coordinates coordinates, double[] point) {
        double height = function.applyAsDouble(coordinates.model(), coordinates.values(point));
        return Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY;
    }

    LocalMaximum maximum(Model model, double @Nullable [] start, double tolerance) {
        Coordinates coordinates = new Coordinates(model, referenceAge);
        NewtonAscent top = climb(coordinates, start, tolerance);
        return new LocalMaximum(coordinates.values(top.point()), top.height());
    }

    /** Climbs from the given values, or from a start of its own if there are none or they lead nowhere. */
    NewtonAscent climb(Coordinates coordinates, double @Nullable [] values, double tolerance) {
        ToDoubleFunction<double[]> height = point -> at(coordinates, point);
        NewtonAscent warm = values == null ? null : NewtonAscent.from(coordinates.startAt(values), height, tolerance);
        if (warm != null && warm.settled()) {
            return warm;
        }
        double[] start = coordinates.start(Math.min(2, failures * referenceAge / exposure));
        // A held term can put the start where the data are impossible to rounding.
        double[] best = start;
        for (int k = 0; k < start.length && height.applyAsDouble(best) == Double.NEGATIVE_INFINITY; k++) {
            for (int shift = -12; shift <= 12; shift++) {
                double[] moved = Vectors.with(start, k, start[k] + shift);
                best = height.applyAsDouble(moved) > height.applyAsDouble(best) ? moved : best;
            }
        }
        NewtonAscent cold = NewtonAscent.from(best, height, tolerance);
        return warm != null && warm.height() > cold.height() ? warm : cold;
    }
}
