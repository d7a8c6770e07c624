package org.warrantor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.io.field.DataRequest;
import org.warrantor.internal.io.field.ForecastRequest;
import org.warrantor.internal.reserve.Forecaster;
import org.warrantor.result.Forecast;

/**
 * What to forecast. Each method stands for the command line's option of like name, by which messages refer to it, and its
 * value is checked when the data are read. It is immutable.
 */
public final class ForecastOptions {
    private final FitOptions fit;
    private final Map<String, List<String>> options;

    private ForecastOptions(FitOptions fit, Map<String, List<String>> options) {
        this.fit = fit;
        this.options = options;
    }

    /**
     * Until cover ends, with no further sales.
     *
     * @param fit how to read and fit the data; its confidence is also that of the limits and of the reserve
     */
    public static ForecastOptions of(FitOptions fit) {
        return new ForecastOptions(fit, Map.of());
    }

    private ForecastOptions with(String option, Number value) {
        Map<String, List<String>> more = new HashMap<>(options);
        more.put(option, List.of(value.toString()));
        return new ForecastOptions(fit, more);
    }

    public ForecastOptions periods(int count) {
        return with("--periods", count);
    }

    /** In the data's unit of time. */
    public ForecastOptions periodLength(double time) {
        return with("--period-length", time);
    }

    /** New units at the start of each period. */
    public ForecastOptions sales(long units) {
        return with("--sales", units);
    }

    /** Of one claim. The forecast then has a reserve. */
    public ForecastOptions cost(double amount) {
        return with("--cost", amount);
    }

    /** Hides the last periods from the fit, and forecasts them. */
    public ForecastOptions backtest(int periods) {
        return with("--backtest", periods);
    }

    Forecast forecast(DataFile file, Evaluator evaluator) {
        DataRequest request = new DataRequest(
                option -> options.getOrDefault(option, fit.request().options().apply(option)));
        List<String> notices = new ArrayList<>();
        FieldData data = fit.read(file, notices::add);
        notices.addAll(DataNotes.assumptions(data));
        return Forecaster.forecast(data, request.choice(), ForecastRequest.horizon(request, data), notices, evaluator);
    }
}
