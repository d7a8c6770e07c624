package org.warrantor.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.ObservedUsageRates;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.fit.model.LifeFamily;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.numerics.Workers;

/**
 * All that {@code fit} finds out.
 *
 * @param entries the ranked models with their intervals, and then those that have no fit
 * @param seenRates null without odometers
 * @param usage the best model again, with the usage rate in it; null without odometers
 * @param limited a Weibull law with a fraction, if none was asked for and it fits clearly better than the best model. It
 *     is not ranked: flaws in the data favour it too, and it would stop the claims early and make a reserve too small.
 */
public record FitFindings(
        FieldData data,
        double confidence,
        List<Entry> entries,
        GoodnessOfFit goodnessOfFit,
        @Nullable ObservedUsageRates seenRates,
        @Nullable Entry usage,
        @Nullable Fit limited) {
    public static final Domain CONFIDENCE = Domain.between(0.5, 0.9999);

    /**
     * Beyond this many failures in histories or with odometers, where each degree or exponent needs a pass over the rows,
     * only the best model's intervals are profiled. The normal approximation is then as good.
     */
    private static final int MOST_PROFILED = 5000;

    /** A wider interval for the exponent leaves the law of usage too loose to be carried into a problem. */
    private static final double WIDEST_EXPONENT = 1;

    /** The gain in log-likelihood over the best family that makes a fraction worth a remark: a test at 1 %. */
    private static final double FRACTION_GAIN = 2.71;

    /**
     * One model.
     *
     * @param fit null if there is none, for the given reason
     * @param profiled false if the intervals come from the normal approximation
     */
    public record Entry(
            Model model,
            @Nullable Fit fit,
            String reason,
            Map<ModelTerm, ConfidenceLimits> intervals,
            boolean profiled) {
        static Entry of(Fit fit, double confidence, boolean profiled) {
            Map<ModelTerm, ConfidenceLimits> intervals = new LinkedHashMap<>();
            for (ModelTerm term : fit.estimates().coordinates().estimated()) {
                ProfileLikelihood profile = new ProfileLikelihood(fit, term);
                intervals.put(term, profiled ? profile.limits(confidence) : profile.normalLimits(confidence));
            }
            return new Entry(fit.model(), fit, "", intervals, profiled);
        }

        public String intervalMethod() {
            return profiled ? "profile likelihood" : "normal approximation";
        }

        static Entry refused(Model model, String reason) {
            return new Entry(model, null, reason, Map.of(), false);
        }
    }

    public static FitFindings of(FieldData data, ModelChoice choice, double confidence, Workers workers) {
        ModelSelection ranking = ModelSelection.of(data, choice, workers);
        Fit best = ranking.best();
        boolean few = best.likelihood.failures() <= MOST_PROFILED;
        List<Entry> entries = new ArrayList<>(workers.map(
                ranking.fits().size(),
                i -> Entry.of(ranking.fits().get(i), confidence, i == 0 || few || data.histories() == null)));
        for (ModelSelection.Refusal refusal : ranking.refusals()) {
            entries.add(Entry.refused(refusal.model(), refusal.reason()));
        }
        ObservedUsageRates seen = data.seenRates();
        return new FitFindings(
                data,
                confidence,
                entries,
                GoodnessOfFit.of(data, best, confidence),
                seen.count() == 0 ? null : seen,
                seen.count() == 0 ? null : withUsage(data, best, choice, confidence, seen.count() <= 4 * MOST_PROFILED),
                choice.equals(ModelChoice.ALL) && data.histories() == null ? limited(best) : null);
    }

    private static @Nullable Fit limited(Fit best) {
        try {
            Fit fit = Fit.of(best.likelihood, Model.of(LifeFamily.WEIBULL).with(ModelTerm.FRACTION), null);
            return fit.logLikelihood() > best.logLikelihood() + FRACTION_GAIN ? fit : null;
        } catch (NoFit e) {
            return null; // the data cannot tell a fraction
        }
    }

    private static Entry withUsage(FieldData data, Fit best, ModelChoice choice, double confidence, boolean profiled) {
        Model model = best.model()
                .with(ModelTerm.USAGE_EXPONENT)
                .with(ModelTerm.USAGE_MU)
                .with(ModelTerm.USAGE_SIGMA);
        for (Map.Entry<ModelTerm, Double> held : choice.held().entrySet()) {
            model = model.holding(held.getKey(), held.getValue());
        }
        UsageLikelihood joint = new UsageLikelihood(data);
        if (!(joint.seen().sigma() > 2e-3)) {
            return Entry.refused(model, "the odometers show no spread of usage rates");
        }
        double[] start = Arrays.copyOf(best.estimates().values(), model.terms().size());
        start[start.length - 2] = joint.seen().mu();
        start[start.length - 1] = joint.seen().sigma();
        Likelihood plain = best.likelihood;
        try {
            return Entry.of(
                    Fit.of(
                            new Likelihood(
                                    joint::at, plain.referenceAge(), plain.size(), plain.failures(), plain.exposure()),
                            model,
                            start),
                    confidence,
                    profiled);
        } catch (NoFit e) {
            return Entry.refused(model, e.reason());
        }
    }

    public Fit best() {
        return Objects.requireNonNull(entries.get(0).fit);
    }

    /** The fit that a fitted file keeps: with usage in it, if the data determine how usage acts. */
    public Fit product() {
        if (usage == null || usage.fit == null) {
            return best();
        }
        ConfidenceLimits exponent = usage.intervals.getOrDefault(ModelTerm.USAGE_EXPONENT, new ConfidenceLimits(0, 0));
        return exponent.upper() - exponent.lower() <= WIDEST_EXPONENT ? usage.fit : best();
    }

    /** Degrees from 0 to 1, and the profile log-likelihood of a fit at each. */
    public double[][] degreeProfile(Fit fit) {
        RepairHistories histories = Objects.requireNonNull(data.histories());
        double[] degrees = DegreeMaxima.grid(48, histories.repeats() > 0 ? HistoryLikelihood.NEARLY_PERFECT : 1);
        return new double[][] {degrees, new ProfileLikelihood(fit, ModelTerm.DEGREE).logLikelihoods(degrees)};
    }
}
