package org.warrantor.internal.report.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.ConfidenceLimits;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.FitFindings;
import org.warrantor.internal.fit.FitFindings.Entry;
import org.warrantor.internal.fit.FitNotes;
import org.warrantor.internal.fit.GoodnessOfFit;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.ObservedUsageRates;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Sheet;

/** The findings of {@code fit}, with one result for each model. */
public record FitPresentation(FitFindings findings) implements Presentation<Entry> {
    @Override
    public Map<String, @Nullable Object> document(Entry entry) {
        Model model = entry.model();
        RepairFamily repairs = model.repairs();
        Fit fit = entry.fit();
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
        Map<String, @Nullable Object> intervals = new LinkedHashMap<>();
        document.put("family", model.family().word());
        document.put("repairModel", repairs == null ? null : repairs.word());
        document.put("parameters", fit == null ? null : parameters);
        document.put("intervals", fit == null ? null : intervals);
        document.put("intervalMethod", fit == null ? null : entry.intervalMethod());
        document.put("logLikelihood", fit == null ? null : fit.logLikelihood());
        document.put("aicc", fit == null ? null : fit.aicc());
        if (fit == null) {
            document.put("reason", entry.reason());
            return document;
        }
        model.terms().forEach(term -> parameters.put(term.word(), fit.value(term)));
        entry.intervals()
                .forEach((term, interval) -> intervals.put(term.word(), limits(interval, new LinkedHashMap<>())));
        return document;
    }

    private static Map<String, @Nullable Object> limits(
            ConfidenceLimits interval, Map<String, @Nullable Object> fields) {
        fields.put("lower", interval.lower());
        fields.put("upper", interval.upper());
        return fields;
    }

    @Override
    public Map<String, @Nullable Object> summary(Report<Entry> report) {
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("confidence", findings.confidence());
        summary.put("data", data(findings.data()));
        List<String> remarks = new ArrayList<>(FitNotes.onFit(findings));
        remarks.addAll(FitNotes.onUsage(findings));
        summary.put("remarks", remarks);
        ObservedUsageRates seen = findings.seenRates();
        Entry joint = findings.usage();
        if (seen != null && joint != null) {
            Map<String, @Nullable Object> rates = new LinkedHashMap<>(Map.of("type", "lognormal"));
            rates.put("mu", seen.mu());
            rates.put("sigma", seen.sigma());
            rates.put("atFailures", seen.atFailures());
            rates.put("ofSurvivors", seen.ofSurvivors());
            Map<String, @Nullable Object> usage = document(joint);
            usage.put("seenRates", rates);
            summary.put("usage", usage);
        }
        List<Map<String, @Nullable Object>> points = new ArrayList<>();
        for (GoodnessOfFit.Point point : findings.goodnessOfFit().points()) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>(Map.of("age", point.age()));
            fields.put(
                    "observed", limits(point.observedLimits(), new LinkedHashMap<>(Map.of("value", point.observed()))));
            fields.put("fitted", limits(point.fittedLimits(), new LinkedHashMap<>(Map.of("value", point.fitted()))));
            points.add(fields);
        }
        Map<String, @Nullable Object> goodnessOfFit =
                new LinkedHashMap<>(Map.of("method", findings.goodnessOfFit().method()));
        goodnessOfFit.put("converged", findings.goodnessOfFit().settled());
        goodnessOfFit.put("points", points);
        summary.put("nonParametric", goodnessOfFit);
        return summary;
    }

    /** How field data were read, and what was assumed of them. */
    static Map<String, @Nullable Object> data(FieldData data) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("layout", data.source().layout().word());
        fields.put("units", Math.rint(data.units()));
        fields.put("failures", data.failures());
        fields.put("warrantyPeriod", data.coverAndDelays().warrantyPeriod());
        fields.put("usageLimit", data.coverAndDelays().usageLimit());
        fields.put("reportLag", data.coverAndDelays().reportLag());
        fields.put("salesDelay", data.coverAndDelays().salesDelay());
        fields.put("reading", DataNotes.reading(data));
        fields.put("assumptions", DataNotes.assumptions(data));
        return fields;
    }

    @Override
    public void tabulate(Report<Entry> report, Sheet sheet) {
        new FitTable(findings).write(sheet);
    }

    @Override
    public Illustration illustrate(Report<Entry> report) {
        return new FitPictures(findings).illustration();
    }
}
