package org.warrantor.internal.io.table;

import java.util.List;

/**
 * A column as its distinct texts.
 *
 * @param codes for each row, the index of its text in {@code names}; -1 where it is missing
 * @param names in the order of their first rows
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Labels(int[] codes, List<String> names) {
    /** The first row that has this code. */
    public int firstRow(int code) {
        int row = 0;
        while (codes[row] != code) {
            row++;
        }
        return row;
    }
}
