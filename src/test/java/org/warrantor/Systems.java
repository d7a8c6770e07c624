package org.warrantor;

import java.util.LinkedHashMap;
import java.util.Map;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.SystemMeasures;

/** Short ways to state a quasi-renewal system and to read its measures. */
final class Systems {
    private Systems() {}

    /** Each part is the inside of a YAML mapping; an infinite period leaves the warranty out. */
    static String text(String system, double period, String costs) {
        return "version: 1\nsystem: {type: quasiRenewal, " + system + "}\ncosts: {" + costs + "}\n"
                + (Double.isFinite(period) ? "warranty: {period: " + period + "}\n" : "");
    }

    static Problem machine(String system, double period, String costs) {
        return Problem.parse(text(system, period, costs));
    }

    /** Every figure that has a value, by its JSON name. */
    static Map<String, Estimate> measures(Evaluation result) {
        SystemMeasures system = result.system().orElseThrow();
        Map<String, Estimate> measures = new LinkedHashMap<>(system.others());
        measures.put("expectedCost", result.expectedCost());
        measures.put("expectedFailures", result.expectedFailures());
        measures.put("claimProbability", result.claimProbability());
        measures.put("expectedMaintenance", system.expectedMaintenance());
        measures.put("downtime", system.downtime());
        measures.put("availability", system.availability());
        measures.put("costByKind.repairs", result.costByKind().repairs());
        measures.put("costByKind.maintenance", result.costByKind().maintenance());
        measures.put("costByKind.downtime", result.costByKind().downtime());
        measures.values().removeIf(figure -> Double.isNaN(figure.value()));
        return measures;
    }
}
