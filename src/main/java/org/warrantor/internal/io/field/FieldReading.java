package org.warrantor.internal.io.field;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.data.CoverAndDelays;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.Layout;
import org.warrantor.internal.fit.data.LifeRecords;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.table.Column;

/** One file on its way to {@link FieldRecords}: the request, the units, and what there is to say about how it was read. */
final class FieldReading {
    final DataRequest request;
    final Roles roles;
    final LifeRecords lives = new LifeRecords();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> heeded = new HashSet<>();
    private String fileTimeUnit = "";
    private String timeUnit = "";
    private String usageUnit = "";

    private double asOf = Double.NaN;
    private double period;

    FieldReading(DataRequest request, Roles roles) {
        this.request = request;
        this.roles = roles;
    }

    void say(String sentence) {
        notes.add(sentence);
    }

    /** Marks an option that only some layouts take as one that this layout has taken. */
    void heed(String... options) {
        Collections.addAll(heeded, options);
    }

    /** Sets the unit of time from the file's own, which may be empty, and returns what turns the file's ages into it. */
    double timeIn(String own) {
        fileTimeUnit = own;
        String wanted = request.value("--time-unit");
        timeUnit = wanted == null ? own : CalendarUnit.singular(wanted);
        double factor = wanted == null || own.isEmpty() ? 1 : CalendarUnit.factor(own, wanted);
        if (Double.isNaN(factor)) {
            throw new BadInput(
                    Place.of("--time-unit"),
                    "the file's ages are in " + Wording.quoted(own) + ", which cannot be turned into "
                            + Wording.quoted(timeUnit));
        }
        if (factor != 1) {
            say("Ages were turned from " + own + "s into " + timeUnit + "s.");
        }
        return factor;
    }

    /** What turns a further column of ages into the unit that was given to {@link #timeIn}. */
    double timeFactor(@Nullable Column column) {
        return factor(column, fileTimeUnit);
    }

    /** The same for a further column of odometer readings. */
    double usageFactor(@Nullable Column column) {
        return factor(column, usageUnit);
    }

    private static double factor(@Nullable Column column, String unit) {
        if (column == null || unit.isEmpty() || Headers.unit(column).isEmpty()) {
            return 1;
        }
        double factor = CalendarUnit.factor(Headers.unit(column), unit);
        if (Double.isNaN(factor)) {
            throw new BadInput(
                    column.place(),
                    Wording.printable(column.name()) + ": its unit cannot be turned into that of the other columns, "
                            + Wording.quoted(unit));
        }
        return factor;
    }

    /** The units in each row: 1 without a column. */
    IntToDoubleFunction counts(@Nullable Column column) {
        IntToDoubleFunction counts = NumberColumns.counts(column, false);
        int empty = 0;
        for (int row = 0; column != null && row < column.rows(); row++) {
            empty += counts.applyAsDouble(row) == 0 ? 1 : 0;
        }
        if (empty > 0) {
            say("Rows with a count of 0: " + empty + ". They add no unit.");
        }
        return counts;
    }

    /** By row; NaN where there is none. */
    IntToDoubleFunction odometers() {
        Column column = roles.find(Role.USAGE);
        usageUnit = column == null ? "" : Headers.unit(column);

        return NumberColumns.byRow(column, 1);
    }

    /** NaN unless both are above 0. */
    static double rate(double odometer, double age) {
        return odometer > 0 && age > 0 ? odometer / age : Double.NaN;
    }

    void observedUntil(double day) {
        asOf = day;
    }

    /** For claims that are counted by period. */
    void countedEvery(double length, boolean exactly) {
        period = length;
        heed("--returns");
        String unit = timeUnit.isEmpty() || length != 1 ? "periods" : timeUnit + "s";
        say("A return k " + unit + " after shipment is taken as a failure "
                + (exactly
                        ? "at age k (--returns exact); --returns interval takes it between ages k - 1 and k."
                        : "between ages k - 1 and k (--returns interval); --returns exact takes it at age k."));
    }

    static LocalDate date(double day) {
        return LocalDate.ofEpochDay((long) Math.floor(day));
    }

    FieldRecords finish(Layout layout, String columns, @Nullable RepairHistories histories) {
        for (String option : List.of("--as-of", "--fleet", "--fleet-holds", "--gaps", "--returns")) {
            if (request.has(option) && !heeded.contains(option)) {
                throw new BadInput(
                        Place.of(option),
                        "has no use here, since " + roles.table.name() + " was read as " + layout.word() + " ("
                                + columns + ")");
            }
        }
        roles.requireNamedUsed();
        if (layout != Layout.NEVADA && layout != Layout.HISTORIES) {
            noteDoubtfulCount();
        }
        notes.add(0, columns);
        DataSource source = new DataSource(
                roles.table.name(),
                layout,
                timeUnit,
                usageUnit,
                Double.isNaN(asOf) ? null : date(asOf),
                period,
                List.copyOf(notes));
        return new FieldRecords(source, lives, histories, coverAndDelays());
    }

    private void noteDoubtfulCount() {
        List<Column> numbers = roles.spare();
        numbers.removeIf(column -> column.kind() != Column.Kind.NUMBER || Headers.isDescription(column));
        if (!numbers.isEmpty()
                && !roles.has(Role.COUNT)
                && !roles.has(Role.FAILURES)
                && !roles.has(Role.UNIT)
                && !roles.isSettled(Role.COUNT)) {
            say("Warning: each row is taken as one unit. If " + Roles.names(numbers, " or ")
                    + " counts units, say --count-column; if it is the age when observation began, --entry-column.");
        }
    }

    /** A column of a chart is seen whole or not at all, so a lag is rounded up to whole columns. */
    private CoverAndDelays coverAndDelays() {
        double lag = request.amount("--report-lag", Domain.NON_NEGATIVE, timeUnit, 0);
        return new CoverAndDelays(
                request.amount("--warranty-period", Domain.POSITIVE, timeUnit, Double.POSITIVE_INFINITY),
                request.amount("--usage-limit", Domain.POSITIVE, usageUnit, Double.POSITIVE_INFINITY),
                period > 0 && lag > 0 ? period * Math.ceil(lag / period - 0.02) : lag,
                request.amount("--sales-delay", Domain.NON_NEGATIVE, timeUnit, 0));
    }
}
