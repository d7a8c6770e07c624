package org.warrantor.internal.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.warrantor.internal.formula.BadInput;

/**
 * The first records of a file, as text: enough to find its separator and its header.
 *
 * @param records those that are not blank
 */
record FirstRows(byte separator, List<Line> records) {
    private static final int RECORDS = 60;
    private static final int BYTES = 1 << 22;

    /** In a tie the earlier wins, since a comma has other uses. */
    private static final byte[] SEPARATORS = {'\t', ';', '|', ','};

    record Line(int number, boolean comment, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        int filled() {
            return cells.size() - Collections.frequency(cells, "");
        }
    }

    static FirstRows of(byte[] text, byte separator, String file) {
        int end = 0;
        for (int lines = 0; end < Math.min(text.length, BYTES) && lines < 20 * RECORDS; end++) {
            lines += (text[end] == '\n' || text[end] == '\r') && end > 0 && text[end - 1] > ' ' ? 1 : 0;
        }
        Tokenizer tokens = new Tokenizer(Arrays.copyOf(text, end), separator, file);
        List<Line> records = new ArrayList<>();
        try {
            for (int data = 0; data < RECORDS && tokens.next(); ) {
                if (!tokens.isBlank()) {
                    List<String> cells = new ArrayList<>();
                    for (int i = 0; i < tokens.cells; i++) {
                        cells.add(tokens.cell(i));
                    }
                    records.add(new Line(tokens.line, tokens.comment, cells));
                    data += tokens.comment ? 0 : 1;
                }
            }
        } catch (BadInput e) {
            // A wrong separator or the cut may be the cause. If not, reading the whole file will meet it again.
            return new FirstRows(separator, records);
        }
        return new FirstRows(separator, records);
    }

    /** With the separator that a "sep=" line names, or else the one that splits the most records. */
    static FirstRows of(byte[] text, String file) {
        FirstRows whole = of(text, Tokenizer.NO_SEPARATOR, file);
        String first = whole.records.isEmpty() ? "" : whole.records.get(0).cell(0);
        if (first.regionMatches(true, 0, "sep=", 0, 4) && first.length() <= 5) {
            FirstRows head = of(text, (byte) (first.length() == 4 ? '\t' : first.charAt(4)), file);
            return new FirstRows(
                    head.separator, head.records.subList(Math.min(1, head.records.size()), head.records.size()));
        }
        FirstRows best = whole;
        Set<Integer> splitByOthers = new HashSet<>();
        int most = 0;
        for (byte separator : SEPARATORS) {
            FirstRows head = of(text, separator, file);
            int split = 0;
            for (Line line : head.records) {
                if (line.cells.size() > 1 && !line.comment) {
                    boolean onlyThis = splitByOthers.add(line.number);
                    split += separator != ',' || onlyThis || !onlyBetweenDigits(line) ? 1 : 0;
                }
            }
            if (split > most) {
                most = split;
                best = head;
            }
        }
        return best.separator == ',' && best.isOneColumn() ? whole : best;
    }

    /** A single name above numbers with decimal commas, which a spreadsheet does not quote. */
    private boolean isOneColumn() {
        int first = 0;
        while (records.get(first).comment || records.get(first).cells.size() == 1) {
            first++;
        }
        for (Line line : records.subList(first, records.size())) {
            if (!line.comment && line.cells.size() > 1 && !new Numeral().read(String.join(",", line.cells))) {
                return false;
            }
        }
        return first > 0 && !records.get(first - 1).comment;
    }

    private static boolean onlyBetweenDigits(Line line) {
        for (int i = 1; i < line.cells.size(); i++) {
            String before = line.cell(i - 1);
            if (before.isEmpty()
                    || line.cell(i).isEmpty()
                    || !Character.isDigit(before.charAt(before.length() - 1))
                    || !Character.isDigit(line.cell(i).charAt(0))) {
                return false;
            }
        }
        return true;
    }
}
