package org.warrantor.internal.report.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Documents;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.result.BestValue;
import org.warrantor.result.Difference;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.Optimum;
import org.warrantor.result.SystemMeasures;
import org.warrantor.result.UsageBand;

/** Shows the results of {@code evaluate} and {@code optimise}: one line each, then what else is to be said. */
public final class EvaluationPresentation implements Presentation<Evaluation> {
    public static final String SHORT_OF_PRECISION =
            "The precision asked for was not reached within the limit on work; the errors shown still hold.";

    private final Function<Report<Evaluation>, Illustration> pictures;

    public EvaluationPresentation(Function<Report<Evaluation>, Illustration> pictures) {
        this.pictures = pictures;
    }

    @Override
    public Map<String, @Nullable Object> document(Evaluation result) {
        return Documents.of(result);
    }

    @Override
    public Illustration illustrate(Report<Evaluation> report) {
        return pictures.apply(report);
    }

    @Override
    public void tabulate(Report<Evaluation> report, Sheet sheet) {
        sheet.add(overview(report));
        boolean simulated = false;
        for (Evaluation result : report.results()) {
            details(report, result, sheet.section(report.heading(result.strategy(), result.parameters())));
            simulated |= result.method().equals("simulation");
        }
        Optional<SystemMeasures> system = report.results().get(0).system();
        String scope = system.isEmpty() ? "Per unit sold" : SystemTable.scope(system.get(), report.units());
        sheet.say(scope + ". \u00b1 is " + (simulated ? "one standard error if simulated, otherwise " : "")
                + "an estimate of the absolute error.");
    }

    private static Grid overview(Report<Evaluation> report) {
        boolean sweep = !report.swept().isEmpty();
        Set<String> parameters = new LinkedHashSet<>(report.swept());
        for (Evaluation result : report.results()) {
            for (BestValue range : sweep ? rangesOf(result) : List.<BestValue>of()) {
                parameters.add(range.name());
            }
        }
        boolean system = report.results().get(0).system().isPresent();
        List<String> headers = new ArrayList<>(system ? List.of() : List.of("<strategy"));
        headers.addAll(parameters);
        Collections.addAll(
                headers,
                Grid.titled("expected cost", report.units().currency()),
                "expected failures",
                system ? "availability" : "chance of a claim",
                "<method");
        Grid grid = new Grid(headers);
        for (Evaluation result : report.results()) {
            List<String> row = new ArrayList<>(system ? List.of() : List.of(result.strategy()));
            for (String name : parameters) {
                Double value = result.parameters().get(name);
                row.add(value == null ? "-" : Digits.plain(value));
            }
            Collections.addAll(
                    row,
                    Digits.withError(result.expectedCost()),
                    Digits.withError(result.expectedFailures()),
                    system
                            ? Digits.withError(result.system().orElseThrow().availability())
                            : Digits.brief(result.claimProbability()),
                    result.method());
            grid.add(row);
        }
        return grid;
    }

    static List<BestValue> rangesOf(Evaluation result) {
        return result.optimum().isPresent() ? result.optimum().get().ranges() : List.of();
    }

    /** A sweep gets only the remarks that qualify its figures. */
    private static void details(Report<Evaluation> report, Evaluation result, Sheet block) {
        boolean sweep = !report.swept().isEmpty();
        List<String> remarks = new ArrayList<>(result.notes());
        if (result.reason().isPresent()) {
            remarks.add(
                    0,
                    (result.infinite() ? "The expectations are infinite. " : "")
                            + result.reason().get());
        }
        if (!result.precisionReached()) {
            remarks.add(SHORT_OF_PRECISION);
        }
        if (!sweep && Double.isFinite(result.expectedCost().value())) {
            ranges(result, block);
            addFigures(report, result, remarks);
        }
        if (result.difference().isPresent() && !result.difference().get().distinguishable()) {
            Difference difference = result.difference().get();
            remarks.add("Cannot be told apart from " + Wording.quoted(difference.from()) + ": the difference is "
                    + report.money(Digits.withError(difference)) + ".");
        }
        remarks.forEach(block::say);
        if (!sweep
                && result.system().isPresent()
                && !Double.isNaN(result.expectedCost().value())) {
            block.add(SystemTable.measures(result, report.units().time()));
        }
        if (!sweep) {
            bands(report.units(), result.usageBands(), result.expectedCost().value(), block);
        }
    }

