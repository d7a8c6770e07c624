package org.warrantor.internal.reserve;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Uncertainty;
import org.warrantor.internal.problem.Unworkable;

/** What one fitted model predicts of the claims in each window of a {@link Horizon}. */
final class ModelForecast {
    /** A smaller share of survivors is lost in rounding. */
    private static final double LEAST_SURVIVING = 1e-11;

    /** The root of the deviance may be this many times a draw's length, and {@link #OFF_CENTRE} more. */
    private static final double LEEWAY = 1.1;

    /** The most by which {@link Uncertainty.Skew} moves the centre of the draws, in standard errors. */
    private static final double OFF_CENTRE = 0.4;

    final Fit fit;

    private final ClaimProcess process;
    private final List<ClaimProcess.Expectation> expected;

    /** Null if no parameter was estimated. */
    private final @Nullable FitSensitivity sensitivity;

    ModelForecast(Exposure exposure, Fit fit, Horizon horizon, Evaluator evaluator) {
        this.fit = fit;
        process = exposure.claims(fit, evaluator);
        expected = process.at(fit.estimates().values());
        if (!expected.stream().allMatch(window -> window.mean().value() < Domain.LARGEST)) {
            throw new Unworkable(
                    Place.of("--period-length"), "takes the units so far beyond the data that their claims overflow");
        }
        Uncertainty uncertainty = fit.estimates().uncertainty(fit.failures());
        sensitivity = uncertainty.dimension() == 0
                ? null
                : new FitSensitivity(
                        hazards(uncertainty.estimates()),
                        uncertainty.dimension(),
                        normals -> hazards(plausible(uncertainty, normals)),
                        horizon.whole(),
                        evaluator.workers());
    }

    /**
     * The values at a draw, pulled back towards the estimates if the data rule them out. Where the covariance describes the
     * likelihood, the root of the deviance is the draw's length. Where it does not, as for a normal law that is seen only in
     * its left tail, a draw can land where the data are all but impossible.
     */
    private double[] plausible(Uncertainty uncertainty, double[] normals) {
        double length = Math.sqrt(Arrays.stream(normals).map(z -> z * z).sum());
        double least = fit.logLikelihood() - Math.pow(LEEWAY * length + OFF_CENTRE, 2) / 2;
        DoubleFunction<double[]> along = share ->
                uncertainty.valuesAt(Arrays.stream(normals).map(z -> share * z).toArray());
        DoublePredicate allowed =
                share -> fit.logLikelihoodAt(fit.estimates().coordinates().point(along.apply(share))) >= least;
        return along.apply(allowed.test(1) ? 1 : Cuts.boundary(allowed, 0, 1, 1e-4));
    }

    Figure mean(int window) {
        return expected.get(window).mean();
    }

    double mostClaims() {
        return process.most();
    }

    boolean simulated() {
        return process.simulated();
    }

    /** At the estimates. */
    ClaimCountLaw plugIn(int window) {
        return new ClaimCountLaw(
                mean(window).value(), expected.get(window).variance(), Double.isFinite(process.most()));
    }

    /** With the uncertainty of the estimates; see {@link FitSensitivity#ratios} for the rough rule. */
    AggregateLaw predictive(int window, boolean rough) {
        ClaimCountLaw count = plugIn(window);
        return sensitivity == null ? count.law : count.mixed(fromHazards(sensitivity.ratios(window, rough), window));
    }

    /**
     * The expected claims, but for n units that fail once −log(1 − claims / n). That cumulative hazard is smoother in the
     * parameters, and no interpolation of it can pass n claims.
     */
    private double[] hazards(double[] values) {
        return Arrays.stream(process.roughly(values)).map(this::hazard).toArray();
    }

    private double hazard(double claims) {
        double most = process.most();
        return claims == 0 || Double.isInfinite(most)
                ? claims
                : -Math.log1p(-Math.min(1 - LEAST_SURVIVING, claims / most));
    }

    private FitSensitivity.Ratios fromHazards(FitSensitivity.Ratios ratios, int window) {
        double hazard = hazard(mean(window).value());
        return hazard == 0 || Double.isInfinite(process.most())
                ? ratios
                : new FitSensitivity.Ratios(
                        Arrays.stream(ratios.ratios())
                                .map(ratio -> Math.expm1(-ratio * hazard) / Math.expm1(-hazard))
                                .toArray(),
                        ratios.weights());
    }

    /** True if some parameters that the data allow give no finite number of claims. */
    boolean unbounded(int window) {
        return sensitivity != null && Double.isInfinite(process.most()) && sensitivity.unbounded(window);
    }
}
