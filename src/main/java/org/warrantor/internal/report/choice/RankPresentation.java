package org.warrantor.internal.report.choice;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.rank.Criterion;
import org.warrantor.internal.rank.Placing;
import org.warrantor.internal.rank.Ranked;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.result.Standing;

/** Shows the results of {@code rank}, and lends its parts to {@code compare}. */
public final class RankPresentation implements Presentation<Placing> {
    private static final Map<String, String> METHODS =
            Map.of("saw", "weighted sum", "assignment", "assignment", "electre", "ELECTRE", "topsis", "TOPSIS");
    private static final int MOST_NAMED = 3;

    private final Ranked ranked;

    public RankPresentation(Ranked ranked) {
        this.ranked = ranked;
    }

    /** The JSON fields of any ranked alternative. */
    static Map<String, @Nullable Object> fields(Placing placing) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("name", placing.name());
        fields.put("rank", placing.rank());
        fields.put("tied", placing.tied());
        fields.put("dominated", placing.dominated());
        fields.put("dominatedBy", placing.dominatedBy());
        fields.put("scores", placing.scores());
        fields.put("ranks", placing.ranks());
        fields.put("meanRank", placing.meanRank());
        fields.put("rankDeviation", placing.rankDeviation());
        return fields;
    }

    @Override
    public Map<String, @Nullable Object> document(Placing placing) {
        Map<String, @Nullable Object> document = fields(placing);
        Map<String, Double> values = new LinkedHashMap<>();
        for (Criterion criterion : ranked.matrix().criteria()) {
            values.put(criterion.name(), value(ranked, placing, values.size()));
        }
        document.put("values", values);
        return document;
    }

    @Override
    public List<Map<String, @Nullable Object>> rows(Placing placing) {
        Map<String, @Nullable Object> row = document(placing);
        row.put("dominatedBy", String.join("; ", placing.dominatedBy()));
        return List.of(row);
    }

    @Override
    public Map<String, @Nullable Object> summary(Report<Placing> report) {
        List<Map<String, @Nullable Object>> criteria = new ArrayList<>();
        for (Criterion criterion : ranked.matrix().criteria()) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("name", criterion.name());
            fields.put("goal", Titles.word(criterion.goal()));
            fields.put("weight", ranked.weights().get(criterion.name()));
            fields.put("scaling", Titles.word(criterion.scaling()));
            criteria.add(fields);
        }
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("criteria", criteria);
        summary.putAll(ranked.thresholds());
        summary.put("notes", ranked.notes());
        return summary;
    }

    @Override
    public void tabulate(Report<Placing> report, Sheet sheet) {
        tabulate(ranked, sheet);
        sheet.say(answer());
    }

    /** Each method's ranks, the weights, and the methods' remarks. */
    static void tabulate(Ranked ranked, Sheet sheet) {
        List<String> methods = List.copyOf(ranked.placings().get(0).ranks().keySet());
        boolean dominance = ranked.placings().stream().anyMatch(Placing::dominated);
        List<String> headers = new ArrayList<>(List.of("rank", "<name"));
        methods.forEach(method -> headers.add(title(method)));
        headers.addAll(methods.size() > 1 ? List.of("mean rank") : List.of());
        headers.addAll(dominance ? List.of("<dominated by") : List.of());
        Grid grid = new Grid(headers);
        for (Placing placing : ranked.placings()) {
            List<String> cells = new ArrayList<>(List.of(rank(placing), placing.name()));
            placing.ranks().forEach((method, rank) -> cells.add(Digits.plain(rank) + score(placing, method)));
            cells.addAll(methods.size() > 1 ? List.of(Wording.number(placing.meanRank())) : List.of());
            cells.addAll(dominance ? List.of(some(placing.dominatedBy())) : List.of());
            grid.add(cells);
        }
        sheet.add(grid);
        StringJoiner weights = new StringJoiner(", ", "Rank 1 is best; scores are in brackets. Weights: ", ".");
        for (Criterion criterion : ranked.matrix().criteria()) {
            boolean goalInName = Criterion.Goal.of(Titles.bracketed(criterion.name())) != null;
            weights.add((goalInName ? Titles.bare(criterion.name()) : criterion.name()) + " "
                    + Digits.percent(ranked.weights().getOrDefault(criterion.name(), 0.0)) + " ("
                    + Titles.word(criterion.goal()) + ")");
        }
        sheet.say(weights.toString());
        ranked.notes().forEach(sheet::say);
    }

    /** The overall rank, marked if it is shared. */
    static String rank(Standing standing) {
        return (standing.tied() ? "=" : "") + Digits.plain(standing.rank());
    }

    static String title(String method) {
        return METHODS.getOrDefault(method, method);
    }

    static double value(Ranked ranked, Placing placing, int criterion) {
        return ranked.matrix().alternatives().get(placing.index()).values().get(criterion);
    }

    private static String score(Placing placing, String method) {
        BigDecimal score = BigDecimal.valueOf(placing.scores().getOrDefault(method, 0.0));
        return method.equals("saw") || method.equals("topsis")
                ? " (" + score.setScale(3, RoundingMode.HALF_EVEN) + ")"
                : "";
    }

    /** A list in words, with only the first few of many. */
    static String some(List<String> names) {
        List<String> shown = new ArrayList<>(names);
        if (names.size() > MOST_NAMED + 1) {
            shown = new ArrayList<>(names.subList(0, MOST_NAMED));
            shown.add(names.size() - MOST_NAMED + " others");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    private String answer() {
        Placing first = ranked.placings().get(0);
        if (ranked.placings().size() == 1) {
            return Wording.quoted(first.name()) + " is the only alternative.";
        }
        if (first.tied()) {
            List<String> tied = ranked.placings().stream()
                    .filter(placing -> placing.rank() == first.rank())
                    .map(placing -> Wording.quoted(placing.name()))
                    .toList();
            return some(tied) + " tie for first place.";
        }
        List<String> doubters = new ArrayList<>();
        first.ranks().forEach((method, rank) -> {
            if (ranked.placings().stream().anyMatch(other -> other.ranks().getOrDefault(method, rank) < rank)) {
                doubters.add(title(method));
            }
        });
        return Wording.quoted(first.name()) + " ranks first, ahead of "
                + Wording.quoted(ranked.placings().get(1).name())
                + (!doubters.isEmpty()
                        ? "; " + some(doubters) + " would put another first."
                        : first.ranks().size() > 1 ? ", and no method puts another above it." : ".");
    }

    @Override
    public Illustration illustrate(Report<Placing> report) {
        return new Illustration(answer(), RankPictures.of(ranked));
    }
}
