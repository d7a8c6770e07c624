package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.ModelChoice;
import org.warrantor.internal.fit.ModelSelection;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Uncertainty;
import org.warrantor.internal.reserve.Forecasted.Predicted;
import org.warrantor.result.Forecast;
import org.warrantor.result.Reserve;

/** Fits field data, and predicts the claims to come: {@link Counts} at given parameters, mixed over a {@link FitSweep}. */
public final class Forecaster {
    /** The data hardly prefer the best model to one whose AICc is within this of it. */
    private static final double NEAR_AICC = 4;

    private static final int MOST_RIVALS = 3;
    private static final int MOST_PAST_PERIODS = 60;

    private final Horizon horizon;
    private final Fit fit;
    private final Claims claims;
    private final List<Claims.Expectation> expected;
    private final @Nullable FitSweep sweep;

    private Forecaster(Exposure exposure, Fit fit, Horizon horizon, Evaluator evaluator) {
        this.horizon = horizon;
        this.fit = fit;
        claims = exposure.claims(fit, evaluator);
        expected = claims.at(fit.estimates().values());
        if (!expected.stream().allMatch(window -> window.mean().value() < Domain.LARGEST)) {
            throw new BadInput(
                    Place.of("--period-length"), "takes the units so far beyond the data that their claims overflow");
        }
        Uncertainty uncertainty = fit.estimates().uncertainty(fit.failures());
        sweep = uncertainty.dimension() == 0
                ? null
                : new FitSweep(uncertainty, claims::roughly, horizon.whole(), evaluator.workers());
    }

    public static Forecasted forecast(FieldData data, ModelChoice choice, Horizon horizon, Evaluator evaluator) {
        Exposure exposure = new Exposure(data, horizon);
        List<String> notes = new ArrayList<>();
        List<Fit> fits = usable(ModelSelection.of(exposure.known, choice, evaluator.workers()), notes);
        Fit fit = fits.get(0);
        Forecaster forecaster = new Forecaster(exposure, fit, horizon, evaluator);
        List<Predicted> counts = evaluator.workers().map(horizon.whole(), forecaster::predicted);
        List<Forecast.Period> periods = new ArrayList<>();
        for (int k = 0; k < horizon.periods(); k++) {
            periods.add(new Forecasted.Step(
                    k + 1,
                    counts.get(k),
                    counts.get(horizon.periods() + k),
                    k < horizon.hidden() ? OptionalDouble.of(exposure.observed[k]) : OptionalDouble.empty()));
        }
        Optional<Reserve.Amounts> reserve =
                Double.isNaN(horizon.cost()) ? Optional.empty() : Optional.of(forecaster.reserve());
        notes.addAll(Reserver.cautions(
                fit.failures(),
                reserve.isPresent()
                        && Double.isInfinite(reserve.get().expectedShortfall().value())));
        forecaster.noteRivals(fits, exposure, evaluator, notes);
        forecaster.noteLimits(data, notes);
        Map<String, Double> parameters = new LinkedHashMap<>();
        fit.model().terms().forEach(term -> parameters.put(term.word(), fit.value(term)));
        return new Forecasted(
                fit.model().name(),
                Collections.unmodifiableMap(parameters),
                fit.model().repairs() != null && fit.model().repairs() != RepairFamily.MINIMAL,
                horizon,
                past(exposure.known, horizon.length()),
                List.copyOf(periods),
                exposure.known.biases().reportLag() > 0
                        ? Optional.of(counts.get(horizon.unreported()))
                        : Optional.empty(),
                reserve,
                List.copyOf(notes));
    }

    /** Lives that shrink by a fixed ratio add up to a finite time, so such a model expects infinitely many claims. */
    private static List<Fit> usable(ModelSelection ranking, List<String> notes) {
        List<Fit> fits = ranking.fits().stream()
                .filter(fit -> !(fit.value(ModelTerm.RATIO) < 1))
                .toList();
        String why = "under " + ranking.best().model().name()
                + " each repair makes the next life shorter by a fixed ratio, so the expected number of claims is infinite";
        if (fits.isEmpty()) {
            throw new BadInput(Place.of("--repair-model"), why + "; choose another repair model");
        }
        if (ranking.best().value(ModelTerm.RATIO) < 1) {
            notes.add("The best fit is not used: " + why + ".");
        }
        return fits;
    }

