package org.warrantor.internal.report.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Csv;
import org.warrantor.internal.report.Documents;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.evaluation.EvaluationPresentation;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.internal.rule.BestRules;
import org.warrantor.internal.rule.Instructions;
import org.warrantor.internal.rule.SolvedRule;
import org.warrantor.result.BestRule;
import org.warrantor.result.Estimate;

/** Shows the results of {@code best-rule}. */
public final class RulePresentation implements Presentation<SolvedRule> {
    static final String METHOD = "dynamic programming";

    @Override
    public Map<String, @Nullable Object> document(SolvedRule result) {
        Map<String, @Nullable Object> document = head(result);
        document.put("method", METHOD);
        document.put("precisionReached", result.precisionReached());
        if (result.workshop().isPresent()) {
            SolvedRule.PricedWorkshopRule rule = result.workshop().get();
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("expectedCost", Documents.of(rule.expectedCost()));
            fields.put("gap", Documents.of(rule.gap()));
            fields.put("yaml", rule.yaml());
            document.put("workshopRule", fields);
        }
        document.put("notes", result.notes());
        document.put("decisions", decisions(result));
        return document;
    }

    @Override
    public List<Map<String, @Nullable Object>> rows(SolvedRule result) {
        Map<String, @Nullable Object> document = head(result);
        document.put("decisions", decisions(result));
        return Csv.rows(document, "decisions");
    }

