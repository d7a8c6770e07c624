package org.warrantor.internal.reserve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.problem.Definition;
import org.warrantor.result.Reserve;
import org.warrantor.result.Reserve.PaymentPeriod;

/**
 * The periods into which payments are divided, from now on.
 *
 * @param period null if the problem's unit of time is not one of the calendar
 * @param ends in the problem's unit of time
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record PaymentSchedule(@Nullable PaymentPeriod period, double[] ends) {
    private static final int MOST_PERIODS = 240;
    private static final int USUAL_PERIODS = 16;

    /** Bounds the memory: a cost for each age of the fleet at the end of each period. */
    private static final int MOST_TIMES = 400_000;

    record ExpectedPayment(double from, double to, Figure amount, Figure discounted) implements Reserve.Payment {}

    /**
     * Until the youngest unit's cover ends; or, if that is past, for the length of one cover, since it may have renewed.
     *
     * @param wanted null for the shortest period that makes a readable table
     */
    static PaymentSchedule of(Definition problem, double cover, Fleet fleet, @Nullable PaymentPeriod wanted) {
        double span = cover > fleet.ages[0] ? cover - fleet.ages[0] : cover;
        double year = CalendarUnit.factor(
                "year",
                wanted == null
                        ? problem.units().time()
                        : Fleet.unitOfAges(problem).word());
        PaymentPeriod period = wanted != null || Double.isNaN(year) ? wanted : readable(span / year);
        double length = period == null ? roundTenth(span) : year * period.months() / 12;
        double[] ends = new double[(int) Math.min(MOST_PERIODS, Math.ceil(span / length * (1 - 1e-9)))];
        if ((ends.length + 1.0) * fleet.ages.length > MOST_TIMES) {
            throw new BadInput(
                    Place.of("--fleet"),
                    fleet.ages.length + " sale dates times " + (ends.length + 1)
                            + " dates of payment pass the limit of " + MOST_TIMES
                            + "; give the sales by month, or ask for --by year");
        }
        Arrays.setAll(
                ends,
                k -> period == null
                        ? BigDecimal.valueOf(length)
                                .multiply(BigDecimal.valueOf(k + 1L))
                                .doubleValue()
                        : year * period.months() * (k + 1) / 12);
        return new PaymentSchedule(period, ends);
    }

    private static PaymentPeriod readable(double years) {
        return Arrays.stream(PaymentPeriod.values())
                .filter(period -> years * 12 <= USUAL_PERIODS * period.months())
                .findFirst()
                .orElse(PaymentPeriod.YEAR);
    }

    /** The least of 1, 2 and 5 times a power of ten that is at least a tenth of the span. */
    private static double roundTenth(double span) {
        double power = Math.pow(10, Math.floor(Math.log10(span / 10)));
        return power * (span <= 10 * power ? 1 : span <= 20 * power ? 2 : span <= 50 * power ? 5 : 10);
    }

    /** Up to the last period that has a payment; one with no end holds all that come later. */
    List<Reserve.Payment> payments(Fleet fleet, CostCurve undiscounted, CostCurve discounted) {
        List<Reserve.Payment> payments = new ArrayList<>();
        int kept = 0;
        for (int k = 0; k <= ends.length; k++) {
            double from = k == 0 ? 0 : ends[k - 1];
            double to = k < ends.length ? ends[k] : Double.POSITIVE_INFINITY;
            Figure amount = undiscounted.due(fleet, from, to);
            payments.add(new ExpectedPayment(from, to, amount, discounted.due(fleet, from, to)));
            kept = amount.value() > (undiscounted.simulated() ? 0 : amount.error()) ? k + 1 : kept;
        }
        return List.copyOf(payments.subList(0, kept));
    }
}
