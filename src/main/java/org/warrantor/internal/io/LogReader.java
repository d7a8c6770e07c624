package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.estimate.UpDownLog;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Table;

/** Reads a log of up and down times, one cycle a row. Columns in other units of time are converted to the up times'. */
public final class LogReader {
    private static final List<String> UP =
            List.of("up", "tbf", "ttf", "operating", "running", "betweenfailures", "tofailure");
    private static final List<String> DOWN = List.of("down", "ttr", "repair", "torepair", "outage");

    private final Table table;
    private String unit = "";

    private LogReader(Table table) {
        this.table = table;
    }

    /** A column's name may be null, to have it recognised. */
    public static UpDownLog read(Table table, @Nullable String upName, @Nullable String downName) {
        LogReader reader = new LogReader(table);
        Column up = reader.column(upName, "up", UP, 0);
        Column down = reader.column(downName, "down", DOWN, 1);
        if (up.equals(down)) {
            throw new BadInput(up.place(), "this column cannot hold both the up and the down times");
        }
        if (!up.key().equals("up") || !down.key().equals("down")) {
            table.notice(table.place(), "up times = " + up.name() + ", down times = " + down.name());
        }
        if (unit(up).isEmpty() != unit(down).isEmpty()) {
            Column bare = unit(up).isEmpty() ? up : down;
            table.notice(
                    bare.place(),
                    bare.name() + " has no unit, and is taken to be in " + unit(up) + unit(down) + " too");
        }
        double[] ups = reader.times(up, true);
        double[] downs = reader.times(down, true);
        return new UpDownLog(ups, downs, reader.open("openup"), reader.open("opendown"), reader.unit, table.place());
    }

    private Column column(@Nullable String name, String kind, List<String> words, int position) {
        String option = "--" + kind + "-column";
        if (name != null) {
            return table.column(name, Place.of(option));
        }
        if (!table.hasHeader() && table.columns().size() == 2) {
            return table.columns().get(position);
        }
        List<Column> found = matching(List.of(kind));
        found = found.isEmpty() ? matching(words) : found;
        if (found.size() != 1) {
            String names = (found.isEmpty() ? table.columns() : found)
                    .stream()
                            .limit(20)
                            .map(column -> Wording.quoted(column.name()))
                            .collect(Collectors.joining(", "));
            throw new BadInput(
                    table.place(),
                    (found.isEmpty()
                                    ? "none of " + names + " is named as the " + kind + " times. Call one '"
                                    : "which of " + names + " holds the " + kind + " times? Call it '")
                            + kind + "', or give " + option);
        }
        return found.get(0);
    }

    /** The columns called by one of these words, with or without "time" and a unit, as in "downtime_hours". */
    private List<Column> matching(List<String> words) {
        List<Column> found = new ArrayList<>();
        for (Column column : table.columns()) {
            for (String word : words) {
                String key = stem(column);
                String rest = key.startsWith(word) ? key.substring(word.length()) : "?";
                if (!found.contains(column) && (rest.isEmpty() || CalendarUnit.named(rest) != null)) {
                    found.add(column);
                }
            }
        }
        return found;
    }

    private static String stem(Column column) {
        return column.key().replace("times", "").replace("time", "").replace("duration", "");
    }

    private static String unit(Column column) {
        String stem = stem(column);
        String suffix = "";
        for (List<String> words : List.of(UP, DOWN, List.of("openup", "opendown"))) {
            for (String word : words) {
                suffix = stem.startsWith(word) && CalendarUnit.named(stem.substring(word.length())) != null
                        ? stem.substring(word.length())
                        : suffix;
            }
        }
        return column.unit().isEmpty() ? suffix : column.unit();
    }

    private double[] times(Column column, boolean blanksCount) {
        double factor = factor(column);
        double[] times = column.numbers();
        int blanks = 0;
        for (int row = 0; row < times.length; row++) {
            if (Double.isNaN(times[row])) {
                blanks++;
            } else if (times[row] != 0 && !Domain.POSITIVE.contains(times[row])) {
                throw column.refusal(row, times[row] < 0 ? "is negative" : "is not between 1e-100 and 1e100");
            }
            times[row] *= factor;
        }
        if (blanks > 0 && blanksCount) {
            table.notice(
                    column.place(),
                    "skipped " + blanks + (blanks == 1 ? " blank" : " blanks") + " in " + column.name());
        }
        return times;
    }

    private double factor(Column column) {
        String own = unit(column);
        if (own.isEmpty() || unit.isEmpty()) {
            unit += own;
            return 1;
        }
        double factor = CalendarUnit.factor(own, unit);
        if (Double.isNaN(factor)) {
            throw new BadInput(
                    column.place(),
                    "this column is in " + Wording.quoted(own) + ", but the up times are in " + Wording.quoted(unit));
        }
        if (factor != 1) {
            table.notice(column.place(), "converted " + column.name() + " from " + own + " to " + unit);
        }
        return factor;
    }

    private double open(String word) {
        double total = 0;
        for (Column column : matching(List.of(word))) {
            total += Arrays.stream(times(column, false))
                    .filter(time -> !Double.isNaN(time))
                    .sum();
        }
        return total;
    }
}
