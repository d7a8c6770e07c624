package org.warrantor.internal.report.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.chart.Lines;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.result.BestValue;
import org.warrantor.result.Difference;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;

/** The opening of a report of {@code evaluate} or {@code optimise} with {@code --over}. */
final class SweepPictures {
    private static final int MOST_RANGES = 4;
    private static final int MOST_PLANES = 4;

    /** The results at one combination of the swept values. */
    private record Combination(List<Evaluation> results, List<Evaluation> cheapestFirst) {
        double value(String parameter) {
            return results.get(0).parameters().getOrDefault(parameter, Double.NaN);
        }

        /** The index of the strategy that is cheapest by more than the errors, or −1. */
        int winner(List<String> names) {
            boolean clear = cheapestFirst.size() == 1
                    || (cheapestFirst.size() > 1
                            && cheapestFirst
                                    .get(1)
                                    .difference()
                                    .map(Difference::distinguishable)
                                    .orElse(false));
            return clear ? names.indexOf(cheapestFirst.get(0).strategy()) : -1;
        }
    }

    private final Report<Evaluation> report;
    private final Definition problem;
    private final List<String> names;
    private final List<Combination> combinations = new ArrayList<>();
    /** The swept parameters, the one with the most values first. */
    private final List<String> swept;
    /** The indices of the strategies, by the least that each costs anywhere. */
    private final List<Integer> strategies = new ArrayList<>();
    /** By the values of the other swept parameters; each slice rises in the first. */
    private final Map<String, List<Combination>> slices = new LinkedHashMap<>();

    private SweepPictures(Report<Evaluation> report, Definition problem) {
        this.problem = problem;
        this.report = report;
        names = problem.names();
        double[] least = new double[names.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int from = 0; from < report.results().size(); from += names.size()) {
            List<Evaluation> results = report.results().subList(from, from + names.size());
            combinations.add(new Combination(results, Verdict.cheapestFirst(results)));
            Arrays.setAll(least, s -> cost(results.get(s)) < least[s] ? cost(results.get(s)) : least[s]);
        }
        for (int s = 0; s < least.length; s++) {
            strategies.add(s);
        }
        strategies.sort(Comparator.comparingDouble(s -> least[s]));
        swept = new ArrayList<>(report.swept());
        swept.sort(Comparator.comparingInt(name -> -values(name).length));
        for (Combination combination : combinations) {
            StringJoiner others = new StringJoiner(", ");
            for (String other : swept.subList(1, swept.size())) {
                others.add(other + " = " + Digits.plain(combination.value(other)));
            }
            slices.computeIfAbsent(others.toString(), key -> new ArrayList<>()).add(combination);
        }
        slices.values().forEach(slice -> slice.sort(Comparator.comparingDouble(at -> at.value(swept.get(0)))));
    }

    /** False if each strategy has one result. */
    static boolean sweeps(Report<Evaluation> report, Definition problem) {
        return report.results().size() > problem.names().size();
    }

    static Illustration of(Report<Evaluation> report, Definition problem) {
        SweepPictures pictures = new SweepPictures(report, problem);
        return new Illustration(pictures.sentence(), pictures.charts());
    }

    private static double cost(Evaluation result) {
        return result.expectedCost().value();
    }

    private double[] values(String parameter) {
        return Arrays.stream(Layer.values(combinations, combination -> combination.value(parameter)))
                .sorted()
                .distinct()
                .toArray();
    }

    private String sentence() {
        List<Evaluation> cheapest = new ArrayList<>();
        List<Integer> wins = new ArrayList<>(Collections.nCopies(names.size(), 0));
        for (Combination combination : combinations) {
            if (!combination.cheapestFirst.isEmpty()) {
                cheapest.add(combination.cheapestFirst.get(0));
            }
            int winner = combination.winner(names);
            if (winner >= 0) {
                wins.set(winner, wins.get(winner) + 1);
            }
        }
        if (cheapest.isEmpty()) {
            return Verdict.none(report.results());
        }
        cheapest = Verdict.cheapestFirst(cheapest);
        int count = combinations.size();
        int most = Collections.max(wins);
        String lowest = Digits.brief(cheapest.get(0).expectedCost());
        String highest = Digits.brief(cheapest.get(cheapest.size() - 1).expectedCost());
        return "Over " + count + (swept.size() == 1 ? " values of " : " combinations of ")
                + String.join(", ", report.swept()).replaceFirst(", ([^,]*)$", " and $1")
                + ", the " + (names.size() > 1 ? "cheapest strategy's " : "") + "expected cost "
                + (lowest.equals(highest) ? "stays at " : "runs from " + lowest + " to ") + report.money(highest) + " "
                + Verdict.scope(report, cheapest.get(0))
                + (names.size() == 1 || most == 0
                        ? ""
                        : "; " + Wording.quoted(names.get(wins.indexOf(most))) + " is clearly the cheapest in "
                                + (most == count ? "all" : most) + " of them")
                + (cheapest.size() < count
                        ? "; there is no finite answer for " + (count - cheapest.size()) + " of them"
                        : "")
                + ".";
    }

