package org.warrantor.internal.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.data.Layout;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Dates;
import org.warrantor.internal.io.table.Table;

/**
 * The layout with a row for each shipment and a column for each period's returns. The columns are headed by dates, or
 * numbered; numbered ones count calendar periods if the empty corner is at the lower left, and ages if at the lower right.
 */
final class NevadaChart {
    private static final Set<String> PERIOD_WORDS =
            Headers.set("m mis mob p period periode periodo age return returns claim claims");

    /** Returns that never fall in this many steps from one period to the next are hardly chance. */
    private static final int RISING_STEPS = 15;

    private final FieldReading reading;
    private final Table table;
    private final List<Column> returns;
    private final Column header;
    private final Column shipped;
    private final @Nullable Column label;

    /** For each row: its age in periods in the first column, and the number of columns that it has lived through. */
    private final int[] firstAges;

    private final int[] lengths;

    private NevadaChart(FieldReading reading, int from, int to) {
        this.reading = reading;
        table = reading.roles.table;
        returns = new ArrayList<>(table.columns().subList(from, to));
        header = table.header(from, to);
        List<Column> others = new ArrayList<>(
                from == 0
                        ? table.columns().subList(to, table.columns().size())
                        : table.columns().subList(0, from));
        boolean several = others.size() > 2;
        others.removeIf(column -> column.isTotal() && several);
        shipped = shipments(others);
        others.remove(shipped);
        label = others.stream().filter(Column::holdsDates).findFirst().orElse(others.isEmpty() ? null : others.get(0));
        firstAges = new int[table.rows()];
        lengths = new int[table.rows()];
    }

    /** By its header, or else the only column of numbers beside the returns that is not the first. */
    private Column shipments(List<Column> others) {
        Column count = reading.roles.peek(Role.COUNT);
        if (count != null && !returns.contains(count)) {
            return reading.roles.require(Role.COUNT);
        }
        if (others.isEmpty()) {
            throw new BadInput(
                    table.place(), "a chart of returns needs a column of shipments; name it with --count-column");
        }
        List<Column> numbers = new ArrayList<>(others.subList(1, others.size()));
        numbers.removeIf(column -> column.kind() != Column.Kind.NUMBER || Headers.isDescription(column));
        if (numbers.size() > 1) {
            throw reading.roles.ambiguous(Role.COUNT, numbers);
        }
        return numbers.isEmpty() ? others.get(others.size() - 1) : numbers.get(0);
    }

    /** Null if the table is no such chart. */
    static @Nullable NevadaChart in(FieldReading reading) {
        Table table = reading.roles.table;
        List<Column> columns = table.columns();
        int to = table.hasHeader() ? columns.size() : 0;
        while (to > 0 && !isPeriod(table, to - 1)) {
            to--;
        }
        int from = to;
        while (from > 0 && isPeriod(table, from - 1)) {
            from--;
        }
        if (from == to) {
            return null;
        }
        boolean dated = table.header(from, to).kind() == Column.Kind.DATE;
        return dated || (from > 0 && to - from >= 2 && numbersPeriods(reading.roles, columns.subList(from, to)))
                ? new NevadaChart(reading, from, to)
                : null;
    }

    /** Unlike "sensor 1, sensor 2" beside a status, or "t1, t2" with no count of shipments. */
    private static boolean numbersPeriods(Roles roles, List<Column> numbered) {
        String stem = numbered.get(0).key().replaceAll("\\d", "");
        boolean periods = stem.isEmpty() || CalendarUnit.named(stem) != null || PERIOD_WORDS.contains(stem);
        return periods || (roles.has(Role.COUNT) && !roles.has(Role.STATUS));
    }

    private static boolean isPeriod(Table table, int index) {
        Column column = table.columns().get(index);
        return (column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.EMPTY)
                && !table.header(index, index + 1).isMissing(0)
                && (table.header(index, index + 1).kind() == Column.Kind.DATE || number(column.name()) >= 0);
    }

    /** The one whole number in a text such as "Month 3"; −1 if there is not exactly one. */
    private static int number(String text) {
        return text.matches("\\D*\\d{1,8}\\D*") ? Integer.parseInt(text.replaceAll("\\D", "")) : -1;
    }

