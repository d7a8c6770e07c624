package org.warrantor.internal.report.field;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.Plural;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Money;
import org.warrantor.internal.reserve.ClaimForecast;
import org.warrantor.result.Forecast;

/** The opening sentences and the pictures of {@code forecast}. */
final class ForecastPictures {
    private final ClaimForecast forecast;
    private final List<Forecast.Period> periods;

    /** The last day observed, if the periods have dates. */
    private final @Nullable LocalDate asOf;

    ForecastPictures(ClaimForecast forecast, @Nullable LocalDate asOf) {
        this.forecast = forecast;
        this.asOf = asOf;
        periods = forecast.periods();
    }

    Illustration illustration(Report<Forecast.Period> report) {
        Forecast.Count all = periods.get(periods.size() - 1).cumulativeFailures();
        List<String> said = new ArrayList<>();
        said.add(
                forecast.horizon().hidden() > 0
                        ? verdict(forecast)
                        : "Expect " + Money.brief(all.value()) + " claims in the next "
                                + ForecastPresentation.span(forecast, periods.size()) + ", and from "
                                + ForecastPresentation.limits(all)
                                + " with " + Digits.percent(forecast.confidence()) + " confidence.");
        List<Chart> charts = new ArrayList<>(List.of(claims(), cumulative()));
        forecast.reserve().ifPresent(amounts -> {
            said.add("At " + ForecastPresentation.costOfAClaim(forecast) + " a claim, "
                    + ReservePictures.advice(report, amounts, forecast.confidence()));
            if (Double.isFinite(amounts.quantile().value())
                    && amounts.standardDeviation().value() > 0) {
                charts.add(ReservePictures.distribution(
                                "What these claims may cost", "", forecast.cost(), amounts, forecast.confidence())
                        .captioned(ReservePictures.WITH_THE_FIT + mixedModels("The provision")));
            }
        });
        said.addAll(forecast.warnings());
        return new Illustration(String.join(" ", said), charts);
    }

    static String verdict(ClaimForecast forecast) {
        List<Forecast.Period> hidden =
                forecast.periods().subList(0, forecast.horizon().hidden());
        double observed = Arrays.stream(observed(hidden)).sum();
        Forecast.Count count = hidden.get(hidden.size() - 1).cumulativeFailures();
        return "The " + Plural.of(hidden.size(), "hidden period") + " had " + Plural.of(observed, "claim") + ", "
                + (observed < count.lower() ? "below" : observed > count.upper() ? "above" : "within")
                + " the limits of " + ForecastPresentation.limits(count) + " that the earlier data give; "
                + Money.brief(count.value()) + " were expected.";
    }

    private static double[] observed(List<Forecast.Period> periods) {
        return Layer.values(periods, period -> period.observedFailures().orElse(Double.NaN));
    }

    /** Where the end of a period stands on the axis. Dates are evenly spaced, as columns need. */
    private double position(double period) {
        double days = forecast.periodLength() * CalendarUnit.factor(forecast.timeUnit(), "day");
        return asOf == null
                ? period
                : (double) asOf.toEpochDay() + (period - forecast.horizon().hidden()) * days;
    }

    /** Of so many periods from a first. A date for a whole period is its middle. */
    private double[] positions(int first, int count, boolean whole) {
        return IntStream.range(first, first + count)
                .mapToDouble(period -> position(whole && asOf != null ? period - 0.5 : period))
                .toArray();
    }

    private Chart chart(String title, String quantity) {
        Axis time = asOf == null
                ? Axis.of("period", ForecastPresentation.span(forecast, 1) + " each")
                        .scaled(Axis.Scale.COUNT)
                : Axis.of("date").scaled(Axis.Scale.DATE);
        return Chart.of(title, time, Axis.of(quantity).fromZero());
    }

    private Layer expected(Function<Forecast.Period, Forecast.Count> count, double[] x) {
        List<Forecast.Count> counts = periods.stream().map(count).toList();
        double[] y = Layer.values(counts, Forecast.Count::value);
        return (counts.size() < 3 ? Layer.points("expected", x, y) : Layer.line("expected", x, y))
                .within(Layer.values(counts, Forecast.Count::lower), Layer.values(counts, Forecast.Count::upper));
    }

    private Chart claims() {
        List<Double> seen = new ArrayList<>(forecast.past());
        periods.forEach(period -> period.observedFailures().ifPresent(seen::add));
        List<Layer> layers = new ArrayList<>();
        if (!seen.isEmpty()) {
            double[] x = positions(1 - forecast.past().size(), seen.size(), true);
            layers.add(Layer.columns("observed", x, Layer.values(seen, Double::doubleValue)));
        }
        layers.add(expected(Forecast.Period::expectedFailures, positions(1, periods.size(), true)));
        if (asOf != null) {
            layers.add(Layer.vertical(
                    forecast.horizon().hidden() > 0 ? "end of the data fitted" : "as of " + asOf, position(0)));
        }
        return chart(
                        seen.isEmpty() ? "Coming claims" : "Past and coming claims",
                        asOf == null ? "claims" : "claims in " + ForecastPresentation.span(forecast, 1))
                .with(layers)
                .captioned("With " + Digits.percent(forecast.confidence())
                        + " prediction limits, which allow for the uncertainty of the fit." + mixedModels("The line"));
    }

    private String mixedModels(String estimate) {
        return forecast.rivals() == 0
                ? ""
                : " " + estimate + " is that of the best model alone (" + forecast.model()
                        + "); the spread also takes in " + Plural.of(forecast.rivals(), "other")
                        + " that the data allow.";
    }

    private Chart cumulative() {
        double[] x = positions(1, periods.size(), false);
        Chart chart = chart("Claims in all", "claims").with(expected(Forecast.Period::cumulativeFailures, x));
        double[] observed = observed(periods);
        Arrays.parallelPrefix(observed, Double::sum);
        return forecast.horizon().hidden() == 0 ? chart : chart.with(Layer.points("observed", x, observed));
    }
}
