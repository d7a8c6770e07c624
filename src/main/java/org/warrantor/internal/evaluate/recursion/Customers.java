package org.warrantor.internal.evaluate.recursion;

import java.util.function.DoubleFunction;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.problem.Plan;

/** What the deterministic methods know of a plan's customers, for a method of another package. */
public final class Customers {
    private Customers() {}

    /**
     * The mean over the usage rate, or the one customer's figures if there is no rate.
     *
     * @throws Budget.Exceeded if the mean does not settle within the budget, or is unbounded
     */
    public static double[] mean(
            Plan plan, DoubleFunction<double[]> figures, int width, double tolerance, Budget budget) {
        return RateAverage.of(plan, figures, width, new double[0], Resolution.of(tolerance, false), budget)[0];
    }

    /**
     * Where one customer's figures have kinks.
     *
     * @param times at which a term ends or a cost has a kink or a jump, and then the end of cover
     * @param ages at which a cost or the hazard has one
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Breaks(double[] times, double[] ages) {}

    /** Throws {@link Budget.Exceeded} if this customer's cover has no end. */
    public static Breaks breaks(Plan plan, double rate) {
        Timeline line = new Timeline(plan, rate);
        return new Breaks(line.timeBreaks(line.zones() - 1, 0), line.ageBreaks(line.zones() - 1));
    }
}
