package org.warrantor.internal.io.field;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Table;

/** Which column of a table holds what: as an option says, else as the headers say, else as the contents leave no doubt. */
final class Roles {
    /** As an option's value, it says that no column has the role. */
    private static final String NONE = "none";

    private static final Set<String> MEASURES = Headers.set("kg g lb lbs t hz eur usd gbp € $ £ %");

    final Table table;
    private final Map<Role, Column> columns = new EnumMap<>(Role.class);
    private final Map<Role, Column> rivals = new EnumMap<>(Role.class);
    private final Set<Role> named = new HashSet<>();
    private final Set<Role> absent = new HashSet<>();
    private final Map<Column, Role> used = new LinkedHashMap<>();

    Roles(Table table, DataRequest request) {
        this.table = table;
        for (Role role : Role.values()) {
            String name = role.flag().isEmpty() ? null : request.value(role.flag());
            if (NONE.equals(name) && table.find(NONE) == null) {
                absent.add(role);
            } else if (name != null) {
                Column column = table.column(name, Place.of(role.flag()));
                if (columns.containsValue(column)) {
                    throw new BadInput(
                            Place.of(role.flag()), Wording.quoted(name) + " is also named by another option");
                }
                columns.put(role, column);
                named.add(role);
            }
        }
        Map<Role, Integer> scores = new EnumMap<>(Role.class);
        for (Column column : table.hasHeader() ? spare() : List.<Column>of()) {
            Role role = roleOf(column);
            int score = role == null || isSettled(role) ? 0 : role.score(column.name());
            if (role != null && score > 0 && score >= scores.getOrDefault(role, 0)) {
                // An age in hours is as likely as one in days, however its header is worded.
                if (columns.containsKey(role)
                        && (score == scores.getOrDefault(role, 0)
                                || (role == Role.TIME && scores.getOrDefault(role, 0) > 1))) {
                    rivals.put(role, column);
                } else {
                    rivals.remove(role);
                    columns.put(role, column);
                    scores.put(role, score);
                }
            } else if (role == Role.TIME && score > 1) {
                rivals.put(role, column);
            }
        }
        completeLifeTable(Role.FAILURES, Role.SURVIVORS);
        completeLifeTable(Role.SURVIVORS, Role.FAILURES);
        checkCount();
    }

    /** Beside a count of failures, a column "censored" is a count too, even if it never passes 1; and the other way round. */
    private void completeLifeTable(Role found, Role other) {
        Column status = columns.get(Role.STATUS);
        if (has(found)
                && status != null
                && !isNamed(Role.STATUS)
                && status.kind() == Column.Kind.NUMBER
                && other.score(status.name()) > 0) {
            move(Role.STATUS, other);
        }
    }

    /** Under a header such as "number", values that only rise may number the rows or the units. */
    private void checkCount() {
        Column count = columns.get(Role.COUNT);
        if (count == null
                || isNamed(Role.COUNT)
                || count.rows() < 5
                || !Set.of("n", "num", "number").contains(count.key())) {
            return;
        }
        double[] values = count.counts();
        for (int row = 1; row < values.length; row++) {
            if (!(values[row] > values[row - 1])) {
                return;
            }
        }
        if (values[values.length - 1] - values[0] != values.length - 1) {
            throw new BadInput(
                    count.place(),
                    Wording.quoted(count.name()) + " may count the units or number them; say --count-column "
                            + count.name() + " or --count-column none");
        }
        assign(Role.ROW_NUMBER, count);
    }

    private static @Nullable Role roleOf(Column column) {
        Role best = null;
        int most = 0;
        for (Role role : Role.values()) {
            int score = role.score(column.name());
            if (score > 0 && suits(role, column)) {
                if (role == Role.FAILURES || role == Role.SURVIVORS) {
                    return role;
                }
                best = score > most ? role : best;
                most = Math.max(most, score);
            }
        }
        return best;
    }

    private static boolean suits(Role role, Column column) {
        Column.Kind kind = column.kind();
        if (role.isDate()) {
            List<String> words = Headers.words(column.name());
            boolean saysDate = words.contains("date") || String.join("", words).endsWith("datum");
            return kind == Column.Kind.DATE
                    || (kind == Column.Kind.EMPTY
                            ? saysDate || role == Role.CLAIM
                            : column.holdsDates() && (saysDate || isLongNumber(column)));
        }
        if (role == Role.COUNT && MEASURES.contains(column.unit().toLowerCase(Locale.ROOT))) {
            return false;
        }
        if (role == Role.COUNT && kind == Column.Kind.EMPTY) {
            return role.score(column.name()) == 3
                    || Headers.words(column.name()).contains("units");
        }
        if (role == Role.END && kind == Column.Kind.TEXT) { // else the starts would pass for exact ages
            return true;
        }
        if ((role == Role.COUNT || role == Role.ENTRY)
                && kind == Column.Kind.TEXT) { // to be refused, and not passed over
            return role.score(column.name()) == 3
                    && Character.isDigit(firstText(column).charAt(0));
        }
        if (role == Role.TIME && CalendarUnit.named(column.key()) == CalendarUnit.YEAR && column.holdsDates()) {
            return false;
        }
        if (role == Role.FAILURES || role == Role.SURVIVORS) {
            return kind == Column.Kind.NUMBER && (column.key().endsWith("s") || !isZeroOrOne(column));
        }
        return role == Role.UNIT
                || (role == Role.STATUS
                        ? kind != Column.Kind.DATE && kind != Column.Kind.EMPTY
                        : kind == Column.Kind.NUMBER || (kind == Column.Kind.EMPTY && role == Role.END));
    }

