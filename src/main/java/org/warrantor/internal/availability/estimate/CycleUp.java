package org.warrantor.internal.availability.estimate;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;

/**
 * Erlang cycles (k, λ) and Erlang up times (α, β), fitted apart: g(t) = S(t) + ∫ S(t − x) m(x) dx over [0, t], where S
 * is the up time's survival and m the density of cycle ends. Both have closed forms, also when averaged over a gamma
 * law of their rate. Nothing keeps an up time within its cycle, so g can exceed 1. The limits are g at two corners of
 * the rates' intervals, and only approximate.
 */
record CycleUp(int cycleShape, GammaRate cycle, int upShape, GammaRate failure, boolean bayes) implements CycleModel {
    /** The logarithm of a term that is lost in rounding. */
    private static final double NEGLIGIBLE = -40;

    @Override
    public Limits point(double time, double tail) {
        double one = at(cycle.quantile(tail), failure.quantile(1 - tail), time);
        double other = at(cycle.quantile(1 - tail), failure.quantile(tail), time);
        double value = bayes ? posteriorMean(time) : at(cycle.mean(), failure.mean(), time);
        return new Limits(value, Math.min(one, other), Math.max(one, other));
    }

    @Override
    public @Nullable Limits average(double time, double tail) {
        return null;
    }

    private double at(double lambda, double beta, double time) {
        if (Double.isInfinite(time)) {
            return upShape * lambda / (cycleShape * beta);
        }
        DoubleUnaryOperator ends = x ->
                lambda * overRoots(theta -> -lambda * x * (1 - Math.cos(theta)), theta -> lambda * x * Math.sin(theta));
        return convolution(x -> RegularizedGamma.Q.value(upShape, beta * x), ends, 1 / Math.max(lambda, beta), time);
    }

    private double posteriorMean(double time) {
        if (Double.isInfinite(time)) {
            double meanUp = upShape * failure.rate() / (failure.shape() - 1);
            return failure.shape() > 1 ? meanUp * cycle.mean() / cycleShape : Double.NaN;
        }
        double power = -cycle.shape() - 1;
        DoubleUnaryOperator ends = x -> { // the terms are (1 + a (1 − e^iθ))^power
            double a = x / cycle.rate();
            return cycle.mean()
                    * overRoots(
                            theta -> power / 2 * Math.log1p(2 * a * (1 + a) * (1 - Math.cos(theta))),
                            theta -> power * Math.atan2(-a * Math.sin(theta), 1 + a * (1 - Math.cos(theta))));
        };
        double first = 1 / Math.max((cycle.shape() + 1) / cycle.rate(), (failure.shape() + 1) / failure.rate());
        return convolution(this::meanSurvival, ends, first, time);
    }

    private double meanSurvival(double x) {
        double h = failure.rate();
        return x < h
                ? RegularizedBeta.complement(x / (h + x), upShape, failure.shape())
                : RegularizedBeta.value(h / (h + x), failure.shape(), upShape);
    }

    /** The mean over the k-th roots of unity e^iθ of Re e^(iθ + size + i phase). Sizes fall from 0 as θ nears π. */
    private double overRoots(DoubleUnaryOperator size, DoubleUnaryOperator phase) {
        double sum = 1;
        for (int j = 1; 2 * j <= cycleShape; j++) {
            double theta = 2 * Math.PI * j / cycleShape;
            double log = size.applyAsDouble(theta);
            if (log < NEGLIGIBLE) {
                break;
            }
            sum += (2 * j == cycleShape ? 1 : 2) * Math.exp(log) * Math.cos(theta + phase.applyAsDouble(theta));
        }
        return sum / cycleShape;
    }

    /** Each factor changes fastest near its own 0, so each half of the integral starts from its own end. */
    private static double convolution(
            DoubleUnaryOperator survival, DoubleUnaryOperator ends, double first, double time) {
        DoublePredicate spent = x -> survival.applyAsDouble(x) == 0;
        double late = CycleModel.integral(
                y -> survival.applyAsDouble(y) * ends.applyAsDouble(time - y), first, time / 2, spent);
        double early = CycleModel.integral(
                x -> survival.applyAsDouble(time - x) * ends.applyAsDouble(x),
                first,
                time / 2,
                x -> spent.test(time / 2));
        return survival.applyAsDouble(time) + early + late;
    }
}
