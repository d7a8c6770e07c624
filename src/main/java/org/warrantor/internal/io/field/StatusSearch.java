package org.warrantor.internal.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Labels;

/** Finds the column that tells failures from survivors. A header alone is not trusted: "state" may stand over Texas. */
final class StatusSearch {
    private static final int ROWS_SEEN = 50;

    private StatusSearch() {}

    /** Null if the table has no such column. */
    static @Nullable Statuses find(Roles roles, DataRequest request) {
        List<String> failures = listed(request, "--failure-status");
        List<String> preventives = listed(request, "--preventive-status");
        if (!roles.isSettled(Role.STATUS)) {
            choose(roles, failures);
        }
        Column column = roles.find(Role.STATUS);
        if (column == null) {
            if (!failures.isEmpty() || !preventives.isEmpty()) {
                throw new BadInput(
                        Place.of(failures.isEmpty() ? "--preventive-status" : "--failure-status"),
                        "needs a column of status; name it with --status-column");
            }
            return null;
        }
        boolean presumed =
                roles.isNamed(Role.STATUS) || !roles.table.hasHeader() || Role.STATUS.score(column.name()) > 0;
        return new Statuses(column, presumed, failures, preventives).checked(failures);
    }

    private static List<String> listed(DataRequest request, String option) {
        String words = request.value(option);
        return words == null
                ? List.of()
                : Arrays.stream(words.split(",", -1)).map(Statuses::key).toList();
    }

    private static void choose(Roles roles, List<String> failures) {
        Column headed = roles.peek(Role.STATUS);
        List<Column> candidates = roles.spare();
        if (headed == null) {
            // Without its partner, a column "claims" or "suspensions" of 0 and 1 marks the rows and does not count
            // them.
            Column marks = roles.has(Role.FAILURES) == roles.has(Role.SURVIVORS)
                    ? null
                    : roles.peek(roles.has(Role.FAILURES) ? Role.FAILURES : Role.SURVIVORS);
            if (marks != null && !roles.has(Role.COUNT) && Roles.isZeroOrOne(marks)) {
                roles.assign(Role.STATUS, marks);
                return;
            }
        } else if (!failures.isEmpty() || (candidates.isEmpty() && !isDated(roles))) {
            return;
        } else {
            candidates.add(0, headed);
        }
        // Flags such as "goodwill" are common, so only words may stand in for a column that has the header, or for
        // dates.
        boolean wordsOnly = isDated(roles) || (headed != null && Role.STATUS.score(headed.name()) > 1);
        int best = -1;
        List<Column> found = new ArrayList<>();
        List<Statuses> readings = new ArrayList<>();
        for (Column column : candidates) {
            int score = Role.STATUS.score(column.name());
            Statuses trial = score < best ? null : trial(column);
            if (trial != null && (score > 0 || !wordsOnly || !trial.isBinary())) {
                if (score > best) {
                    found.clear();
                    readings.clear();
                    best = score;
                }
                found.add(column);
                readings.add(trial);
            }
        }
        for (int i = 1; i < readings.size(); i++) {
            if (!readings.get(i).agreesWith(readings.get(0))) {
                throw roles.ambiguous(Role.STATUS, found);
            }
        }
        if (!found.isEmpty()) {
            roles.withdraw(Role.STATUS);
            roles.assign(Role.STATUS, found.get(0));
        } else if (headed != null
                && isDated(roles)
                && Collections.disjoint(Headers.words(headed.name()), List.of("status", "event"))) {
            roles.withdraw(Role.STATUS); // such as "failure mode"; a claim's status may say that it was rejected
        }
    }

    private static boolean isDated(Roles roles) {
        return roles.has(Role.CLAIM) && (roles.has(Role.SALE) || roles.has(Role.SHIPMENT));
    }

    /** Null if it holds no status. Its first cells are looked at first, so that a long column of numbers is not read to its end. */
    private static @Nullable Statuses trial(Column column) {
        for (int row = 0; row < Math.min(ROWS_SEEN, column.rows()); row++) {
            String key = column.isMissing(row) ? "" : Statuses.key(column.text(row));
            if (key.matches(".*\\d.*") && !key.matches("-?[01]")) {
                return null;
            }
        }
        Statuses trial = new Statuses(column, true, List.of(), List.of());
        return trial.isBinary() || trial.isUnderstood() ? trial : null;
    }

    /** Before every row is taken as a failure: refuses if a column that was not read may mark survivors. */
    static void refuseUnreadStatus(Roles roles) {
        if (roles.isSettled(Role.STATUS)) {
            return;
        }
        for (Column column : roles.table.columns()) {
            boolean doubtful = (Role.STATUS.score(column.name()) == 3 && column.kind() == Column.Kind.EMPTY)
                    || column == roles.peek(Role.SURVIVORS)
                    || (column == roles.peek(Role.CLAIM)
                            && Arrays.stream(column.labels().codes()).anyMatch(code -> code < 0))
                    || (!roles.isRead(column) && !Headers.isDescription(column) && hasTwoValues(column));
            if (doubtful) {
                throw new BadInput(
                        column.place(),
                        Wording.quoted(column.name())
                                + " may tell failures from survivors. If so, say --status-column and --failure-status; if every row is a failure, --status-column none");
            }
        }
    }

    private static boolean hasTwoValues(Column column) {
        Labels labels = column.labels();
        return labels.names().size() + (Arrays.stream(labels.codes()).anyMatch(code -> code < 0) ? 1 : 0) == 2;
    }
}