    /** Judged from its distinct texts, which is much less work than its numbers. */
    static boolean isZeroOrOne(Column column) {
        return column.labels().names().stream()
                .allMatch(text -> Statuses.key(text).matches("[01]"));
    }

    /** Such as 20240131, which is a date under any header that may hold one. */
    private static boolean isLongNumber(Column column) {
        return firstText(column).matches("(19|20)\\d{6}");
    }

    private static String firstText(Column column) {
        int row = 0;
        while (column.isMissing(row)) {
            row++;
        }
        return column.text(row);
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    boolean isNamed(Role role) {
        return named.contains(role);
    }

    /** True if an option has named its column, or said that there is none. */
    boolean isSettled(Role role) {
        return named.contains(role) || absent.contains(role);
    }

    boolean isRead(Column column) {
        return used.containsKey(column);
    }

    /** The column, without counting it as read. */
    @Nullable
    Column peek(Role role) {
        return columns.get(role);
    }

    /** The column, which is then reported as read in this role. */
    @Nullable
    Column find(Role role) {
        Column column = columns.get(role);
        Column rival = rivals.get(role);
        if (column != null && rival != null) {
            throw ambiguous(role, List.of(column, rival));
        }
        if (column != null) {
            used.put(column, role);
        }
        return column;
    }

    Column require(Role role) {
        Column column = find(role);
        if (column != null) {
            return column;
        }
        if (absent.contains(role)) {
            throw new BadInput(Place.of(role.flag()), "this layout needs such a column");
        }
        List<Column> candidates = spare();
        // A column with the right header and the wrong contents is refused at its first cell, and no other is taken for
        // it.
        candidates.removeIf(each -> each.kind() != Column.Kind.TEXT || role.score(each.name()) < 3);
        if (candidates.isEmpty()) {
            candidates = spare();
            candidates.removeIf(each -> each.kind() != (role.isDate() ? Column.Kind.DATE : Column.Kind.NUMBER));
        }
        if (candidates.size() > 1) {
            throw ambiguous(role, candidates);
        }
        if (candidates.isEmpty()) {
            throw new BadInput(
                    table.place(),
                    "no column holds the " + role.word() + (role.isDate() ? " date" : "")
                            + (role.flag().isEmpty() ? "" : "; name it with " + role.flag()) + ". The columns are "
                            + names(table.columns(), ", "));
        }
        assign(role, candidates.get(0));
        return require(role);
    }

    BadInput ambiguous(Role role, List<Column> candidates) {
        return new BadInput(
                candidates.get(0).place(),
                "the " + role.word() + (role.isDate() ? " date" : "") + " may be in " + names(candidates, " or ")
                        + (role.flag().isEmpty()
                                ? "; remove or rename one of them"
                                : "; say which with " + role.flag()));
    }

    void assign(Role role, Column column) {
        columns.values().remove(column);
        columns.put(role, column);
    }

    /** Takes a role from the columns that the headers gave it to. */
    void withdraw(Role role) {
        columns.remove(role);
        rivals.remove(role);
    }

    /** Gives one role's column to another role that has none. */
    void move(Role from, Role to) {
        Column column = columns.get(from);
        if (column != null && !has(to) && !isNamed(from) && !isSettled(to)) {
            assign(to, column);
            Column rival = rivals.remove(from);
            if (rival != null) {
                rivals.put(to, rival);
            }
        }
    }

    /** The columns that have no role. */
    List<Column> spare() {
        List<Column> spare = new ArrayList<>(table.columns());
        spare.removeIf(column -> columns.containsValue(column) || column.isTotal());
        return spare;
    }

    /** Refuses an option that named a column in vain. */
    void requireNamedUsed() {
        for (Map.Entry<Role, Column> entry : columns.entrySet()) {
            if (isNamed(entry.getKey()) && !used.containsKey(entry.getValue())) {
                throw new BadInput(
                        Place.of(entry.getKey().flag()), "has no use in the layout that this file was read as");
            }
        }
    }

    /** Such as "time = hours, status = event; not used: model". */
    String reading() {
        StringJoiner roles = new StringJoiner(", ");
        for (Column column : table.columns()) {
            if (used.containsKey(column)) {
                roles.add(used.get(column).word() + " = " + column.name());
            }
        }
        return roles + unused(used.keySet());
    }

    /** The end of a reading that lists the other columns. */
    String unused(Collection<Column> read) {
        List<Column> unused = new ArrayList<>(table.columns());
        unused.removeAll(read);
        return unused.isEmpty() ? "" : "; not used: " + names(unused, ", ");
    }

    static String names(List<Column> columns, String separator) {
        StringJoiner names = new StringJoiner(separator);
        columns.stream().limit(12).forEach(column -> names.add(Wording.quoted(column.name())));
        return names + (columns.size() > 12 ? " and " + (columns.size() - 12) + " more" : "");
    }
}
