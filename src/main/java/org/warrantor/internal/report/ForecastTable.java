package org.warrantor.internal.report;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.evaluate.Scheme;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.reserve.Forecasted;
import org.warrantor.result.Forecast;

/** Shows the results of {@code forecast}, one for each period. */
public final class ForecastTable implements Presentation<Forecast.Period> {
    private final Forecasted forecast;
    private final FieldData data;
    private final DataSource source;

    public ForecastTable(Forecasted forecast, FieldData data) {
        this.forecast = forecast;
        this.data = data;
        source = data.source();
    }

    @Override
    public Map<String, @Nullable Object> summary(Report<Forecast.Period> report) {
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("data", FitPresentation.data(data));
        summary.put("model", forecast.model());
        summary.put("parameters", forecast.parameters());
        summary.put("confidence", forecast.confidence());
        summary.put("periodLength", forecast.periodLength());
        forecast.unreported().ifPresent(count -> summary.put("unreported", document(count)));
        forecast.reserve().ifPresent(amounts -> summary.put("reserve", ReserveTable.document(amounts)));
        summary.put("notes", forecast.notes());
        return summary;
    }

    @Override
    public Map<String, @Nullable Object> document(Forecast.Period period) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("period", period.period());
        LocalDate end = end(period);
        if (end != null) {
            document.put("ends", end.toString());
        }
        document.put("method", forecast.simulated() ? Scheme.SIMULATION.label() : "closed form");
        document.put("expectedFailures", document(period.expectedFailures()));
        document.put("cumulativeFailures", document(period.cumulativeFailures()));
        if (forecast.reserve().isPresent()) {
            document.put("expectedCost", Documents.of(cost(period)));
        }
        period.observedFailures().ifPresent(observed -> document.put("observedFailures", observed));
        return document;
    }

    private static Map<String, @Nullable Object> document(Forecast.Count count) {
        Map<String, @Nullable Object> document = Documents.of(count);
        document.put("lower", count.lower());
        document.put("upper", count.upper());
        return document;
    }

    private Figure cost(Forecast.Period period) {
        double each = forecast.horizon().cost();
        return new Figure(
                each * period.expectedFailures().value(),
                each * period.expectedFailures().error());
    }

    /** Null unless the data have dates, and a period is so many months or days. */
    private @Nullable LocalDate end(Forecast.Period period) {
        LocalDate asOf = source.asOf();
        long ahead = (long) period.period() - forecast.horizon().hidden();
        double months = forecast.periodLength() * CalendarUnit.factor(source.timeUnit(), "month");
        double days = forecast.periodLength() * CalendarUnit.factor(source.timeUnit(), "day");
        if (asOf == null || !(days < 1e4)) {
            return null;
        }
        return Math.abs(months / Math.rint(months) - 1) < 1e-9
                ? ReserveTable.after(asOf, ahead * Math.round(months))
                : Math.abs(days / Math.rint(days) - 1) < 1e-9 ? asOf.plusDays(ahead * Math.round(days)) : null;
    }

    @Override
    public Illustration illustrate(Report<Forecast.Period> report) {
        return ForecastPictures.of(report, forecast);
    }

    @Override
    public void tabulate(Report<Forecast.Period> report, Sheet sheet) {
        StringJoiner model = new StringJoiner(", ", "Model: " + forecast.model() + " (", ").");
        forecast.parameters().forEach((name, value) -> model.add(name + " " + Wording.number(value, 5)));
        sheet.say(model + " One period is " + DataNotes.amount(forecast.periodLength(), source.timeUnit()) + ".");
        sheet.add(periods());
        forecast.unreported()
                .ifPresent(count -> sheet.say("Incurred during the report lag, and in no period above: "
                        + expected(count) + " claims (" + limits(count) + ")."));
        if (forecast.horizon().hidden() > 0) {
            sheet.say(ForecastPictures.verdict(forecast));
        }
        sheet.say("The limits are those within which the number of claims falls with "
                + Digits.percent(forecast.confidence())
                + " confidence, allowing for chance and for the uncertainty of the fit.");
        forecast.notes().forEach(sheet::say);
        Sheet assumed = sheet.section("Assumed");
        DataNotes.assumptions(data).forEach(assumed::say);
        forecast.reserve()
                .ifPresent(amounts -> sheet.section("The reserve for these claims, at "
                                + Wording.number(forecast.horizon().cost(), 12) + " each and not discounted")
                        .add(ReserveTable.amounts(List.of("amount"), List.of(amounts), forecast.confidence(), true)));
    }

    private Grid periods() {
        boolean dated = end(forecast.periods().get(0)) != null;
        boolean tested = forecast.horizon().hidden() > 0;
        boolean priced = forecast.reserve().isPresent();
        List<Boolean> shown = List.of(true, dated, true, true, tested, true, true, priced);
        Grid grid = new Grid(
                only(shown, List.of("period", "ends", "claims", "limits", "observed", "in all", "limits", "cost")));
        for (Forecast.Period period : forecast.periods()) {
            OptionalDouble observed = period.observedFailures();
            grid.add(only(
                    shown,
                    List.of(
                            Integer.toString(period.period()),
                            String.valueOf(end(period)),
                            expected(period.expectedFailures()),
                            limits(period.expectedFailures()),
                            observed.isPresent() ? Digits.plain(observed.getAsDouble()) : "",
                            expected(period.cumulativeFailures()),
                            limits(period.cumulativeFailures()),
                            priced ? ReserveTable.money(cost(period)) : "")));
        }
        return grid;
    }

    private static List<String> only(List<Boolean> shown, List<String> cells) {
        return IntStream.range(0, cells.size())
                .filter(shown::get)
                .mapToObj(cells::get)
                .toList();
    }

    private static String expected(Forecast.Count count) {
        return ReserveTable.money(count);
    }

    static String limits(Forecast.Count count) {
        return Digits.plain(count.lower()) + " to " + Digits.plain(count.upper());
    }
}
