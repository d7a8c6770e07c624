package org.warrantor.internal.report.choice;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.evaluation.Verdict;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.rule.compare.Compared;
import org.warrantor.internal.rule.compare.Crossing;
import org.warrantor.internal.rule.compare.RankedStrategies;
import org.warrantor.result.BestValue;
import org.warrantor.result.Estimate;
import org.warrantor.result.Optimum;

/** The one sentence with which {@code compare} ends. */
final class Advice {
    private static final String NONE = "No strategy has a finite cost that meets the constraints.";
    /** A sweep with more changes of winner than this leaves them to its table. */
    private static final int MOST_CROSSINGS = 4;

    private static final int LONGEST_VALUES = 60;

    private Advice() {}

    static String of(Report<Compared> report, RankedStrategies comparison) {
        if (comparison.choice().isEmpty()) {
            return NONE;
        }
        Compared first = comparison.strategies().get(0);
        String cost = report.money(Digits.brief(first.evaluation().expectedCost())) + " "
                + Verdict.scope(report, first.evaluation());
        String gap = gap(first);
        if (comparison.choice().size() > 1) {
            List<String> names =
                    comparison.choice().stream().map(Wording::quoted).toList();
            return "Choose " + String.join(" or ", names) + ": "
                    + (comparison.byCost()
                            ? "at " + cost + ", their costs cannot be told apart"
                                    + (gap.isEmpty() ? "" : ", and are " + gap) + "."
                            : "with these weights and methods they tie, or differ by no more than their errors.");
        }
        Compared rival = null;
        for (Compared other :
                comparison.strategies().subList(1, comparison.strategies().size())) {
            rival = other.excess().isPresent() && (rival == null || other.cost() < rival.cost()) ? other : rival;
        }
        String choose = (comparison.byCost() ? "Choose " : "With these weights, choose ")
                + Wording.quoted(first.name())
                + values(first);
        if (rival == null) {
            return choose
                    + (comparison.strategies().size() == 1
                            ? ", the only choice"
                            : ", the only choice with a finite cost that meets the constraints")
                    + ": it costs " + cost + (gap.isEmpty() ? "" : ", " + gap) + ".";
        }
        return choose + ": it costs " + cost + ", " + against(rival) + (gap.isEmpty() ? "" : " and " + gap) + ".";
    }

    /** Many values are left to the table. */
    private static String values(Compared strategy) {
        StringJoiner values = new StringJoiner(", ", " with ", "").setEmptyValue("");
        for (BestValue range :
                strategy.evaluation().optimum().map(Optimum::ranges).orElse(List.of())) {
            if (!range.noEffect()) {
                values.add(range.name() + " = " + Digits.plain(range.value()));
            }
        }
        return values.length() > LONGEST_VALUES ? " at its best values" : values.toString();
    }

    private static String against(Compared rival) {
        Estimate excess = rival.excess().orElseThrow();
        return Math.abs(excess.value()) <= 2 * excess.error()
                ? "as much as " + Wording.quoted(rival.name()) + " within the errors"
                : size(excess, rival.cost())
                        + (excess.value() > 0 ? " less than " : " more than ")
                        + Wording.quoted(rival.name());
    }

    private static String gap(Compared strategy) {
        if (strategy.gap().isEmpty()) {
            return "";
        }
        Estimate gap = strategy.gap().get();
        return Math.abs(gap.value()) <= 2 * gap.error()
                ? "level with the best rule"
                : size(gap, strategy.bestRuleCost().orElseThrow().value()) + (gap.value() > 0 ? " above" : " below")
                        + " the best rule";
    }

    private static String size(Estimate difference, double of) {
        Figure size = new Figure(Math.abs(difference.value()), difference.error());
        return of > 2 * size.error() ? RulePresentation.share(size, of) : Digits.brief(size);
    }

    /** For a sweep. The crossings are along its last parameter. */
    static String of(List<String> swept, List<RankedStrategies> comparisons, List<Crossing> crossings) {
        Set<String> winners = new LinkedHashSet<>();
        comparisons.forEach(comparison -> winners.add(comparison.winner()));
        String ties =
                comparisons.stream().anyMatch(comparison -> comparison.choice().size() > 1)
                        ? "; where some tie within the errors, the first in the file is named."
                        : ".";
        if (winners.size() == 1) {
            return winners.contains("")
                    ? NONE
                    : name(comparisons.get(0).winner()) + " wins at every value of " + String.join(" and ", swept)
                            + " that was tried" + ties;
        }
        if (swept.size() > 1 || crossings.size() > MOST_CROSSINGS) {
            return "The choice depends on " + String.join(" and ", swept) + ": each of "
                    + RankPresentation.some(winners.stream().map(Advice::name).toList()) + " wins somewhere" + ties;
        }
        StringBuilder sentence = new StringBuilder(name(crossings.get(0).below()))
                .append(" wins while ")
                .append(swept.get(0))
                .append(" is below ")
                .append(Digits.withError(crossings.get(0).at()));
        for (int i = 1; i < crossings.size(); i++) {
            sentence.append(", ")
                    .append(name(crossings.get(i).below()))
                    .append(" from there to ")
                    .append(Digits.withError(crossings.get(i).at()));
        }
        return sentence + ", and " + name(crossings.get(crossings.size() - 1).above()) + " above that" + ties;
    }

    static String name(String winner) {
        return winner.isEmpty() ? "none" : Wording.quoted(winner);
    }
}
