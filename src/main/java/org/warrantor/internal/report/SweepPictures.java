package org.warrantor.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.result.BestValue;
import org.warrantor.result.Difference;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.Optimum;

/** The opening of a report of {@code evaluate} or {@code optimise} with {@code --over}. */
final class SweepPictures {
    private static final int MOST_RANGES = 4;
    private static final int MOST_PLANES = 4;

    private final Report<Evaluation> report;
    private final Definition problem;
    /** The swept parameters, the one with the most values first. */
    private final List<String> swept;
    /** By strategy and values of the other swept parameters; each rises in the first. */
    private final Map<String, List<Evaluation>> lines = new LinkedHashMap<>();

    private SweepPictures(Report<Evaluation> report, Definition problem) {
        this.problem = problem;
        this.report = report;
        swept = new ArrayList<>(report.swept());
        swept.sort(Comparator.comparingInt(name -> -values(report.results(), name).length));
        boolean alone = strategies().size() == 1 && swept.size() > 1;
        for (Evaluation result : report.results()) {
            StringJoiner name = alone ? new StringJoiner(", ") : new StringJoiner(", ").add(result.strategy());
            swept.subList(1, swept.size())
                    .forEach(other -> name.add(other + " = " + Digits.plain(value(result, other))));
            lines.computeIfAbsent(name.toString(), key -> new ArrayList<>()).add(result);
        }
        lines.values().forEach(line -> line.sort(Comparator.comparingDouble(result -> value(result, swept.get(0)))));
    }

    /** False if each strategy has one result. */
    static boolean sweeps(Report<Evaluation> report) {
        return report.results().stream().map(Evaluation::strategy).distinct().count()
                < report.results().size();
    }

    static Illustration of(Report<Evaluation> report, Definition problem) {
        SweepPictures pictures = new SweepPictures(report, problem);
        return new Illustration(pictures.sentence(), pictures.charts());
    }

    private static double value(Evaluation result, String parameter) {
        return result.parameters().getOrDefault(parameter, Double.NaN);
    }

    private static double[] values(List<Evaluation> results, String parameter) {
        return Arrays.stream(Layer.values(results, result -> value(result, parameter)))
                .sorted()
                .distinct()
                .toArray();
    }

    private List<String> strategies() {
        return report.results().stream().map(Evaluation::strategy).distinct().toList();
    }

    private String sentence() {
        int strategies = strategies().size();
        int combinations = report.results().size() / strategies;
        List<Evaluation> winners = new ArrayList<>();
        Map<String, Integer> wins = new LinkedHashMap<>();
        for (int i = 0; i < combinations; i++) {
            List<Evaluation> ranked =
                    Verdict.cheapestFirst(report.results().subList(i * strategies, (i + 1) * strategies));
            if (!ranked.isEmpty()) {
                winners.add(ranked.get(0));
                boolean clear = ranked.size() == 1
                        || ranked.get(1)
                                .difference()
                                .map(Difference::distinguishable)
                                .orElse(false);
                wins.merge(ranked.get(0).strategy(), clear ? 1 : 0, Integer::sum);
            }
        }
        if (winners.isEmpty()) {
            return Verdict.none(report.results());
        }
        winners = Verdict.cheapestFirst(winners);
        Map.Entry<String, Integer> most = Collections.max(wins.entrySet(), Map.Entry.comparingByValue());
        return "Over " + combinations + (swept.size() == 1 ? " values of " : " combinations of ")
                + String.join(" and ", report.swept())
                + ", the " + (strategies > 1 ? "cheapest strategy's " : "") + "expected cost runs from "
                + Digits.brief(winners.get(0).expectedCost()) + " to "
                + report.money(Digits.brief(winners.get(winners.size() - 1).expectedCost())) + " "
                + Verdict.scope(report, winners.get(0))
                + (strategies == 1 || most.getValue() == 0
                        ? ""
                        : "; " + Wording.quoted(most.getKey()) + " is clearly the cheapest in "
                                + (most.getValue() == combinations ? "all" : most.getValue()) + " of them")
                + (winners.size() < combinations
                        ? "; there is no finite answer for " + (combinations - winners.size()) + " of them"
                        : "")
                + ".";
    }

