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
 * @param past the claims in each period before the first, where the data have a calendar
 */
public record Forecasted(
        String model,
        Map<String, Double> parameters,
        boolean simulated,
        Horizon horizon,
        List<Double> past,
        List<Forecast.Period> periods,
        Optional<Forecast.Count> unreported,
        Optional<Reserve.Amounts> reserve,
        List<String> notes)
        implements Forecast {
    /** The plug-in limits are those of chance alone. */
    public record Predicted(
            double value, double error, double lower, double upper, double plugInLower, double plugInUpper)
            implements Forecast.Count {}

    record Step(int period, Predicted expectedFailures, Predicted cumulativeFailures, OptionalDouble observedFailures)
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
