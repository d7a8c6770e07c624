package org.warrantor.internal.report.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.ResultSketch;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Documents;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.result.Curve;
import org.warrantor.result.Evaluation;

/** The opening of a report of {@code evaluate} or {@code optimise}. */
public final class EvaluationPictures {
    /** More lines than this cannot be told apart, and each takes work. The cheapest strategies are drawn. */
    static final int MOST_LINES = 8;

    private static final int CURVE_POINTS = 30;
    /** A system's availability dips briefly at each visit, and its method solves for many times at once. */
    private static final int SYSTEM_POINTS = 200;

    private EvaluationPictures() {}

    /** The problem is that of the first result. */
    public static Illustration evaluated(Report<Evaluation> report, Definition problem, Evaluator evaluator) {
        if (SweepPictures.sweeps(report, problem)) {
            return SweepPictures.of(report, problem);
        }
        List<ResultSketch> sketches = cheapestFirst(report, problem, evaluator);
        List<Curve> curves = new ArrayList<>();
        for (ResultSketch sketch : sketches.subList(0, Math.min(MOST_LINES, sketches.size()))) {
            curve(sketch).ifPresent(curves::add);
        }
        List<Chart> charts = new ArrayList<>(List.of(costByKind(report, report.results())));
        String remark = CurvePictures.underCover(problem)
                + (curves.isEmpty() ? "" : sampled(curves.get(0)))
                + (sketches.size() > MOST_LINES ? " Only the " + MOST_LINES + " cheapest strategies are drawn." : "");
        charts.addAll(CurvePictures.charts(report, curves, remark));
        charts.addAll(HazardPicture.of(Candidates.of(problem).get(0).stated(), report.units()));
        charts.addAll(ZonePictures.of(sketches, report.units()));
        return new Illustration(Verdict.of(report), charts);
    }

    /** For the literals, see {@link org.warrantor.internal.optimise.Influence#of}. */
    public static Illustration optimised(
            Report<Evaluation> report,
            Definition problem,
            Map<String, DoubleFunction<Definition>> literals,
            Evaluator evaluator) {
        if (SweepPictures.sweeps(report, problem)) {
            return SweepPictures.of(report, problem);
        }
        List<ResultSketch> sketches = cheapestFirst(report, problem, evaluator);
        List<Chart> charts = new ArrayList<>(List.of(costByKind(report, report.results())));
        charts.addAll(ZonePictures.of(sketches, report.units()));
        charts.addAll(OptimumPictures.of(report, sketches, literals, evaluator));
        if (problem.isSystem() && !sketches.isEmpty()) {
            curve(sketches.get(0))
                    .ifPresent(curve -> charts.addAll(CurvePictures.availability(
                            report,
                            List.of(curve),
                            "At the best values. " + CurvePictures.underCover(problem) + sampled(curve))));
        }
        return new Illustration(Verdict.of(report), charts);
    }

    private static Optional<Curve> curve(ResultSketch sketch) {
        int points = sketch.candidate().definition().isSystem() && !sketch.simulated() ? SYSTEM_POINTS : CURVE_POINTS;
        return sketch.ask(rough -> sketch.chosen().curve(rough, sketch.chosen().times(points)));
    }

    private static String sampled(Curve curve) {
        return "Drawn through " + curve.points().size() + " points, less exactly than the table.";
    }

    /** Only the results that have finite figures. */
    private static List<ResultSketch> cheapestFirst(
            Report<Evaluation> report, Definition problem, Evaluator evaluator) {
        List<Candidate> candidates = Candidates.of(problem);
        List<ResultSketch> sketches = new ArrayList<>();
        for (Evaluation result : Verdict.cheapestFirst(report.results())) {
            sketches.add(
                    new ResultSketch(candidates.get(problem.names().indexOf(result.strategy())), result, evaluator));
        }
        return sketches;
    }

    /** The axis of a result's cost, which for a system in the long run is a rate. */
    static Axis costAxis(Report<?> report, String title, Evaluation result) {
        String currency = report.units().currency();
        return Axis.of(
                title, Verdict.longRun(result) ? (currency + " " + Verdict.scope(report, result)).strip() : currency);
    }

    static Chart costByKind(Report<?> report, List<Evaluation> all) {
        List<Evaluation> results = Verdict.cheapestFirst(all);
        List<Layer> layers = new ArrayList<>();
        for (String name : Documents.kindsOf(all.get(0)).keySet()) {
            double[] amounts = Layer.values(
                    results,
                    result -> Objects.requireNonNull(Documents.kindsOf(result).get(name))
                            .value());
            if (Arrays.stream(amounts).anyMatch(amount -> amount != 0)) {
                layers.add(Layer.bars(name, amounts).stacked());
            }
        }
        if (!layers.isEmpty()) {
            List<String> totals = results.stream()
                    .map(result -> Digits.brief(result.expectedCost()))
                    .toList();
            layers.add(layers.remove(layers.size() - 1).labelled(totals));
        }
        Axis strategies =
                Axis.categories("", results.stream().map(Evaluation::strategy).toList());
        return Chart.of("What the money is spent on", costAxis(report, "expected cost", all.get(0)), strategies)
                .with(layers)
                .captioned(
                        results.size() < all.size()
                                ? "Left out: any strategy whose cost is infinite, or that cannot meet the constraints."
                                : "");
    }
}
