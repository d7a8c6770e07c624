package org.warrantor.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.rule.BestRules;
import org.warrantor.internal.rule.Instructions;
import org.warrantor.internal.rule.SolvedRule;
import org.warrantor.result.BestRule;
import org.warrantor.result.Estimate;

/** Shows the results of {@code best-rule}. */
public final class RuleTable implements Presentation<SolvedRule> {
    static final String METHOD = "dynamic programming";

    @Override
    public Map<String, @Nullable Object> document(SolvedRule result) {
        Map<String, @Nullable Object> document = head(result);
        document.put("method", METHOD);
        document.put("precisionReached", result.precisionReached());
        if (result.simple().isPresent()) {
            SolvedRule.Simple rule = result.simple().get();
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("expectedCost", Documents.of(rule.expectedCost()));
            fields.put("gap", Documents.of(rule.gap()));
            fields.put("yaml", rule.yaml());
            document.put("workshopRule", fields);
        }
        document.put("notes", result.notes());
        document.put("points", points(result));
        return document;
    }

    @Override
    public List<Map<String, @Nullable Object>> rows(SolvedRule result) {
        Map<String, @Nullable Object> document = head(result);
        document.put("points", points(result));
        return Csv.rows(document, "points");
    }

    private static Map<String, @Nullable Object> head(SolvedRule result) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("strategy", BestRules.NAME);
        document.put("parameters", result.parameters());
        document.put("expectedCost", Documents.of(result.expectedCost()));
        return document;
    }

    private static List<Object> points(SolvedRule result) {
        List<Object> points = new ArrayList<>();
        for (BestRule.Decision decision : result.decisions()) {
            Map<String, Object> point = new LinkedHashMap<>();
            state(point, "usageRate", decision.usageRate());
            state(point, "time", decision.time());
            state(point, "claims", decision.claims() < 0 ? Double.NaN : decision.claims());
            state(point, "age", decision.age());
            state(point, "previousAge", decision.previousAge());
            state(point, "wearDelay", decision.wearDelay());
            point.put("action", decision.action());
            point.put("degree", decision.degree());
            point.put("maintenance", decision.maintenance());
            point.put("maintenanceDegree", decision.maintenanceDegree());
            points.add(point);
        }
        return points;
    }

    /** Without the rounding of a sum of steps, so that 0.3 reads as 0.3. */
    private static void state(Map<String, Object> point, String name, double value) {
        if (!Double.isNaN(value)) {
            point.put(name, Double.parseDouble(Wording.number(value, 10)));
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
            if (result.simple().isPresent()) {
                SolvedRule.Simple rule = result.simple().get();
                grid.add(row(
                        report,
                        result,
                        "workshop rule",
                        rule.expectedCost(),
                        share(rule.gap(), result.expectedCost().value())));
            }
            notes.addAll(result.notes());
            notes.addAll(result.precisionReached() ? List.of() : List.of(EvaluationTable.SHORT_OF_PRECISION));
        }
        sheet.add(grid);
        if (report.results().size() == 1) {
            actions(report, report.results().get(0).maps().plain(), sheet);
        }
        for (SolvedRule result : report.results()) {
            if (result.simple().isPresent()) {
                Grid steps = new Grid(List.of("<when", "<action"));
                for (Instructions.Line line :
                        result.simple().get().instructions().lines()) {
                    steps.add(List.of(line.when(), line.what()));
                }
                sheet.section(report.heading("The workshop rule", result.parameters()))
                        .add(steps);
            }
        }
        for (String note : notes) {
            sheet.say(note);
        }
        sheet.say("Per unit sold, by " + METHOD
                + ". \u00b1 is an estimate of the absolute error. Ages are virtual ages.");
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

    /** A difference as a share of a cost, to a tenth of a per cent; 0 if it is within its error. */
    static String share(Estimate difference, double of) {
        if (Math.abs(difference.value()) <= difference.error()) {
            return "0 %";
        }
        double percent = 100 * difference.value() / of;
        return of > 0 && Double.isFinite(percent)
                ? Wording.number(percent, Math.abs(percent) < 1 ? 1 : Math.abs(percent) < 10 ? 2 : 3) + " %"
                : "-";
    }

    private static void actions(Report<SolvedRule> report, List<BestRule.Decision> plain, Sheet sheet) {
        if (plain.isEmpty()) {
            return;
        }
        RuleGrid grid = RuleGrid.of(plain);
        String corner = Grid.titled("age \\ time", report.units().time());
        Sheet failures = sheet.section("The best rule at a failure");
        failures.add(grid.table(corner, false));
        failures.say("A number is the degree of repair: 0 is minimal and 1 is perfect. \"new\" is a replacement."
                + scope(plain.get(0)) + " --format csv gives the rule in full.");
        if (visits(plain)) {
            Sheet visits = sheet.section("The best rule for a unit that works");
            visits.add(grid.table(corner, true));
            visits.say("The degree of a visit that is due at once; - is none. Look again after each visit.");
        }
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
        String workshop = first.simple()
                .map(rule -> "; a rule that a workshop can follow costs "
                        + report.money(Digits.withError(rule.expectedCost())))
                .orElse("");
        return new Illustration(
                report.heading("No rule for repairs", first.parameters())
                        + (report.swept().isEmpty() ? "" : ",") + " can cost less than "
                        + report.money(Digits.withError(first.expectedCost())) + " per unit sold" + workshop + ".",
                RulePictures.of(report));
    }
}
