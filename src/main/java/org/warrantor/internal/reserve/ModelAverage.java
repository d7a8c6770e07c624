package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.problem.Unworkable;
import org.warrantor.result.Forecast;

/**
 * The best model's expected claims, with limits and a reserve from all the models that fit about as well. Their predictive
 * laws are mixed with Akaike's weights, exp(−ΔAICc / 2). Warranty data end long before most lives do, so models that agree
 * on the data can differ beyond them by far more than any one model's limits.
 */
final class ModelAverage {
    /** A model that is further behind has less than a twentieth of the best one's weight. */
    private static final double NEAR_AICC = 6;

    private static final int MOST_MODELS = 5;

    private final List<ModelForecast> models = new ArrayList<>();
    private final Horizon horizon;

    /** The rivals whose claims are too many to be worked out. */
    final List<String> omitted = new ArrayList<>();

    /** @param fits the best first */
    ModelAverage(List<Fit> fits, Exposure exposure, Horizon horizon, Evaluator evaluator) {
        this.horizon = horizon;
        models.add(new ModelForecast(exposure, fits.get(0), horizon, evaluator));
        for (Fit rival : fits.subList(1, fits.size())) {
            // Any chance that a quasi-renewal's ratio is below 1 would take away the upper limits.
            if (models.size() < MOST_MODELS
                    && rival.aicc() - best().fit.aicc() <= NEAR_AICC
                    && !rival.model().has(ModelTerm.RATIO)) {
                try {
                    models.add(new ModelForecast(exposure, rival, horizon, evaluator));
                } catch (Unworkable e) {
                    omitted.add(rival.model().name());
                }
            }
        }
    }

    ModelForecast best() {
        return models.get(0);
    }

    List<ModelForecast> rivals() {
        return models.subList(1, models.size());
    }

    private AggregateLaw predictive(int window, boolean rough) {
        double[] weights = models.stream()
                .mapToDouble(model -> model == best() ? 1 : Math.exp((best().fit.aicc() - model.fit.aicc()) / 2))
                .toArray();
        return MixedLaw.of(
                models.stream().map(model -> model.predictive(window, rough)).toList(), weights);
    }

    Forecast.Count count(int window) {
        Figure mean = best().mean(window);
        AggregateLaw law = predictive(window, false);
        double tail = (1 - horizon.confidence()) / 2;
        double upper = Math.min(best().mostClaims(), law.quantile(1 - tail));
        return new ClaimForecast.PredictedCount(
                mean.value(),
                mean.error(),
                Math.min(upper, law.quantile(tail)),
                upper > FitSensitivity.UNBOUNDED * Math.max(1, mean.value()) ? Double.POSITIVE_INFINITY : upper);
    }

    CostDistribution cost() {
        return new CostDistribution(predictive(horizon.whole(), false), horizon.cost());
    }

    ReserveAmounts reserve() {
        int window = horizon.whole();
        double confidence = horizon.confidence();
        ReserveAmounts plugIn = best().plugIn(window).amounts(best().mean(window), confidence);
        PredictiveLaw law = new PredictiveLaw(
                predictive(window, false),
                predictive(window, true),
                0,
                best().simulated()
                        ? RepeatedFailures.ROUGHNESS * best().mean(window).relativeError()
                        : 0,
                models.stream().anyMatch(model -> model.unbounded(window)));
        return law.amounts(plugIn, confidence).times(horizon.cost(), best().mostClaims());
    }
}
