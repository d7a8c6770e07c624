package org.warrantor.internal.report.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.rule.BestRules;
import org.warrantor.internal.rule.compare.Compared;
import org.warrantor.internal.rule.compare.Crossing;
import org.warrantor.internal.rule.compare.RankedStrategies;
import org.warrantor.result.Estimate;

/** The pictures of {@code compare}. */
final class ComparisonPictures {
    private static final int MOST_SWEEPS = 6;

    private ComparisonPictures() {}

    static List<Chart> of(Report<Compared> report, List<RankedStrategies> comparisons, List<Crossing> crossings) {
        if (comparisons.size() > 1) {
            return sweeps(report, comparisons, crossings);
        }
        RankedStrategies comparison = comparisons.get(0);
        List<Compared> ranked = comparison.strategies().stream()
                .filter(result -> result.placing().isPresent())
                .toList();
        if (ranked.size() < 2) {
            return ranked.isEmpty() ? List.of() : List.of(costs(report, comparison, ranked));
        }
        List<Chart> charts = new ArrayList<>(List.of(costs(report, comparison, ranked)));
        charts.add(tradeOff(
                report,
                comparison,
                ranked,
                Axis.of("expected failures"),
                result -> result.evaluation().expectedFailures().value(),
                "Cost against failures"));
        if (ranked.get(0).risk().isPresent()) {
            charts.add(tradeOff(
                    report,
                    comparison,
                    ranked,
                    Axis.of("standard deviation of cost", report.units().currency()),
                    result -> result.risk().orElseThrow().value(),
                    "Cost against risk"));
        }
        return charts;
    }

    private static Axis cost(Report<Compared> report) {
        return Axis.of("expected cost", report.units().currency());
    }

    private static Chart costs(Report<Compared> report, RankedStrategies comparison, List<Compared> ranked) {
        Optional<Estimate> least = comparison.bestRuleCost();
        List<Layer> layers = new ArrayList<>();
        for (boolean chosen : new boolean[] {true, false}) {
            Predicate<Compared> drawn = result -> comparison.choice().contains(result.name()) == chosen;
            layers.add(Layer.bars(
                            chosen ? "expected cost" : "",
                            Layer.values(ranked, result -> drawn.test(result) ? result.cost() : Double.NaN))
                    .labelled(ranked.stream()
                            .map(result -> drawn.test(result) ? Wording.number(result.cost(), 4) : "")
                            .toList())
                    .stacked());
        }
        least.ifPresent(cost ->
                layers.add(Layer.vertical("best rule, " + Wording.number(cost.value(), 4), cost.value())));
        return Chart.of(
                        least.isPresent() ? "The strategies against the best rule" : "The cost of each choice",
                        cost(report).fromZero(),
                        Axis.categories("", ranked.stream().map(Compared::name).toList()))
                .with(layers)
                .captioned("Each at its best, in order of rank; the one to choose is coloured."
                        + (least.isPresent() ? " The line is the least that any rule can cost." : ""));
    }

    private static Chart tradeOff(
            Report<Compared> report,
            RankedStrategies comparison,
            List<Compared> ranked,
            Axis axis,
            ToDoubleFunction<Compared> figure,
            String title) {
        List<Layer> layers = new ArrayList<>();
        for (boolean dominated : new boolean[] {false, true}) {
            List<Compared> some = ranked.stream()
                    .filter(result -> result.dominated() == dominated)
                    .toList();
            if (!some.isEmpty()) {
                layers.add(Layer.points(
                                dominated ? "dominated" : "not dominated",
                                Layer.values(some, figure),
                                Layer.values(some, Compared::cost))
                        .labelled(some.stream().map(Compared::name).toList()));
            }
        }
        comparison.bestRuleCost().ifPresent(least -> layers.add(Layer.horizontal("best rule", least.value())));
        return Chart.of(title, axis, cost(report))
                .with(layers)
                .captioned(
                        "Lower left is better. A strategy is dominated if another is no worse on any criterion, those not drawn included.");
    }

