package org.warrantor.internal.reserve;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figures;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.evaluate.simulation.CostSample;
import org.warrantor.internal.evaluate.simulation.CostTiming;
import org.warrantor.internal.evaluate.simulation.Histories;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;

/** One unit's expected cost up to each time that a fleet's units will have reached at some moments from now. */
final class CostCurve {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    final String method;
    final boolean precisionReached;

    private final double discountRate;

    /** Rising; the last is infinite. */
    private final double[] times;

    /** Discounted to the sale: one row if deterministic, else one for each batch of histories. */
    private final double[][] rows;

    private final double[] errors;

    private CostCurve(
            String method,
            boolean precisionReached,
            double discountRate,
            double[] times,
            double[][] rows,
            double[] errors) {
        this.method = method;
        this.precisionReached = precisionReached;
        this.discountRate = discountRate;
        this.times = times;
        this.rows = rows;
        this.errors = errors;
    }

    /** By a deterministic method where one applies. The moments count from now, which is always one of them. */
    static CostCurve of(Case unit, Fleet fleet, double[] moments, Evaluator evaluator) {
        double[] times = times(fleet, moments);
        Figures whole = unit.deterministic(evaluator);
        if (whole != null) {
            try {
                Figure[] costs = new CostTabulation(unit, whole.cost(), times, evaluator).costs();
                double[][] row = {
                    Arrays.stream(costs).mapToDouble(Figure::value).toArray()
                };
                double[] errors =
                        Arrays.stream(costs).mapToDouble(Figure::error).toArray();
                return new CostCurve(
                        whole.method(),
                        whole.precisionReached(),
                        unit.histories().discountRate(),
                        times,
                        row,
                        errors);
            } catch (Budget.Exceeded e) {
                unit.refuseIfDeterministicOnly(evaluator);
            }
        }
        return simulated(unit, fleet, moments, evaluator.settings().simulationPrecision(), evaluator);
    }

    static CostCurve simulated(Case unit, Fleet fleet, double[] moments, double precision, Evaluator evaluator) {
        double[] times = times(fleet, moments);
        Histories histories = unit.histories();
        double rate = histories.discountRate();
        double[] none = new double[times.length];
        ToDoubleFunction<double[][]> excess = rows ->
                new CostCurve("", true, rate, times, rows, none).toCome(fleet).relativeError() / precision;
        double[][] rows = CostTiming.of(histories, times, evaluator.settings().seed(), excess, evaluator.workers());
        return new CostCurve(Scheme.SIMULATION.label(), excess.applyAsDouble(rows) <= 1, rate, times, rows, none);
    }

    private static double[] times(Fleet fleet, double[] moments) {
        Cuts times = new Cuts();
        for (double age : fleet.ages) {
            times.add(age);
            times.addWithin(moments, age, NEVER);
        }
        return times.upTo(0, NEVER, 0);
    }

    boolean simulated() {
        return rows.length > 1;
    }

    Figure toCome(Fleet fleet) {
        return due(fleet, 0, NEVER);
    }

    /** For one unit at each of the fleet's ages. */
    double[] toComeEach(Fleet fleet) {
        return Arrays.stream(fleet.ages)
                .map(age ->
                        toCome(new Fleet(new double[] {age}, new double[] {1})).value())
                .toArray();
    }

    /** What a fleet is expected to cost between two of the moments, discounted to now. */
    Figure due(Fleet fleet, double from, double to) {
        double[] sums = new double[rows.length];
        double error = 0;
        for (int a = 0; a < fleet.ages.length; a++) {
            int start = Cuts.countUpTo(times, fleet.ages[a] + from) - 1;
            int end = Cuts.countUpTo(times, fleet.ages[a] + to) - 1;
            double weight = fleet.counts[a] * Math.exp(Math.min(600, discountRate * fleet.ages[a]));
            for (int r = 0; r < rows.length; r++) {
                sums[r] += weight * (at(rows[r], end) - at(rows[r], start));
            }
            error += at(rows[0], end) == at(rows[0], start) ? 0 : weight * (at(errors, start) + at(errors, end));
        }
        return simulated() ? CostSample.average(sums) : new Figure(Math.max(0, sums[0]), error);
    }

    private static double at(double[] values, int index) {
        return index < 0 ? 0 : values[index];
    }
}
