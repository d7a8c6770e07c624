package org.warrantor.internal.report.choice;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.optimise.AlgorithmPerformance;
import org.warrantor.internal.report.Csv;
import org.warrantor.internal.report.Documents;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.result.Performance;

/** The standings of search algorithms: for each strategy, and over all of them. */
public final class BenchmarkPresentation implements Presentation<AlgorithmPerformance> {
    /**
     * One algorithm over every strategy. Where it could not run, it has failed and spent the budget.
     *
     * @param evaluations the sum of the strategies' means
     */
    record Overall(String algorithm, double successRate, double evaluations) {}

    private final List<String> swept;

    /** Takes the parameters of {@code --over}. */
    public BenchmarkPresentation(List<String> swept) {
        this.swept = List.copyOf(swept);
    }

    static List<List<AlgorithmPerformance>> byStrategy(List<AlgorithmPerformance> results) {
        List<List<AlgorithmPerformance>> groups = new ArrayList<>();
        for (AlgorithmPerformance result : results) {
            if (groups.isEmpty() || !groups.get(groups.size() - 1).get(0).competesWith(result)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(result);
        }
        return groups;
    }

    /** The most successful first, and of those the quickest. */
    static List<Overall> overall(List<AlgorithmPerformance> results) {
        List<List<AlgorithmPerformance>> groups = byStrategy(results);
        List<Overall> totals = new ArrayList<>();
        for (int a = 0; a < groups.get(0).size(); a++) {
            double successes = 0;
            double evaluations = 0;
            for (List<AlgorithmPerformance> group : groups) {
                AlgorithmPerformance result = group.get(a);
                successes += result.reason().isPresent() ? 0 : result.successRate();
                evaluations += result.reason().isPresent() ? result.budget() : result.meanEvaluations();
            }
            totals.add(new Overall(groups.get(0).get(a).algorithm(), successes / groups.size(), evaluations));
        }
        totals.sort(Comparator.comparingDouble((Overall total) -> -Math.rint(1e9 * total.successRate))
                .thenComparingDouble(Overall::evaluations));
        return totals;
    }

    private String title(Report<AlgorithmPerformance> report, AlgorithmPerformance result) {
        String name = (result.problem().equals(report.name()) ? "" : result.problem() + ": ") + result.strategy();
        return new Report<>(report.command(), report.name(), report.units(), swept, List.of())
                .heading(name, result.parameters());
    }

    private static Map<String, @Nullable Object> heading(AlgorithmPerformance result) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("problem", result.problem());
        document.put("strategy", result.strategy());
        document.put("algorithm", result.algorithm());
        document.put("parameters", result.parameters());
        document.put("ranges", result.ranges());
        document.put("budget", result.budget());
        document.put("bestKnown", Documents.of(result.bestKnown()));
        document.put("tolerance", result.tolerance());
        result.reason().ifPresent(reason -> document.put("reason", reason));
        return document;
    }

    @Override
    public Map<String, @Nullable Object> document(AlgorithmPerformance result) {
        Map<String, @Nullable Object> cost = new LinkedHashMap<>();
        cost.put("lowerQuartile", result.cost().lowerQuartile());
        cost.put("median", result.cost().median());
        cost.put("upperQuartile", result.cost().upperQuartile());
        Map<String, @Nullable Object> document = heading(result);
        document.put("cost", cost);
        document.put("gap", result.gap());
        document.put("successRate", result.successRate());
        document.put("evaluations", result.evaluations());
        document.put("meanEvaluations", result.meanEvaluations());
        document.put("runs", runs(result));
        return document;
    }

    private static List<Map<String, @Nullable Object>> runs(AlgorithmPerformance result) {
        List<Map<String, @Nullable Object>> runs = new ArrayList<>();
        for (Performance.Run run : result.runs()) {
            Map<String, @Nullable Object> document = new LinkedHashMap<>();
            // A reader of JSON would round a longer number.
            document.put("seed", Math.abs((double) run.seed()) < 1e15 ? run.seed() : Long.toString(run.seed()));
            document.put("cost", Documents.of(run.cost()));
            document.put("gap", run.gap());
            document.put("success", run.evaluations().isPresent());
            document.put(
                    "evaluations",
                    run.evaluations().isPresent() ? run.evaluations().getAsInt() : null);
            document.put("evaluationsSpent", run.evaluationsSpent());
            document.put("parameters", run.parameters());
            runs.add(document);
        }
        return runs;
    }

