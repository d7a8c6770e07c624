package org.warrantor.internal.reserve;

import java.util.function.ToDoubleFunction;

/**
 * A total's law with the uncertainty of a fit mixed in.
 *
 * @param rough the mixture from a coarser rule, whose difference measures the error
 */
record Prediction(Total law, Total rough) {
    double error(ToDoubleFunction<Total> figure) {
        return Math.abs(figure.applyAsDouble(law) - figure.applyAsDouble(rough));
    }
}