    FieldRecords read() {
        String unit = header.holdsDates() ? placeByDates() : placeByNumbers();
        double period = reading.timeIn(unit);
        boolean exactly = reading.request.returnsExactly();
        reading.countedEvery(period, exactly);
        IntToDoubleFunction shipments = NumberColumns.counts(shipped, false);
        List<IntToDoubleFunction> cells = returns.stream()
                .map(column -> NumberColumns.counts(column, true))
                .toList();
        int late = 0;
        for (int row = 0; row < table.rows(); row++) {
            double left = shipments.applyAsDouble(row);
            double present = period * (firstAges[row] + lengths[row] - 1);
            double entry = period * Math.max(0, firstAges[row] - 1);
            late += entry > 0 ? 1 : 0;
            for (int c = 0; c < returns.size(); c++) {
                double count = cells.get(c).applyAsDouble(row);
                int age = firstAges[row] + c;
                left -= count;
                if (count > 0 && age < 0) {
                    throw returns.get(c).refusal(row, "counts returns from before their shipment");
                }
                if (left < 0) {
                    throw returns.get(c)
                            .refusal(
                                    row,
                                    "makes more returns than the " + shipped.text(row) + " units shipped in this row");
                }
                reading.lives.failed(
                        period * (exactly ? age : Math.max(0, age - 1)),
                        period * age,
                        count,
                        entry,
                        present,
                        Double.NaN);
            }
            reading.lives.survived(present, left, entry, Double.NaN);
        }
        warnIfCumulative(cells);
        List<Column> read = new ArrayList<>(returns);
        Collections.addAll(read, shipped, label);
        if (late > 0) {
            reading.say("Shipments older than the first column: " + late
                    + ". Their units are taken as working when that column began.");
        }
        return reading.finish(
                Layout.NEVADA,
                (label == null ? "" : "period of shipment = " + label.name() + ", ") + "shipments = " + shipped.name()
                        + ", returns = " + returns.get(0).name() + " to "
                        + returns.get(returns.size() - 1).name() + reading.roles.unused(read),
                null);
    }

    private void warnIfCumulative(List<IntToDoubleFunction> cells) {
        int steps = 0;
        for (int row = 0; row < table.rows(); row++) {
            for (int c = 1; c < Math.min(cells.size(), lengths[row]); c++) {
                double before = cells.get(c - 1).applyAsDouble(row);
                if (cells.get(c).applyAsDouble(row) < before) {
                    return;
                }
                steps += before > 0 ? 1 : 0;
            }
        }
        if (steps >= RISING_STEPS) {
            reading.say(
                    "Warning: no shipment's returns ever fall from one period to the next. If they are running totals, the fit is wrong: give each period's own returns.");
        }
    }

    /** Columns at the end with nothing in them are periods still to come. */
    private void dropEmptyColumns() {
        int all = returns.size();
        while (returns.size() > 1 && returns.get(returns.size() - 1).kind() == Column.Kind.EMPTY) {
            returns.remove(returns.size() - 1);
        }
        if (returns.size() < all) {
            reading.say("Empty columns at the end: " + (all - returns.size())
                    + ". They are taken as periods not yet observed; write 0 for no returns.");
        }
    }

    private String placeByDates() {
        if (label == null || !label.holdsDates()) {
            throw new BadInput(
                    table.place(),
                    "the returns are headed by dates, so a column before them must give the date of each shipment");
        }
        Dates columns = header.dates();
        Dates rows = label.dates();
        double[] days = columns.days();
        // The latest period may come first. A month without a year may then go from January to December.
        double gap = days.length < 2 ? 0 : days[1] - days[0];
        if (columns.yearless() ? gap > 300 || (gap < 0 && gap > -40) : gap < 0) {
            Collections.reverse(returns);
            double[] written = days.clone();
            Arrays.setAll(days, c -> written[written.length - 1 - c]);
        }
        CalendarPeriods periods = columns.span() == Dates.Span.DAY && days.length > 1
                ? CalendarPeriods.apart(days[1] - days[0])
                : CalendarPeriods.of(columns.span());
        boolean yearless = columns.yearless() || rows.yearless();
        int first = periods == null ? 0 : periods.number(days[0]);
        for (int c = 0; c < days.length; c++) {
            int step = periods == null ? 1 : periods.number(days[c]) - first - c;
            if (periods == null || (yearless ? step % 12 : step) != 0) {
                throw new BadInput(
                        returns.get(periods == null ? 1 : c).place(),
                        "the columns of returns must be successive days, weeks, months, quarters or years, with none left out");
            }
        }
        Objects.requireNonNull(periods);
        if (CalendarPeriods.of(rows.span()).unit().days() > periods.unit().days()) {
            throw label.refusal(
                    0,
                    "spans several columns of returns, so the ages are not known; give the shipments by "
                            + periods.unit().word());
        }
        dropEmptyColumns();
        for (int row = 0; row < table.rows(); row++) {
            if (Double.isNaN(rows.days()[row])) {
                throw NumberColumns.missing(label, row);
            }
            firstAges[row] = first - periods.number(rows.days()[row]);
            lengths[row] = returns.size();
        }
        if (yearless) {
            chooseYears();
        } else {
            int last = first + returns.size() - 1;
            reading.observedUntil(periods.lastDay(last));
            if (reading.request.has("--as-of") && periods.number(reading.request.asOf() - 1) == last) {
                reading.heed("--as-of");
            }
        }
        return periods.unit().word();
    }