    @Override
    public List<Map<String, @Nullable Object>> rows(AlgorithmPerformance result) {
        Map<String, @Nullable Object> document = heading(result);
        Object fixed = document.remove("parameters"); // they come last, where each run has its own
        document.put(
                "runs",
                result.runs().isEmpty() ? List.of(Collections.singletonMap("parameters", fixed)) : runs(result));
        return Csv.rows(document, "runs");
    }

    @Override
    public void tabulate(Report<AlgorithmPerformance> report, Sheet sheet) {
        List<List<AlgorithmPerformance>> groups = byStrategy(report.results());
        for (List<AlgorithmPerformance> group : groups) {
            tabulate(group, report, sheet.section(title(report, group.get(0))));
        }
        if (groups.size() > 1) {
            Grid grid = new Grid(List.of("<algorithm", "success", "evaluations in all"));
            for (Overall total : overall(report.results())) {
                grid.add(List.of(
                        total.algorithm,
                        Digits.percent(total.successRate),
                        Long.toString(Math.round(total.evaluations))));
            }
            Sheet all = sheet.section("All strategies");
            all.add(grid);
            all.say("The evaluations are the mean of each strategy's runs, added up. A run that failed, or could not be"
                    + " made, counts as its whole budget.");
        }
    }

    private static void tabulate(List<AlgorithmPerformance> group, Report<AlgorithmPerformance> report, Sheet sheet) {
        Grid grid = new Grid(List.of(
                "<algorithm",
                Grid.titled("median cost", report.units().currency()),
                "quartiles",
                "gap",
                "success",
                "evaluations"));
        int seeds = 0;
        for (AlgorithmPerformance result : group) {
            seeds = Math.max(seeds, result.runs().size());
            Performance.Quartiles cost = result.cost();
            grid.add(
                    result.reason().isPresent()
                            ? List.of(result.algorithm(), "-", "-", "-", "-", "-")
                            : List.of(
                                    result.algorithm(),
                                    cost(cost.median(), result),
                                    cost(cost.lowerQuartile(), result) + " to " + cost(cost.upperQuartile(), result),
                                    gap(result),
                                    Digits.percent(result.successRate()),
                                    Double.isNaN(result.evaluations())
                                            ? "-"
                                            : Long.toString(Math.round(result.evaluations()))));
        }
        sheet.add(grid);
        AlgorithmPerformance any = group.get(0);
        String terms = count(seeds, "run") + " of at most " + count(any.budget(), "evaluation") + " in "
                + count(any.ranges(), "range") + ". ";
        if (seeds > 0) {
            sheet.say(terms
                    + (Double.isFinite(any.bestKnown().value())
                            ? "A run succeeds within " + Digits.percent(any.tolerance()) + " of the best known cost, "
                                    + report.money(Digits.withError(any.bestKnown())) + "."
                            : "No run found a point that has a finite cost and meets the constraints."));
        }
        for (AlgorithmPerformance result : group) {
            result.reason().ifPresent(reason -> sheet.say(result.algorithm() + ": " + reason + "."));
        }
    }

    /** To the decimal at which success is decided, which is the same in every row. */
    private static String cost(double cost, Performance result) {
        if (!Double.isFinite(cost)) {
            return "-";
        }
        double unit = result.tolerance() * result.bestKnown().value();
        return unit > 1e-10 && cost < 1e15
                ? BigDecimal.valueOf(cost)
                        .setScale((int) Math.max(0, Math.ceil(-Math.log10(unit))), RoundingMode.HALF_EVEN)
                        .toPlainString()
                : Wording.number(cost, 6);
    }

    private static String gap(Performance result) {
        if (!Double.isFinite(result.gap())) {
            return "-";
        }
        return (result.gap() <= result.tolerance() ? "0" : Wording.number(100 * result.gap(), 2)) + " %";
    }

    private static String count(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    @Override
    public Illustration illustrate(Report<AlgorithmPerformance> report) {
        return BenchmarkPictures.of(report, result -> title(report, result));
    }
}
