package org.warrantor.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Outlook;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.result.BestValue;
import org.warrantor.result.CostByKind;
import org.warrantor.result.Curve;
import org.warrantor.result.Difference;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.Optimum;
import org.warrantor.result.SystemMeasures;
import org.warrantor.result.UsageBand;

/** The results as plain maps and lists. These names are the JSON fields and the CSV columns, and are kept for good. */
public final class Documents {
    private Documents() {}

    public static Map<String, @Nullable Object> of(Evaluation result) {
        Map<String, @Nullable Object> document =
                start(result.strategy(), result.parameters(), result.method(), result.infinite(), result.reason());
        document.put("precisionReached", result.precisionReached());
        document.put("expectedCost", of(result.expectedCost()));
        document.put("expectedFailures", of(result.expectedFailures()));
        SystemMeasures system = result.system().orElse(null);
        if (system != null) {
            addSystem(system, document);
        }
        document.put("claimProbability", of(result.claimProbability()));
        Map<String, Object> kinds = new LinkedHashMap<>();
        kindsOf(result).forEach((name, cost) -> kinds.put(name, of(cost)));
        document.put("costByKind", kinds);
        document.put("customerCost", of(result.customerCost()));
        if (result.difference().isPresent()) {
            Difference difference = result.difference().get();
            Map<String, @Nullable Object> gap = of(difference);
            gap.put("from", difference.from());
            gap.put("distinguishable", difference.distinguishable());
            document.put("difference", gap);
        }
        if (result.optimum().isPresent()) {
            document.put("optimum", of(result.optimum().get()));
        }
        if (!result.usageBands().isEmpty()) {
            document.put(
                    "usageBands",
                    result.usageBands().stream().map(Documents::of).toList());
        }
        document.put("notes", result.notes());
        return document;
    }

    /** The parts of a result's cost, by name. */
    public static Map<String, Estimate> kindsOf(Evaluation result) {
        CostByKind costs = result.costByKind();
        Map<String, Estimate> kinds = new LinkedHashMap<>();
        kinds.put("repairs", costs.repairs());
        kinds.put("replacements", costs.replacements());
        kinds.put("maintenance", costs.maintenance());
        kinds.put("refunds", costs.refunds());
        if (result.system().isPresent()) {
            kinds.put("downtime", costs.downtime());
            kinds.put("other", costs.other());
        }
        return kinds;
    }

    /** A dot in the name of a measure nests it. */
    private static void addSystem(SystemMeasures system, Map<String, @Nullable Object> document) {
        document.put("expectedMaintenance", of(system.expectedMaintenance()));
        document.put("downtime", of(system.downtime()));
        document.put("availability", of(system.availability()));
        document.put("longRun", system.longRun());
        Map<String, Map<String, Object>> groups = new HashMap<>();
        for (Map.Entry<String, Estimate> measure : system.others().entrySet()) {
            String[] path = measure.getKey().split("\\.", 2);
            if (path.length == 1) {
                document.put(path[0], marked(measure.getValue()));
            } else {
                Map<String, Object> group = groups.computeIfAbsent(path[0], name -> new LinkedHashMap<>());
                group.put(path[1], marked(measure.getValue()));
                document.put(path[0], group);
            }
        }
    }

    /** For a figure that may be infinite in a result that is not. */
    static Map<String, @Nullable Object> marked(Estimate figure) {
        Map<String, @Nullable Object> estimate = of(figure);
        if (Double.isInfinite(figure.value())) {
            estimate.put("infinite", true);
        }
        return estimate;
    }

    public static Map<String, @Nullable Object> of(Curve curve) {
        Map<String, @Nullable Object> document =
                start(curve.strategy(), curve.parameters(), curve.method(), curve.infinite(), curve.reason());
        document.put("precisionReached", curve.precisionReached());
        List<Object> points = new ArrayList<>();
        for (Curve.Point point : curve.points()) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("time", point.time());
            row.put("cumulativeFailures", of(point.cumulativeFailures()));
            row.put("cumulativeCost", of(point.cumulativeCost()));
            row.put("intensity", of(point.intensity()));
            if (point.availability().isPresent() && point.reliability().isPresent()) {
                row.put("availability", of(point.availability().get()));
                row.put("reliability", of(point.reliability().get()));
            }
            points.add(row);
        }
        document.put("points", points);
        return document;
    }

    public static Map<String, @Nullable Object> of(Prospect prospect) {
        List<Object> points = new ArrayList<>();
        for (Outlook.Point point : prospect.points()) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("time", point.time());
            if (point.virtualUsage() != null) {
                row.put("usage", point.usage());
            }
            figuresOf(point).forEach((name, figure) -> row.put(name, marked(figure)));
            points.add(row);
        }
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("parameters", prospect.parameters());
        document.put("method", "quadrature");
        document.put("points", points);
        return document;
    }

    /** The figures that the point has, by name. */
    public static Map<String, Estimate> figuresOf(Outlook.Point point) {
        Map<String, Estimate> figures = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Estimate> add = (name, figure) -> {
            if (figure != null) {
                figures.put(name, figure);
            }
        };
        add.accept("virtualAge", point.virtualAge());
        add.accept("virtualUsage", point.virtualUsage());
        add.accept("intensity", point.intensity());
        add.accept("usageIntensity", point.usageIntensity());
        add.accept("reliability", point.reliability());
        add.accept("meanResidualLife", point.meanResidualLife());
        add.accept("meanResidualUsage", point.meanResidualUsage());
        return figures;
    }

    public static Map<String, @Nullable Object> start(
            String strategy, Map<String, Double> parameters, String method, boolean infinite, Optional<String> reason) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("strategy", strategy);
        document.put("parameters", parameters);
        document.put("method", method);
        document.put("infinite", infinite);
        if (reason.isPresent()) {
            document.put("reason", reason.get());
        }
        return document;
    }

    public static Map<String, @Nullable Object> of(Estimate estimate) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("value", estimate.value());
        document.put("error", estimate.error());
        return document;
    }

    private static Map<String, @Nullable Object> of(Optimum optimum) {
        Map<String, Object> ranges = new LinkedHashMap<>();
        for (BestValue range : optimum.ranges()) {
            Map<String, Object> finding = new LinkedHashMap<>();
            finding.put("value", range.value());
            finding.put("onBound", range.onBound());
            finding.put("noEffect", range.noEffect());
            finding.put("nearFrom", range.nearFrom());
            finding.put("nearTo", range.nearTo());
            ranges.put(range.name(), finding);
        }
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("feasible", optimum.feasible());
        document.put("noMaintenance", optimum.noMaintenance());
        document.put(
                "savingOverMinimalRepair",
                of(optimum.savingOverMinimalRepair().orElse(new Figure(Double.NaN, Double.NaN))));
        if (optimum.savingOverNoMaintenance().isPresent()) {
            document.put(
                    "savingOverNoMaintenance",
                    of(optimum.savingOverNoMaintenance().get()));
        }
        document.put("evaluations", optimum.evaluations());
        document.put("ranges", ranges);
        return document;
    }

    private static Map<String, @Nullable Object> of(UsageBand band) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("from", band.from());
        document.put("to", band.to());
        document.put("share", band.share());
        document.put("endedBy", band.endedBy());
        document.put("expectedCost", of(band.expectedCost()));
        document.put("expectedFailures", of(band.expectedFailures()));
        return document;
    }
}
