package org.warrantor.internal.report.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.warrantor.internal.availability.SystemDefinition;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.strategy.Zone;

/** A file gives its parameters no units, but one that stands alone where a time or a usage belongs has that unit. */
final class ParameterAxis {
    private ParameterAxis() {}

    static Axis of(String parameter, Definition problem) {
        List<Formula> times = new ArrayList<>();
        List<Formula> usages = new ArrayList<>();
        if (problem.subject() instanceof SystemDefinition system) {
            times.addAll(system.model().maintenanceAges());
        } else {
            Collections.addAll(
                    times, problem.warranty().period(), problem.product().initialAge());
            usages.add(problem.warranty().usageLimit());
            for (Strategy strategy : problem.strategies()) {
                for (Zone zone : strategy.zones()) {
                    Collections.addAll(times, zone.until(), zone.untilAge());
                    usages.add(zone.untilUsage());
                }
                for (Maintenance maintenance : strategy.maintenance()) {
                    Collections.addAll(times, maintenance.time(), maintenance.age());
                    usages.add(maintenance.usage());
                }
            }
        }
        Predicate<Formula> alone = formula -> formula.text().strip().equals(parameter);
        Definition.Units units = problem.units();
        return Axis.of(
                parameter,
                times.stream().anyMatch(alone) ? units.time() : usages.stream().anyMatch(alone) ? units.usage() : "");
    }
}
