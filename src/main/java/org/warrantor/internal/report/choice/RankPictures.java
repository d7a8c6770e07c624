package org.warrantor.internal.report.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.rank.Criterion;
import org.warrantor.internal.rank.Placing;
import org.warrantor.internal.rank.Ranked;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Layer;

/** The pictures of a ranking. */
final class RankPictures {
    private static final int MOST_BARS = 15;

    private RankPictures() {}

    static List<Chart> of(Ranked ranked) {
        List<Chart> charts = new ArrayList<>();
        Map<String, Double> scores = ranked.placings().get(0).scores();
        if (scores.containsKey("saw") || scores.containsKey("topsis")) {
            charts.add(scores(ranked));
        }
        List<Integer> heaviest = new ArrayList<>();
        List<Double> weights = List.copyOf(ranked.weights().values());
        for (int j = 0; j < weights.size(); j++) {
            heaviest.add(j);
        }
        heaviest.sort(Comparator.comparing(weights::get).reversed());
        if (heaviest.size() > 1) {
            charts.add(tradeOff(ranked, heaviest.get(0), heaviest.get(1)));
        }
        charts.add(Chart.of(
                        "The weight of each criterion",
                        Axis.of("weight").scaled(Axis.Scale.SHARE).fromZero(),
                        Axis.categories("", List.copyOf(ranked.weights().keySet())))
                .with(Layer.bars("weight", Layer.values(weights, weight -> weight))));
        return charts;
    }

    private static Chart scores(Ranked ranked) {
        List<Placing> best = ranked.placings()
                .subList(0, Math.min(MOST_BARS, ranked.placings().size()));
        Chart chart = Chart.of(
                        best.size() < ranked.placings().size() ? "Scores of the best " + MOST_BARS : "Scores",
                        Axis.of("score").between(0, 1),
                        Axis.categories("", best.stream().map(Placing::name).toList()))
                .captioned("Higher is better. The alternatives stand in their overall order.");
        for (String method : List.of("saw", "topsis")) {
            if (best.get(0).scores().containsKey(method)) {
                chart = chart.with(Layer.bars(
                        RankPresentation.title(method),
                        Layer.values(best, placing -> placing.scores().getOrDefault(method, 0.0))));
            }
        }
        return chart;
    }

    private static Chart tradeOff(Ranked ranked, int y, int x) {
        List<Criterion> criteria = ranked.matrix().criteria();
        Chart chart = Chart.of("The two criteria that weigh most", axis(criteria.get(x)), axis(criteria.get(y)))
                .captioned("One is dominated if another is no worse on every criterion, and better on one.");
        for (boolean dominated : List.of(false, true)) {
            List<Placing> some = ranked.placings().stream()
                    .filter(placing -> placing.dominated() == dominated)
                    .toList();
            if (!some.isEmpty()) {
                chart = chart.with(Layer.points(
                                dominated ? "dominated" : "not dominated",
                                Layer.values(some, placing -> RankPresentation.value(ranked, placing, x)),
                                Layer.values(some, placing -> RankPresentation.value(ranked, placing, y)))
                        .labelled(some.stream()
                                .filter(placing -> placing.rank() <= MOST_BARS)
                                .map(Placing::name)
                                .toList()));
            }
        }
        return chart;
    }

    private static Axis axis(Criterion criterion) {
        return Axis.of(
                criterion.name() + (criterion.goal() == Criterion.Goal.MIN ? ", less" : ", more") + " is better");
    }
}
