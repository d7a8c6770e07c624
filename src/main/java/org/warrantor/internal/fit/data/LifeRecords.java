package org.warrantor.internal.fit.data;

import java.util.List;

/**
 * Rows of first failures and survivors as a file gives them, before cover, lag and delay are allowed for. Filled once
 * by a reader, and only read afterwards.
 */
public final class LifeRecords {
    final DoubleColumn from = new DoubleColumn();
    final DoubleColumn to = new DoubleColumn();
    final DoubleColumn count = new DoubleColumn();
    final DoubleColumn entry = new DoubleColumn();
    final DoubleColumn present = new DoubleColumn();
    final DoubleColumn usageRate = new DoubleColumn();

    /** Saves memory, if the number of rows is known. */
    public void expect(int rows) {
        for (DoubleColumn column : List.of(from, to, count, entry, present, usageRate)) {
            column.expect(rows);
        }
    }

    /**
     * Failures in (from, to], or at that age if the two are equal.
     *
     * @param present the age that these units would have today; NaN if the file has no calendar
     * @param usageRate NaN if it is not known
     */
    public void failed(double from, double to, double count, double entry, double present, double usageRate) {
        if (count > 0) {
            this.from.add(from);
            this.to.add(to);
            this.count.add(count);
            this.entry.add(entry);
            this.present.add(present);
            this.usageRate.add(usageRate);
        }
    }

    /** Units with no claim so far, at their present age. */
    public void survived(double age, double count, double entry, double usageRate) {
        failed(age, Double.POSITIVE_INFINITY, count, entry, Double.NaN, usageRate);
    }

    public int size() {
        return count.size();
    }

    /** The rate over the time in use, which is shorter than the age by the delay; NaN if it is not known. */
    double rateInUse(int row, double salesDelay) {
        if (usageRate.isBlank()) {
            return Double.NaN;
        }
        double age = (isFailure(row) ? to : from).get(row);
        return age > salesDelay ? usageRate.get(row) * (age / (age - salesDelay)) : Double.NaN;
    }

    boolean isFailure(int row) {
        return to.get(row) < Double.POSITIVE_INFINITY;
    }
}
