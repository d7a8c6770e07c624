package org.warrantor.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.Plural;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.reserve.Forecasted;
import org.warrantor.result.Forecast;

/** The opening sentence and the pictures of {@code forecast}. */
final class ForecastPictures {
    private ForecastPictures() {}

    static Illustration of(Report<Forecast.Period> report, Forecasted forecast) {
        List<Forecast.Period> periods = forecast.periods();
        Forecast.Count all = periods.get(periods.size() - 1).cumulativeFailures();
        String answer = forecast.horizon().hidden() > 0
                ? verdict(forecast)
                : "Expect " + Wording.number(all.value(), all.value() < 1000 ? 3 : 4) + " claims in the next "
                        + (periods.size() == 1 ? "period" : periods.size() + " periods") + " of "
                        + DataNotes.amount(
                                forecast.periodLength(), report.units().time()) + ", and "
                        + ForecastTable.limits(all) + " with " + Digits.percent(forecast.confidence()) + " confidence.";
        List<Chart> charts = new ArrayList<>(List.of(claims(report, forecast), cumulative(report, forecast)));
        if (forecast.reserve().isPresent()) {
            answer += " At " + Wording.number(forecast.horizon().cost(), 12) + " a claim, "
                    + ReservePictures.advice(report, forecast.reserve().get(), forecast.confidence());
            charts.add(Chart.of(
                            "When it is paid",
                            axis(report, forecast),
                            Axis.of("expected payments").fromZero())
                    .with(Layer.columns(
                            "expected",
                            numbers(periods),
                            Layer.values(
                                    periods,
                                    period -> forecast.horizon().cost()
                                            * period.expectedFailures().value()))));
        }
        return new Illustration(answer, charts);
    }

    static String verdict(Forecasted forecast) {
        List<Forecast.Period> hidden =
                forecast.periods().subList(0, forecast.horizon().hidden());
        double observed = Arrays.stream(observed(hidden)).sum();
        Forecast.Count count = hidden.get(hidden.size() - 1).cumulativeFailures();
        return "The " + Plural.of(hidden.size(), "hidden period") + " had " + Plural.of(observed, "claim") + ", "
                + (observed < count.lower() ? "below" : observed > count.upper() ? "above" : "within")
                + " the limits of "
                + ForecastTable.limits(count) + " that the earlier data give; " + Wording.number(count.value(), 4)
                + " were expected.";
    }

    private static double[] observed(List<Forecast.Period> periods) {
        return Layer.values(periods, period -> period.observedFailures().orElse(Double.NaN));
    }

    private static double[] numbers(List<Forecast.Period> periods) {
        return Layer.values(periods, Forecast.Period::period);
    }

    private static Axis axis(Report<Forecast.Period> report, Forecasted forecast) {
        return Axis.of(
                        "period",
                        DataNotes.amount(forecast.periodLength(), report.units().time()) + " each")
                .scaled(Axis.Scale.COUNT);
    }

    private static Layer expected(Forecasted forecast, Function<Forecast.Period, Forecast.Count> count) {
        List<Forecast.Count> counts = forecast.periods().stream().map(count).toList();
        double[] x = numbers(forecast.periods());
        double[] y = Layer.values(counts, Forecast.Count::value);
        return (counts.size() < 3 ? Layer.points("expected", x, y) : Layer.line("expected", x, y))
                .within(Layer.values(counts, Forecast.Count::lower), Layer.values(counts, Forecast.Count::upper));
    }

    private static Chart claims(Report<Forecast.Period> report, Forecasted forecast) {
        List<Double> seen = new ArrayList<>(forecast.past());
        forecast.periods().forEach(period -> period.observedFailures().ifPresent(seen::add));
        double[] numbers = new double[seen.size()];
        Arrays.setAll(numbers, k -> k + 1 - forecast.past().size());
        Chart chart = Chart.of(
                seen.isEmpty() ? "Coming claims" : "Past and coming claims",
                axis(report, forecast),
                Axis.of("claims").fromZero());
        return (seen.isEmpty()
                        ? chart
                        : chart.with(Layer.columns("observed", numbers, Layer.values(seen, Double::doubleValue))))
                .with(expected(forecast, Forecast.Period::expectedFailures))
                .captioned("With " + Digits.percent(forecast.confidence())
                        + " prediction limits, which allow for the uncertainty of the fit.");
    }

    private static Chart cumulative(Report<Forecast.Period> report, Forecasted forecast) {
        Chart chart = Chart.of(
                        "Claims in all",
                        axis(report, forecast),
                        Axis.of("claims").fromZero())
                .with(expected(forecast, Forecast.Period::cumulativeFailures));
        double[] observed = observed(forecast.periods());
        Arrays.parallelPrefix(observed, Double::sum);
        return forecast.horizon().hidden() == 0
                ? chart
                : chart.with(Layer.points("observed", numbers(forecast.periods()), observed));
    }
}
