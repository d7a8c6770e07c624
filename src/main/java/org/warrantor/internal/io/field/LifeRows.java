package org.warrantor.internal.io.field;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.data.Layout;
import org.warrantor.internal.io.field.Statuses.Status;
import org.warrantor.internal.io.table.Column;

/** The layouts with one row for a unit or a group of like units: lifetimes, and intervals. */
final class LifeRows {
    private LifeRows() {}

    static FieldRecords lifetimes(FieldReading reading, @Nullable Statuses statuses) {
        Roles roles = reading.roles;
        Column time = roles.require(Role.TIME);
        String unit = Headers.unit(time);
        double factor = reading.timeIn(unit);
        double[] ages = NumberColumns.required(time, factor);
        RowCounts counts = new RowCounts(reading, statuses);
        Column entry = roles.find(Role.ENTRY);
        IntToDoubleFunction entries = NumberColumns.byRow(entry, factor * reading.timeFactor(entry));
        IntToDoubleFunction odometers = reading.odometers();
        IntToDoubleFunction since = sinceClaim(reading, CalendarUnit.factor("day", unit) * factor);
        if (statuses == null && !(roles.has(Role.FAILURES) && roles.has(Role.SURVIVORS))) {
            StatusSearch.refuseUnreadStatus(roles);
            reading.say(
                    "Warning: no column gives a status, so every row is taken as a failure; --status-column names one.");
        }
        reading.lives.expect(ages.length);
        for (int row = 0; row < ages.length; row++) {
            double age = ages[row];
            double entered = entered(entry, entries, row, age);
            double rate = FieldReading.rate(odometers.applyAsDouble(row), age);
            Status status = status(statuses, row);
            if (statuses != null && status == Status.INTERVAL) {
                throw statuses.refusal(row, "marks an interval; name its columns with --start-column and --end-column");
            }
            if (status != Status.SURVIVOR) {
                reading.lives.failed(
                        status == Status.EARLIER ? entered : age,
                        age,
                        counts.failed(row),
                        entered,
                        age + since.applyAsDouble(row),
                        rate);
            }
            reading.lives.survived(age, counts.survived(row, status == Status.SURVIVOR), entered, rate);
        }
        return reading.finish(Layout.LIFETIMES, roles.reading(), null);
    }

    /** How long before the last day each claim was made, in the unit of the ages; NaN if that is not known. */
    private static IntToDoubleFunction sinceClaim(FieldReading reading, double perDay) {
        double asOf = reading.request.asOf();
        Column claim = Double.isNaN(asOf + perDay) ? null : reading.roles.find(Role.CLAIM);
        if (!Double.isNaN(asOf)) {
            reading.heed("--as-of");
            reading.observedUntil(asOf);
            reading.say("Survivors' ages are taken as the file gives them, and as those of " + FieldReading.date(asOf)
                    + ".");
        }
        if (claim == null) {
            return row -> Double.NaN;
        }
        double[] days = claim.dates().days();
        for (int row = 0; row < days.length; row++) {
            if (Math.floor(days[row]) > asOf) {
                throw claim.refusal(row, "is after --as-of, " + FieldReading.date(asOf));
            }
        }
        return row -> (asOf - Math.floor(days[row])) * perDay;
    }

    static FieldRecords intervals(FieldReading reading, @Nullable Statuses statuses) {
        Roles roles = reading.roles;
        Column start = roles.require(Role.START);
        Column end = roles.require(Role.END);
        double factor = reading.timeIn(Headers.unit(start).isEmpty() ? Headers.unit(end) : Headers.unit(start));
        double[] starts = NumberColumns.optional(start, factor);
        double[] ends = NumberColumns.optional(end, factor * reading.timeFactor(end));
        RowCounts counts = new RowCounts(reading, statuses);
        Column entry = roles.find(Role.ENTRY);
        IntToDoubleFunction entries = NumberColumns.byRow(entry, factor * reading.timeFactor(entry));
        for (int row = 0; row < starts.length; row++) {
            boolean open = Double.isNaN(ends[row]);
            boolean survivor = statuses == null ? open : status(statuses, row) == Status.SURVIVOR;
            if (open && Double.isNaN(starts[row])) {
                throw NumberColumns.missing(start, row);
            }
            if (ends[row] < starts[row]) {
                throw end.refusal(row, "is before the start of its interval, " + start.text(row));
            }
            if (survivor && starts[row] > 0 && ends[row] > starts[row] && !roles.isNamed(Role.END)) {
                throw end.refusal(
                        row,
                        "closes the interval of a survivor. If the start is the age at which observation began, say --entry-column and --time-column; if it is the last inspection, --start-column and --end-column");
            }
            double to = open ? starts[row] : ends[row];
            double entered = entered(entry, entries, row, starts[row] > 0 ? starts[row] : to);
            boolean earlier = (open || starts[row] == ends[row]) && status(statuses, row) == Status.EARLIER;
            if (open && statuses != null && statuses.at(row) == Status.INTERVAL) {
                throw NumberColumns.missing(end, row);
            }
            if (!survivor) {
                reading.lives.failed(
                        starts[row] > 0 && !earlier ? starts[row] : entered,
                        to,
                        counts.failed(row),
                        entered,
                        Double.NaN,
                        Double.NaN);
            }
            reading.lives.survived(to, counts.survived(row, survivor), entered, Double.NaN);
        }
        return reading.finish(Layout.INTERVALS, roles.reading(), null);
    }

    private static Status status(@Nullable Statuses statuses, int row) {
        Status status = statuses == null ? Status.FAILURE : statuses.at(row);
        if (statuses != null && status == Status.PREVENTIVE) {
            throw statuses.refusal(
                    row,
                    "marks a preventive action, which needs a column that names the unit (--unit-column); or list the failures' words with --failure-status");
        }
        return status;
    }

    /** A blank entry is 0. */
    static double entered(@Nullable Column entry, IntToDoubleFunction entries, int row, double age) {
        double entered = entries.applyAsDouble(row);
        if (entry != null && entered > age) {
            throw entry.refusal(row, "is an entry age above the row's age; the time is the whole age, entry included");
        }
        return Double.isNaN(entered) ? 0 : entered;
    }

    /** One count for a row; or, as in a life table, one of its failures and one of its survivors. */
    private static final class RowCounts {
        private final IntToDoubleFunction own;
        private final @Nullable IntToDoubleFunction survivors;

        RowCounts(FieldReading reading, @Nullable Statuses statuses) {
            Roles roles = reading.roles;
            Column second = statuses == null && roles.has(Role.FAILURES) ? roles.find(Role.SURVIVORS) : null;
            Column failures = roles.peek(Role.FAILURES);
            Column count = roles.peek(Role.COUNT);
            if (statuses == null && second == null && failures != null && count != null && !roles.isNamed(Role.COUNT)) {
                throw roles.ambiguous(Role.COUNT, List.of(count, failures));
            }
            Column first =
                    roles.find(second == null && (count != null || statuses != null) ? Role.COUNT : Role.FAILURES);
            own = second == null ? reading.counts(first) : NumberColumns.counts(first, true);
            survivors = second == null ? null : NumberColumns.counts(second, true);
        }

        double failed(int row) {
            return own.applyAsDouble(row);
        }

        double survived(int row, boolean survivor) {
            return (survivor ? own.applyAsDouble(row) : 0) + (survivors == null ? 0 : survivors.applyAsDouble(row));
        }
    }
}