    /** Months without years follow one another down or up the rows; rows in no order lie within one year. */
    private void chooseYears() {
        int rows = firstAges.length;
        boolean down = true;
        boolean up = true;
        for (int row = 1; row < rows; row++) {
            down &= Math.floorMod(firstAges[row - 1] - firstAges[row], 12) <= 3;
            up &= Math.floorMod(firstAges[row] - firstAges[row - 1], 12) <= 3;
        }
        for (int i = 0, before = 0; i < rows; i++) {
            int row = down ? i : rows - 1 - i;
            if (!down && !up) {
                firstAges[row] = 1 - Math.floorMod(1 - firstAges[row], 12);
            } else {
                firstAges[row] = i == 0
                        ? Math.floorMod(firstAges[row], 12)
                        : before - Math.floorMod(before - firstAges[row], 12);
            }
            before = firstAges[row];
        }
    }

    private String placeByNumbers() {
        int start = number(returns.get(0).name());
        for (int c = 0; c < returns.size(); c++) {
            if (number(returns.get(c).name()) != start + c) {
                throw new BadInput(
                        returns.get(c).place(),
                        "the columns of returns must be numbered one after another; if this is no chart of returns, name the ages with --time-column");
            }
        }
        dropEmptyColumns();
        int[] offsets = offsets();
        int width = returns.size();
        int[] filled = new int[offsets.length];
        boolean byCalendar = true;
        boolean blanks = false;
        boolean byAge = true;
        boolean blankFirst = false;
        boolean blankLast = false;
        for (int c = 0; c < width; c++) {
            double[] cells = returns.get(c).numbers();
            for (int row = 0; row < cells.length; row++) {
                byCalendar &= c >= offsets[row] || !(cells[row] > 0);
                byAge &= c < width - offsets[row] || !(cells[row] > 0);
                filled[row] = Double.isNaN(cells[row]) ? filled[row] : c + 1;
                blanks |= Double.isNaN(cells[row]);
                blankFirst |= c == 0 && offsets[row] > 0 && Double.isNaN(cells[row]);
                blankLast |= c == width - 1 && offsets[row] > 0 && Double.isNaN(cells[row]);
            }
        }
        if (byCalendar && byAge && offsets.length > 1) { // the returns are so few that only the blanks can tell
            byCalendar = blankFirst && !blankLast;
            byAge = blankLast && !blankFirst;
            blanks = false;
        }
        if (!byCalendar && !byAge && !blanks) {
            throw new BadInput(
                    header.place(0),
                    "these columns may count calendar periods or ages; head them with dates, or leave blank the cells that a shipment has not lived through");
        }
        byCalendar &= offsets.length > 1;
        for (int row = 0; row < offsets.length; row++) {
            firstAges[row] = byCalendar ? 1 - offsets[row] : start;
            lengths[row] = byCalendar ? width : byAge ? Math.max(0, width - offsets[row]) : filled[row];
        }
        reading.say(
                byCalendar
                        ? "The numbered columns are taken as calendar periods, the first being the first shipment's first in service."
                        : "The numbered columns are taken as ages"
                                + (byAge
                                        ? "."
                                        : ", and each shipment as observed up to its last cell that is not blank."));
        String unit = returns.get(0).name().replaceAll("[^\\p{L}]", "");
        return CalendarUnit.named(unit) == null ? "" : CalendarUnit.singular(unit);
    }

    /** How many periods each shipment came after the first: by its number if it has one, else by its row. */
    private int[] offsets() {
        int[] offsets = new int[table.rows()];
        Column labels = label;
        Dates dates = labels != null && labels.holdsDates() ? labels.dates() : null;
        CalendarPeriods periods = dates == null || dates.yearless()
                ? null
                : dates.span() == Dates.Span.DAY
                        ? CalendarPeriods.apart(leastGap(dates.days()))
                        : CalendarPeriods.of(dates.span());
        Arrays.setAll(
                offsets,
                row -> labels == null || labels.isMissing(row)
                        ? -1
                        : dates == null
                                ? number(labels.text(row))
                                : periods == null ? -1 : periods.number(dates.days()[row]));
        int least = Arrays.stream(offsets).min().orElseThrow();
        Arrays.setAll(offsets, row -> least < 0 ? row : offsets[row] - least);
        return offsets;
    }

    private static double leastGap(double[] days) {
        double[] sorted =
                Arrays.stream(days).filter(Double::isFinite).distinct().sorted().toArray();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < sorted.length; i++) {
            least = Math.min(least, sorted[i] - sorted[i - 1]);
        }
        return least;
    }
}
