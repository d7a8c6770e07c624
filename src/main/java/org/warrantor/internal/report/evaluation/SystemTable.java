package org.warrantor.internal.report.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.SystemMeasures;

/** What the table of {@code evaluate} and {@code optimise} adds for a system. */
final class SystemTable {
    /** The measures in words, by their JSON names. */
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("expectedMaintenance", "preventive actions"),
            Map.entry("claimProbability", "chance of a claim"),
            Map.entry("averageAvailability", "average availability"),
            Map.entry("restarts", "repairs and maintenance finished"),
            Map.entry("repairDowntime", "downtime in repair"),
            Map.entry("maintenanceDowntime", "downtime in maintenance"),
            Map.entry("limitingAvailability", "availability in the long run"),
            Map.entry("availabilityLower", "availability, lower bound"),
            Map.entry("availabilityUpper", "availability, upper bound"),
            Map.entry("explosionProbability", "chance of infinitely many failures"),
            Map.entry("systemFailures", "system failures"),
            Map.entry("bodyFailures", "failures of the body"),
            Map.entry("unitFailures", "failures"),
            Map.entry("ageMaintenance", "maintenance by age"),
            Map.entry("opportunityMaintenance", "maintenance by opportunity"),
            Map.entry("callOuts", "call-outs of a crew"),
            Map.entry("operatingTime", "operating time of the units"),
            Map.entry("crewTime", "working time of the crews"),
            Map.entry("bothUp", "chance that both units operate"),
            Map.entry("oneUp", "chance that just one operates"),
            Map.entry("reliability", "reliability: chance of no outage"),
            Map.entry("intervalReliability", "interval reliability"),
            Map.entry("jointAvailability", "joint availability"),
            Map.entry("mtsf", "mean time to system failure"),
            Map.entry("decayRate", "final decay rate of the reliability"),
            Map.entry("quasiBothUp", "chance that both operate, after long with no outage"),
            Map.entry("varianceFailures", "variance of the failures"),
            Map.entry("expectedFailuresTimeOnly", "failures with no usage limit"),
            Map.entry("expectedFailuresUsageOnly", "failures with no time limit"),
            Map.entry("availabilityMethod1", "bivariate availability, method 1"),
            Map.entry("availabilityMethod2", "bivariate availability, method 2"));

    /** The measure of one unit, as in unitFailures2, or one of a series, as in probabilityAtLeast.2. */
    private static final Pattern NUMBERED = Pattern.compile("([A-Za-z]+)(\\.?)(\\d+)");

    private SystemTable() {}

    static String scope(SystemMeasures system, Definition.Units units) {
        return system.longRun()
                ? "In the long run, per " + (units.time().isEmpty() ? "unit of time" : units.time())
                : "Per system; the availability is that at the end of cover";
    }

    static Grid measures(Evaluation result, String timeUnit) {
        SystemMeasures system = result.system().orElseThrow();
        Map<String, Estimate> measures = new LinkedHashMap<>();
        measures.put("expectedMaintenance", system.expectedMaintenance());
        measures.put("downtime", system.downtime());
        Estimate average = system.others().get("averageAvailability");
        if (average != null) {
            measures.put("averageAvailability", average);
        }
        measures.put("claimProbability", result.claimProbability());
        measures.putAll(system.others());
        Grid grid = new Grid(List.of("<measure", "value"));
        measures.forEach((name, figure) -> {
            boolean absent = figure.value() == 0 && figure.error() == 0 && !name.equals("downtime");
            if (!absent && !Double.isNaN(figure.value())) {
                grid.add(List.of(Grid.titled(words(name), unit(name, system.longRun(), timeUnit)), digits(figure)));
            }
        });
        return grid;
    }

    /** An availability of 0.999996 is not to be taken for 1. */
    private static String digits(Estimate figure) {
        boolean nearOne = figure.value() > 0.999 && figure.value() <= 1;
        return nearOne ? Digits.withError(figure) : Digits.brief(figure);
    }

    private static String unit(String name, boolean longRun, String time) {
        return switch (name) {
            case "mtsf" -> time;
            case "operatingTime", "crewTime" -> longRun ? "" : time;
            case "decayRate" -> Grid.per(time);
            case "downtime", "repairDowntime", "maintenanceDowntime" -> longRun ? "share of the time" : time;
            default -> "";
        };
    }

    private static String words(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        if (WORDS.containsKey(name) || !numbered.matches()) {
            return WORDS.getOrDefault(name, name);
        }
        return numbered.group(2).isEmpty()
                ? words(numbered.group(1)) + " of unit " + numbered.group(3)
                : "chance of " + numbered.group(3) + " or more failures";
    }
}
