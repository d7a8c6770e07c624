package org.warrantor.internal.reserve;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.simulation.CostSample;

/** The law of a fleet's cost at given parameters, with the errors that come from sampling its shape. */
final class SampledFleetCost {
    /** The standard deviation is sought to this many times the relative precision of a simulated mean. */
    private static final double SPREAD_PRECISION = 3;

    /** A law at other parameters is sought with this many times the error. */
    static final double ROUGHNESS = 3.5;

    private static final int BANDS = 20;

    /** A sample whose mean is this many of its errors from the known one has missed something. */
    private static final double MOST_ERRORS_OFF = 8;

    final Fleet bands;

    private final Figure mean;
    private final Evaluator evaluator;
    private final double confidence;
    private final double precision;
    private final double bandedMean;
    private final CostSample sample;
    private final boolean merged;

    /** The fleet must have some cost to come. */
    SampledFleetCost(Case unit, Fleet fleet, CostCurve curve, double confidence, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.confidence = confidence;
        double[] toCome = curve.toComeEach(fleet);
        bands = fleet.banded(toCome, BANDS);
        merged = bands.ages.length
                < Arrays.stream(toCome).filter(cost -> cost > 0).count();
        mean = curve.toCome(fleet);
        bandedMean = curve.toCome(bands).value();
        precision = SPREAD_PRECISION * evaluator.settings().simulationPrecision();
        sample = sample(unit, precision);
    }

    private CostSample sample(Case unit, double relativeError) {
        return CostSample.of(
                unit.histories(),
                bands.ages,
                bands.counts,
                evaluator.settings().seed(),
                relativeError,
                evaluator.workers());
    }

    Histogram law() {
        return convolved(sample.chunks(), 1);
    }

    /** More roughly, at other parameters, under which the mean is this many times as large. */
    Histogram lawOf(Case other, double ratio) {
        return convolved(sample(other, ROUGHNESS * precision).chunks(), ratio);
    }

    private Histogram convolved(List<CostSample.Chunk> chunks, double ratio) {
        double level = 1 - (1 - Math.max(0.9, confidence)) / 20;
        return Convolution.of(chunks, bands.counts, ratio * bandedMean, ratio * (mean.value() - bandedMean), level);
    }

    boolean precisionReached() {
        Figure sampled = sample.mean(bands.counts);
        return sample.standardDeviation(bands.counts).relativeError() <= precision
                && Math.abs(sampled.value() - bandedMean)
                        <= MOST_ERRORS_OFF * (sampled.error() + mean.error()) + precision * bandedMean;
    }

    /** The batches' laws differ by the sampling error of the shape alone, since each is given the same mean. */
    ReserveAmounts amounts(Histogram law) {
        List<Histogram> batches = evaluator.workers().map(CostSample.BATCHES, b -> convolved(sample.batch(b), 1));
        double point = law.inverse(confidence);
        double quantile = law.quantile(confidence);
        double deviation = Math.sqrt(law.variance());
        double shortfall = law.shortfall(confidence);
        double tail = Math.min(confidence, 1 - confidence);
        // Relative errors of the spread: from merging ages, and from the mean, whose root it follows.
        double banding = merged ? Math.abs(bandedMean / mean.value() - 1) / 2 + 0.25 / (BANDS * BANDS) : 0;
        double scaling = Math.hypot(banding + 1.0 / (double) sample.units(), mean.relativeError() / 2);

        // The quantile is bracketed by two errors in its level and two in its value, since the law may have lumps.
        double inLevel = 2 * Math.hypot(error(batches, batch -> batch.cdf(point)), tail * mean.relativeError());
        double inValue = 2 * Math.hypot(mean.error(), banding * (quantile - mean.value()));
        double above = law.inverse(Math.min(1 - tail / 10, confidence + inLevel)) + inValue;
        double below = law.inverse(Math.max(tail / 10, confidence - inLevel)) - inValue;
        double blur = blur(law, point, tail);
        double shortfallError = Math.hypot(
                error(batches, batch -> batch.excess(quantile)) / (1 - confidence),
                mean.error() + scaling * (shortfall - mean.value()));
        return new ReserveAmounts(
                mean,
                new Figure(
                        deviation,
                        Math.hypot(error(batches, batch -> Math.sqrt(batch.variance())), scaling * deviation)),
                new Figure(quantile, law.grid().error(point, below, above) + blur),
                new Figure(shortfall, shortfallError + blur),
                quantile - mean.value());
    }

    /** Of the second order in the cell where the law is smooth, and a whole cell at a lump. */
    private static double blur(Histogram law, double point, double tail) {
        double cell = law.grid().cell();
        double mass = law.cdf(point + cell / 2) - law.cdf(point - cell / 2);
        return law.grid().exact() ? 0 : cell * Math.min(1, 3 * mass / tail);
    }

    private static double error(List<Histogram> batches, ToDoubleFunction<Histogram> figure) {
        double first = figure.applyAsDouble(batches.get(0));
        return CostSample.average(batches.stream()
                        .mapToDouble(batch -> figure.applyAsDouble(batch) - first)
                        .toArray())
                .error();
    }
}
