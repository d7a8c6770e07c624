package org.warrantor.internal.report.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.rank.Placing;
import org.warrantor.internal.rank.Ranked;
import org.warrantor.internal.report.Documents;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.evaluation.EvaluationPresentation;
import org.warrantor.internal.report.evaluation.Verdict;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.internal.rule.compare.Compared;
import org.warrantor.internal.rule.compare.Crossing;
import org.warrantor.internal.rule.compare.RankedStrategies;
import org.warrantor.result.BestValue;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.Optimum;

/** Shows the results of {@code compare}. */
public final class ComparisonPresentation implements Presentation<Compared> {
    /** @param meaning a sentence for the legend, after a space; or nothing */
    private record FigureColumn(String header, String meaning, Function<Compared, Optional<String>> cell) {}

    private final List<RankedStrategies> comparisons;
    private final List<Crossing> crossings;

    /** One comparison for each combination of {@code --over}. */
    public ComparisonPresentation(List<RankedStrategies> comparisons, List<Crossing> crossings) {
        this.comparisons = comparisons;
        this.crossings = crossings;
    }

    @Override
    public Map<String, @Nullable Object> document(Compared result) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("name", result.name());
        document.put("rank", null);
        document.put("tied", false);
        document.put("dominated", false);
        document.put("dominatedBy", List.of());
        document.put("scores", Map.of());
        document.put("ranks", Map.of());
        result.placing().ifPresent(placing -> document.putAll(RankPresentation.fields(placing)));
        document.putAll(Documents.of(result.evaluation()));
        document.put("risk", figure(result.risk()));
        document.put("saving", figure(result.saving()));
        document.put("bestRuleCost", figure(result.bestRuleCost()));
        document.put("gap", figure(result.gap()));
        return document;
    }

    private static Map<String, @Nullable Object> figure(Optional<Estimate> figure) {
        return Documents.of(figure.orElse(new Figure(Double.NaN, Double.NaN)));
    }

    @Override
    public List<Map<String, @Nullable Object>> rows(Compared result) {
        Map<String, @Nullable Object> row = document(result);
        row.put(
                "dominatedBy",
                String.join("; ", result.placing().map(Placing::dominatedBy).orElse(List.of())));
        return List.of(row);
    }

    @Override
    public Map<String, @Nullable Object> summary(Report<Compared> report) {
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("advice", advice(report));
        if (report.swept().isEmpty()) {
            Ranked ranked = comparisons.get(0).ranked();
            summary.put("choice", comparisons.get(0).choice());
            summary.put("weights", ranked == null ? Map.of() : ranked.weights());
            summary.putAll(ranked == null ? Map.of() : ranked.thresholds());
        } else {
            summary.put(
                    "crossings",
                    crossings.stream().map(ComparisonPresentation::document).toList());
        }
        summary.put("notes", List.copyOf(notes(true)));
        return summary;
    }

    private static Map<String, @Nullable Object> document(Crossing crossing) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("parameter", crossing.parameter());
        document.put("at", Documents.of(crossing.at()));
        document.put("below", crossing.below().isEmpty() ? null : crossing.below());
        document.put("above", crossing.above().isEmpty() ? null : crossing.above());
        document.put("parameters", crossing.others());
        return document;
    }

    private Set<String> notes(boolean ofRanking) {
        Set<String> notes = new LinkedHashSet<>();
        for (RankedStrategies comparison : comparisons) {
            notes.addAll(comparison.notes());
            notes.addAll(
                    ofRanking && comparison.ranked() != null
                            ? comparison.ranked().notes()
                            : List.of());
        }
        return notes;
    }

    private String advice(Report<Compared> report) {
        return report.swept().isEmpty()
                ? Advice.of(report, comparisons.get(0))
                : Advice.of(report.swept(), comparisons, crossings);
    }

    @Override
    public void tabulate(Report<Compared> report, Sheet sheet) {
        List<FigureColumn> columns = columns(report);
        sheet.add(overview(report, columns));
        RankedStrategies first = comparisons.get(0);
        Ranked byMethod = report.swept().isEmpty() && !first.byCost() ? first.ranked() : null;
        for (Compared result : report.results()) {
            details(
                    result,
                    sheet.section(
                            report.heading(result.name(), result.evaluation().parameters())),
                    report.swept().isEmpty());
        }
        if (byMethod != null) {
            RankPresentation.tabulate(byMethod, sheet.section("Ranks by method"));
        }
        if (!crossings.isEmpty()) {
            sheet.section("Where the winner changes").add(changes(report));
        }
        notes(byMethod == null && !first.byCost()).forEach(sheet::say);
        sheet.say(legend(report, columns));
        sheet.say(advice(report));
    }

    /** Those that some strategy has a figure for. */
    private static List<FigureColumn> columns(Report<Compared> report) {
        boolean system = report.results().get(0).evaluation().system().isPresent();
        List<FigureColumn> columns = new ArrayList<>(List.of(
                new FigureColumn(
                        "failures",
                        "",
                        result -> Optional.of(Digits.brief(result.evaluation().expectedFailures()))),
                new FigureColumn(
                        "risk",
                        " Risk is the simulated standard deviation of one " + (system ? "system's" : "unit's")
                                + " cost.",
                        result -> result.risk().map(Digits::withError)),
                new FigureColumn(
                        Grid.titled(
                                "downtime",
                                Verdict.longRun(report.results().get(0).evaluation())
                                        ? ""
                                        : report.units().time()),
                        "",
                        result -> result.evaluation().system().map(measures -> Digits.brief(measures.downtime()))),
                new FigureColumn(
                        "saving",
                        system ? " Saving is over no maintenance." : " Saving is over minimal repair alone.",
                        result -> result.saving()
                                .map(saved -> RulePresentation.share(saved, result.cost() + saved.value()))),
                new FigureColumn(
                        "gap",
                        " Gap is to the best rule, which best-rule shows.",
                        result -> result.gap().map(gap -> RulePresentation.share(gap, result.cost() - gap.value())))));
        columns.removeIf(column -> report.results().stream()
                .allMatch(result -> column.cell.apply(result).isEmpty()));
        return columns;
    }

    private static String legend(Report<Compared> report, List<FigureColumn> columns) {
        Evaluation any = report.results().get(0).evaluation();
        StringBuilder legend = new StringBuilder(
                Verdict.longRun(any)
                        ? "In the long run, " + Verdict.scope(report, any) + "."
                        : any.system().isPresent() ? "For one system, over its cover." : "Per unit sold.");
        columns.forEach(column -> legend.append(column.meaning));
        if (report.results().stream().anyMatch(Compared::dominated)) {
            legend.append(" * marks a dominated strategy: another is no worse on any criterion, and better on one.");
        }
        return legend + " \u00b1 is one standard error if simulated, otherwise an estimate of the absolute error.";
    }

    private Grid overview(Report<Compared> report, List<FigureColumn> columns) {
        List<String> headers = new ArrayList<>(report.swept());
        Collections.addAll(
                headers,
                "rank",
                "<strategy",
                Grid.titled("expected cost", report.units().currency()));
        columns.forEach(column -> headers.add(column.header));
        Grid grid = new Grid(headers);
        for (RankedStrategies comparison : comparisons) {
            List<String> start = new ArrayList<>();
            for (String parameter : report.swept()) {
                start.add(Digits.plain(comparison.value(parameter)));
            }
            for (Compared result : comparison.strategies()) {
                List<String> row = new ArrayList<>(start);
                Collections.addAll(
                        row,
                        result.placing().map(RankPresentation::rank).orElse("-"),
                        result.name() + (result.dominated() ? " *" : ""),
                        Digits.withError(result.evaluation().expectedCost()));
                columns.forEach(column -> row.add(column.cell.apply(result).orElse("-")));
                grid.add(row);
            }
            if (comparison.bestRuleCost().isPresent()) {
                Collections.addAll(
                        start,
                        "",
                        "(best rule)",
                        Digits.withError(comparison.bestRuleCost().get()));
                start.addAll(Collections.nCopies(columns.size(), ""));
                grid.add(start);
            }
        }
        return grid;
    }

    /** A sweep gets only the remarks that qualify its figures. */
    private static void details(Compared result, Sheet block, boolean full) {
        Evaluation evaluation = result.evaluation();
        StringJoiner values = new StringJoiner(", ", "Best at ", ".").setEmptyValue("");
        for (BestValue range : evaluation.optimum().map(Optimum::ranges).orElse(List.of())) {
            values.add(range.name() + " = " + Digits.plain(range.value())
                    + (range.noEffect() ? " (no effect)" : range.onBound() ? " (on a bound)" : ""));
        }
        if (full && values.length() > 0) {
            block.say(values.toString());
        }
        if (full && result.dominated()) {
            block.say("Dominated by "
                    + RankPresentation.some(result.placing().orElseThrow().dominatedBy().stream()
                            .map(Wording::quoted)
                            .toList())
                    + ".");
        }
        evaluation
                .reason()
                .ifPresent(
                        reason -> block.say((evaluation.infinite() ? "The expectations are infinite. " : "") + reason));
        evaluation.notes().forEach(block::say);
        if (!evaluation.precisionReached()) {
            block.say(EvaluationPresentation.SHORT_OF_PRECISION);
        }
    }

    private Grid changes(Report<Compared> report) {
        List<String> headers = new ArrayList<>(report.swept());
        Collections.addAll(headers, "<below", "<above");
        Grid grid = new Grid(headers);
        for (Crossing crossing : crossings) {
            List<String> row = new ArrayList<>(
                    crossing.others().values().stream().map(Digits::plain).toList());
            Collections.addAll(
                    row, Digits.withError(crossing.at()), Advice.name(crossing.below()), Advice.name(crossing.above()));
            grid.add(row);
        }
        return grid;
    }

    @Override
    public Illustration illustrate(Report<Compared> report) {
        return new Illustration(advice(report), ComparisonPictures.of(report, comparisons, crossings));
    }
}
