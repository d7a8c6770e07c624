package org.warrantor.internal.io.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.io.table.Column.Kind;
import org.warrantor.internal.io.table.FirstRows.Line;

/**
 * Finds where a table starts. Its first record is the first that fills most of the columns in use, which a title does
 * not. That is the header unless it looks like the data below it. Names that follow it before any data replace it, as
 * they do below a row of group names, and units that follow it are set aside.
 */
final class HeaderSearch {
    private final List<Line> records = new ArrayList<>();
    private final List<Kind> kinds = new ArrayList<>();
    private int used;

    /** The header, or the first row of data if there is none. */
    final Line first;

    final boolean named;
    final @Nullable Line units;

    /** How many rows stand above the table, besides comments. */
    final int titles;

    private final @Nullable Line above;

    /** The most cells that one of the first records has. */
    final int widest;

    HeaderSearch(FirstRows head, Place place) {
        for (Line line : head.records()) {
            if (!line.comment()) {
                records.add(line);
            }
        }
        if (records.isEmpty()) {
            throw new BadInput(place, "there is no table in this file");
        }
        widest = survey();
        int start = start();
        Line commented = commentedHeader(head, records.get(start));
        boolean header = isHeader(start);
        named = header || commented != null;
        first = header || commented == null ? records.get(start) : commented;
        units = header && start + 1 < records.size() && isUnits(records.get(start + 1)) ? records.get(start + 1) : null;
        titles = start;
        above = start > 0 && records.get(start - 1).number() == first.number() - 1 ? records.get(start - 1) : null;
    }

    /** The name of a column, which may stand one row higher if its cell spans two. Empty if it has none. */
    String name(int column) {
        String own = named ? first.cell(column) : "";
        return named && own.isEmpty() && above != null && above.filled() > 1 ? above.cell(column) : own;
    }

    /** Learns what each column holds from the later records, which are data if any are. */
    private int survey() {
        int width = 0;
        for (Line line : records) {
            width = Math.max(width, line.cells().size());
        }
        for (int column = 0; column < width; column++) {
            List<String> later = new ArrayList<>();
            boolean filled = false;
            for (int i = records.size() - 1; i >= 0; i--) {
                String cell = records.get(i).cell(column);
                filled |= !cell.isEmpty();
                if (3 * i >= records.size() && later.size() < 16 && !cell.isEmpty()) {
                    later.add(cell);
                }
            }
            used += filled ? 1 : 0;
            kinds.add(Kind.ofMost(later));
        }
        return width;
    }

    private int start() {
        int start = 0;
        while (start < records.size() && !isFull(records.get(start)) && !isCorner(start)) {
            start++;
        }
        start = start == records.size() ? 0 : start;
        if (isData(start) && !isHeader(start)) {
            return start;
        }
        for (int i = start + 1; i < records.size() && !isData(i); i++) {
            // "hours, miles" gives units below a full row of names, and names below anything else.
            boolean units = isUnits(records.get(i))
                    && records.get(start).filled() >= records.get(i).filled();
            start = isAllNames(i) && !units ? i : start;
        }
        return start;
    }

    private boolean isFull(Line line) {
        return 2 * line.filled() > used;
    }

    /** The header of two columns, the first of which has no name. */
    private boolean isCorner(int record) {
        return used == 2 && records.get(record).cell(0).isEmpty() && kinds.get(0) != Kind.EMPTY;
    }

    boolean holdsValues(int column) {
        return column < kinds.size() && (kinds.get(column) == Kind.NUMBER || kinds.get(column) == Kind.DATE);
    }

    /** Whether it has a number where numbers are, or a date where dates are, in any column. */
    private boolean isData(int record) {
        return hasValue(records.get(record).cells());
    }

    boolean hasValue(List<String> cells) {
        boolean value = false;
        for (int column = 0; column < cells.size(); column++) {
            value |= holdsValues(column) && Kind.of(cells.get(column)) == kinds.get(column);
        }
        return value;
    }

    private boolean isHeader(int record) {
        Line line = records.get(record);
        boolean values = false;
        for (int column = 0; column < kinds.size(); column++) {
            Kind kind = Kind.of(line.cell(column));
            if (holdsValues(column) && kind != Kind.EMPTY && kind != kinds.get(column)) {
                return true;
            }
            values |= kind == Kind.NUMBER || kind == Kind.DATE;
        }
        return !values || countsOff(record);
    }

    /** As in "model, 2023, 2024" or "month, 1, 2, 3". */
    private boolean countsOff(int record) {
        Line line = records.get(record);
        Numeral numeral = new Numeral();
        double last = Double.NaN;
        int count = 0;
        for (int column = 1; column < line.cells().size(); column++) {
            if (numeral.read(line.cell(column))) {
                if (count++ > 0 && numeral.value != last + 1) {
                    return false;
                }
                last = numeral.value;
            }
        }
        return count >= (last > 1900 ? 2 : 3) && Kind.of(line.cell(0)) != Kind.NUMBER && !recurs(record, 0);
    }

    /** Strict, since a row of data with a slip in it must not be taken for the header. */
    private boolean isAllNames(int record) {
        Line line = records.get(record);
        boolean any = false;
        for (int column = 0; column < kinds.size(); column++) {
            String cell = line.cell(column);
            Kind kind = Kind.of(cell);
            boolean name = kind == Kind.TEXT ? !TableWords.hasDigit(cell) && !cell.startsWith("#") : kind == Kind.DATE;
            if (cell.isEmpty()
                    && line.cell(0).isEmpty()
                    && !records.get(record - 1).cell(column).isEmpty()) {
                continue; // a name that spans both rows
            }
            if (holdsValues(column) ? !name || kind == kinds.get(column) : !cell.isEmpty() && recurs(record, column)) {
                return false;
            }
            any |= holdsValues(column);
        }
        return any && isFull(line) && !describesColumns(line);
    }

    /** As "goal, min, max" does, unlike a header whose first column is a weight. */
    private boolean describesColumns(Line line) {
        return kinds.get(0) == Kind.TEXT && !TableWords.setting(line.cell(0)).isEmpty();
    }

    private boolean recurs(int record, int column) {
        for (Line line : records.subList(record + 1, records.size())) {
            if (line.cell(column).equals(records.get(record).cell(column))) {
                return true;
            }
        }
        return false;
    }

    private boolean isUnits(Line line) {
        for (int column = 0; column < kinds.size(); column++) {
            String cell = line.cell(column);
            boolean unit = TableWords.isUnit(cell) || (Titles.bare(cell).isEmpty() && !TableWords.hasDigit(cell));
            boolean rule = cell.replace("-", "").replace(":", "").isEmpty();
            if (!rule && !(unit && holdsValues(column))) {
                return false;
            }
        }
        return true;
    }

    /** A header such as "# time, status", which NumPy writes. */
    private static @Nullable Line commentedHeader(FirstRows head, Line data) {
        int index = head.records().indexOf(data);
        Line above = index == 0 ? data : head.records().get(index - 1);
        return above.comment()
                        && above.filled() > 1
                        && above.cells().size() == data.cells().size()
                ? above
                : null;
    }
}
