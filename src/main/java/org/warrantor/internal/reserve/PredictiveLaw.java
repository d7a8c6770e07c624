package org.warrantor.internal.reserve;

import java.util.function.ToDoubleFunction;
import org.warrantor.internal.evaluate.figure.Figure;

/**
 * A total's law with the uncertainty of a fit mixed in.
 *
 * @param rough the mixture from a coarser rule, whose difference measures the error of integrating over the fit
 * @param anchorNoise the sampling error of the laws that were mixed, as a multiple of that of the law at the estimates
 * @param ratioNoise the relative sampling error of the means at other parameters
 * @param unbounded true if some parameters that the data allow give no finite total
 */
record PredictiveLaw(AggregateLaw law, AggregateLaw rough, double anchorNoise, double ratioNoise, boolean unbounded) {
    /** @param plugIn the same figures at the estimates, whose errors carry over */
    ReserveAmounts amounts(ReserveAmounts plugIn, double confidence) {
        Figure mean = plugIn.expectedCost();
        Figure quantile = quantile(plugIn, confidence);
        return new ReserveAmounts(
                mean,
                unbounded
                        ? ReserveAmounts.INFINITE
                        : widened(plugIn.standardDeviation(), 0, total -> Math.sqrt(total.variance())),
                unbounded && quantile.value() > FitSensitivity.UNBOUNDED * mean.value()
                        ? ReserveAmounts.INFINITE
                        : quantile,
                unbounded
                        ? ReserveAmounts.INFINITE
                        : widened(plugIn.expectedShortfall(), mean.value(), total -> total.shortfall(confidence)),
                plugIn.chanceMargin());
    }

    /** A plug-in quantile on a lattice has no error until it is a whole step out, so its spread's error stands in. */
    private Figure quantile(ReserveAmounts plugIn, double confidence) {
        double sampling = law.grid().lattice() > 0
                ? Math.hypot(
                        plugIn.expectedCost().error(),
                        2 * plugIn.chanceMargin() * plugIn.standardDeviation().relativeError())
                : plugIn.quantile().error();
        Figure point = widened(
                new Figure(plugIn.quantile().value(), sampling),
                plugIn.expectedCost().value(),
                total -> total.inverse(confidence));
        double reach = 2 * point.error();
        return new Figure(
                law.grid().nearest(point.value()),
                law.grid().error(point.value(), point.value() - reach, point.value() + reach));
    }

    /** @param origin from which the figure is a margin; the anchors' noise matters as far as chance makes that margin */
    private Figure widened(Figure plugIn, double origin, ToDoubleFunction<AggregateLaw> figure) {
        double value = figure.applyAsDouble(law);
        double byChance = Math.abs(plugIn.value() - origin);
        double share = byChance == 0 ? 0 : byChance / Math.max(byChance, Math.abs(value - origin));
        double sampling = Math.hypot(plugIn.error() * Math.hypot(1, anchorNoise * share), ratioNoise * value);
        double integration = Math.max(
                FitSensitivity.RESOLUTION * Math.abs(value - plugIn.value()),
                Math.abs(value - figure.applyAsDouble(rough)));
        return new Figure(value, Math.hypot(sampling, integration));
    }
}
