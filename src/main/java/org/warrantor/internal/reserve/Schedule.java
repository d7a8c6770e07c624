package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.result.Reserve;

/**
 * The periods into which payments are divided, from now on.
 *
 * @param period "month", "quarter" or "year"; empty if the problem's unit of time is not one of the calendar
 * @param ends in the problem's unit of time
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Schedule(String period, double[] ends) {
    private static final int MOST_PERIODS = 240;
    private static final int USUAL_PERIODS = 16;

    record Due(double from, double to, Figure amount, Figure discounted) implements Reserve.Payment {}

    /**
     * @param span the time that the periods should cover
     * @param year its length in the problem's unit of time; NaN if that is not known
     * @param wanted null for the shortest that makes a readable table
     */
    static Schedule of(double span, double year, Reserve.@Nullable Period wanted) {
        if (Double.isNaN(year)) {
            double power = Math.pow(10, Math.floor(Math.log10(span / 10)));
            return over(
                    span,
                    "",
                    power * (span <= 20 * power ? (span <= 10 * power ? 1 : 2) : span <= 50 * power ? 5 : 10));
        }
        Reserve.Period period = wanted;
        for (Reserve.Period tried : Reserve.Period.values()) {
            boolean readable = span * 12 / tried.months() <= USUAL_PERIODS * year || tried == Reserve.Period.YEAR;
            period = period == null && readable ? tried : period;
        }
        Objects.requireNonNull(period);
        return over(span, period.name().toLowerCase(Locale.ROOT), year * period.months() / 12);
    }

    private static Schedule over(double span, String period, double length) {
        double[] ends = new double[(int) Math.min(MOST_PERIODS, Math.ceil(span / length * (1 - 1e-9)))];
        Arrays.setAll(ends, k -> (k + 1) * length);
        return new Schedule(period, ends);
    }

    /** Up to the last period that has a payment; one with no end holds all that come later. */
    List<Reserve.Payment> payments(Fleet fleet, CostCurve undiscounted, CostCurve discounted) {
        List<Reserve.Payment> payments = new ArrayList<>();
        int kept = 0;
        for (int k = 0; k <= ends.length; k++) {
            double from = k == 0 ? 0 : ends[k - 1];
            double to = k < ends.length ? ends[k] : Double.POSITIVE_INFINITY;
            Figure amount = undiscounted.due(fleet, from, to);
            payments.add(new Due(from, to, amount, discounted.due(fleet, from, to)));
            kept = amount.value() > (undiscounted.simulated() ? 0 : amount.error()) ? k + 1 : kept;
        }
        return List.copyOf(payments.subList(0, kept));
    }
}
