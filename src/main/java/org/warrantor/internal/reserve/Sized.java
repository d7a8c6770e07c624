package org.warrantor.internal.reserve;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.result.Reserve;

/** The engine's {@link Reserve.Amounts}. */
record Sized(
        Figure expectedCost,
        Figure standardDeviation,
        Figure quantile,
        Figure expectedShortfall,
        double chanceMargin,
        double fitMargin)
        implements Reserve.Amounts {
    static Sized sure(Figure cost) {
        return new Sized(
                cost, new Figure(Double.isFinite(cost.value()) ? 0 : cost.value(), cost.error()), cost, cost, 0, 0);
    }

    /**
     * @param plugIn the same figures with no uncertainty in the fit, whose errors carry over
     * @param unbounded true if some plausible parameters give no finite cost
     */
    static Sized mixed(Sized plugIn, Prediction prediction, double confidence, boolean unbounded) {
        Total law = prediction.law();
        double quantile = law.quantile(confidence);
        double point = law.inverse(confidence);
        double sampling = law.support().lattice() > 0
                ? Math.hypot(
                        plugIn.expectedCost.error(), 2 * plugIn.chanceMargin * plugIn.standardDeviation.relativeError())
                : plugIn.quantile.error();
        double doubt = 2
                * Math.hypot(
                        sampling,
                        Math.max(
                                prediction.error(total -> total.inverse(confidence)),
                                FitSweep.RESOLUTION * Math.abs(point - plugIn.quantile.value())));
        double blur = law.support().error(point, point - doubt, point + doubt);
        Figure infinite = new Figure(Double.POSITIVE_INFINITY, Double.NaN);
        return new Sized(
                plugIn.expectedCost,
                unbounded
                        ? infinite
                        : widened(plugIn.standardDeviation, prediction, total -> Math.sqrt(total.variance())),
                unbounded && quantile > FitSweep.UNBOUNDED * plugIn.expectedCost.value()
                        ? infinite
                        : new Figure(quantile, blur),
                unbounded
                        ? infinite
                        : widened(plugIn.expectedShortfall, prediction, total -> total.shortfall(confidence)),
                plugIn.chanceMargin,
                quantile - plugIn.quantile.value());
    }

    /** From numbers of claims, which can be no more than so many, to money. */
    Sized times(double cost, double most) {
        UnaryOperator<Figure> priced = count -> new Figure(cost * Math.min(most, count.value()), cost * count.error());
        return new Sized(
                priced.apply(expectedCost),
                priced.apply(standardDeviation),
                priced.apply(quantile),
                priced.apply(expectedShortfall),
                cost * chanceMargin,
                cost * (fitMargin - (quantile.value() > most ? quantile.value() - most : 0)));
    }

    private static Figure widened(Figure plugIn, Prediction prediction, ToDoubleFunction<Total> figure) {
        double value = figure.applyAsDouble(prediction.law());
        double least = FitSweep.RESOLUTION * Math.abs(value - plugIn.value());
        return new Figure(value, Math.hypot(plugIn.error(), Math.max(least, prediction.error(figure))));
    }
}
