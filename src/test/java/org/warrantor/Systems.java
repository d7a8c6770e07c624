package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.Map;
import org.warrantor.result.Curve;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.SystemMeasures;

/** Short ways to state a quasi-renewal system, and to read and compare any system's measures. */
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

    static Map<String, Estimate> measures(Curve.Point point) {
        return Map.of(
                "cost",
                point.cumulativeCost(),
                "failures",
                point.cumulativeFailures(),
                "intensity",
                point.intensity(),
                "availability",
                point.availability().orElseThrow(),
                "reliability",
                point.reliability().orElseThrow());
    }

    /** Each figure is within so many of its own errors, and one of the reference's, of the reference. */
    static void assertAgree(Map<String, Estimate> figures, double errors, Map<String, Estimate> reference) {
        assertThat(figures).isNotEmpty();
        figures.forEach((name, figure) -> assertThat(figure.value())
                .as(name)
                .isCloseTo(
                        reference.get(name).value(),
                        within(errors * figure.error() + reference.get(name).error())));
    }
}
