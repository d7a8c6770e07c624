package org.warrantor.internal.report.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.rule.SolvedRule;
import org.warrantor.result.BestRule;

/** The pictures of {@code best-rule}. */
final class RulePictures {
    private static final List<String> KINDS = List.of(
            "none",
            "minimal",
            "degree to 0.25",
            "degree 0.25 to 0.5",
            "degree 0.5 to 0.75",
            "degree above 0.75",
            "perfect",
            "replace",
            "refund");

    private RulePictures() {}

    static List<Chart> of(Report<SolvedRule> report) {
        List<Chart> charts = new ArrayList<>();
        SolvedRule first = report.results().get(0);
        List<BestRule.Decision> plain = first.maps().plain();
        if (report.swept().size() == 1 && report.results().size() > 1) {
            charts.add(sweep(report));
        }
        if (!plain.isEmpty()) {
            RuleGrid grid = RuleGrid.of(plain);
            String caption =
                    "Virtual age is the wear that repairs have not undone; where the map is blank, no unit is that old yet."
                            + " Degree 0 only patches a unit, and 1 undoes all that a repair can."
                            + RulePresentation.scope(plain.get(0));
            charts.add(map(report.heading("What to do at a failure", first.parameters()), grid, false, report.units())
                    .captioned(caption));
            if (RulePresentation.visits(plain)) {
                charts.add(map(
                                report.heading("When to visit a working unit", first.parameters()),
                                grid,
                                true,
                                report.units())
                        .captioned("A visit is due as soon as a unit enters a part of the map that has an action."));
            }
        }
        return charts;
    }

    private static Chart map(String title, RuleGrid grid, boolean visits, Definition.Units units) {
        int[][] cells = new int[grid.times().length][grid.ages().length];
        double[][] degrees = new double[cells.length][grid.ages().length];
        boolean[] used = new boolean[KINDS.size()];
        for (int t = 0; t < cells.length; t++) {
            for (int a = 0; a < cells[t].length; a++) {
                BestRule.Decision cell = grid.cells()[t][a];
                cells[t][a] = cell == null
                        ? -1
                        : visits
                                ? kind(cell.maintenance(), cell.maintenanceDegree())
                                : kind(cell.action(), cell.degree());
                degrees[t][a] = cell == null ? Double.NaN : cell.degree();
                if (cell != null) {
                    used[cells[t][a]] = true;
                }
            }
        }
        Chart chart = Chart.of(
                title,
                Axis.of("time since the sale", units.time()).between(0, last(grid.times())),
                Axis.of("virtual age", units.time()).between(0, last(grid.ages())));
        List<String> names = new ArrayList<>();
        for (int k = 0; k < used.length; k++) {
            names.addAll(used[k] ? List.of(KINDS.get(k)) : List.of());
        }
        if (!visits && names.size() > 2 && !names.contains("replace") && !names.contains("refund")) {
            return chart.with(Layer.heat("degree of repair", grid.times(), grid.ages(), degrees));
        }
        for (int[] column : cells) {
            Arrays.setAll(column, a -> column[a] < 0 ? -1 : names.indexOf(KINDS.get(column[a])));
        }
        return chart.with(Layer.map(names, grid.times(), grid.ages(), cells));
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }

    private static int kind(String action, double degree) {
        return KINDS.contains(action)
                ? KINDS.indexOf(action)
                : KINDS.indexOf("minimal") + Math.max(1, (int) Math.ceil(4 * degree));
    }

    private static Chart sweep(Report<SolvedRule> report) {
        String name = report.swept().get(0);
        List<SolvedRule> results = new ArrayList<>(report.results());
        results.sort(Comparator.comparing(result -> result.parameters().getOrDefault(name, 0.0)));
        double[] x = Layer.values(results, result -> result.parameters().getOrDefault(name, Double.NaN));
        return Chart.of(
                        "Least cost against " + name,
                        Axis.of(name),
                        Axis.of("expected cost", report.units().currency()))
                .with(
                        Layer.line(
                                "best rule",
                                x,
                                Layer.values(
                                        results, result -> result.expectedCost().value())),
                        Layer.line(
                                "workshop rule",
                                x,
                                Layer.values(
                                        results,
                                        result -> result.workshop()
                                                .map(rule -> rule.expectedCost().value())
                                                .orElse(Double.NaN))))
                .captioned("Per unit sold.");
    }
}
