package org.warrantor.internal.io.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.text.Utf8;

/** The cells of a table, row after row, as stretches of one array of UTF-8. */
final class CellStore {
    /** Opens a number that a workbook stored as one, whose point is a decimal point in every locale. */
    static final byte STORED_NUMBER = 1;

    private static final Set<String> MISSING = Set.of(
            "*", "-", "--", "---", "–", "—", ".", "?", "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nan", "nat", "null",
            "\\n", "k.a.", "n/d");

    /** What databases write for no date. */
    private static final Set<String> NO_DATES =
            Set.of("00.00.0000", "00/00/0000", "0000-00-00", "9999-12-31", "31.12.9999", "31/12/9999", "12/31/9999");

    private static final int MOST = 200_000_000;

    final byte[] text;
    final int width;
    private final String file;
    private int[] starts;
    private int rows;

    /** Rows follow the file's lines except at these breaks, which saves a number for every row. */
    private int[] breakRows = new int[8];

    private int[] breakLines = new int[8];
    private int breaks;
    private int lastLine = -1;

    CellStore(String file, byte[] text, int width) {
        this.file = file;
        this.text = text;
        this.width = width;
        this.starts = new int[64 * width + 1];
    }

    /** Takes the tokenizer's present record, cut or filled to the table's width. */
    void add(Tokenizer record) {
        int first = rows * width;
        if (first + width >= starts.length) {
            grow(record.shareRead());
        }
        for (int i = 0; i <= width; i++) {
            starts[first + i] = record.bounds[Math.min(i, record.cells)];
        }
        record.written = starts[first + width];
        if (record.line != lastLine + 1) {
            if (breaks == breakRows.length) {
                breakRows = Arrays.copyOf(breakRows, 2 * breaks);
                breakLines = Arrays.copyOf(breakLines, 2 * breaks);
            }
            breakRows[breaks] = rows;
            breakLines[breaks++] = record.line;
        }
        lastLine = record.line;
        rows++;
    }

    /** Aims at the size that the rows so far suggest, so that a large table is copied only while it is small. */
    private void grow(double shareRead) {
        if ((rows + 1L) * width > MOST) {
            throw new BadInput(Place.of(file), "a table may have at most 200 million cells");
        }
        double factor = Math.max(1.25, Math.min(1.02 / shareRead, 64));
        starts = Arrays.copyOf(starts, (int) Math.min(MOST + 1, factor * starts.length));
    }

    void dropLastRow() {
        rows--;
    }

    int rows() {
        return rows;
    }

    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return starts[cell + 1];
    }

    String text(int cell) {
        return string(text, starts[cell], starts[cell + 1]);
    }

    List<String> row(int row) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            texts.add(text(row * width + i));
        }
        return texts;
    }

    Place place(int cell) {
        int row = cell / width;
        int found = Arrays.binarySearch(breakRows, 0, breaks, row);
        int last = found >= 0 ? found : -found - 2;
        return new Place(file, breakLines[last] + row - breakRows[last], cell % width + 1);
    }

    boolean isMissing(int cell) {
        int size = end(cell) - start(cell);
        if (size == 2 && text[start(cell)] == 'N' && text[start(cell) + 1] == 'A') { // R's, by the million
            return true;
        }
        return size == 0 || ((size <= 4 || size == 10) && isMissing(text(cell)));
    }

    static boolean isMissing(String text) {
        return text.isEmpty() || NO_DATES.contains(text) || MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    static String string(byte[] text, int from, int to) {
        int start = from < to && text[from] == STORED_NUMBER ? from + 1 : from;
        return Utf8.composed(new String(text, start, to - start, StandardCharsets.UTF_8))
                .replace('\u00a0', ' ');
    }
}
