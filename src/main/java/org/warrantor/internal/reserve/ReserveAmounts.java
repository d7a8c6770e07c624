package org.warrantor.internal.reserve;

import java.util.function.UnaryOperator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.result.Reserve;

/** The engine's {@link Reserve.Amounts}. */
record ReserveAmounts(
        Figure expectedCost, Figure standardDeviation, Figure quantile, Figure expectedShortfall, double chanceMargin)
        implements Reserve.Amounts {
    static final Figure INFINITE = new Figure(Double.POSITIVE_INFINITY, Double.NaN);

    static ReserveAmounts sure(Figure cost) {
        return new ReserveAmounts(
                cost, new Figure(Double.isFinite(cost.value()) ? 0 : cost.value(), cost.error()), cost, cost, 0);
    }

    @Override
    public double fitMargin() {
        return Double.isFinite(expectedCost.value()) ? quantile.value() - expectedCost.value() - chanceMargin : 0;
    }

    /** From numbers of claims, which can be no more than so many, to money. */
    ReserveAmounts times(double cost, double most) {
        UnaryOperator<Figure> priced = count -> new Figure(cost * Math.min(most, count.value()), cost * count.error());
        Figure mean = priced.apply(expectedCost);
        return new ReserveAmounts(
                mean,
                priced.apply(standardDeviation),
                priced.apply(quantile),
                priced.apply(expectedShortfall),
                cost * Math.min(most, Math.rint(expectedCost.value() + chanceMargin)) - mean.value());
    }
}
