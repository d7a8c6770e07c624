package org.warrantor.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.optimise.Showing;
import org.warrantor.result.Performance;

/** The standings of search algorithms: for each strategy, and over all of them. */
public final class BenchmarkTable implements Presentation<Showing> {
    /**
     * One algorithm over every strategy. Where it could not run, it has failed and spent the budget.
     *
     * @param evaluations the sum of the strategies' means
     */
    record Overall(String algorithm, double successRate, double evaluations) {}

    static List<List<Showing>> byStrategy(List<Showing> showings) {
        List<List<Showing>> groups = new ArrayList<>();
        for (Showing showing : showings) {
            if (groups.isEmpty() || !groups.get(groups.size() - 1).get(0).competesWith(showing)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(showing);
        }
        return groups;
    }

    /** The most successful first, and of those the quickest. */
    static List<Overall> overall(List<Showing> showings) {
        List<List<Showing>> groups = byStrategy(showings);
        List<Overall> totals = new ArrayList<>();
        for (int a = 0; a < groups.get(0).size(); a++) {
            double successes = 0;
            double evaluations = 0;
            for (List<Showing> group : groups) {
                Showing showing = group.get(a);
                successes += showing.reason().isPresent() ? 0 : showing.successRate();
                evaluations += showing.reason().isPresent() ? showing.budget() : showing.meanEvaluations();
            }
            totals.add(new Overall(groups.get(0).get(a).algorithm(), successes / groups.size(), evaluations));
        }
        totals.sort(Comparator.comparingDouble((Overall total) -> -Math.rint(1e9 * total.successRate))
                .thenComparingDouble(Overall::evaluations));
        return totals;
    }

    static String title(Report<Showing> report, Showing showing) {
        return (showing.problem().equals(report.name()) ? "" : showing.problem() + ": ") + showing.strategy();
    }

    private static Map<String, @Nullable Object> heading(Showing showing) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("problem", showing.problem());
        document.put("strategy", showing.strategy());
        document.put("algorithm", showing.algorithm());
        document.put("ranges", showing.ranges());
        document.put("budget", showing.budget());
        document.put("bestKnown", Documents.of(showing.bestKnown()));
        document.put("tolerance", showing.tolerance());
        showing.reason().ifPresent(reason -> document.put("reason", reason));
        return document;
    }

    @Override
    public Map<String, @Nullable Object> document(Showing showing) {
        Map<String, @Nullable Object> cost = new LinkedHashMap<>();
        cost.put("lowerQuartile", showing.cost().lowerQuartile());
        cost.put("median", showing.cost().median());
        cost.put("upperQuartile", showing.cost().upperQuartile());
        Map<String, @Nullable Object> document = heading(showing);
        document.put("cost", cost);
        document.put("gap", showing.gap());
        document.put("successRate", showing.successRate());
        document.put("evaluations", showing.evaluations());
        document.put("meanEvaluations", showing.meanEvaluations());
        document.put("runs", runs(showing));
        return document;
    }

    private static List<Map<String, @Nullable Object>> runs(Showing showing) {
        List<Map<String, @Nullable Object>> runs = new ArrayList<>();
        for (Performance.Run run : showing.runs()) {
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
    public List<Map<String, @Nullable Object>> rows(Showing showing) {
        Map<String, @Nullable Object> document = heading(showing);
        document.put("runs", runs(showing));
        return Csv.rows(document, "runs");
    }

    @Override
    public void tabulate(Report<Showing> report, Sheet sheet) {
        List<List<Showing>> groups = byStrategy(report.results());
        for (List<Showing> group : groups) {
            tabulate(group, report, sheet.section(title(report, group.get(0))));
        }
        if (groups.size() > 1) {
            Grid grid = new Grid(List.of("<algorithm", "success", "evaluations"));
            for (Overall total : overall(report.results())) {
                grid.add(List.of(
                        total.algorithm,
                        Digits.percent(total.successRate),
                        Long.toString(Math.round(total.evaluations))));
            }
            Sheet all = sheet.section("All " + groups.size() + " strategies");
            all.add(grid);
            all.say("The evaluations are the mean of each strategy's runs, added up. A run that failed, or could not be"
                    + " made, counts as its whole budget.");
        }
    }

    private static void tabulate(List<Showing> group, Report<Showing> report, Sheet sheet) {
        Grid grid = new Grid(List.of(
                "<algorithm",
                Grid.titled("median cost", report.units().currency()),
                "quartiles",
                "gap",
                "success",
                "evaluations"));
        int seeds = 0;
        for (Showing showing : group) {
            seeds = Math.max(seeds, showing.runs().size());
            int digits = 2 - (int) Math.round(Math.log10(showing.tolerance()));
            Performance.Quartiles cost = showing.cost();
            grid.add(
                    showing.reason().isPresent()
                            ? List.of(showing.algorithm(), "-", "-", "-", "-", "-")
                            : List.of(
                                    showing.algorithm(),
                                    cell(cost.median(), digits),
                                    cell(cost.lowerQuartile(), digits) + " to " + cell(cost.upperQuartile(), digits),
                                    showing.gap() <= showing.tolerance() ? "0" : cell(showing.gap(), 2),
                                    Digits.percent(showing.successRate()),
                                    cell(showing.evaluations(), 6)));
        }
        sheet.add(grid);
        Showing any = group.get(0);
        String terms = count(seeds, "run") + " of at most " + count(any.budget(), "evaluation") + " in "
                + count(any.ranges(), "range") + ". ";
        if (seeds > 0) {
            sheet.say(terms
                    + (Double.isFinite(any.bestKnown().value())
                            ? "A run succeeds within " + Digits.percent(any.tolerance()) + " of the best known cost, "
                                    + report.money(Digits.withError(any.bestKnown())) + "."
                            : "No run found a point that has a finite cost and meets the constraints."));
        }
        for (Showing showing : group) {
            showing.reason().ifPresent(reason -> sheet.say(showing.algorithm() + ": " + reason + "."));
        }
    }

    private static String cell(double value, int digits) {
        return Double.isFinite(value) ? Wording.number(value, digits) : "-";
    }

    private static String count(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    @Override
    public Illustration illustrate(Report<Showing> report) {
        return BenchmarkPictures.of(report);
    }
}