    private static List<Double> past(FieldData data, double length) {
        if (!data.hasCalendar()) {
            return List.of();
        }
        int periods = (int) Math.min(MOST_PAST_PERIODS, data.pastClaims().oldest() / length + 1 + 1e-9);
        return Arrays.stream(Exposure.past(data, periods, length)).boxed().toList();
    }

    private Counts counts(int window) {
        return new Counts(
                expected.get(window).mean().value(), expected.get(window).variance());
    }

    private Total mixed(Counts counts, int window, boolean rough) {
        return sweep == null ? counts.law : counts.mixed(sweep.ratios(window, rough));
    }

    private Predicted predicted(int window) {
        Figure mean = expected.get(window).mean();
        Counts counts = counts(window);
        Total law = mixed(counts, window, false);
        double tail = (1 - horizon.confidence()) / 2;
        double upper = Math.min(claims.most(), law.quantile(1 - tail));
        return new Predicted(
                mean.value(),
                mean.error(),
                Math.min(claims.most(), law.quantile(tail)),
                upper > FitSweep.UNBOUNDED * Math.max(1, mean.value()) ? Double.POSITIVE_INFINITY : upper,
                counts.law.quantile(tail),
                counts.law.quantile(1 - tail));
    }

    private Sized reserve() {
        int window = horizon.whole();
        Figure mean = expected.get(window).mean();
        Counts counts = counts(window);
        double confidence = horizon.confidence();
        double deviation = Math.sqrt(counts.law.variance());
        double quantile = counts.law.quantile(confidence);
        Sized plugIn = new Sized(
                mean,
                new Figure(deviation, deviation * mean.relativeError()),
                new Figure(quantile, mean.error()),
                new Figure(counts.law.shortfall(confidence), mean.error()),
                quantile - mean.value(),
                0);
        Prediction prediction = new Prediction(mixed(counts, window, false), mixed(counts, window, true));
        boolean unbounded = sweep != null && Double.isInfinite(claims.most()) && sweep.unbounded(window);
        return Sized.mixed(plugIn, prediction, confidence, unbounded).times(horizon.cost(), claims.most());
    }

    private void noteRivals(List<Fit> fits, Exposure exposure, Evaluator evaluator, List<String> notes) {
        double best = expected.get(horizon.whole()).mean().value();
        double scale = best / claims.roughly(fit.estimates().values())[horizon.whole()];
        StringJoiner rivals = new StringJoiner("; ");
        for (Fit rival : fits.subList(1, Math.min(fits.size(), 1 + MOST_RIVALS))) {
            if (rival.aicc() <= fit.aicc() + NEAR_AICC && best > 0) {
                double total = exposure.claims(rival, evaluator)
                        .roughly(rival.estimates().values())[horizon.whole()];
                rivals.add(Wording.number(scale * total, 3) + " by "
                        + rival.model().name());
            }
        }
        if (rivals.length() > 0) {
            notes.add("The limits take the model as right. Beside its " + Wording.number(best, 3)
                    + " claims in all, those that fit about as well expect " + rivals + ".");
        }
    }

    private void noteLimits(FieldData data, List<String> notes) {
        double later = expected.get(horizon.later()).mean().value();
        if (later > 1e-6 * expected.get(horizon.whole()).mean().value()) {
            notes.add(
                    "After the last period, " + Wording.number(later, 4) + " more claims are expected before cover ends"
                            + (Double.isNaN(horizon.cost())
                                    ? "."
                                    : "; they are not in the reserve. Raise --periods to take them in."));
        }
        if (data.histories() == null) {
            notes.add(
                    "Each unit is counted up to its first claim; one that was repaired or replaced does not claim again.");
        } else if (fit.model().has(ModelTerm.MAINTENANCE_DEGREE)) {
            notes.add("No further preventive action is assumed.");
        }
        if (horizon.hidden() == 0 && data.claimsWithinLag() > 0) {
            notes.add("The claims of the report lag are forecast whole, though the file already has "
                    + Wording.number(data.claimsWithinLag())
                    + " of them; what has been paid for those can be taken off.");
        }
        if (horizon.hidden() > 0 && data.histories() == null && data.biases().reportLag() > 0) {
            notes.add("The claims observed within the report lag are not all in yet.");
        }
    }
}
