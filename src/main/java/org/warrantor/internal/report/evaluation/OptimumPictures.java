package org.warrantor.internal.report.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.ResultSketch;
import org.warrantor.internal.optimise.Influence;
import org.warrantor.internal.optimise.Slices;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Range;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.result.BestValue;
import org.warrantor.result.Evaluation;

/** Why an optimum is where it is, and what would move its cost. */
final class OptimumPictures {
    private static final int MOST_STRATEGIES = 2;
    private static final int MOST_RANGES = 6;
    private static final int MOST_INFLUENCES = 8;
    /** A wall higher than this many times the least cost would flatten the valley. */
    private static final double HIGHEST = 3;

    private final ResultSketch sketch;
    private final Slices slices;
    private final Axis cost;
    private final String suffix;

    private OptimumPictures(Report<Evaluation> report, ResultSketch sketch, Evaluator evaluator) {
        this.sketch = sketch;
        slices = new Slices(sketch, evaluator);
        cost = EvaluationPictures.costAxis(report, "expected cost", sketch.result());
        suffix = suffix(report, sketch);
    }

    private static String suffix(Report<Evaluation> report, ResultSketch sketch) {
        return report.results().size() == 1 ? "" : ": " + sketch.result().strategy();
    }

    /** For the cheapest strategies that have ranges; the influences are those of the cheapest of all. */
    static List<Chart> of(
            Report<Evaluation> report,
            List<ResultSketch> cheapestFirst,
            Map<String, DoubleFunction<Definition>> literals,
            Evaluator evaluator) {
        List<Chart> charts = new ArrayList<>();
        if (!cheapestFirst.isEmpty()) {
            charts.add(tornado(report, cheapestFirst.get(0), literals));
        }
        cheapestFirst.stream()
                .filter(sketch -> !sketch.candidate().ranges().isEmpty())
                .limit(MOST_STRATEGIES)
                .forEach(sketch -> new OptimumPictures(report, sketch, evaluator).addTo(charts));
        return charts;
    }

