package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.ModelChoice;
import org.warrantor.internal.fit.ModelSelection;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.result.Forecast;
import org.warrantor.result.Reserve;

/** Fits field data, and predicts the claims to come from the {@link Exposure} by a {@link ModelAverage}. */
public final class Forecaster {
    private static final int MOST_PAST_PERIODS = 60;

    private Forecaster() {}

    /** The notices stand first among the forecast's notes. */
    public static ClaimForecast forecast(
            FieldData data, ModelChoice choice, Horizon horizon, List<String> notices, Evaluator evaluator) {
        Exposure exposure = new Exposure(data, horizon);
        List<String> notes = new ArrayList<>(notices);
        List<Fit> fits = usable(ModelSelection.of(exposure.known, choice, evaluator.workers()), notes);
        ModelAverage models = new ModelAverage(fits, exposure, horizon, evaluator);
        List<Forecast.Count> counts = evaluator.workers().map(horizon.whole(), models::count);
        List<Forecast.Period> periods = new ArrayList<>();
        for (int k = 0; k < horizon.periods(); k++) {
            periods.add(new ClaimForecast.PredictedPeriod(
                    k + 1,
                    counts.get(k),
                    counts.get(horizon.periods() + k),
                    k < horizon.hidden() ? OptionalDouble.of(exposure.observed[k]) : OptionalDouble.empty()));
        }
        Optional<Reserve.Amounts> reserve = horizon.priced() ? Optional.of(models.reserve()) : Optional.empty();
        Fit fit = fits.get(0);
        List<String> warnings = RiskNotes.warnings(models, data, horizon);
        notes.addAll(warnings);
        notes.addAll(RiskNotes.onModels(models, horizon));
        notes.addAll(RiskNotes.onFit(fit.failures()));
        reserve.ifPresent(amounts -> notes.addAll(RiskNotes.onAmounts(amounts)));
        notes.addAll(RiskNotes.onScope(models.best(), data, horizon));
        Map<String, Double> parameters = new LinkedHashMap<>();
        fit.model().terms().forEach(term -> parameters.put(term.word(), fit.value(term)));
        return new ClaimForecast(
                fit.model().name(),
                Collections.unmodifiableMap(parameters),
                models.best().simulated(),
                models.rivals().size(),
                warnings,
                data.source().timeUnit(),
                horizon,
                past(exposure.known, horizon.length()),
                List.copyOf(periods),
                exposure.known.coverAndDelays().reportLag() > 0
                        ? Optional.of(counts.get(horizon.unreported()))
                        : Optional.empty(),
                reserve,
                models.cost(),
                List.copyOf(notes));
    }

    /** Lives that shrink by a fixed ratio add up to a finite time, so such a model expects infinitely many claims. */
    private static List<Fit> usable(ModelSelection selection, List<String> notes) {
        List<Fit> fits = selection.fits().stream()
                .filter(fit -> !(fit.value(ModelTerm.RATIO) < 1))
                .toList();
        String why = "under " + selection.best().model().name()
                + " each repair makes the next life shorter by a fixed ratio, so the expected number of claims is infinite";
        if (fits.isEmpty()) {
            throw new BadInput(Place.of("--repair-model"), why + "; choose another repair model");
        }
        if (selection.best().value(ModelTerm.RATIO) < 1) {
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
}
