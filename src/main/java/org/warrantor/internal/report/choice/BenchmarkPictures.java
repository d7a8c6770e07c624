package org.warrantor.internal.report.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.optimise.AlgorithmPerformance;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.result.Performance;

/** A data profile over all the runs, after Moré and Wild, and each strategy's convergence curves. */
final class BenchmarkPictures {
    private static final int CHECKPOINTS = 30;

    private BenchmarkPictures() {}

    static Illustration of(Report<AlgorithmPerformance> report, Function<AlgorithmPerformance, String> title) {
        List<List<AlgorithmPerformance>> groups = BenchmarkPresentation.byStrategy(report.results());
        List<Chart> charts = new ArrayList<>(List.of(profile(groups)));
        for (List<AlgorithmPerformance> group : groups) {
            charts.add(convergence(title.apply(group.get(0)), group));
        }
        BenchmarkPresentation.Overall first =
                BenchmarkPresentation.overall(report.results()).get(0);
        String answer = first.successRate() == 0
                ? "No algorithm reached the best known cost within its budget."
                : "The algorithm '" + first.algorithm() + "' did best: it reached the best known cost in "
                        + Digits.percent(first.successRate()) + " of its runs, and took "
                        + Math.round(first.evaluations())
                        + (groups.size() > 1 ? " evaluations in all." : " evaluations on average.");
        return new Illustration(answer, charts);
    }

    private static Chart profile(List<List<AlgorithmPerformance>> groups) {
        double end = 0;
        for (List<AlgorithmPerformance> group : groups) {
            end = Math.max(end, group.get(0).budget() / (group.get(0).ranges() + 1.0));
        }
        List<Layer> layers = new ArrayList<>();
        for (int a = 0; a < groups.get(0).size(); a++) {
            TreeMap<Double, Double> rises = new TreeMap<>(Map.of(Math.min(1, end / 2), 0.0, end, 0.0));
            for (List<AlgorithmPerformance> group : groups) {
                AlgorithmPerformance result = group.get(a);
                double weight = 1.0 / groups.size() / result.runs().size();
                for (Performance.Run run : result.runs()) {
                    run.evaluations()
                            .ifPresent(took -> rises.merge(took / (result.ranges() + 1.0), weight, Double::sum));
                }
            }
            double[] shares = Layer.values(List.copyOf(rises.values()), rise -> rise);
            Arrays.parallelPrefix(shares, Double::sum);
            layers.add(Layer.steps(
                    groups.get(0).get(a).algorithm(), Layer.values(List.copyOf(rises.keySet()), at -> at), shares));
        }
        return Chart.of(
                        "Data profile",
                        Axis.of("evaluations / (ranges + 1)").log(),
                        Axis.of("runs that have succeeded")
                                .scaled(Axis.Scale.SHARE)
                                .between(0, 1))
                .with(layers)
                .captioned(
                        "The share of all runs that had reached the best known cost. Higher and further left is better.");
    }

    private static Chart convergence(String title, List<AlgorithmPerformance> group) {
        AlgorithmPerformance any = group.get(0);
        double[] evaluations = IntStream.rangeClosed(0, CHECKPOINTS)
                .mapToDouble(k -> Math.rint(Math.pow(any.budget(), (double) k / CHECKPOINTS)))
                .distinct()
                .toArray();
        double floor = any.tolerance() / 10;
        List<Layer> layers = new ArrayList<>();
        for (AlgorithmPerformance result : group) {
            if (result.reason().isEmpty()) {
                double[] gaps = Arrays.stream(evaluations)
                        .map(spent -> Math.max(floor, result.gapAfter((int) spent)))
                        .toArray();
                layers.add(Layer.line(result.algorithm(), evaluations, gaps));
            }
        }
        return Chart.of(
                        "Convergence: " + title,
                        Axis.of("evaluations").log(),
                        Axis.of("relative gap to the best known cost").log())
                .with(layers)
                .with(Layer.horizontal("success", any.tolerance()))
                .captioned("The median over the seeds. Smaller relative gaps are drawn at " + Wording.number(floor, 1)
                        + ".");
    }
}
