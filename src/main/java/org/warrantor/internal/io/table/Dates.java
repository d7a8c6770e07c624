package org.warrantor.internal.io.table;

/**
 * A column of dates.
 *
 * @param days since 1970-01-01, with the time of day as a fraction; NaN where missing. A time with an offset is in UTC.
 * @param span the shortest that a cell names. A week, month, quarter or year stands for its first day.
 * @param yearless whether the cells name months alone, which are then all put in 2001
 */
@SuppressWarnings("ArrayRecordComponent") // the caller's own array, of up to millions of rows
public record Dates(double[] days, Span span, boolean yearless) {
    public enum Span {
        DAY,
        WEEK,
        MONTH,
        QUARTER,
        YEAR
    }
}
