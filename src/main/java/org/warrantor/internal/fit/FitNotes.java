package org.warrantor.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.ObservedUsageRates;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.formula.Wording;

/** What a reader should know before relying on the findings of a fit, in sentences. */
public final class FitNotes {
    /** Models whose AICc is closer than this are supported about equally. */
    private static final double CLOSE = 2;

    private static final int FEW_FAILURES = 10;

    private FitNotes() {}

    public static List<String> onFit(FitFindings findings) {
        List<String> said = new ArrayList<>();
        Fit best = findings.best();
        findings.entries().get(0).intervals().forEach((term, interval) -> {
            if (term.isShare() && interval.lower() == 0 && interval.upper() == 1) {
                said.add("The data do not determine the " + term.word() + ": its interval is all of [0, 1].");
            }
        });
        if (!best.otherMaxima().isEmpty() && best.model().estimates(ModelTerm.DEGREE)) {
            Fit other = best.otherMaxima().get(0);
            if (Math.abs(other.value(ModelTerm.DEGREE) - best.value(ModelTerm.DEGREE)) > 1e-3) {
                said.add("The likelihood has another maximum at degree "
                        + Wording.number(other.value(ModelTerm.DEGREE), 3) + ", lower by "
                        + Wording.number(best.logLikelihood() - other.logLikelihood(), 2) + ".");
            }
        }
        Fit limited = findings.limited();
        if (limited != null) {
            said.add(
                    "The failures level off: a Weibull law under which only "
                            + Wording.number(100 * limited.value(ModelTerm.FRACTION), 3)
                            + " % of units ever fail is better by " + Wording.number(best.aicc() - limited.aicc(), 3)
                            + " in AICc. Expired cover, late reports and overstated ages look the same. If the other units are truly sound, say --fraction.");
        }
        int rivals = (int) findings.entries().stream()
                .skip(1)
                .filter(entry -> entry.fit() != null && entry.fit().aicc() < best.aicc() + CLOSE)
                .count();
        if (rivals > 0) {
            said.add("The data support " + Plural.of(rivals, "other model")
                    + " about as well, within 2 in AICc. Models that agree on the data can differ widely beyond them.");
        }
        if (best.failures() < FEW_FAILURES) {
            said.add("With only " + Plural.of(best.failures(), "failure")
                    + ", the limits are approximate, and tend to be too narrow.");
        }
        return said;
    }

    public static List<String> onUsage(FitFindings findings) {
        ObservedUsageRates seen = findings.seenRates();
        FitFindings.Entry joint = findings.usage();
        if (seen == null || joint == null) {
            return List.of();
        }
        DataSource source = findings.data().source();
        String unit = (source.usageUnit().isEmpty() ? "" : " " + source.usageUnit()) + " per "
                + (source.timeUnit().isEmpty() ? "unit of time" : source.timeUnit());
        List<String> said = new ArrayList<>();
        said.add("As read from " + Plural.of(seen.count(), "odometer") + ", usage rates are lognormal with mu "
                + Wording.number(seen.mu()) + " and sigma " + Wording.number(seen.sigma()) + ": a median of "
                + Wording.number(Math.exp(seen.mu()), 4) + unit + ".");
        if (seen.ofSurvivors() == 0) {
            said.add(
                    "These rates were seen only at failures, and so are a biased sample: if usage wears the product, heavy users are too many in it.");
        }
        if (joint.fit() == null) {
            said.add("The effect of usage on life has no fit: " + joint.reason()
                    + ". Hold it with --fix usageExponent=1 if failures follow usage alone, or 0 if age alone.");
            return said;
        }
        said.add(
                "The joint fit is of all customers, and gives the life at their median rate, exp(usageMu). At r times that rate a unit ages r^usageExponent times as fast: 0 means that age alone matters, and 1 usage alone.");
        if (!findings.product().model().has(ModelTerm.USAGE_EXPONENT)) {
            said.add(
                    "The data leave the exponent too loose to rely on, so the fitted product has no usage. To give it one, add survivors' odometers or say --fix usageExponent=1, or another value.");
        }
        return said;
    }
}
