package org.warrantor.internal.io.field;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.Plural;
import org.warrantor.internal.fit.data.AgeCounts;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Dates;
import org.warrantor.internal.io.table.Table;

/** A table of sale dates, each with a count of units or for one unit. */
public final class FleetTable {
    private static final Set<String> SOLD =
            Headers.set("sold sales shipped shipments verkauft ventes vendus ventas vendidos");

    final Roles roles;
    final Column sale;
    final double[] days;
    final CalendarPeriods periods;
    final double[] counts;
    private final @Nullable Column count;

    public FleetTable(Table table) {
        roles = new Roles(table, new DataRequest(option -> List.of()));
        roles.move(Role.SHIPMENT, Role.SALE);
        roles.move(Role.SURVIVORS, Role.COUNT);
        if (!roles.has(Role.SALE)) {
            List<Column> dated = table.columns().stream()
                    .filter(column -> column.kind() == Column.Kind.DATE)
                    .toList();
            dated = dated.isEmpty() && table.columns().get(0).holdsDates()
                    ? table.columns().subList(0, 1)
                    : dated;
            if (dated.size() != 1) {
                throw new BadInput(
                        table.place(),
                        "a fleet needs one column of sale dates, such as 'sale date'; the columns are "
                                + Roles.names(table.columns(), ", "));
            }
            roles.assign(Role.SALE, dated.get(0));
        }
        sale = roles.require(Role.SALE);
        Dates dates = sale.dates();
        days = dates.days();
        periods = CalendarPeriods.of(dates.span());
        if (dates.yearless()) {
            throw sale.refusal(0, "needs a year");
        }
        List<Column> numbers = roles.spare().stream()
                .filter(column -> column.kind() == Column.Kind.NUMBER
                        && !Headers.isDescription(column)
                        && Role.COUNT.admits(column.name()))
                .toList();
        if (!roles.has(Role.COUNT) && !roles.has(Role.UNIT) && !numbers.isEmpty()) {
            if (numbers.size() > 1) {
                throw new BadInput(
                        table.place(),
                        "the count of units may be in " + Roles.names(numbers, " or ") + "; head it 'count'");
            }
            roles.assign(Role.COUNT, numbers.get(0));
        }
        count = roles.find(Role.COUNT);
        counts = new double[days.length];
        Arrays.setAll(counts, NumberColumns.counts(count, false));
        for (int row = 0; row < days.length; row++) {
            if (Double.isNaN(days[row])) {
                throw NumberColumns.missing(sale, row);
            }
        }
    }

    /** True if its header says that it counts sales, which include the units that have since made a claim. */
    boolean countsSales() {
        return count != null && !Collections.disjoint(Headers.words(count.name()), SOLD);
    }

    /**
     * The units' ages on a day. Sales of a whole week, month, quarter or year are put at its middle.
     *
     * @param asOf in days since 1970-01-01
     */
    public AgeCounts ages(double asOf, CalendarUnit unit) {
        AgeCounts.Builder ages = new AgeCounts.Builder();
        for (int row = 0; row < days.length; row++) {
            if (Math.floor(days[row]) > asOf) {
                throw sale.refusal(row, "is after --as-of, " + FieldReading.date(asOf));
            }
            ages.add((asOf - periods.middle(days[row], asOf)) / unit.days(), counts[row]);
        }
        return ages.build();
    }

    /** Takes out the units that another table names too, and returns their number. */
    int removeNamed(Column unit, UnitRows others) {
        Set<String> names = new HashSet<>();
        for (int other = 0; other < others.units(); other++) {
            names.add(unpadded(others.name(other)));
        }
        Set<String> found = new HashSet<>();
        for (int row = 0; row < counts.length; row++) {
            String name = unpadded(unit.text(row));
            if (names.contains(name)) {
                counts[row] = 0;
                found.add(name);
            }
        }
        return found.size();
    }

    /** A spreadsheet drops the zeros that lead a serial number, perhaps in only one of two files. */
    private static String unpadded(String name) {
        int start = 0;
        while (start < name.length() - 1 && name.charAt(start) == '0') {
            start++;
        }
        return name.substring(start);
    }

    /** The periods whose sales the rows count. A spreadsheet turns a month into its first day. */
    CalendarPeriods salesPeriods() {
        boolean months = periods.unit() == CalendarUnit.DAY
                && Arrays.stream(days).allMatch(day -> FieldReading.date(day).getDayOfMonth() == 1);
        return months ? new CalendarPeriods(CalendarUnit.MONTH) : periods;
    }

    /** Takes the units in some rows of another table out of the sales of their periods. */
    void removeSold(
            CalendarPeriods common,
            List<Integer> rows,
            IntToDoubleFunction day,
            IntToDoubleFunction units,
            Column theirSale) {
        Map<Integer, Deque<Integer>> byPeriod = new HashMap<>();
        for (int row = 0; row < counts.length; row++) {
            byPeriod.computeIfAbsent(common.number(days[row]), period -> new ArrayDeque<>())
                    .add(row);
        }
        for (int row : rows) {
            Deque<Integer> own = byPeriod.getOrDefault(common.number(day.applyAsDouble(row)), new ArrayDeque<>());
            for (double left = units.applyAsDouble(row); left > 0; ) {
                if (own.isEmpty()) {
                    throw theirSale.refusal(
                            row,
                            "makes more claims than " + roles.table.name()
                                    + " has sales at that date; if that file counts only the units with no claim, say --fleet-holds survivors");
                }
                double taken = Math.min(left, counts[own.getFirst()]);
                left -= taken;
                counts[own.getFirst()] -= taken;
                if (counts[own.getFirst()] == 0) {
                    own.removeFirst();
                }
            }
        }
    }

    /** How the table was read. */
    public String reading() {
        String unit = periods.unit().word();
        return roles.table.name() + ": " + Plural.of(Arrays.stream(counts).sum(), "unit") + "; " + roles.reading()
                + (periods.unit() == CalendarUnit.DAY ? "" : "; a " + unit + "'s sales are put at its middle") + ".";
    }
}
