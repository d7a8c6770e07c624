package org.warrantor.internal.report.sheet;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.warrantor.internal.formula.Wording;

/** Writes a sheet as plain text: aligned columns, figures lined up on their ± sign, and lines of about 100 characters. */
public final class Terminal {
    private static final int WIDTH = 98;

    private Terminal() {}

    public static void write(String title, Sheet sheet, Writer out) throws IOException {
        out.write(Wording.printable(title) + "\n");
        for (Sheet.Block block : sheet.blocks()) {
            out.write('\n');
            write(block, "", out);
        }
    }

    private static void write(Sheet.Block block, String indent, Writer out) throws IOException {
        if (block instanceof Sheet.Section section) {
            out.write(indent + Wording.printable(section.heading()) + "\n");
            for (Sheet.Block inner : section.body().blocks()) {
                write(inner, indent + "  ", out);
            }
        } else if (block instanceof Sheet.Paragraph paragraph) {
            paragraph(paragraph.text(), indent, out);
        } else {
            grid((Grid) block, indent, out);
        }
    }

    private static void paragraph(String text, String indent, Writer out) throws IOException {
        String rest = Wording.printable(text);
        for (int cut = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && cut > 0;
                cut = rest.lastIndexOf(' ', WIDTH)) {
            out.write(indent + rest.substring(0, cut) + "\n");
            rest = rest.substring(cut + 1);
        }
        out.write(indent + rest + "\n");
    }

    private static void grid(Grid grid, String indent, Writer out) throws IOException {
        List<List<String>> rows = grid.rows();
        String[][] cells = new String[rows.size() + 1][grid.columns()];
        for (int c = 0; c < grid.columns(); c++) {
            boolean left = grid.isText(c);
            int errors = 0;
            for (List<String> row : rows) {
                errors = Math.max(errors, left ? 0 : errorLength(row.get(c)));
            }
            cells[0][c] = Wording.printable(grid.header(c));
            int width = cells[0][c].length();
            for (int r = 1; r < cells.length; r++) {
                String cell = Wording.printable(rows.get(r - 1).get(c));
                cells[r][c] = left ? cell : cell + " ".repeat(errors - errorLength(cell));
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
}
