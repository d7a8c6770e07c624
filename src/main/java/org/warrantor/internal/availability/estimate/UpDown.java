package org.warrantor.internal.availability.estimate;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.numerics.Workers;

/**
 * Exponential up times of rate β and down times of rate η. With x = (β + η)t, the unavailability is βt / (x + χ),
 * where χ = x / (e^x − 1) at the time t, and χ = x (1 − e^−x) / (x − 1 + e^−x) on average until then.
 *
 * <p>The rates have independent gamma laws (r, s) and (w, u). The posterior mean of the unavailability is ∫ φ over [0,
 * t], where φ(x) = (r/s) (1 + x/s)^(−r−1) (1 + x/u)^(−w); the average weighs that by 1 − x/t. This is the number that
 * McCahon's "traditional" and "Brender" estimators both define.
 *
 * <p>The unavailability rises with β, so its odds are below o exactly if β is below the root β*(η) of βt = o (ηt + χ).
 * Its
 * distribution is then the mean of P(r, sβ*) over η. In ln η that integrand is analytic and no narrower than
 * (r + w)^−½, so the trapezoid rule with 0.6 of that step is right to rounding.
 *
 * @param bayes whether the estimate is the posterior mean, and not the value at the rates' estimates
 * @param box whether the limits come from the corners of the rates' own intervals, which is wider than need be
 */
record UpDown(GammaRate failure, GammaRate repair, boolean bayes, boolean box) implements CycleModel {
    /** The logarithm of a weight that is lost in rounding. */
    private static final double NEGLIGIBLE = -37;

    @Override
    public Limits point(double time, double tail) {
        return limits(time, tail, false);
    }

    @Override
    public Limits average(double time, double tail) {
        return limits(time, tail, true);
    }

    private Limits limits(double time, double tail, boolean average) {
        double plugged = down(failure.mean(), repair.mean(), time, average);
        double value = 1 - (bayes ? meanDown(time, average) : plugged);
        if (box) {
            return new Limits(
                    value,
                    1 - down(failure.quantile(1 - tail), repair.quantile(tail), time, average),
                    1 - down(failure.quantile(tail), repair.quantile(1 - tail), time, average));
        }
        DoubleUnaryOperator cdf = logit -> Double.isInfinite(time) ? steadyCdf(logit) : cdf(logit, time, average);
        double centre = Math.log(plugged) - Math.log1p(-plugged);
        double spread = Math.sqrt(1 / failure.shape() + 1 / repair.shape());
        return new Limits(
                value,
                1 / (1 + Math.exp(Quantile.of(cdf, 1 - tail, centre, spread))),
                1 / (1 + Math.exp(Quantile.of(cdf, tail, centre, spread))));
    }

    static double down(double beta, double eta, double time, boolean average) {
        double x = (beta + eta) * time;
        return Double.isInfinite(x) ? beta / (beta + eta) : beta * time / (x + chi(x, average));
    }

    private static double chi(double x, boolean average) {
        if (!average) {
            return x == 0 ? 1 : x / Math.expm1(x);
        }
        return x < 1e-3 ? 2 / (1 - x / 3 * (1 - x / 4 * (1 - x / 5))) - x : -Math.expm1(-x) / (1 + Math.expm1(-x) / x);
    }

    private double meanDown(double time, boolean average) {
        DoubleUnaryOperator logRest =
                x -> -failure.shape() * Math.log1p(x / failure.rate()) - repair.shape() * Math.log1p(x / repair.rate());
        return CycleModel.integral(
                x -> failure.shape()
                        / (failure.rate() + x)
                        * Math.exp(logRest.applyAsDouble(x))
                        * (average ? 1 - x / time : 1),
                1 / ((failure.shape() + 1) / failure.rate() + (repair.shape() + 1) / repair.rate()),
                time,
                x -> logRest.applyAsDouble(x) < NEGLIGIBLE);
    }

    /** sβ / (sβ + uη) has the beta law (r, w), and the logit of the unavailability is ln(β/η). */
    private double steadyCdf(double logit) {
        double odds = Math.exp(logit + Math.log(failure.rate()) - Math.log(repair.rate()));
        return odds < 1
                ? RegularizedBeta.value(odds / (1 + odds), failure.shape(), repair.shape())
                : RegularizedBeta.complement(1 / (1 + odds), repair.shape(), failure.shape());
    }

    private double cdf(double logit, double time, boolean average) {
        double odds = Math.exp(logit);
        Workers.stopIfInterrupted();
        double step = 0.6 / Math.sqrt(failure.shape() + repair.shape() + 4);
        double sum = 0;
        double weights = 0;
        for (int side = -1; side <= 1; side += 2) {
            for (int i = Math.max(0, side); logWeight(i * step) > NEGLIGIBLE; i += side) {
                double weight = Math.exp(logWeight(i * step));
                sum += weight * failure.cdf(root(odds, repair.mean() * Math.exp(i * step) * time, average) / time);
                weights += weight;
            }
        }
        return sum / weights;
    }

    /** The density of z = ln(η / its mean), relative to its peak. */
    private double logWeight(double z) {
        return repair.shape() * (z - Math.expm1(z));
    }

    /** Solves b = odds (e + χ(b + e)). χ is convex and falls, so Newton's steps rise to the root from a lower bound. */
    private static double root(double odds, double e, boolean average) {
        double b = odds * (average ? e + 1 : e);
        for (int i = 0; i < 100 && b < Domain.LARGEST; i++) {
            double chi = chi(b + e, average);
            double nudge = 1e-7 * (1 + b + e);
            double fall = Math.max(0, (chi - chi(b + e + nudge, average)) / nudge);
            double step = (odds * (e + chi) - b) / (1 + odds * fall);
            b += step;
            if (Math.abs(step) <= 1e-11 * b) {
                break;
            }
        }
        return b;
    }
}
