package org.warrantor.internal.io.field;

import java.util.Arrays;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Labels;

/** The rows of each unit, in the file's order. */
final class UnitRows {
    private final Labels labels;
    private final int[] starts;
    private final int[] rows;

    /** Rows without a name belong to no unit. */
    UnitRows(Column column) {
        labels = column.labels();
        starts = new int[units() + 1];
        for (int code : labels.codes()) {
            starts[code + 1] += code < 0 ? 0 : 1;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        rows = new int[starts[units()]];
        int[] next = starts.clone();
        for (int row = 0; row < column.rows(); row++) {
            if (labels.codes()[row] >= 0) {
                rows[next[labels.codes()[row]]++] = row;
            }
        }
    }

    int units() {
        return labels.names().size();
    }

    boolean repeats() {
        return rows.length > units();
    }

    /** True if each unit's rows follow one another. */
    boolean grouped() {
        for (int i = 1; i < rows.length; i++) {
            if (rows[i] < rows[i - 1]) {
                return false;
            }
        }
        return true;
    }

    /** The unit of a row; −1 if it names none. */
    int unitOf(int row) {
        return labels.codes()[row];
    }

    String name(int unit) {
        return labels.names().get(unit);
    }

    int[] of(int unit) {
        return Arrays.copyOfRange(rows, starts[unit], starts[unit + 1]);
    }
}
