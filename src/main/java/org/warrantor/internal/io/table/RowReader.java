package org.warrantor.internal.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;

/** Takes in a table's rows, and counts each one that it leaves out: comments, totals, repeated headers and footers. */
final class RowReader {

    private static final int LONGEST_FOOTER = 30;

    private final Tokenizer tokens;
    private final HeaderSearch heading;
    private final String file;
    private final boolean workbook;
    private final CellStore cells;
    private final int firstRow;

    /** By kind of row: the first one's line, and their number. */
    private final Map<String, int[]> skipped = new LinkedHashMap<>();

    RowReader(byte[] text, byte separator, HeaderSearch heading, String file, boolean workbook) {
        this.tokens = new Tokenizer(text, separator, file);
        this.heading = heading;
        this.file = file;
        this.workbook = workbook;
        this.firstRow = heading.named ? 1 : 0;
        int width = heading.named && !workbook ? heading.first.cells().size() : heading.widest;
        this.cells = new CellStore(file, text, width);
    }

    /** The header, if there is one, is row 0. */
    CellStore read() {
        while (tokens.next() && tokens.line < heading.first.number()) {
            tokens.discard();
        }
        cells.add(tokens);
        int unitsLine = heading.units == null ? 0 : heading.units.number();
        while (tokens.next()) {
            take(unitsLine);
        }
        dropFooter();
        while (cells.rows() > firstRow + 1 && dropsLastRow()) {
            cells.dropLastRow();
        }
        return cells;
    }

    List<String> notices() {
        List<String> notices = new ArrayList<>();
        skipped.forEach((kind, rows) -> notices.add(file + ": skipped " + TableWords.count(rows[1], kind)
                + (rows[1] == 1 ? " (row " : " (from row ") + rows[0] + ")"));
        return notices;
    }

    private void take(int unitsLine) {
        if (tokens.isBlank()) {
            return;
        }
        String kind = tokens.line == unitsLine ? "units row" : kindToSkip();
        if (kind != null) {
            skip(kind, tokens.line);
            tokens.discard();
            return;
        }
        if (tokens.cells > cells.width && tokens.bounds[cells.width] < tokens.written) {
            List<String> row = new ArrayList<>();
            for (int i = 0; i < tokens.cells; i++) {
                row.add(tokens.cell(i));
            }
            if (isRemark(row.get(0)) && isNote(row, false)) {
                skip("note", tokens.line);
                tokens.discard();
                return;
            }
            refuseOverflow();
        }
        cells.add(tokens);
    }

    private @Nullable String kindToSkip() {
        int from = tokens.bounds[0];
        byte opening = tokens.text[from];
        if (opening >= '0' && opening <= '9' && !TableWords.mayBeTotal(tokens.text, from, tokens.bounds[1])) {
            return null;
        }
        int label = 0;
        while (tokens.bounds[label + 1] == from) {
            label++;
        }
        int to = tokens.bounds[label + 1];
        if (tokens.comment || (opening == '#' && tokens.cells == 1 && cells.width > 1)) {
            return "comment line";
        }
        if (TableWords.mayBeTotal(tokens.text, from, to) && isTotal(label)) {
            return "totals row";
        }
        boolean header = heading.named
                && tokens.written - from == cells.start(cells.width) - cells.start(0)
                && Arrays.equals(
                        tokens.text, from, tokens.written, cells.text, cells.start(0), cells.start(cells.width));
        return header ? "repeated header" : null;
    }

    /** "North Total" may be a name, unless it stands among numbers or dates, or below "North". */
    private boolean isTotal(int column) {
        String label = tokens.cell(column);
        String group = TableWords.subtotalOf(label);
        return TableWords.isTotal(label)
                || (group != null
                        && column < cells.width
                        && (heading.holdsValues(column)
                                || group.equals(cells.text((cells.rows() - 1) * cells.width + column))));
    }

    /** In a text file the cells have probably slipped sideways, and their numbers would be wrong. */
    private void refuseOverflow() {
        if (workbook) {
            skip("note beside the table", tokens.line);
            return;
        }
        throw new BadInput(
                new Place(file, tokens.line, cells.width + 1),
                "this row has " + tokens.cells + " cells, but the "
                        + (heading.named ? "header has " : "first rows have ") + cells.width
                        + "; a number or a name that holds the separator needs quotes");
    }

