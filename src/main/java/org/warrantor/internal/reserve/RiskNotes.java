package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.warrantor.internal.fit.Plural;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.formula.Wording;
import org.warrantor.result.Reserve;

/** What whoever relies on a forecast or a reserve must be told, in sentences. */
final class RiskNotes {
    /** With fewer failures, the law of the estimates is only roughly known. */
    private static final int FEW_FAILURES = 10;

    /** Models whose expected claims differ by more than this factor get a warning. */
    private static final double DISAGREEMENT = 1.5;

    /** An error in the mean of this many standard deviations lowers a confidence of 95 % by 0.8 of a point. */
    private static final double LARGE_ERROR = 0.3;

    private RiskNotes() {}

    static List<String> onFit(double failures) {
        return failures >= FEW_FAILURES
                ? List.of()
                : List.of(
                        "The fit rests on " + Plural.of(failures, "failure")
                                + ", so the confidence level is approximate, and the choice of the model may matter more than any figure here.");
    }

    static List<String> onAmounts(Reserve.Amounts amounts) {
        List<String> notes = new ArrayList<>();
        if (Double.isInfinite(amounts.expectedShortfall().value())) {
            notes.add("Some parameters that the data allow give a cost without bound, so the standard deviation and the"
                    + " expected shortfall are infinite.");
        }
        double mean = amounts.expectedCost().value();
        if (amounts.quantile().value()
                < mean * (1 - 1e-9) - amounts.expectedCost().error()) {
            notes.add("The reserve is below the provision: much of the expected cost lies in outcomes too rare for this"
                    + " confidence level. Set aside at least the provision, and see the expected shortfall.");
        }
        if (amounts.expectedCost().error()
                        > LARGE_ERROR * amounts.standardDeviation().value()
                && amounts.standardDeviation().value() > 0) {
            notes.add("The error of the provision is large beside the margin, so the confidence level holds only for a"
                    + " reserve that is raised by twice its own error.");
        }
        return notes;
    }

    static List<String> onModels(ModelAverage models, Horizon horizon) {
        if (models.rivals().isEmpty() || !(models.best().mean(horizon.whole()).value() > 0)) {
            return List.of();
        }
        String totals = all(models)
                .map(model -> claims(model.mean(horizon.whole()).value()) + " by "
                        + model.fit.model().name())
                .collect(Collectors.joining("; "));
        return List.of(
                "The expected claims are the best model's. The limits" + (horizon.priced() ? " and the reserve" : "")
                        + " also allow for those that fit about as well. In all, they expect " + totals + ".");
    }

    /** What could make a forecast's headline mislead. */
    static List<String> warnings(ModelAverage models, FieldData data, Horizon horizon) {
        List<String> warnings = new ArrayList<>();
        disagreement(models, horizon).ifPresent(warnings::add);
        models.omitted.forEach(model -> warnings.add("Warning: " + model
                + " fits about as well, but expects too many claims to be worked out, and is not in the limits."));
        laterClaims(models.best(), data, horizon).ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<String> laterClaims(ModelForecast model, FieldData data, Horizon horizon) {
        double later = model.mean(horizon.later()).value();
        if (later > 1e-6 * model.mean(horizon.whole()).value()) {
            return Optional.of("After the last period, " + claims(later) + " more claims are expected before cover ends"
                    + (horizon.priced() ? "; they are not in the reserve. Raise --periods to take them in." : "."));
        }
        return horizon.priced() && !Horizon.coverEnds(data.coverAndDelays())
                ? Optional.of("Cover has no end, so claims go on after the last period; they are not in the reserve.")
                : Optional.empty();
    }

    private static Optional<String> disagreement(ModelAverage models, Horizon horizon) {
        DoubleSummaryStatistics totals = all(models)
                .mapToDouble(model -> model.mean(horizon.whole()).value())
                .summaryStatistics();
        return totals.getMax() <= DISAGREEMENT * totals.getMin() + 1
                ? Optional.empty()
                : Optional.of(
                        "Warning: models that fit the data about equally well expect from " + claims(totals.getMin())
                                + " to " + claims(totals.getMax())
                                + " claims. If like products show which is right, name it with --family"
                                + (models.best().fit.model().repairs() == null ? "." : " and --repair-model."));
    }

    private static Stream<ModelForecast> all(ModelAverage models) {
        return Stream.concat(Stream.of(models.best()), models.rivals().stream());
    }

    private static String claims(double expected) {
        return expected < 100 || expected > 1e15
                ? Wording.number(expected, 3)
                : Plural.of(expected, "claim").replace(" claims", "");
    }

    /** What a forecast counts, and what it does not. */
    static List<String> onScope(ModelForecast model, FieldData data, Horizon horizon) {
        List<String> notes = new ArrayList<>();
        if (horizon.priced() && horizon.hidden() > 0) {
            notes.add("The reserve is the one that would have been set before the hidden periods, and includes them.");
        }
        if (data.histories() == null) {
            notes.add(
                    "Each unit is counted up to its first claim; one that was repaired or replaced does not claim again.");
        } else if (model.fit.model().has(ModelTerm.MAINTENANCE_DEGREE)) {
            notes.add("No further preventive action is assumed.");
        }
        if (horizon.hidden() == 0 && data.claimsWithinLag() > 0) {
            notes.add("The claims of the report lag are forecast whole, though the file already has "
                    + Wording.number(data.claimsWithinLag())
                    + " of them; what has been paid for those can be taken off.");
        }
        if (horizon.hidden() > 0 && data.histories() != null) {
            notes.add("The hidden periods are the last stretch of each unit's own observation within cover.");
        } else if (horizon.hidden() > 0 && data.coverAndDelays().reportLag() > 0) {
            notes.add("The claims observed within the report lag are not all in yet.");
        }
        return notes;
    }
}
