package org.warrantor.internal.report.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.result.BestValue;
import org.warrantor.result.Difference;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.Optimum;
import org.warrantor.result.SystemMeasures;

/** The answer of {@code evaluate} or {@code optimise} in a sentence. */
public final class Verdict {
    private static final int MOST_VALUES = 4;

    private Verdict() {}

    /** Only the results that have finite figures. */
    static List<Evaluation> cheapestFirst(List<Evaluation> results) {
        return results.stream()
                .filter(result -> Double.isFinite(result.expectedCost().value()))
                .sorted(Comparator.comparingDouble(
                        result -> result.expectedCost().value()))
                .toList();
    }

    public static boolean longRun(Evaluation result) {
        return result.system().isPresent() && result.system().get().longRun();
    }

    /** What one figure is for. */
    public static String scope(Report<?> report, Evaluation result) {
        if (longRun(result)) {
            return "per "
                    + (report.units().time().isEmpty()
                            ? "unit of time"
                            : report.units().time());
        }
        return result.system().isPresent() ? "over its cover" : "per unit sold";
    }

    static String of(Report<Evaluation> report) {
        List<Evaluation> finite = cheapestFirst(report.results());
        if (finite.isEmpty()) {
            return none(report.results());
        }
        Evaluation best = finite.get(0);
        String cost = report.money(Digits.brief(best.expectedCost())) + " " + scope(report, best);
        if (best.system().isPresent()) {
            SystemMeasures system = best.system().get();
            boolean alwaysUp =
                    system.downtime().value() == 0 && system.availability().value() == 1;
            return "The system" + choices(best) + " is expected to cost " + cost
                    + (alwaysUp
                            ? ""
                            : ", and its availability " + (system.longRun() ? "in the long run" : "at the end of cover")
                                    + " is " + percent(system.availability()))
                    + ".";
        }
        String failures = ", with " + Digits.brief(best.expectedFailures()) + " failures";
        if (report.results().size() == 1) {
            return "The strategy " + Wording.quoted(best.strategy()) + choices(best) + " is expected to cost " + cost
                    + failures + ".";
        }
        if (finite.size() == 1) {
            return "Only the strategy " + Wording.quoted(best.strategy()) + choices(best) + " has an answer: " + cost
                    + failures + ".";
        }
        Evaluation next = finite.get(1);
        String start = "The cheapest strategy is " + Wording.quoted(best.strategy()) + choices(best)
                + ": it is expected to cost " + cost;
        Difference gap = next.difference().orElse(null);
        return gap == null || !gap.distinguishable()
                ? start + ", which cannot be told apart from the cost of " + Wording.quoted(next.strategy()) + "."
                : start + ", "
                        + Wording.number(100 * gap.value() / next.expectedCost().value(), 2) + " % less than the next, "
                        + Wording.quoted(next.strategy()) + ".";
    }

    /** For results of which none has finite figures. */
    static String none(List<Evaluation> results) {
        Evaluation first = results.get(0);
        String reason = first.reason().orElse("");
        if (results.size() == 1) {
            return (first.infinite() ? "The expected cost is infinite. " : "") + reason;
        }
        return results.stream().allMatch(Evaluation::infinite)
                ? "The expected cost is infinite in every case; the tables say why."
                : "No strategy has a finite cost that meets the constraints; the tables say why.";
    }

    static String percent(Estimate share) {
        Figure percent = new Figure(100 * share.value(), 100 * share.error());
        boolean nearlyAll = share.value() > 0.9999 && share.value() < 1 - share.error(); // which five digits would hide
        return (nearlyAll ? Digits.withError(percent) : Digits.brief(percent)) + " %";
    }

    private static String choices(Evaluation result) {
        Optimum optimum = result.optimum().orElse(null);
        if (optimum == null) {
            return "";
        }
        if (optimum.noMaintenance()) {
            return " with no maintenance";
        }
        List<String> values = new ArrayList<>();
        for (BestValue range : optimum.ranges()) {
            if (!range.noEffect()) {
                values.add(range.name() + " = " + Digits.plain(range.value()));
            }
        }
        return values.isEmpty()
                ? ""
                : values.size() > MOST_VALUES ? " at its best values" : " at " + String.join(", ", values);
    }
}
