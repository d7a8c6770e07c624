package org.warrantor.cli;

import java.io.IOException;
import java.util.List;
import org.warrantor.internal.fit.ModelChoice;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.io.field.ForecastRequest;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.field.ForecastPresentation;
import org.warrantor.internal.reserve.ClaimForecast;
import org.warrantor.internal.reserve.Forecaster;
import org.warrantor.internal.reserve.Horizon;

final class ForecastCommand implements Command {
    @Override
    public String name() {
        return "forecast";
    }

    @Override
    public String purpose() {
        return "The claims to come from the units in the field, and with --cost the reserve.";
    }

    @Override
    public String operands() {
        return "DATA";
    }

    @Override
    public String example() {
        return "forecast problems/heat-pump/returns.csv --warranty-period 60 --family weibull --cost 640";
    }

    @Override
    public void declare(Arguments arguments) {
        arguments.declare("--periods", "N", "How many to forecast. Default: until cover ends, or 12 if it does not.");
        arguments.declare(
                "--period-length",
                "TIME",
                "In the data's unit, or as 1month. Default: a chart's own period,\na month for dated claims, and otherwise 1.");
        arguments.declare("--sales", "UNITS", "New units at the start of each period.");
        arguments.declare("--cost", "AMOUNT", "Of one claim. The forecast then ends with the reserve.");
        arguments.declare("--backtest", "K", "Hide the last K periods, forecast them, and show both.");
        arguments.declare("--confidence", "LEVEL", "Of the limits and of the reserve; by default 0.95.");
        DataOptions.declare(arguments);
        arguments.declare(Shared.SEED, Shared.THREADS, Shared.FORMAT, Shared.REPORT);
    }

    @Override
    public void run(Request request) throws IOException {
        DataOptions options = new DataOptions(request);
        ModelChoice choice = options.choice();
        FieldData data = options.data();
        Horizon horizon = ForecastRequest.horizon(options.stated, data);
        ClaimForecast forecast =
                request.watched(0, () -> Forecaster.forecast(data, choice, horizon, List.of(), request.evaluator));
        ForecastPresentation presentation = new ForecastPresentation(forecast, data);
        if (request.arguments
                .choice("--format", List.of("table", "json", "csv"))
                .equals("csv")) {
            presentation.besideTheRows().forEach(request::notice);
        }
        DataSource source = data.source();
        request.write(
                source.file(),
                new Definition.Units(source.timeUnit(), source.usageUnit(), ""),
                forecast.periods(),
                presentation);
    }
}