    private void addTo(List<Chart> charts) {
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < slices.ranges().size(); i++) {
            if (slices.ranges().get(i).max() > slices.ranges().get(i).min()) {
                open.add(i);
            }
        }
        if (open.size() > MOST_RANGES) {
            open.sort(Comparator.comparingDouble(this::latitude));
        }
        for (int range : open.subList(0, Math.min(MOST_RANGES, open.size()))) {
            charts.add(along(range, open.size()));
        }
        if (open.size() > 1) {
            List<Integer> keenest = open.stream()
                    .sorted(Comparator.comparingDouble(this::latitude))
                    .limit(2)
                    .sorted()
                    .toList();
            charts.add(plane(keenest.get(0), keenest.get(1), open.size()));
        }
    }

    /** The share of a range in which the cost stays near the least: the smaller, the more the range matters. */
    private double latitude(int index) {
        Range range = slices.ranges().get(index);
        for (BestValue found : sketch.result().optimum().orElseThrow().ranges()) {
            if (found.name().equals(range.name())) {
                return (found.nearTo() - found.nearFrom()) / (range.max() - range.min());
            }
        }
        return 1;
    }

    private Axis axis(int index) {
        Range range = slices.ranges().get(index);
        boolean whole = range.grid() && range.step() % 1 == 0 && range.min() % 1 == 0;
        return ParameterAxis.of(range.name(), sketch.candidate().definition())
                .scaled(slices.logarithmic(index) ? Axis.Scale.LOG : whole ? Axis.Scale.COUNT : Axis.Scale.LINEAR);
    }

    /** The outer halves of a heat map's cells are cut off where they would show values that the range does not have. */
    private Axis bounded(int index) {
        Range range = slices.ranges().get(index);
        return range.grid() ? axis(index) : axis(index).between(range.min(), range.max());
    }

    private Chart along(int index, int ranges) {
        Range range = slices.ranges().get(index);
        List<Slices.Cell> cells = slices.along(index);
        double least = sketch.result().expectedCost().value();
        double[] x = Layer.values(cells, Slices.Cell::value);
        double[] all = Layer.values(cells, Slices.Cell::cost);
        double[] allowed = Layer.values(cells, OptimumPictures::allowed);
        boolean cut = least > 0
                && Arrays.stream(all).anyMatch(value -> value > 2 * HIGHEST * least)
                && Arrays.stream(all).filter(value -> value <= HIGHEST * least).count() > 2;
        Chart chart = Chart.of(
                "Cost against " + range.name() + suffix, axis(index), cut ? cost.between(0, HIGHEST * least) : cost);
        boolean constrained = cells.stream().anyMatch(cell -> !cell.feasible() && !Double.isNaN(cell.cost()));
        if (constrained) {
            chart = chart.with(Layer.line("", x, all));
        }
        boolean few = range.grid() && range.steps() < x.length && x.length <= 30;
        chart = chart.with(Layer.line("expected cost", x, allowed))
                .with(few ? List.of(Layer.points("expected cost", x, allowed)) : List.of())
                .with(
                        sketch.withoutMaintenance()
                                ? Layer.horizontal("no maintenance", least)
                                : Layer.mark("best: " + Digits.plain(slices.best(index)), slices.best(index), least));
        return chart.captioned(others(ranges > 1)
                + (ranges > MOST_RANGES
                        ? "Of " + ranges + " ranges, the " + MOST_RANGES + " that matter most are drawn. "
                        : "")
                + (constrained ? "Grey breaks a constraint. " : "")
                + (cut ? "Higher costs are cut off. " : "")
                + (slices.simulated() ? "Simulated, less exactly than the table." : ""));
    }

    private static double allowed(Slices.Cell cell) {
        return cell.feasible() ? cell.cost() : Double.NaN;
    }

    private String others(boolean any) {
        return !any
                ? ""
                : sketch.withoutMaintenance()
                        ? "The other ranges are held fixed. "
                        : "The other ranges stay at their best. ";
    }

    private Chart plane(int first, int second, int ranges) {
        Slices.Plane plane = slices.over(first, second);
        double[][] costs = new double[plane.rows().size()][];
        Arrays.setAll(costs, i -> Layer.values(plane.rows().get(i), OptimumPictures::allowed));
        double[] x = Layer.values(plane.values(), Double::doubleValue);
        double[] y = Layer.values(plane.rows().get(0), Slices.Cell::value);
        boolean blanks = Arrays.stream(costs).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN);
        String title = "Cost against " + slices.ranges().get(first).name() + " and "
                + slices.ranges().get(second).name();
        return Chart.of(title + suffix, bounded(first), bounded(second))
                .with(Layer.heat(cost.title(), x, y, costs))
                .with(
                        sketch.withoutMaintenance()
                                ? List.of()
                                : List.of(Layer.mark("best", slices.best(first), slices.best(second))))
                .captioned(others(ranges > 2) + "Less exact than the table."
                        + (blanks ? " A blank cell breaks a constraint or has no finite cost." : ""));
    }

    private static Chart tornado(
            Report<Evaluation> report, ResultSketch sketch, Map<String, DoubleFunction<Definition>> literals) {
        List<Influence> all = Influence.of(sketch, literals);
        List<Influence> shown = all.subList(0, Math.min(MOST_INFLUENCES, all.size()));
        String share = Digits.percent(Influence.SHARE);
        Chart chart = Chart.of(
                "What moves the cost most" + suffix(report, sketch),
                EvaluationPictures.costAxis(report, "change in expected cost", sketch.result()),
                Axis.categories(
                        "",
                        shown.stream()
                                .map(influence -> spoken(influence.name()))
                                .toList()));
        if (shown.isEmpty()) {
            return chart;
        }
        Layer lower = Layer.bars(share + " lower", Layer.values(shown, Influence::whenLower));
        Layer higher = Layer.bars(share + " higher", Layer.values(shown, Influence::whenHigher));
        // Arms that point apart share a row. Two that point one way would be read as their sum.
        boolean apart = shown.stream().noneMatch(influence -> influence.whenLower() * influence.whenHigher() > 0);
        return chart.with(apart ? lower.stacked() : lower, apart ? higher.stacked() : higher, Layer.vertical("", 0))
                .captioned("One number of the problem is changed at a time, and the ranges stay at their best values."
                        + (all.size() > shown.size() ? " The " + shown.size() + " that matter most are drawn." : ""));
    }

    /** A path such as {@code costs.repair} as people say it; a parameter keeps its name. */
    private static String spoken(String name) {
        return !name.contains(".")
                ? name
                : name.replaceFirst("^costs\\.(discountRate|variation)$", "$1")
                        .replaceFirst("^costs\\.(.*)", "$1 cost")
                        .replaceFirst("^(product|system)\\.", "")
                        .replace('.', ' ')
                        .replaceAll("(?=[A-Z])", " ")
                        .toLowerCase(Locale.ROOT);
    }
}
