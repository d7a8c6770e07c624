package org.warrantor.internal.reserve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.warrantor.result.Forecast;
import org.warrantor.result.Reserve;

/**
 * The engine's {@link Forecast}.
 *
 * @param rivals how many other models share in the limits and the reserve
 * @param warnings those of the notes that must stand beside the answer
 * @param past the claims in each period before the first, where the data have a calendar
 * @param cost the law of what the reserve is for; it has no meaning without a reserve
 */
public record ClaimForecast(
        String model,
        Map<String, Double> parameters,
        boolean simulated,
        int rivals,
        List<String> warnings,
        String timeUnit,
        Horizon horizon,
        List<Double> past,
        List<Forecast.Period> periods,
        Optional<Forecast.Count> unreported,
        Optional<Reserve.Amounts> reserve,
        CostDistribution cost,
        List<String> notes)
        implements Forecast {
    record PredictedCount(double value, double error, double lower, double upper) implements Forecast.Count {}

    record PredictedPeriod(
            int period,
            Forecast.Count expectedFailures,
            Forecast.Count cumulativeFailures,
            OptionalDouble observedFailures)
            implements Forecast.Period {}

    @Override
    public double confidence() {
        return horizon.confidence();
    }

    @Override
    public double periodLength() {
        return horizon.length();
    }
}
