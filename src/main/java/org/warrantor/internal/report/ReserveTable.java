package org.warrantor.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.fit.Plural;
import org.warrantor.internal.formula.Wording;
import org.warrantor.result.Estimate;
import org.warrantor.result.Reserve;

/** Shows the results of {@code reserve}. */
public final class ReserveTable implements Presentation<Reserve> {
    private final @Nullable LocalDate asOf;

    /** @param asOf null for new units */
    public ReserveTable(@Nullable LocalDate asOf) {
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
        document.put("paymentsBy", reserve.period().isEmpty() ? null : reserve.period());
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
            Sheet section = sheet.section(report.heading(reserve.strategy(), reserve.parameters()) + ": "
                    + fleet(reserve, asOf) + " (" + reserve.method() + ")");
            if (reserve.infinite()) {
                section.say("The expected cost is infinite, so no reserve is enough on average. "
                        + reserve.reason().orElse(""));
                continue;
            }
            boolean discounts = reserve.discounted().expectedCost().value()
                    != reserve.undiscounted().expectedCost().value();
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
            if (!reserve.payments().isEmpty()) {
                section.add(payments(report, reserve, discounts));
            }
            reserve.notes().forEach(section::say);
            if (!reserve.precisionReached()) {
                section.say(EvaluationTable.SHORT_OF_PRECISION);
            }
        }
        boolean fitted = report.results().stream().anyMatch(Reserve::fitted);
        sheet.say(
                "For the whole fleet. The expected shortfall is the mean cost in the outcomes that the reserve does not"
                        + " cover. Each " + Digits.PLUS_MINUS.strip()
                        + " is the error of the calculation, and no part of the risk."
                        + (fitted
                                ? ""
                                : " The lifetime is taken as known; with a fitted product, its uncertainty is added."));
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
        BiConsumer<String, Function<Reserve.Amounts, String>> row = (name, cell) -> {
            List<String> cells = new ArrayList<>(List.of(name));
            columns.forEach(amounts -> cells.add(cell.apply(amounts)));
            grid.add(cells);
        };
        row.accept("provision (the expected cost)", amounts -> money(amounts.expectedCost()));
        row.accept("margin for chance", amounts -> margin(amounts.chanceMargin(), amounts));
        if (fitted) {
            row.accept("margin for the fit's uncertainty", amounts -> margin(amounts.fitMargin(), amounts));
        }
        row.accept("reserve (the " + Digits.percent(confidence) + " quantile)", amounts -> money(amounts.quantile()));
        row.accept("expected shortfall", amounts -> money(amounts.expectedShortfall()));
        row.accept("standard deviation", amounts -> money(amounts.standardDeviation()));
        return grid;
    }

    static String money(Estimate amount) {
        return money(amount, Math.abs(amount.value()));
    }

    /** Whole if the column's largest amount is 1000 or more, else with two decimals; with the error if that would show. */
    static String money(Estimate amount, double largest) {
        if (!(largest >= 1 && largest < 1e15)) {
            return Digits.brief(amount);
        }
        int decimals = largest < 1000 ? 2 : 0;
        return amount.error() >= Math.pow(10, -decimals)
                ? Digits.withError(amount)
                : BigDecimal.valueOf(amount.value())
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    private static String margin(double margin, Reserve.Amounts amounts) {
        double error =
                Math.hypot(amounts.quantile().error(), amounts.expectedCost().error());
        String text = money(new Figure(margin, Double.isNaN(error) ? 0 : error));
        return text.contains(Digits.PLUS_MINUS) ? text.substring(0, text.indexOf(Digits.PLUS_MINUS)) : text;
    }

    private Grid payments(Report<Reserve> report, Reserve reserve, boolean discounts) {
        String currency = report.units().currency();
        List<String> headers = new ArrayList<>(List.of(
                reserve.period().isEmpty()
                        ? Grid.titled("up to time", report.units().time())
                        : asOf == null ? reserve.period() : reserve.period() + " to",
                Grid.titled("expected payments", currency)));
        if (discounts) {
            headers.add(Grid.titled("discounted", currency));
        }
        Grid grid = new Grid(headers);
        double largest = Arrays.stream(Layer.values(
                        reserve.payments(), payment -> payment.amount().value()))
                .max()
                .orElse(0);
        for (int k = 0; k < reserve.payments().size(); k++) {
            Reserve.Payment payment = reserve.payments().get(k);
            grid.add(List.of(
                            label(reserve, k, asOf),
                            money(payment.amount(), largest),
                            money(payment.discounted(), largest))
                    .subList(0, headers.size()));
        }
        return grid;
    }

    static String label(Reserve reserve, int index, @Nullable LocalDate asOf) {
        double end = reserve.payments().get(index).to();
        if (Double.isInfinite(end) || reserve.period().isEmpty()) {
            return Double.isInfinite(end) ? "later" : Wording.number(end);
        }
        long months = (index + 1L)
                * Reserve.Period.valueOf(reserve.period().toUpperCase(Locale.ROOT))
                        .months();
        return asOf == null ? Integer.toString(index + 1) : after(asOf, months).toString();
    }

    /** The end of a month leads to the end of another. */
    static LocalDate after(LocalDate day, long months) {
        return day.getDayOfMonth() == day.lengthOfMonth()
                ? day.plusDays(1).plusMonths(months).minusDays(1)
                : day.plusMonths(months);
    }
}
