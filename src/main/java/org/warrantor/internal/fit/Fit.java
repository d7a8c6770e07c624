package org.warrantor.internal.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.data.Observations;
import org.warrantor.internal.fit.model.Coordinates;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.lifetime.Law;

/** A model at the maximum of its likelihood. A <em>point</em> is a vector of its {@link Coordinates}. */
public final class Fit {
    private static final double TOLERANCE = 1e-11;

    /** A coordinate with a larger standard error has run off along an asymptote, or lies on a flat ridge. */
    private static final double WIDEST = 40;

    /** The greatest ratio of a normal law's mean to its sd: as narrow as the other families may be. */
    private static final double NARROWEST = 1e5;

    /** The variance of an angle that is uniform over a quarter turn: the most that a share can have. */
    private static final double FLAT_SHARE = Math.PI * Math.PI / 48;

    final Likelihood likelihood;
    private final Estimates estimates;
    private final double logLikelihood;

    private final List<Fit> otherMaxima;

    private Fit(Likelihood likelihood, Estimates estimates, double logLikelihood, List<Fit> otherMaxima) {
        this.otherMaxima = otherMaxima;
        this.likelihood = likelihood;
        this.estimates = estimates;
        this.logLikelihood = logLikelihood;
    }

    /** Throws {@link NoFit} if there is no finite maximum */
    public static Fit of(Observations observations, Model model) {
        return of(Likelihood.of(observations), model, null);
    }

    static Fit of(Likelihood likelihood, Model model, double @Nullable [] start) {
        Coordinates coordinates = new Coordinates(model, likelihood.referenceAge());
        List<ModelTerm> estimated = coordinates.estimated();
        if (likelihood.failures() == 0) {
            throw new NoFit("no unit has failed, so the likelihood rises for ever with the length of life");
        }
        NewtonAscent top = likelihood.climb(coordinates, start, TOLERANCE);
        if (top.height() == Double.NEGATIVE_INFINITY) {
            throw new NoFit("the data are impossible under it, to rounding");
        }
        double[] values = coordinates.values(top.point());
        for (int k = 0; k < estimated.size(); k++) {
            ModelTerm term = estimated.get(k);
            int index = model.terms().indexOf(term);
            values[index] = finished(term, values[index], likelihood.referenceAge());
            if (term.isShare()) {
                top.curvature()[k][k] = Math.max(top.curvature()[k][k], 1 / FLAT_SHARE);
            }
        }
        if (model.estimates(ModelTerm.SD) && values[0] > NARROWEST * values[1]) {
            throw new NoFit("the likelihood has no finite maximum: it keeps rising as sd falls");
        }
        double[][] covariance = top.covariance();
        boolean determined = covariance != null && top.settled();
        for (int k = 0; covariance != null && k < covariance.length; k++) {
            determined &= covariance[k][k] < WIDEST * WIDEST;
        }
        if (covariance == null || !determined) {
            throw new NoFit(
                    "the likelihood has no single finite maximum: the failures are too few, or too alike in age, to determine "
                            + (estimated.size() == 1 ? "its parameter" : estimated.size() + " parameters"));
        }
        return new Fit(likelihood, new Estimates(coordinates, values, covariance), top.height(), List.of());
    }

    /** Puts a value that has reached a fold exactly on it, and refuses one that has run to the edge of its range. */
    private static double finished(ModelTerm term, double value, double referenceAge) {
        double plain = term.stretched(value, 1 / referenceAge);
        if (term.isShare() || term == ModelTerm.MEAN) {
            return plain < 1e-10 && term != ModelTerm.FRACTION ? 0 : term.isShare() && plain > 1 - 1e-10 ? 1 : value;
        }
        double coordinate = term.coordinate(plain);
        for (int side = -1; side <= 1; side += 2) {
            if (term.value(coordinate + side * 0.5) == term.value(coordinate + side)) {
                throw new NoFit("the likelihood has no finite maximum: it keeps rising as " + term.word()
                        + (side > 0 ? " grows" : " falls"));
            }
        }
        return value;
    }

    Fit beside(List<Fit> lowerMaxima) {
        return new Fit(likelihood, estimates, logLikelihood, List.copyOf(lowerMaxima));
    }

    /** The lower local maxima of the same likelihood that were found. */
    List<Fit> otherMaxima() {
        return otherMaxima;
    }

    public double failures() {
        return likelihood.failures();
    }

    public Estimates estimates() {
        return estimates;
    }

    public Model model() {
        return estimates.model();
    }

    /** NaN if the model has no such term. */
    public double value(ModelTerm term) {
        return model().value(term, estimates.values(), Double.NaN);
    }

    public double[] point() {
        return estimates.point();
    }

    public double[][] covariance() {
        return estimates.covariance();
    }

    public Law law() {
        return model().law(estimates.values());
    }

    /** Of new units, by this age. */
    public double shareFailed(double age) {
        return -Math.expm1(-law().cumulativeHazard(age));
    }

    /** By the delta method on log H, at the normal quantile z. */
    public ConfidenceLimits shareFailedLimits(double age, double z) {
        double hazard = law().cumulativeHazard(age);
        double error = estimates.standardError(
                estimates.gradient(values -> Math.log(model().law(values).cumulativeHazard(age))));
        return ConfidenceLimits.ofShare(hazard, hazard > 0 && Double.isFinite(hazard + error) ? z * error : 0);
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    public double logLikelihoodAt(double[] point) {
        return likelihood.at(estimates.coordinates(), point);
    }

    /** Akaike's criterion with the correction for small samples; infinite if there are too few observations for that. */
    public double aicc() {
        int k = estimates.covariance().length;
        double spare = likelihood.size() - k - 1;
        return spare > 0 ? 2 * k - 2 * logLikelihood + 2.0 * k * (k + 1) / spare : Double.POSITIVE_INFINITY;
    }
}