    private List<Chart> charts() {
        Evaluation first = report.results().get(0);
        Axis cost = EvaluationPictures.costAxis(report, "expected cost", first);
        List<Chart> charts = new ArrayList<>(List.of(against("Cost", cost, Evaluation::expectedCost)));
        if (swept.size() == 2 && lines.size() > EvaluationPictures.MOST_LINES) {
            strategies().stream().limit(MOST_PLANES).forEach(strategy -> charts.add(plane(strategy, cost)));
        }
        Axis failures = Axis.of("expected failures", Verdict.longRun(first) ? Verdict.scope(report, first) : "");
        charts.add(against("Failures", failures, Evaluation::expectedFailures));
        if (first.system().isPresent()) {
            charts.add(against(
                    "Availability",
                    Axis.of("chance of being up").scaled(Axis.Scale.SHARE),
                    result -> result.system().orElseThrow().availability()));
        }
        report.results().stream()
                .flatMap(result -> found(result).stream())
                .map(BestValue::name)
                .distinct()
                .limit(MOST_RANGES)
                .forEach(range -> charts.add(
                        against("The best " + range, ParameterAxis.of(range, problem), result -> best(result, range))));
        return charts;
    }

    private static List<BestValue> found(Evaluation result) {
        return result.optimum().map(Optimum::ranges).orElse(List.of());
    }

    /** NaN where the strategy has no such range, or any value of it would do. */
    private static Estimate best(Evaluation result, String name) {
        boolean matters = found(result).stream().anyMatch(range -> range.name().equals(name) && !range.noEffect());
        return new Figure(matters ? value(result, name) : Double.NaN, 0);
    }

    private Chart against(String title, Axis axis, Function<Evaluation, Estimate> figure) {
        List<String> names = lines.keySet().stream()
                .filter(name -> Objects.requireNonNull(lines.get(name)).stream()
                        .anyMatch(result -> Double.isFinite(figure.apply(result).value())))
                .toList();
        int shown = Math.min(EvaluationPictures.MOST_LINES, names.size());
        Chart chart = Chart.of(title + " against " + swept.get(0), ParameterAxis.of(swept.get(0), problem), axis);
        for (int i = 0; i < shown; i++) {
            String name = names.get(shown == 1 ? 0 : i * (names.size() - 1) / (shown - 1));
            List<Evaluation> line = Objects.requireNonNull(lines.get(name));
            double[] x = Layer.values(line, result -> value(result, swept.get(0)));
            List<Estimate> figures = line.stream().map(figure).toList();
            chart = chart.with(Lines.through(name, x, figures));
            if (x.length <= 15) {
                chart = chart.with(Layer.points(name, x, Layer.values(figures, Estimate::value)));
            }
        }
        return Lines.explained(chart, shown < names.size() ? shown + " of " + names.size() + " lines are drawn." : "");
    }

    private Chart plane(String strategy, Axis cost) {
        List<Evaluation> results = report.results().stream()
                .filter(result -> result.strategy().equals(strategy))
                .toList();
        double[] x = values(results, swept.get(0));
        double[] y = values(results, swept.get(1));
        double[][] costs = new double[x.length][y.length];
        for (Evaluation result : results) {
            costs[Arrays.binarySearch(x, value(result, swept.get(0)))][
                            Arrays.binarySearch(y, value(result, swept.get(1)))] =
                    result.expectedCost().value();
        }
        return Chart.of(
                        "Cost against " + swept.get(0) + " and " + swept.get(1) + ": " + strategy,
                        ParameterAxis.of(swept.get(0), problem),
                        ParameterAxis.of(swept.get(1), problem))
                .with(Layer.heat(cost.title(), x, y, costs));
    }
}
