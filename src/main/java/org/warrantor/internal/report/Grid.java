package org.warrantor.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.formula.Wording;

/** A table of text in aligned columns. Figures with errors line up on their ± sign. */
final class Grid {
    private final List<List<String>> rows = new ArrayList<>();

    /** A header that starts with {@code <} makes its column a text, set to the left. */
    Grid(List<String> headers) {
        rows.add(headers);
    }

    void add(List<String> cells) {
        rows.add(cells);
    }

    void write(String indent, Writer out) throws IOException {
        int columns = rows.get(0).size();
        String[][] cells = new String[rows.size()][columns];
        for (int c = 0; c < columns; c++) {
            boolean left = rows.get(0).get(c).startsWith("<");
            int errors = 0;
            for (List<String> row : rows) {
                errors = Math.max(errors, left ? 0 : errorLength(row.get(c)));
            }
            int width = 0;
            for (int r = 0; r < cells.length; r++) {
                String cell = Wording.printable(rows.get(r).get(c));
                cells[r][c] = r == 0
                        ? cell.substring(left ? 1 : 0)
                        : left ? cell : cell + " ".repeat(errors - errorLength(cell));
                width = Math.max(width, cells[r][c].length());
            }
            for (String[] row : cells) {
                String padding = " ".repeat(width - row[c].length());
                row[c] = left ? row[c] + padding : padding + row[c];
            }
        }
        for (String[] row : cells) {
            out.write((indent + String.join("   ", row)).stripTrailing() + "\n");
        }
    }

    private static int errorLength(String cell) {
        int at = cell.indexOf(Digits.PLUS_MINUS);
        return at < 0 ? 0 : cell.length() - at;
    }

    /** A header with its unit in brackets, if it has one. */
    static String titled(String title, String unit) {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    /** Writes a paragraph in lines of about 100 characters. */
    static void paragraph(String indent, String text, Writer out) throws IOException {
        String rest = Wording.printable(text);
        for (int cut = rest.lastIndexOf(' ', 98); rest.length() > 98 && cut > 0; cut = rest.lastIndexOf(' ', 98)) {
            out.write(indent + rest.substring(0, cut) + "\n");
            rest = rest.substring(cut + 1);
        }
        out.write(indent + rest + "\n");
    }
}
