package org.warrantor.internal.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.data.Layout;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.fit.data.RepairHistories.Event;
import org.warrantor.internal.fit.data.RepairHistories.History;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.field.Statuses.Status;
import org.warrantor.internal.io.table.Column;

/** The layout with one row for each event in a unit's life. */
final class HistoryRows {
    private static final Set<String> GAPS = Headers.set("gap gaps between interarrival tbf previous zwischen entre");

    private final FieldReading reading;
    private final @Nullable Statuses statuses;
    private final UnitRows units;

    private HistoryRows(FieldReading reading, @Nullable Statuses statuses, Column unit) {
        this.reading = reading;
        this.statuses = statuses;
        units = new UnitRows(unit);
    }

    /** Null if the rows are not histories: if no unit has several, or a "unit" has several ends and so is a group. */
    static @Nullable FieldRecords read(FieldReading reading, @Nullable Statuses statuses) {
        Roles roles = reading.roles;
        boolean asked = reading.request.has("--gaps") || reading.request.has("--repair-model");
        boolean suggested = statuses != null && statuses.suggestsHistories();
        if (!roles.has(Role.UNIT) && !roles.isSettled(Role.UNIT) && (asked || suggested)) {
            List<Column> candidates = roles.spare();
            candidates.removeIf(column -> !new HistoryRows(reading, statuses, column).areHistories());
            if (candidates.size() > 1) {
                throw roles.ambiguous(Role.UNIT, candidates);
            }
            candidates.forEach(column -> roles.assign(Role.UNIT, column));
        }
        Column unit = roles.peek(Role.UNIT);
        if (unit == null) {
            return null;
        }
        HistoryRows rows = new HistoryRows(reading, statuses, unit);
        boolean sure = asked || (rows.units.repeats() && (suggested || roles.isNamed(Role.UNIT)));
        if (sure || rows.areHistories()) {
            return rows.read(roles.require(Role.UNIT));
        }
        if (rows.units.repeats()) {
            reading.say("Rows that share a " + Wording.quoted(unit.name())
                    + " are taken as separate units, since several of them are survivors.");
        } else {
            roles.require(Role.UNIT);
        }
        return null;
    }

    private boolean areHistories() {
        for (int unit = 0; units.repeats() && unit < units.units(); unit++) {
            if (Arrays.stream(units.of(unit))
                            .filter(row -> event(row) == Event.END)
                            .count()
                    > 1) {
                return false;
            }
        }
        return units.repeats();
    }

    private Event event(int row) {
        Status status = statuses == null ? Status.FAILURE : statuses.at(row);
        if (statuses != null && (status == Status.EARLIER || status == Status.INTERVAL)) {
            throw statuses.refusal(
                    row, "marks a failure at an age that is not known, which a repair history cannot hold");
        }
        return status == Status.FAILURE ? Event.FAILURE : status == Status.PREVENTIVE ? Event.PREVENTIVE : Event.END;
    }

    private FieldRecords read(Column unitColumn) {
        Roles roles = reading.roles;
        Column time = roles.require(Role.TIME);

        double factor = reading.timeIn(Headers.unit(time));
        double[] ages = NumberColumns.required(time, factor);
        Column entry = roles.find(Role.ENTRY);
        IntToDoubleFunction entries = NumberColumns.byRow(entry, factor * reading.timeFactor(entry));
        IntToDoubleFunction counts = reading.counts(roles.find(Role.COUNT));
        for (int row = 0; row < ages.length; row++) {
            if (units.unitOf(row) < 0) {
                throw NumberColumns.missing(unitColumn, row);
            }
            if (counts.applyAsDouble(row) != 1 && units.of(units.unitOf(row)).length > 1) {
                throw roles.require(Role.COUNT)
                        .refusal(row, "counts several events in a unit's history; give each a row of its own");
            }
        }
        if (statuses == null) {
            StatusSearch.refuseUnreadStatus(roles);
        }
        reading.heed("--gaps");
        boolean gaps = reading.request.has("--gaps") || !Collections.disjoint(Headers.words(time.name()), GAPS);
        List<History> histories = new ArrayList<>();
        int open = 0;
        int disordered = -1;
        for (int unit = 0; unit < units.units(); unit++) {
            int[] rows = units.of(unit);
            for (int i = 1; gaps && i < rows.length; i++) {
                ages[rows[i]] += ages[rows[i - 1]];
            }
            disordered = disordered < 0 ? turn(rows, ages) : disordered;
            double entered = Double.POSITIVE_INFINITY;
            for (int row : rows) {
                entered = Math.min(entered, LifeRows.entered(entry, entries, row, ages[row]));
            }
            histories.add(history(time, rows, ages, entered, counts.applyAsDouble(rows[0])));
            open += Arrays.stream(rows).anyMatch(row -> event(row) == Event.END) ? 0 : 1;
        }
        if (disordered >= 0 && open > 0 && units.grouped()) {
            throw time.refusal(
                    disordered,
                    "is out of order in its unit's history. If times run from the previous event, say --gaps; if they are ages, sort the rows");
        }
        reading.say(
                gaps
                        ? "Times run from the unit's previous event, in the order of the rows."
                        : "Times are the units' ages; --gaps would have them run from the previous event.");
        if (open > 0) {
            reading.say(
                    "Units with no row for the end of observation: " + open
                            + ". Each is taken as observed up to its last event; if they were watched longer, the fit overstates the failures.");
        }
        return reading.finish(Layout.HISTORIES, roles.reading(), new RepairHistories(histories));
    }

    /** The first row at which the ages stop running one way; −1 if they never do. */
    private static int turn(int[] rows, double[] ages) {
        boolean rose = false;
        int fell = -1;
        for (int i = 1; i < rows.length; i++) {
            rose |= ages[rows[i]] > ages[rows[i - 1]];
            fell = fell < 0 && ages[rows[i]] < ages[rows[i - 1]] ? rows[i] : fell;
        }
        return rose ? fell : -1;
    }

    private History history(Column time, int[] rows, double[] ages, double entry, double count) {
        List<Integer> order = new ArrayList<>(Arrays.stream(rows).boxed().toList());
        order.sort(Comparator.<Integer>comparingDouble(row -> ages[row]).thenComparing(this::event));
        int last = order.get(rows.length - 1);
        int size = rows.length + (event(last) == Event.END ? 0 : 1);
        History history = new History(entry, new double[size], new Event[size], count);
        for (int i = 0; i < size; i++) {
            int row = order.get(Math.min(i, rows.length - 1));
            if (i < size - 1 && event(row) == Event.END) {
                throw time.refusal(
                        row,
                        "ends the observation of " + Wording.quoted(units.name(units.unitOf(row)))
                                + ", which has another row at " + time.text(last)
                                + "; if times run from the previous event, say --gaps");
            }
            history.ages()[i] = ages[row];
            history.events()[i] = i == size - 1 ? Event.END : event(row);
        }
        return history;
    }
}
