package org.warrantor.internal.report.field;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.fit.Plural;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.report.Csv;
import org.warrantor.internal.report.Documents;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.evaluation.EvaluationPresentation;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Money;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.result.Estimate;
import org.warrantor.result.Reserve;

/** Shows the results of {@code reserve}. */
public final class ReservePresentation implements Presentation<Reserve> {
    private final @Nullable LocalDate asOf;

    /** @param asOf null for new units */
    public ReservePresentation(@Nullable LocalDate asOf) {
        this.asOf = asOf;
    }

    @Override
    public Map<String, @Nullable Object> summary(Report<Reserve> report) {
        return asOf == null ? Map.of() : Map.of("asOf", asOf.toString());
    }

    @Override
    public Map<String, @Nullable Object> document(Reserve reserve) {
        Map<String, @Nullable Object> document = Documents.start(
                reserve.strategy(), reserve.parameters(), reserve.method(), reserve.infinite(), reserve.reason());
        document.put("precisionReached", reserve.precisionReached());
        document.put("units", reserve.units());
        document.put("confidence", reserve.confidence());
        document.put("fitted", reserve.fitted());
        document.putAll(document(reserve.discounted()));
        document.put("undiscounted", document(reserve.undiscounted()));
        document.put(
                "paymentsBy",
                reserve.paymentsBy().map(ReservePresentation::word).orElse(null));
        List<Object> payments = new ArrayList<>();
        for (Reserve.Payment payment : reserve.payments()) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            row.put("period", payments.size() + 1);
            row.put("from", payment.from());
            row.put("to", payment.to());
            row.put("amount", Documents.of(payment.amount()));
            row.put("discounted", Documents.of(payment.discounted()));
            payments.add(row);
        }
        document.put("payments", payments);
        document.put("notes", reserve.notes());
        return document;
    }

    static Map<String, @Nullable Object> document(Reserve.Amounts amounts) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        Map<String, Double> errors = new LinkedHashMap<>();
        BiConsumer<String, Estimate> add = (name, figure) -> {
            document.put(name, figure.value());
            errors.put(name, figure.error());
        };
        document.put("expectedCost", Documents.of(amounts.expectedCost()));
        add.accept("standardDeviation", amounts.standardDeviation());
        add.accept("quantile", amounts.quantile());
        add.accept("expectedShortfall", amounts.expectedShortfall());
        document.put("errors", errors);
        document.put("chanceMargin", amounts.chanceMargin());
        document.put("fitMargin", amounts.fitMargin());
        return document;
    }

    @Override
    public List<Map<String, @Nullable Object>> rows(Reserve reserve) {
        return Csv.rows(document(reserve), "payments");
    }

    @Override
    public Illustration illustrate(Report<Reserve> report) {
        return ReservePictures.of(report, asOf);
    }

    @Override
    public void tabulate(Report<Reserve> report, Sheet sheet) {
        String currency = report.units().currency();
        for (Reserve reserve : report.results()) {
            String name = report.heading(reserve.strategy(), reserve.parameters());
            Sheet section = sheet.section(name + ": " + fleet(reserve, asOf) + " (" + reserve.method() + ")");
            if (reserve.infinite()) {
                section.say("The expected cost is infinite, so no reserve is enough on average. "
                        + reserve.reason().orElse(""));
                continue;
            }
            boolean discounts = discounts(reserve);
            section.add(
                    discounts
                            ? amounts(
                                    List.of(Grid.titled("discounted", currency), Grid.titled("undiscounted", currency)),
                                    List.of(reserve.discounted(), reserve.undiscounted()),
                                    reserve.confidence(),
                                    reserve.fitted())
                            : amounts(
                                    List.of(Grid.titled("amount", currency)),
                                    List.of(reserve.discounted()),
                                    reserve.confidence(),
                                    reserve.fitted()));
            reserve.notes().forEach(section::say);
            if (!reserve.precisionReached()) {
                section.say(EvaluationPresentation.SHORT_OF_PRECISION);
            }
            if (!reserve.payments().isEmpty()) {
                sheet.section(name + ": when it is paid").add(payments(report, reserve, discounts));
            }
        }
        boolean fitted = report.results().stream().anyMatch(Reserve::fitted);
        sheet.say("For the whole fleet. " + legend(report.results().get(0).confidence()));
        sheet.say((fitted
                        ? "The fitted model is taken as right, and only its parameters as uncertain."
                        : "The product is taken as known; with a fitted product, its uncertainty is added.")
                + (asOf == null ? "" : " The fleet is all units sold, and what they have claimed so far is not used."));
    }

    static boolean discounts(Reserve reserve) {
        return reserve.discounted().expectedCost().value()
                != reserve.undiscounted().expectedCost().value();
    }

    static String legend(double confidence) {
        return "The expected shortfall is the mean cost in the worst " + Digits.percent(1 - confidence)
                + " of outcomes. Each " + Digits.PLUS_MINUS.strip()
                + " is the error of the calculation, and no part of the risk.";
    }

    static String word(Reserve.PaymentPeriod period) {
        return period.name().toLowerCase(Locale.ROOT);
    }

    static String fleet(Reserve reserve, @Nullable LocalDate asOf) {
        return asOf == null
                ? Plural.of(reserve.units(), "new unit")
                : Plural.of(reserve.units(), "unit") + " as of " + asOf;
    }

    /** One column for each of the amounts. */
    static Grid amounts(List<String> titles, List<Reserve.Amounts> columns, double confidence, boolean fitted) {
        List<String> headers = new ArrayList<>(titles);
        headers.add(0, "<");
        Grid grid = new Grid(headers);
        Reserve.Amounts last = columns.get(columns.size() - 1);
        Money money = Money.forAmounts(
                Math.max(last.expectedCost().value(), last.quantile().value()));
        BiConsumer<String, Function<Reserve.Amounts, String>> row = (name, cell) -> {
            List<String> cells = new ArrayList<>(List.of(name));
            columns.forEach(amounts -> cells.add(cell.apply(amounts)));
            grid.add(cells);
        };
        row.accept("provision (the expected cost)", amounts -> money.withError(amounts.expectedCost()));
        row.accept("margin for chance", amounts -> money.partOf(amounts.chanceMargin(), resolution(amounts)));
        if (fitted) {
            row.accept(
                    "margin for the fit's uncertainty",
                    amounts -> money.partOf(amounts.fitMargin(), amounts.quantile()));
        }
        row.accept(
                "reserve (the " + Digits.percent(confidence) + " quantile)",
                amounts -> money.withError(amounts.quantile()));
        row.accept("expected shortfall", amounts -> money.withError(amounts.expectedShortfall()));
        row.accept("standard deviation", amounts -> money.withError(amounts.standardDeviation()));
        return grid;
    }

    /** The errors of the mean and of the fit leave the margin for chance as it is, so it keeps at least two digits. */
    private static Estimate resolution(Reserve.Amounts amounts) {
        double margin = amounts.chanceMargin();
        double second = Math.pow(10, Math.floor(Math.log10(Math.abs(margin))) - 1);
        double error = amounts.quantile().error();
        return new Figure(margin, error < second ? error : second);
    }

    private Grid payments(Report<Reserve> report, Reserve reserve, boolean discounts) {
        String currency = report.units().currency();
        List<String> headers =
                new ArrayList<>(List.of(periods(report, reserve, asOf), Grid.titled("expected payments", currency)));
        if (discounts) {
            headers.add(Grid.titled("discounted", currency));
        }
        Grid grid = new Grid(headers);
        List<String> amounts = Money.amounts(
                reserve.payments().stream().map(Reserve.Payment::amount).toList());
        List<String> discounted = Money.amounts(
                reserve.payments().stream().map(Reserve.Payment::discounted).toList());
        for (int k = 0; k < amounts.size(); k++) {
            grid.add(List.of(label(reserve, k, asOf), amounts.get(k), discounted.get(k))
                    .subList(0, headers.size()));
        }
        return grid;
    }

    /** The title of the periods' labels. */
    static String periods(Report<Reserve> report, Reserve reserve, @Nullable LocalDate asOf) {
        return reserve.paymentsBy()
                .map(period -> word(period) + (asOf == null ? " after the sale" : " ending"))
                .orElse(Grid.titled("up to time", report.units().time()));
    }

    static String label(Reserve reserve, int index, @Nullable LocalDate asOf) {
        double end = reserve.payments().get(index).to();
        if (Double.isInfinite(end) || reserve.paymentsBy().isEmpty()) {
            return Double.isInfinite(end) ? "later" : Wording.number(end);
        }
        long months = (index + 1L) * reserve.paymentsBy().get().months();
        return asOf == null ? Integer.toString(index + 1) : after(asOf, months).toString();
    }

    /** The end of a month leads to the end of another. */
    static LocalDate after(LocalDate day, long months) {
        return day.getDayOfMonth() == day.lengthOfMonth()
                ? day.plusDays(1).plusMonths(months).minusDays(1)
                : day.plusMonths(months);
    }
}