    private void skip(String kind, int line) {
        int[] rows = skipped.computeIfAbsent(kind, unused -> new int[] {line, 0});
        rows[0] = Math.min(rows[0], line);
        rows[1]++;
    }

    /** Drops the notes that an empty row sets off from the table. */
    private void dropFooter() {
        int start = cells.rows();
        for (int row = start - 1;
                row > Math.max(firstRow, cells.rows() - LONGEST_FOOTER) && isNote(cells.row(row), true);
                row--) {
            start = isApart(row) ? row : start;
        }
        while (cells.rows() > start && cells.width > 1 && heading.hasValue(cells.row(start - 1))) {
            skip("footer line", line(cells.rows() - 1));
            cells.dropLastRow();
        }
    }

    /** Whether a row is words, or a caption such as "Exported:" with its value. */
    private boolean isNote(List<String> row, boolean apart) {
        String first = row.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        boolean caption = (first.endsWith(":") && (apart || row.contains("")))
                || (first.contains(": ") && heading.holdsValues(row.indexOf(first)));
        return Column.Kind.of(first) == Column.Kind.TEXT && (caption || !heading.hasValue(row));
    }

    private int line(int row) {
        return cells.place(row * cells.width).line();
    }

    private boolean isApart(int row) {
        return line(row) > line(row - 1) + 1;
    }

    private boolean dropsLastRow() {
        int last = cells.rows() - 1;
        List<String> row = cells.row(last);
        int line = line(last);
        String label = row.get(0);
        boolean alone = cells.width > 1 && Collections.frequency(row, "") == cells.width - 1;
        String text = String.join("", row);
        if ((alone && Column.Kind.of(text) == Column.Kind.TEXT && (isApart(last) || isRemark(text)))
                || (isRemark(label) && isNote(row, false) && heading.hasValue(cells.row(firstRow)))) {
            skip("footer line", line);
            return true;
        }
        boolean mayAddUp = (label.isEmpty() || TableWords.isTotal(label.split(" ", 2)[0])) && last > firstRow + 1;
        if (hasTotal(row) || (mayAddUp && addsUp(last, false)) || (TableWords.isMean(label) && addsUp(last, true))) {
            skip("totals row", line);
            return true;
        }
        return false;
    }

    private static boolean hasTotal(List<String> row) {
        for (String cell : row) {
            if (TableWords.isTotal(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Unlike a name whose values are missing. */
    private static boolean isRemark(String text) {
        return (text.contains(":") && !Character.isDigit(text.charAt(0)))
                || (!text.isEmpty() && "(*`".indexOf(text.charAt(0)) >= 0)
                || text.split(" ", 4).length > 3;
    }

    /** Whether a row has nothing after its label but the sums of the numbers above it, or their rounded means. */
    private boolean addsUp(int row, boolean means) {
        Numeral numeral = new Numeral();
        boolean any = false;
        for (int cell = row * cells.width + 1; cell < (row + 1) * cells.width; cell++) {
            if (cells.isMissing(cell)) {
                continue;
            }
            double total = sizeOf(cell, numeral);
            double sum = 0;
            int terms = 0;
            for (int above = cell - cells.width; above >= firstRow * cells.width; above -= cells.width) {
                double term = sizeOf(above, numeral);
                sum += term;
                terms += term == 0 ? 0 : 1;
            }
            double miss = Math.abs(sum / (means ? row - firstRow : 1) - total);
            if (!numeral.read(cells.text(cell)) || miss > (means ? 0.02 : 1e-9) * Math.abs(total)) {
                return false;
            }
            any |= terms > 1;
        }
        return any;
    }

    private double sizeOf(int cell, Numeral numeral) {
        if (!numeral.read(cells.text, cells.start(cell), cells.end(cell))) {
            return 0;
        }
        return numeral.shows == Numeral.Shows.EITHER ? numeral.grouped : numeral.value;
    }
}