    private static void ranges(Evaluation result, Sheet block) {
        Grid grid = new Grid(List.of("<range", "best", "<cost within 1 % of the least", "<"));
        for (BestValue range : rangesOf(result)) {
            String remark = range.noEffect() ? "has no effect" : range.onBound() ? "on a bound of its range" : "";
            grid.add(List.of(
                    range.name(),
                    Digits.plain(range.value()),
                    Digits.plain(range.nearFrom()) + " to " + Digits.plain(range.nearTo()),
                    remark));
        }
        if (!rangesOf(result).isEmpty()) {
            block.add(grid);
        }
    }

    private static void addFigures(Report<Evaluation> report, Evaluation result, List<String> remarks) {
        List<String> split = new ArrayList<>();
        for (Map.Entry<String, Estimate> kind : Documents.kindsOf(result).entrySet()) {
            if (kind.getValue().value() != 0) {
                split.add((kind.getKey().equals("other") ? "other costs" : kind.getKey()) + " "
                        + report.money(Digits.brief(kind.getValue())));
            }
        }
        if (!split.isEmpty()) {
            remarks.add("Paid for " + String.join(", ", split) + ".");
        }
        if (result.customerCost().value() != 0) {
            remarks.add("The customer pays " + report.money(Digits.brief(result.customerCost())) + " besides.");
        }
        Optimum optimum = result.optimum().orElse(null);
        boolean system = result.system().isPresent();
        String baseline = system ? " no maintenance." : " minimal repair alone.";
        Estimate saving = optimum == null || (system && optimum.noMaintenance())
                ? null
                : (system ? optimum.savingOverNoMaintenance() : optimum.savingOverMinimalRepair()).orElse(null);
        if (saving != null && Math.abs(saving.value()) > 2 * saving.error()) {
            double without = result.expectedCost().value() + saving.value();
            String amount = report.money(Digits.brief(new Figure(Math.abs(saving.value()), saving.error())))
                    + (without > 0 ? " (" + Wording.number(100 * Math.abs(saving.value()) / without, 2) + " %)" : "");
            remarks.add(
                    (saving.value() > 0 ? "Saves " + amount + " over" : "Costs " + amount + " more than") + baseline);
        } else if (saving != null && !rangesOf(result).isEmpty()) {
            remarks.add("Saves nothing over" + baseline);
        }
        if (result.difference().isPresent() && result.difference().get().distinguishable()) {
            Difference difference = result.difference().get();
            remarks.add("Costs " + report.money(Digits.withError(difference)) + " more than "
                    + Wording.quoted(difference.from()) + ".");
        }
    }

    static String rateUnit(Definition.Units units) {
        return units.usage().isEmpty() || units.time().isEmpty() ? "" : units.usage() + " per " + units.time();
    }

    private static void bands(Definition.Units units, List<UsageBand> bands, double cost, Sheet block) {
        Grid grid = new Grid(List.of(
                "<" + Grid.titled("usage rate", rateUnit(units)),
                "customers",
                "cost each",
                "failures each",
                "of all cost",
                "<cover ends by"));
        for (UsageBand band : bands) {
            String from = Wording.number(band.from(), 3);
            grid.add(List.of(
                    Double.isInfinite(band.to())
                            ? "above " + from
                            : band.from() == band.to() ? from : from + " to " + Wording.number(band.to(), 3),
                    Digits.percent(band.share()),
                    Digits.brief(band.expectedCost()),
                    Digits.brief(band.expectedFailures()),
                    cost > 0 && Double.isFinite(band.expectedCost().value())
                            ? Math.round(100
                                            * band.share()
                                            * band.expectedCost().value()
                                            / cost) + " %"
                            : "-",
                    band.endedBy()));
        }
        if (!bands.isEmpty()) {
            block.add(grid);
        }
    }
}
