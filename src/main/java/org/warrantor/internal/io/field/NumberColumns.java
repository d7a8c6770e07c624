package org.warrantor.internal.io.field;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.table.Column;

/** Columns of ages, readings and counts, each held to its range. */
final class NumberColumns {
    private static final double LARGEST = 1e30;
    private static final double LARGEST_COUNT = 1e12;

    private NumberColumns() {}

    /** NaN where a cell is missing or open-ended. */
    static double[] optional(Column column, double factor) {
        return inRange(column, column.openEnded(), factor);
    }

    private static double[] inRange(Column column, double[] values, double factor) {
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0) {
                throw column.refusal(row, "is negative");
            }
            if (values[row] > LARGEST || (values[row] > 0 && values[row] < 1 / LARGEST)) {
                throw column.refusal(row, "is out of range; the limits are 1e-30 and 1e30");
            }
            values[row] *= factor;
        }
        return values;
    }

    static double[] required(Column column, double factor) {
        double[] values = optional(column, factor);
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                throw missing(column, row);
            }
        }
        return values;
    }

    static BadInput missing(Column column, int row) {
        return new BadInput(
                column.place(row),
                Wording.printable(column.name()) + ": this row has no value; fill it in, or remove the row");
    }

    /** By row: 1 without a column. A missing cell is 0 if blanks are allowed. */
    static IntToDoubleFunction counts(@Nullable Column column, boolean blanks) {
        if (column == null) {
            return row -> 1;
        }
        double[] counts = inRange(column, column.counts(), 1);
        for (int row = 0; row < counts.length; row++) {
            if (!blanks && Double.isNaN(counts[row])) {
                throw missing(column, row);
            }
            counts[row] = Double.isNaN(counts[row]) ? 0 : counts[row];
            if (counts[row] != Math.rint(counts[row]) || counts[row] > LARGEST_COUNT) {
                throw column.refusal(row, "is not a count of units: a whole number, 1e12 at most");
            }
        }
        return row -> counts[row];
    }

    /** By row: NaN without a column, and where a cell is missing. */
    static IntToDoubleFunction byRow(@Nullable Column column, double factor) {
        if (column == null) {
            return row -> Double.NaN;
        }
        double[] values = optional(column, factor);
        return row -> values[row];
    }
}