    /** Along the last swept parameter, for each combination of the others. */
    private static List<Chart> sweeps(
            Report<Compared> report, List<RankedStrategies> comparisons, List<Crossing> crossings) {
        Map<Map<String, Double>, List<RankedStrategies>> sweeps = new LinkedHashMap<>();
        int last = report.swept().size() - 1;
        for (RankedStrategies comparison : comparisons) {
            Map<String, Double> others = new LinkedHashMap<>();
            report.swept().subList(0, last).forEach(name -> others.put(name, comparison.value(name)));
            sweeps.computeIfAbsent(others, key -> new ArrayList<>()).add(comparison);
        }
        String parameter = report.swept().get(last);
        List<Chart> charts = new ArrayList<>();
        for (Map<String, Double> others :
                sweeps.keySet().stream().limit(MOST_SWEEPS).toList()) {
            List<RankedStrategies> sweep = sweeps.getOrDefault(others, List.of()).stream()
                    .sorted(Comparator.comparingDouble(comparison -> comparison.value(parameter)))
                    .toList();
            List<Layer> changes = crossings.stream()
                    .filter(crossing -> crossing.others().equals(others))
                    .map(crossing -> Layer.vertical(
                            Wording.number(crossing.at().value(), 3),
                            crossing.at().value()))
                    .toList();
            StringJoiner title = new StringJoiner(", ").add("Cost against " + parameter);
            others.forEach((name, value) -> title.add(name + " = " + Digits.plain(value)));
            charts.add(Chart.of(title.toString(), Axis.of(parameter), cost(report))
                    .with(lines(sweep, parameter))
                    .with(changes)
                    .captioned("Each strategy is optimised afresh at each value given, and lines join those."
                            + (changes.isEmpty()
                                    ? ""
                                    : " An upright line marks a change of winner, found between them.")));
            if (sweeps.size() == 1
                    && sweep.stream()
                            .allMatch(comparison -> comparison
                                    .bestRuleCost()
                                    .filter(least -> least.value() > 0)
                                    .isPresent())) {
                charts.add(gaps(sweep, parameter).with(changes));
            }
        }
        return charts;
    }

    private static List<Layer> lines(List<RankedStrategies> sweep, String parameter) {
        List<Layer> layers = new ArrayList<>();
        for (String name : names(sweep)) {
            layers.add(line(sweep, parameter, name, Compared::cost));
        }
        double[] least = Layer.values(
                sweep,
                comparison -> comparison.bestRuleCost().map(Estimate::value).orElse(Double.NaN));
        if (Arrays.stream(least).anyMatch(Double::isFinite)) {
            layers.add(
                    Layer.line(BestRules.NAME, Layer.values(sweep, comparison -> comparison.value(parameter)), least));
        }
        return layers;
    }

    /** The dear strategies squeeze the cheap ones together in the picture of costs. This one is cut off above them. */
    private static Chart gaps(List<RankedStrategies> sweep, String parameter) {
        ToDoubleFunction<Compared> gap = result ->
                result.cost() / result.bestRuleCost().map(Estimate::value).orElse(Double.NaN) - 1;
        List<Layer> layers = new ArrayList<>();
        double[] winners = Layer.values(
                sweep, comparison -> gap.applyAsDouble(comparison.strategies().get(0)));
        for (String name : names(sweep)) {
            layers.add(line(sweep, parameter, name, gap));
        }
        double lowest = Math.min(0, Arrays.stream(winners).min().orElse(0));
        double highest = 3 * Math.max(0.01, Arrays.stream(winners).max().orElse(0));
        return Chart.of(
                        "The gap to the best rule",
                        Axis.of(parameter),
                        Axis.of("gap").scaled(Axis.Scale.SHARE).between(lowest, highest))
                .with(layers)
                .captioned(
                        "How much more each strategy costs than the best rule. Those far above the winner leave the picture.");
    }

    private static List<String> names(List<RankedStrategies> sweep) {
        return sweep.stream()
                .flatMap(comparison -> comparison.strategies().stream())
                .map(Compared::name)
                .distinct()
                .toList();
    }

    private static Layer line(
            List<RankedStrategies> sweep, String parameter, String name, ToDoubleFunction<Compared> figure) {
        return Layer.line(
                name,
                Layer.values(sweep, comparison -> comparison.value(parameter)),
                Layer.values(sweep, comparison -> {
                    Compared result = comparison.find(name);
                    return result == null || result.placing().isEmpty() ? Double.NaN : figure.applyAsDouble(result);
                }));
    }
}
