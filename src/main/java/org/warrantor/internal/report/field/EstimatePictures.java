package org.warrantor.internal.report.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.warrantor.internal.availability.estimate.EstimatorResult;
import org.warrantor.internal.availability.estimate.EstimatorResult.Stage;
import org.warrantor.internal.availability.estimate.LoggedTimes;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.result.Interval;

/** The availability over time, and the log on probability paper beside the laws that were fitted to it. */
final class EstimatePictures {
    private static final int STEPS = 30;
    private static final int MOST_POINTS = 300;

    private EstimatePictures() {}

    static List<Chart> of(Report<EstimatorResult> report) {
        List<Chart> charts = new ArrayList<>(List.of(availability(report)));
        EstimatorResult first = report.results().get(0);
        for (Stage stage : first.stages()) {
            LoggedTimes periods = stage.periods();
            if (periods.count() > 0 && periods.length(periods.count() - 1) > 0) {
                charts.add(probabilityPlot(first, stage, report.units().time()));
            }
        }
        return charts;
    }

    private static Chart availability(Report<EstimatorResult> report) {
        EstimatorResult first = report.results().get(0);
        EstimatorResult last = report.results().get(report.results().size() - 1);
        double up = first.meanTime(first.stages().get(0)).value();
        double other = first.meanTime(first.stages().get(1)).value();
        double end = first.model().equals("cycleUp") ? 3 * other : 6 / (1 / up + 1 / other); // by then it has settled
        double[] times = new double[STEPS + 1];
        Arrays.setAll(times, i -> end * i / STEPS);
        Chart chart = Chart.of(
                        "The chance of being up",
                        Axis.of(
                                "time since it was last known to be up",
                                report.units().time()),
                        Axis.of("availability").scaled(Axis.Scale.SHARE).between(Double.NaN, 1))
                .captioned("The band is the " + Digits.percent(last.confidence()) + " interval by "
                        + EstimatePresentation.title(last) + ".");
        for (EstimatorResult result : report.results()) {
            List<Interval> values = Arrays.stream(times).mapToObj(result::at).toList();
            Layer line = Layer.line(EstimatePresentation.title(result), times, Layer.values(values, Interval::value));
            chart = chart.with(
                    result.equals(last)
                            ? line.within(Layer.values(values, Interval::lower), Layer.values(values, Interval::upper))
                            : line);
        }
        return chart;
    }

    private static Chart probabilityPlot(EstimatorResult result, Stage stage, String unit) {
        LoggedTimes periods = stage.periods();
        int count = periods.count();
        double[] lengths = new double[Math.min(count, MOST_POINTS)];
        double[] shares = new double[lengths.length];
        double shortest = periods.length(count - 1);
        for (int i = 0; i < lengths.length; i++) {
            int rank = (int) ((i + 0.5) * count / lengths.length);
            lengths[i] = periods.length(rank);
            shares[i] = (rank + 0.7) / (count + 0.4); // Benard's median rank
            shortest = lengths[i] > 0 ? Math.min(shortest, lengths[i]) : shortest;
        }
        double from = shortest / 1.2;
        double ratio = 1.2 * lengths[lengths.length - 1] / from;
        double[] times = new double[STEPS + 1];
        Arrays.setAll(times, i -> from * Math.pow(ratio, (double) i / STEPS));
        Interval mean = result.meanTime(stage);
        return Chart.of(
                        "The " + stage.name() + " times",
                        Axis.of(stage.name() + " time", unit).log(),
                        Axis.of("share that is shorter").scaled(Axis.Scale.WEIBULL))
                .with(
                        Layer.line(EstimatePresentation.title(result), times, cdf(stage, mean.value(), times))
                                .within(cdf(stage, mean.upper(), times), cdf(stage, mean.lower(), times)),
                        Layer.points("the log", lengths, shares))
                .captioned("Points that follow the line support the " + (stage.phases() == 1 ? "exponential" : "Erlang")
                        + " law. The band is the uncertainty of its mean.");
    }

    private static double[] cdf(Stage stage, double mean, double[] times) {
        return Arrays.stream(times)
                .map(time -> RegularizedGamma.P.value(stage.phases(), stage.phases() * time / mean))
                .toArray();
    }
}