    private List<Chart> charts() {
        Evaluation first = report.results().get(0);
        Axis cost = EvaluationPictures.costAxis(report, "expected cost", first);
        List<Chart> charts = new ArrayList<>(List.of(against("Cost", cost, Evaluation::expectedCost)));
        if (swept.size() == 2 && slices.size() > 1 && slices.size() * names.size() > EvaluationPictures.MOST_LINES) {
            charts.addAll(planes(cost));
        }
        Axis failures = Axis.of("expected failures", Verdict.longRun(first) ? Verdict.scope(report, first) : "");
        charts.add(against("Failures", failures, Evaluation::expectedFailures));
        if (first.system().isPresent()) {
            charts.add(against(
                    "Availability",
                    CurvePictures.share("chance of being up"),
                    result -> result.system().orElseThrow().availability()));
        }
        Set<String> ranges = new LinkedHashSet<>();
        for (Evaluation result : report.results()) {
            for (BestValue range : EvaluationPresentation.rangesOf(result)) {
                if (ranges.size() < MOST_RANGES && !range.noEffect() && ranges.add(range.name())) {
                    String name = range.name();
                    charts.add(against("The best " + name, ParameterAxis.of(name, problem), each -> best(each, name)));
                }
            }
        }
        return charts;
    }

    /** NaN where the strategy has no such range, or any value of it would do. */
    private static Estimate best(Evaluation result, String name) {
        for (BestValue range : EvaluationPresentation.rangesOf(result)) {
            if (range.name().equals(name) && !range.noEffect()) {
                return new Figure(range.value(), 0);
            }
        }
        return new Figure(Double.NaN, 0);
    }

    /** If there are too many lines: the cheapest strategies, each in the same few slices, which are evenly spread. */
    private Chart against(String title, Axis axis, Function<Evaluation, Estimate> figure) {
        List<Integer> having = new ArrayList<>();
        for (int strategy : strategies) {
            if (combinations.stream()
                    .anyMatch(at -> Double.isFinite(
                            figure.apply(at.results.get(strategy)).value()))) {
                having.add(strategy);
            }
        }
        List<Integer> drawn = CurvePictures.first(having);
        List<Map.Entry<String, List<Combination>>> all = new ArrayList<>(slices.entrySet());
        int count = Math.min(all.size(), EvaluationPictures.MOST_LINES / Math.max(1, drawn.size()));
        Chart chart = Chart.of(title + " against " + swept.get(0), ParameterAxis.of(swept.get(0), problem), axis);
        for (int strategy : drawn) {
            for (int i = 0; i < count; i++) {
                Map.Entry<String, List<Combination>> slice =
                        all.get(count == 1 ? all.size() / 2 : i * (all.size() - 1) / (count - 1));
                String name = lineName(strategy, slice.getKey(), axis);
                double[] x = Layer.values(slice.getValue(), at -> at.value(swept.get(0)));
                List<Estimate> figures = new ArrayList<>();
                slice.getValue().forEach(at -> figures.add(figure.apply(at.results.get(strategy))));
                chart = chart.with(Lines.through(name, x, figures));
            }
        }
        int lines = having.size() * all.size();
        return Lines.explained(
                chart, drawn.size() * count < lines ? drawn.size() * count + " of " + lines + " lines are drawn." : "");
    }

    private String lineName(int strategy, String slice, Axis axis) {
        if (slice.isEmpty()) {
            return problem.isSystem() ? axis.title() : names.get(strategy);
        }
        return names.size() == 1 ? slice : names.get(strategy) + ", " + slice;
    }

    /** A map of the winner, and a heat map of each of the cheapest strategies whose cost varies. */
    private List<Chart> planes(Axis cost) {
        double[] x = values(swept.get(0));
        double[] y = values(swept.get(1));
        List<Chart> charts = new ArrayList<>();
        if (names.size() > 1) {
            List<String> winners = new ArrayList<>(names);
            winners.add("no clear winner");
            double[][] cells = cells(
                    x,
                    y,
                    at -> at.cheapestFirst.isEmpty() ? -1 : at.winner(names) < 0 ? names.size() : at.winner(names));
            int[][] indices = new int[x.length][];
            Arrays.setAll(
                    indices,
                    i -> Arrays.stream(cells[i]).mapToInt(cell -> (int) cell).toArray());
            charts.add(plane("The cheapest strategy").with(Layer.map(winners, x, y, indices)));
        }
        int limit = charts.size() + MOST_PLANES;
        for (int strategy : strategies) {
            double one = cost(combinations.get(0).results.get(strategy));
            boolean varies =
                    combinations.stream().anyMatch(at -> Double.compare(cost(at.results.get(strategy)), one) != 0);
            if (varies && charts.size() < limit) {
                charts.add(plane("Cost against " + swept.get(0) + " and " + swept.get(1)
                                + (names.size() > 1 ? ": " + names.get(strategy) : ""))
                        .with(Layer.heat(cost.title(), x, y, cells(x, y, at -> cost(at.results.get(strategy))))));
            }
        }
        return charts;
    }

    private Chart plane(String title) {
        return Chart.of(title, ParameterAxis.of(swept.get(0), problem), ParameterAxis.of(swept.get(1), problem));
    }

    private double[][] cells(double[] x, double[] y, ToDoubleFunction<Combination> value) {
        double[][] cells = new double[x.length][y.length];
        for (Combination at : combinations) {
            int column = Arrays.binarySearch(x, at.value(swept.get(0)));
            cells[column][Arrays.binarySearch(y, at.value(swept.get(1)))] = value.applyAsDouble(at);
        }
        return cells;
    }
}
