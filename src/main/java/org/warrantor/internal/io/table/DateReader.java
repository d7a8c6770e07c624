package org.warrantor.internal.io.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.table.Dates.Span;
import org.warrantor.internal.io.table.TableOptions.DateOrder;

/**
 * Reads a column of dates, each distinct text once. The order of 01/02/2024 is settled by the user's option, else by
 * the whole column, else by the file's other dates; failing all, it is refused.
 */
final class DateReader {
    private final Table table;
    private final Column column;
    private final Labels labels;
    private final List<WrittenDate> spellings = new ArrayList<>();

    DateReader(Table table, Column column) {
        this.table = table;
        this.column = column;
        this.labels = column.labels();
    }

    static @Nullable WrittenDate spelling(String text) {
        WrittenDate date = WrittenDate.of(text);
        Numeral numeral = new Numeral();
        return date == null && numeral.read(text) && numeral.unit.isEmpty()
                ? WrittenDate.ofNumber(numeral.value)
                : date;
    }

    Dates read() {
        Span span = Span.YEAR;
        boolean told = false;
        for (String name : labels.names()) {
            WrittenDate date = spelling(name);
            if (date == null) {
                throw refusal(spellings.size(), "is not a date; write it as 2024-01-31");
            }
            if (!spellings.isEmpty() && date.isYearless() != spellings.get(0).isYearless()) {
                throw refusal(spellings.size(), "is unlike " + quoted(0) + ": give every month its year");
            }
            if (!told && !date.guess().isEmpty()) {
                told = true;
                table.notice(
                        column.place(labels.firstRow(spellings.size())),
                        "read " + Wording.quoted(name) + " as " + date.guess());
            }
            span = date.span().compareTo(span) < 0 ? date.span() : span;
            spellings.add(date);
        }
        DateOrder order = order();
        double[] distinct = new double[spellings.size()];
        for (int i = 0; i < distinct.length; i++) {
            distinct[i] = spellings.get(i).day(order);
        }
        int[] codes = labels.codes();
        double[] days = new double[codes.length];
        for (int row = 0; row < days.length; row++) {
            days[row] = codes[row] < 0 ? Double.NaN : distinct[codes[row]];
        }
        return new Dates(days, span, !spellings.isEmpty() && spellings.get(0).isYearless());
    }

    private DateOrder order() {
        DateOrder stated = table.options.dateOrder();
        Set<DateOrder> orders = stated != null ? EnumSet.of(stated) : EnumSet.allOf(DateOrder.class);
        int narrowedBy = -1;
        for (int i = 0; i < spellings.size(); i++) {
            boolean narrows = spellings.get(i).mark() != 0
                    && orders.retainAll(spellings.get(i).orders());
            if (orders.isEmpty()) {
                throw refusal(
                        i,
                        stated != null
                                ? "does not fit --date-order " + Titles.word(stated)
                                : "has day and month in another order than " + quoted(narrowedBy));
            }
            narrowedBy = narrows ? i : narrowedBy;
        }
        int doubtful = doubtful(orders);
        if (doubtful >= 0) {
            narrowByOtherDates(orders);
            narrowByCustom(orders, spellings.get(doubtful).mark());
            doubtful = doubtful(orders);
        }
        if (doubtful >= 0) {
            StringJoiner readings = new StringJoiner(" or ");
            for (DateOrder order : orders) {
                long day = (long) Math.floor(spellings.get(doubtful).day(order));
                readings.add(LocalDate.ofEpochDay(day) + " (--date-order " + Titles.word(order) + ")");
            }
            throw refusal(doubtful, "may be " + readings + ", and nothing in the file says which; give the option");
        }
        return orders.iterator().next();
    }

    /** The first date that these orders read differently, or -1. */
    private int doubtful(Set<DateOrder> orders) {
        DateOrder first = orders.iterator().next();
        for (int i = 0; i < spellings.size() && orders.size() > 1; i++) {
            for (DateOrder order : orders) {
                if (spellings.get(i).day(order) != spellings.get(i).day(first)) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** Only 31-01-24 is commonly written with a short year first, and nobody writes 01.31.2024. */
    static void narrowByCustom(Set<DateOrder> orders, char mark) {
        if (mark != '-' && orders.size() > 1) {
            orders.remove(DateOrder.YMD);
        }
        if (mark == '.' && orders.contains(DateOrder.DMY)) {
            orders.remove(DateOrder.MDY);
        }
    }

    private void narrowByOtherDates(Set<DateOrder> orders) {
        List<String> texts = new ArrayList<>();
        for (Column other : table.columns()) {
            texts.add(other.name());
            texts.addAll(other.kind() == Column.Kind.DATE ? other.labels().names() : List.of());
        }
        Set<DateOrder> shared = EnumSet.copyOf(orders);
        for (String text : texts) {
            WrittenDate date = WrittenDate.of(text);
            if (date != null) {
                shared.retainAll(date.orders());
            }
        }
        if (!shared.isEmpty()) {
            orders.retainAll(shared);
        }
    }

    private String quoted(int code) {
        Place place = column.place(labels.firstRow(code));
        return Wording.quoted(labels.names().get(code)) + " in row " + place.line() + ", column " + place.column();
    }

    private BadInput refusal(int code, String reason) {
        return column.refusal(labels.firstRow(code), reason);
    }
}