    private static Map<String, @Nullable Object> head(SolvedRule result) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("strategy", BestRules.NAME);
        document.put("parameters", result.parameters());
        document.put("expectedCost", Documents.of(result.expectedCost()));
        return document;
    }

    private static List<Object> decisions(SolvedRule result) {
        List<Object> decisions = new ArrayList<>();
        for (BestRule.Decision decision : result.decisions()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            state(fields, "usageRate", decision.usageRate());
            state(fields, "time", decision.time());
            state(fields, "claims", decision.claims() < 0 ? Double.NaN : decision.claims());
            state(fields, "age", decision.age());
            state(fields, "previousAge", decision.previousAge());
            state(fields, "wearDelay", decision.wearDelay());
            fields.put("action", decision.action());
            fields.put("degree", decision.degree());
            fields.put("maintenance", decision.maintenance());
            fields.put("maintenanceDegree", decision.maintenanceDegree());
            decisions.add(fields);
        }
        return decisions;
    }

    /** Without the rounding of a sum of steps, so that 0.3 reads as 0.3. */
    private static void state(Map<String, Object> fields, String name, double value) {
        if (!Double.isNaN(value)) {
            fields.put(name, Double.parseDouble(Wording.number(value, 10)));
        }
    }

    @Override
    public void tabulate(Report<SolvedRule> report, Sheet sheet) {
        List<String> headers = new ArrayList<>(List.of("<rule"));
        headers.addAll(report.swept());
        Collections.addAll(headers, Grid.titled("expected cost", report.units().currency()), "gap");
        Grid grid = new Grid(headers);
        Set<String> notes = new LinkedHashSet<>();
        for (SolvedRule result : report.results()) {
            grid.add(row(report, result, BestRules.NAME, result.expectedCost(), ""));
            if (result.workshop().isPresent()) {
                SolvedRule.PricedWorkshopRule rule = result.workshop().get();
                grid.add(row(
                        report,
                        result,
                        "workshop rule",
                        rule.expectedCost(),
                        share(rule.gap(), result.expectedCost().value())));
            }
            notes.addAll(result.notes());
            notes.addAll(result.precisionReached() ? List.of() : List.of(EvaluationPresentation.SHORT_OF_PRECISION));
        }
        sheet.add(grid);
        if (report.results().size() == 1) {
            actions(report.results().get(0).maps().plain(), sheet);
        }
        for (SolvedRule result : report.results()) {
            if (result.workshop().isPresent()) {
                Instructions rule = result.workshop().get().instructions();
                lines(
                        rule.atFailure(),
                        "age",
                        sheet.section(report.heading("The workshop rule at a failure", result.parameters())));
                lines(
                        rule.visits(),
                        "usage rate",
                        sheet.section(report.heading("The workshop rule's visits", result.parameters())));
            }
        }
        for (String note : notes) {
            sheet.say(note);
        }
        Definition.Units units = report.units();
        sheet.say("Per unit sold, by " + METHOD
                + ". \u00b1 is an estimate of the absolute error. Age is virtual age: the wear that repairs have not undone."
                + (units.time().isEmpty() ? "" : " Unit of time and age: " + units.time() + ".")
                + (units.usage().isEmpty() ? "" : " Unit of usage: " + units.usage() + "."));
    }

    private static void lines(List<Instructions.Instruction> lines, String condition, Sheet section) {
        boolean conditional = false;
        for (Instructions.Instruction line : lines) {
            conditional |= !line.condition().isEmpty();
        }
        Grid grid = new Grid(conditional ? List.of("<when", "<" + condition, "<action") : List.of("<when", "<action"));
        for (Instructions.Instruction line : lines) {
            grid.add(
                    conditional
                            ? List.of(line.when(), line.condition().isEmpty() ? "any" : line.condition(), line.action())
                            : List.of(line.when(), line.action()));
        }
        if (!lines.isEmpty()) {
            section.add(grid);
        }
    }

    private static List<String> row(
            Report<SolvedRule> report, SolvedRule result, String name, Estimate cost, String gap) {
        List<String> row = new ArrayList<>(List.of(name));
        for (String parameter : report.swept()) {
            row.add(Digits.plain(result.parameters().getOrDefault(parameter, Double.NaN)));
        }
        Collections.addAll(row, Digits.withError(cost), gap);
        return row;
    }

    /**
     * A difference as a share of a cost, to a tenth of a per cent; 0 if it is within its error. An error that would show
     * in whole per cents is stated.
     */
    static String share(Estimate difference, double of) {
        double percent = 100 * difference.value() / of;
        if (difference.error() > 0.01 * of && of > 0) {
            return difference.error() > of / 2
                    ? "-"
                    : Digits.withError(new Figure(percent, 100 * difference.error() / of)) + " %";
        }
        if (Math.abs(difference.value()) <= difference.error()) {
            return "0 %";
        }
        return of > 0 && Double.isFinite(percent)
                ? Wording.number(percent, Math.abs(percent) < 1 ? 1 : Math.abs(percent) < 10 ? 2 : 3) + " %"
                : "-";
    }

    private static void actions(List<BestRule.Decision> plain, Sheet sheet) {
        if (plain.isEmpty()) {
            return;
        }
        RuleGrid grid = RuleGrid.of(plain);
        String scope = scope(plain.get(0));
        Sheet failures = sheet.section("The best rule at a failure");
        String only = onlyAction(plain);
        if (only == null) {
            failures.add(grid.table(false));
            failures.say("A number is the degree of repair: 0 is minimal and 1 is perfect." + scope
                    + " --format csv gives the rule in full.");
        } else {
            failures.say("At every time and age: " + only
                    + (Double.isNaN(plain.get(0).degree()) ? "." : " repair.") + scope);
        }
        if (visits(plain)) {
            Sheet visits = sheet.section("The best rule for a unit that works");
            visits.add(grid.table(true));
            visits.say("The degree of a visit that is due at once; - is none. Look again after each visit.");
        }
    }

    /** Null if the action at a failure, or its degree, changes from state to state. */
    static @Nullable String onlyAction(List<BestRule.Decision> decisions) {
        String first = decisions.get(0).action();
        for (BestRule.Decision decision : decisions) {
            if (!decision.action().equals(first)) {
                return null;
            }
        }
        return first.equals("imperfect") ? null : first;
    }

    static boolean visits(List<BestRule.Decision> decisions) {
        for (BestRule.Decision decision : decisions) {
            if (!decision.maintenance().equals("none")) {
                return true;
            }
        }
        return false;
    }

    /** Which units a table of time and age is about, if the rule looks at more than those. */
    static String scope(BestRule.Decision any) {
        StringJoiner scope = new StringJoiner(" and ", " The rule looks at more than time and age: this is for ", ".")
                .setEmptyValue("");
        if (!Double.isNaN(any.usageRate())) {
            scope.add("the median usage rate of " + Wording.number(any.usageRate(), 3));
        }
        if (any.claims() >= 0) {
            scope.add("a first claim");
        }
        if (!Double.isNaN(any.previousAge())) {
            scope.add("a unit that has had no action since it was new or sold");
        }
        if (!Double.isNaN(any.wearDelay())) {
            scope.add("a unit whose wear-out no early repair has delayed");
        }
        return scope.toString();
    }

    @Override
    public Illustration illustrate(Report<SolvedRule> report) {
        SolvedRule first = report.results().get(0);
        String workshop = first.workshop()
                .map(rule -> "; a rule that a workshop can follow costs "
                        + report.money(Digits.withError(rule.expectedCost())))
                .orElse("");
        return new Illustration(
                (report.swept().isEmpty()
                                ? "No"
                                : report.heading("At", first.parameters()).replaceFirst(",", "") + ", no")
                        + " rule for servicing can cost less than "
                        + report.money(Digits.withError(first.expectedCost())) + " per unit sold" + workshop + ".",
                RulePictures.of(report));
    }
}
