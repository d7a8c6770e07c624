package org.warrantor.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.problem.Definition;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.SystemMeasures;

/** What the table of {@code evaluate} and {@code optimise} adds for a system. */
final class SystemTable {
    private SystemTable() {}

    static String scope(SystemMeasures system, Definition.Units units) {
        return system.longRun()
                ? "In the long run, per " + (units.time().isEmpty() ? "unit of time" : units.time())
                : "Per system; the availability is that at the end of cover";
    }

    /** Under their JSON names, so that the manual explains both. */
    static Grid measures(Evaluation result) {
        SystemMeasures system = result.system().orElseThrow();
        Map<String, Estimate> measures = new LinkedHashMap<>();
        measures.put("expectedMaintenance", system.expectedMaintenance());
        measures.put("downtime", system.downtime());
        measures.put("claimProbability", result.claimProbability());
        measures.putAll(system.others());
        Grid grid = new Grid(List.of("<measure", "value"));
        measures.forEach((name, figure) -> {
            if (!Double.isNaN(figure.value())) {
                grid.add(List.of(name, Digits.brief(figure)));
            }
        });
        return grid;
    }
}
