package org.warrantor.internal.io.field;

import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Table;

/** Tells which layout a table of field data has, and reads it. */
public final class FieldReader {
    /** Of the words for the start of an interval, those that may also mean the start of observation. */
    private static final Set<String> ENTRY_WORDS = Headers.set("start starttime begin beginn debut inicio");

    private FieldReader() {}

    /**
     * Reads a table, and says how.
     *
     * @param fleet the table of {@code --fleet}, if there is one
     */
    public static FieldData read(Table table, @Nullable Table fleet, DataRequest request, Consumer<String> notices) {
        FieldRecords records = recognise(table, fleet, request);
        table.notices().forEach(notices);
        if (fleet != null) {
            fleet.notices().forEach(notices);
        }
        FieldData data = records.censored();
        if (request.has("--usage-limit") && data.seenRates().count() == 0) {
            throw new BadInput(
                    Place.of("--usage-limit"),
                    "needs odometer readings beside first failures, to know how fast the units are used; name their column with --usage-column");
        }
        DataNotes.reading(data).forEach(notices);
        return data;
    }

    private static FieldRecords recognise(Table table, @Nullable Table fleet, DataRequest request) {
        Roles roles = new Roles(table, request);
        FieldReading reading = new FieldReading(request, roles);
        NevadaChart chart = roles.isNamed(Role.TIME) ? null : NevadaChart.in(reading);
        if (chart != null) {
            return chart.read();
        }
        Statuses statuses = StatusSearch.find(roles, request);
        if (statuses != null) {
            reading.say("Status: " + statuses.reading() + ".");
        }
        if (isDated(roles, request, statuses != null)) {
            return new DatedClaims(reading, statuses).read(fleet);
        }
        Column start = roles.peek(Role.START);
        if (start != null
                && !roles.isNamed(Role.START)
                && Collections.disjoint(Headers.words(start.name()), ENTRY_WORDS)) {
            roles.move(Role.TIME, Role.END); // as in "last inspected, age" and "age from, age to"
        }
        if (!roles.isNamed(Role.TIME) && roles.has(Role.START) && roles.has(Role.END) && !roles.has(Role.TIME)) {
            Column end = Objects.requireNonNull(roles.peek(Role.END));
            if (statuses == null || !end.key().equals("stop") || roles.isNamed(Role.END)) {
                return LifeRows.intervals(reading, statuses);
            }
            roles.move(Role.START, Role.ENTRY); // the start, stop and event of a counting process
        }
        roles.move(Role.END, Role.TIME);
        roles.move(Role.USAGE, Role.TIME);
        roles.move(Role.START, roles.has(Role.TIME) ? Role.ENTRY : Role.TIME);
        FieldRecords histories = HistoryRows.read(reading, statuses);
        return histories != null ? histories : LifeRows.lifetimes(reading, statuses);
    }

    /** A file with both ages and dates is read by its ages, unless an option asks for the dates, or only they tell claims from survivors. */
    private static boolean isDated(Roles roles, DataRequest request, boolean hasStatus) {
        if (roles.isNamed(Role.TIME) || roles.isNamed(Role.START)) {
            return false;
        }
        if (roles.isNamed(Role.SALE) || roles.isNamed(Role.CLAIM) || request.has("--fleet")) {
            return true;
        }
        long dates = roles.table.columns().stream()
                .filter(column -> column.kind() == Column.Kind.DATE)
                .count();
        boolean both = dates >= 2 || (roles.has(Role.CLAIM) && (roles.has(Role.SALE) || roles.has(Role.SHIPMENT)));
        return both && (request.has("--as-of") || !roles.has(Role.TIME) || (!hasStatus && roles.has(Role.CLAIM)));
    }
}
