package org.warrantor.internal.report.field;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.report.Documents;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Money;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.internal.reserve.ClaimForecast;
import org.warrantor.result.Forecast;

/** Shows the results of {@code forecast}, one for each period. */
public final class ForecastPresentation implements Presentation<Forecast.Period> {
    private final ClaimForecast forecast;
    private final FieldData data;

    public ForecastPresentation(ClaimForecast forecast, FieldData data) {
        this.forecast = forecast;
        this.data = data;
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
        forecast.reserve().ifPresent(amounts -> summary.put("reserve", ReservePresentation.document(amounts)));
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

    private boolean dated() {
        return end(forecast.periods().get(0)) != null;
    }

    /** Null unless the data have dates, and a period is so many months or days. Hidden stretches of histories have none. */
    private @Nullable LocalDate end(Forecast.Period period) {
        DataSource source = data.source();
        LocalDate asOf = source.asOf();
        long ahead = (long) period.period() - forecast.horizon().hidden();
        double months = forecast.periodLength() * CalendarUnit.factor(source.timeUnit(), "month");
        double days = forecast.periodLength() * CalendarUnit.factor(source.timeUnit(), "day");
        if (asOf == null
                || !(days < 1e4)
                || (data.histories() != null && forecast.horizon().hidden() > 0)) {
            return null;
        }
        return Math.abs(months / Math.rint(months) - 1) < 1e-9
                ? ReservePresentation.after(asOf, ahead * Math.round(months))
                : Math.abs(days / Math.rint(days) - 1) < 1e-9 ? asOf.plusDays(ahead * Math.round(days)) : null;
    }

    @Override
    public Illustration illustrate(Report<Forecast.Period> report) {
        return new ForecastPictures(forecast, dated() ? data.source().asOf() : null).illustration(report);
    }

    @Override
    public void tabulate(Report<Forecast.Period> report, Sheet sheet) {
        StringJoiner model = new StringJoiner(", ", "Model: " + forecast.model() + " (", ").");
        forecast.parameters().forEach((name, value) -> model.add(name + " " + Wording.number(value, 5)));
        sheet.say(model + " One period is " + span(forecast, 1) + ".");
        sheet.add(periods());
        unreported().ifPresent(sheet::say);
        if (forecast.horizon().hidden() > 0) {
            sheet.say(ForecastPictures.verdict(forecast));
        }
        sheet.say("The number of claims falls within its limits with " + Digits.percent(forecast.confidence())
                + " confidence, allowing for chance and for the uncertainty of the fit.");
        forecast.notes().forEach(sheet::say);
        Sheet assumed = sheet.section("Assumed");
        DataNotes.assumptions(data).forEach(assumed::say);
        DataNotes.essentials(data).forEach(assumed::say);
        forecast.reserve().ifPresent(amounts -> {
            sheet.section("The reserve for these claims, at " + costOfAClaim(forecast) + " each and not discounted")
                    .add(ReservePresentation.amounts(List.of("amount"), List.of(amounts), forecast.confidence(), true));
            sheet.say(ReservePresentation.legend(forecast.confidence()));
        });
    }

    /** What CSV's rows, one for each period, leave out. */
    public List<String> besideTheRows() {
        List<String> said = new ArrayList<>(forecast.notes());
        unreported().ifPresent(said::add);
        forecast.reserve()
                .ifPresent(amounts -> said.add("The provision is "
                        + ReservePictures.brief(amounts.expectedCost(), amounts) + ", and the "
                        + Digits.percent(forecast.confidence()) + " reserve "
                        + ReservePictures.brief(amounts.quantile(), amounts) + "; --format json gives them in full."));
        return said;
    }

    private Optional<String> unreported() {
        return forecast.unreported()
                .map(count -> "Incurred during the report lag, and in no period: "
                        + Money.claims(List.of(count)).get(0) + " claims (" + limits(count) + ").");
    }

    /** The length of so many periods. */
    static String span(Forecast forecast, int periods) {
        double length = periods * forecast.periodLength();
        return forecast.timeUnit().isEmpty()
                ? DataNotes.amount(length, "unit") + " of the file's time"
                : DataNotes.amount(length, forecast.timeUnit());
    }

    static String costOfAClaim(ClaimForecast forecast) {
        return Money.grouped(Wording.number(forecast.horizon().cost(), 12));
    }

    private Grid periods() {
        boolean priced = forecast.reserve().isPresent();
        List<Forecast.Period> periods = forecast.periods();
        List<String> each = Money.claims(
                periods.stream().map(Forecast.Period::expectedFailures).toList());
        List<String> inAll = Money.claims(
                periods.stream().map(Forecast.Period::cumulativeFailures).toList());
        List<String> costs =
                priced ? Money.amounts(periods.stream().map(this::cost).toList()) : List.of();
        boolean tested = forecast.horizon().hidden() > 0;
        List<Boolean> shown = List.of(true, dated(), true, true, tested, true, true, priced);
        Grid grid = new Grid(
                only(shown, List.of("period", "ends", "claims", "limits", "observed", "in all", "limits", "cost")));
        for (int k = 0; k < periods.size(); k++) {
            Forecast.Period period = periods.get(k);
            OptionalDouble observed = period.observedFailures();
            grid.add(only(
                    shown,
                    List.of(
                            Integer.toString(period.period()),
                            String.valueOf(end(period)),
                            each.get(k),
                            limits(period.expectedFailures()),
                            observed.isPresent() ? Money.grouped(Digits.plain(observed.getAsDouble())) : "",
                            inAll.get(k),
                            limits(period.cumulativeFailures()),
                            priced ? costs.get(k) : "")));
        }
        return grid;
    }

    private static List<String> only(List<Boolean> shown, List<String> cells) {
        return IntStream.range(0, cells.size())
                .filter(shown::get)
                .mapToObj(cells::get)
                .toList();
    }

    static String limits(Forecast.Count count) {
        return Money.grouped(Digits.plain(count.lower()) + " to " + Digits.plain(count.upper()));
    }
}
