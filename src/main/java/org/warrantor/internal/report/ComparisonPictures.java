package org.warrantor.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.rule.compare.Compared;
import org.warrantor.internal.rule.compare.Crossing;
import org.warrantor.internal.rule.compare.RankedStrategies;
import org.warrantor.result.Estimate;

/** The pictures of {@code compare}. */
final class ComparisonPictures {
    private static final int MOST_SWEEPS = 6;

    private ComparisonPictures() {}

    static List<Chart> of(Report<Compared> report, List<RankedStrategies> comparisons, List<Crossing> crossings) {
        List<Chart> charts = new ArrayList<>();
        if (comparisons.size() > 1) {
            Map<Map<String, Double>, List<RankedStrategies>> sweeps = new LinkedHashMap<>();
            for (RankedStrategies comparison : comparisons) {
                Map<String, Double> others = new LinkedHashMap<>();
                report.swept()
                        .subList(0, report.swept().size() - 1)
                        .forEach(name -> others.put(name, value(comparison, name)));
                sweeps.computeIfAbsent(others, key -> new ArrayList<>()).add(comparison);
            }
            sweeps.entrySet().stream()
                    .limit(MOST_SWEEPS)
                    .forEach(sweep -> charts.add(sweep(report, sweep.getKey(), sweep.getValue(), crossings)));
        }
        List<Compared> ranked = comparisons.get(0).strategies().stream()
                .filter(result -> result.placing().isPresent())
                .toList();
        if (!ranked.isEmpty()) {
            charts.add(costs(report, ranked));
            charts.add(front(report, ranked));
        }
        return charts;
    }

    private static double value(RankedStrategies comparison, String parameter) {
        return comparison.strategies().get(0).evaluation().parameters().getOrDefault(parameter, Double.NaN);
    }

    private static Axis cost(Report<Compared> report) {
        return Axis.of("expected cost", report.units().currency());
    }

    private static Chart costs(Report<Compared> report, List<Compared> ranked) {
        Optional<Estimate> least = ranked.get(0).bestRuleCost();
        Chart chart = Chart.of(
                        report.heading(
                                least.isPresent() ? "The strategies against the best rule" : "The cost of each choice",
                                ranked.get(0).evaluation().parameters()),
                        cost(report).fromZero(),
                        Axis.categories("", ranked.stream().map(Compared::name).toList()))
                .with(Layer.bars("expected cost", Layer.values(ranked, Compared::cost))
                        .labelled(ranked.stream()
                                .map(result -> Wording.number(result.cost(), 4))
                                .toList()));
        return least.isEmpty()
                ? chart
                : chart.with(Layer.vertical(
                                "best rule, " + Wording.number(least.get().value(), 4),
                                least.get().value()))
                        .captioned(
                                "Each strategy at its best, in order of rank. The line is the least that any rule can cost.");
    }

    private static Chart front(Report<Compared> report, List<Compared> ranked) {
        Chart chart = Chart.of(
                        report.heading(
                                "Cost against failures",
                                ranked.get(0).evaluation().parameters()),
                        Axis.of("expected failures"),
                        cost(report))
                .captioned(
                        "Lower left is better. A strategy is dominated if another is no worse on any criterion, those not drawn included.");
        for (boolean dominated : new boolean[] {false, true}) {
            List<Compared> some = ranked.stream()
                    .filter(result -> result.placing().orElseThrow().dominated() == dominated)
                    .toList();
            if (!some.isEmpty()) {
                chart = chart.with(Layer.points(
                                dominated ? "dominated" : "not dominated",
                                Layer.values(
                                        some,
                                        result -> result.evaluation()
                                                .expectedFailures()
                                                .value()),
                                Layer.values(some, Compared::cost))
                        .labelled(some.stream().map(Compared::name).toList()));
            }
        }
        return chart;
    }

    private static Chart sweep(
            Report<Compared> report,
            Map<String, Double> others,
            List<RankedStrategies> comparisons,
            List<Crossing> crossings) {
        String parameter = report.swept().get(report.swept().size() - 1);
        comparisons.sort(Comparator.comparingDouble(comparison -> value(comparison, parameter)));
        double[] x = Layer.values(comparisons, comparison -> value(comparison, parameter));
        StringJoiner title = new StringJoiner(", ").add("Where the winner changes");
        others.forEach((name, value) -> title.add(name + " = " + Digits.plain(value)));
        List<Layer> layers = new ArrayList<>();
        for (String name : comparisons.stream()
                .flatMap(comparison -> comparison.strategies().stream())
                .map(Compared::name)
                .distinct()
                .toList()) {
            layers.add(Layer.line(
                    name,
                    x,
                    Layer.values(
                            comparisons,
                            comparison -> Optional.ofNullable(comparison.find(name))
                                    .map(Compared::cost)
                                    .orElse(Double.NaN))));
        }
        double[] least = Layer.values(
                comparisons,
                comparison -> comparison
                        .strategies()
                        .get(0)
                        .bestRuleCost()
                        .map(Estimate::value)
                        .orElse(Double.NaN));
        if (Arrays.stream(least).anyMatch(Double::isFinite)) {
            layers.add(Layer.line("(best rule)", x, least));
        }
        for (Crossing crossing : crossings) {
            if (crossing.others().equals(others)) {
                layers.add(Layer.vertical(
                        Wording.number(crossing.at().value(), 3), crossing.at().value()));
            }
        }
        return Chart.of(title.toString(), Axis.of(parameter), cost(report))
                .with(layers)
                .captioned(
                        "Each strategy is optimised afresh at each value given, and lines join those. An upright line marks a change of winner, found between them.");
    }
}
