package org.warrantor.internal.reserve;

import java.util.Arrays;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.data.CoverAndDelays;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.PairCounts;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.formula.Domain;

/**
 * What a forecast is asked for.
 *
 * @param periods those hidden for a backtest included
 * @param length of a period, in the data's unit
 * @param sales new units at the start of each period that is still to come
 * @param cost of a claim; NaN if no reserve is wanted
 * @param hidden how many periods a backtest hides
 */
public record Horizon(int periods, double length, double sales, double cost, int hidden, double confidence) {
    private static final int MOST_PERIODS = 600;
    public static final Domain PERIODS = new Domain(1, MOST_PERIODS, true, "a whole number from 1 to " + MOST_PERIODS);
    public static final Domain SALES = new Domain(0, 1e11, true, "a whole number from 0 to 100000000000");

    private static final int USUAL_PERIODS = 12;
    private static final int MOST_USUAL_PERIODS = 250;

    /** A chart's own period, a month if the data have dates, and otherwise one unit of time. */
    public static double usualLength(DataSource source) {
        double month = source.asOf() == null ? Double.NaN : CalendarUnit.factor("month", source.timeUnit());
        return source.period() > 0 ? source.period() : Double.isNaN(month) ? 1 : month;
    }

    /** The usual length, or ten times that as often as it takes for the periods to reach the end of cover. */
    public static double lengthToCover(FieldData data) {
        double length = usualLength(data.source());
        double left = coverLeft(data);
        while (Double.isFinite(left) && left > MOST_USUAL_PERIODS * length) {
            length *= 10;
        }
        return length;
    }

    /** Enough to see the newest unit out of cover, if there is a warranty period. */
    public static int usualPeriods(FieldData data, double length) {
        double left = coverLeft(data);
        return Double.isInfinite(left)
                ? USUAL_PERIODS
                : (int) Math.max(1, Math.min(MOST_PERIODS, Math.ceil(left / length * (1 - 1e-9))));
    }

    private static double coverLeft(FieldData data) {
        double period = data.coverAndDelays().warrantyPeriod();
        if (Double.isInfinite(period)) {
            return period;
        }
        PairCounts units = data.inService();
        RepairHistories histories = data.histories();
        double left = 0;
        for (int i = 0; i < units.size(); i++) {
            left = Math.max(left, units.second(i) - units.first(i));
        }
        for (int i = 0; histories != null && i < histories.units().size(); i++) {
            left = Math.max(left, period - histories.units().get(i).end());
        }
        return left;
    }

    static boolean coverEnds(CoverAndDelays coverAndDelays) {
        return Double.isFinite(coverAndDelays.warrantyPeriod()) || Double.isFinite(coverAndDelays.usageLimit());
    }

    /** True if a reserve is wanted. */
    public boolean priced() {
        return !Double.isNaN(cost);
    }

    /** The windows are each period, then each period with all before it, and then these. */
    int unreported() {
        return 2 * periods;
    }

    int whole() {
        return unreported() + 1;
    }

    /** From the last period to the end of cover; empty if that never comes. */
    int later() {
        return whole() + 1;
    }

    ClaimProcess.Windows windows(CoverAndDelays coverAndDelays) {
        double[] moments = new double[periods + 2];
        Arrays.setAll(moments, k -> Math.min(k, periods) * length);
        if (coverEnds(coverAndDelays)) {
            moments[periods + 1] = Double.POSITIVE_INFINITY;
        }
        int[] starts = new int[later() + 1];
        int[] ends = new int[starts.length];
        for (int k = 0; k < periods; k++) {
            starts[k] = k;
            ends[k] = k + 1;
            ends[periods + k] = k + 1;
        }
        starts[unreported()] = -1;
        starts[whole()] = -1;
        ends[whole()] = periods;
        starts[later()] = periods;
        ends[later()] = periods + 1;
        return new ClaimProcess.Windows(moments, starts, ends);
    }
}
