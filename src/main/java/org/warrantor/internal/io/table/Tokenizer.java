package org.warrantor.internal.io.table;

import java.util.Arrays;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;

/**
 * Splits UTF-8 text into records and cells (RFC 4180, with any line end). It works in place: each cell, unquoted and
 * trimmed, is moved up against the one before, so that one offset a cell describes the whole table.
 *
 * <p>Commons CSV and its like decode to characters and make a String of every cell. For ten million rows that is
 * several times the time, and more than the memory, that a fit may take.
 */
final class Tokenizer {
    /** As in Excel. */
    static final int MOST_COLUMNS = 16_384;

    /** The separator of a table with one column. */
    static final byte NO_SEPARATOR = '\n';

    final byte[] text;
    private final byte separator;
    private final String file;
    private int read;
    private int nextLine = 1;

    /** Cell i of the present record is text[bounds[i], bounds[i + 1]). */
    int[] bounds = new int[16];

    int cells;
    int line;
    boolean comment;

    /** Where the next record will be put. */
    int written;

    Tokenizer(byte[] text, byte separator, String file) {
        this.text = text;
        this.separator = separator;
        this.file = file;
        this.read = padding(0, text.length);
    }

    boolean next() {
        if (read >= text.length) {
            return false;
        }
        line = nextLine;
        cells = 0;
        bounds[0] = written;
        comment = text[read] == '#' && (read + 1 == text.length || text[read + 1] <= ' ' || text[read + 1] == '#');
        do {
            cell();
        } while (read < text.length && !endsLine(text[read++]));
        if (text[read - 1] == '\r') { // CR LF, or the CR CR LF of a file that was converted twice
            int feed = read < text.length && text[read] == '\r' ? read + 1 : read;
            read = feed < text.length && text[feed] == '\n' ? feed + 1 : read;
        }
        nextLine++;
        return true;
    }

    /** Gives up the present record's room. */
    void discard() {
        written = bounds[0];
    }

    double shareRead() {
        return (double) read / text.length;
    }

    boolean isBlank() {
        return written == bounds[0];
    }

    String cell(int index) {
        return CellStore.string(text, bounds[index], bounds[index + 1]);
    }

    private static boolean endsLine(byte b) {
        return b == '\n' || b == '\r';
    }

    private void cell() {
        byte[] t = text;
        int start = written;
        if (read < t.length && t[read] <= '"') {
            read = padding(read, t.length);
            if (read < t.length && t[read] == '"' && !comment) {
                quoted();
            }
        }
        int from = read;
        int to = written;
        while (from < t.length && t[from] != separator && t[from] != '\n' && t[from] != '\r') {
            t[to++] = t[from++];
        }
        read = from;
        written = to > start && t[to - 1] <= ' ' ? trimmed(start, to) : to;
        if (++cells == bounds.length) {
            widen();
        }
        bounds[cells] = written;
    }

    private void widen() {
        if (cells > MOST_COLUMNS) {
            throw new BadInput(new Place(file, line, cells), "a table may have at most 16,384 columns");
        }
        bounds = Arrays.copyOf(bounds, Math.min(2 * cells, MOST_COLUMNS + 1));
    }

    private void quoted() {
        int opened = nextLine;
        read = padding(read + 1, text.length);
        while (read < text.length) {
            byte b = text[read++];
            if (b == '"' && (read == text.length || text[read] != '"')) {
                int after = padding(read, text.length);
                if (opened == nextLine || after == text.length || text[after] == separator || endsLine(text[after])) {
                    return;
                }
                break; // a stray quote has swallowed rows up to the next one
            }
            read += b == '"' ? 1 : 0;
            nextLine += b == '\n' ? 1 : 0;
            if (b != '\r') {
                text[written++] = b == '\n' ? (byte) ' ' : b;
            }
        }
        throw new BadInput(new Place(file, opened, cells + 1), "the quote that opens this cell is never closed");
    }

    private int padding(int from, int to) {
        int at = from;
        while (at < to && text[at] != separator && spaceAt(at, to) > 0) {
            at += spaceAt(at, to);
        }
        return at;
    }

    private int trimmed(int from, int to) {
        int end = to;
        for (int size = 1; size <= 3 && end - size >= from; size++) {
            if (spaceAt(end - size, end) == size) {
                end -= size;
                size = 0;
            }
        }
        return end;
    }

    /** The bytes in a space of any width, a byte-order mark, an end-of-file mark or a NUL; 0 for anything else. */
    private int spaceAt(int at, int to) {
        int b = text[at] & 0xFF;
        if (b < 0x80) {
            return b == ' ' || b == '\t' || b == 0x1A || b == 0 ? 1 : 0;
        }
        if (b == 0xC2) {
            return at + 1 < to && text[at + 1] == (byte) 0xA0 ? 2 : 0;
        }
        if (b >> 4 != 0xE || at + 2 >= to) {
            return 0;
        }
        int c = (b & 0xF) << 12 | (text[at + 1] & 0x3F) << 6 | (text[at + 2] & 0x3F);
        return (c >= 0x2000 && c <= 0x200F) || c == 0x202F || c == 0x3000 || c == 0xFEFF ? 3 : 0;
    }
}
