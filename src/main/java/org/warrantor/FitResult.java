package org.warrantor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.FitFindings;
import org.warrantor.internal.fit.FitNotes;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.io.FittedFile;
import org.warrantor.result.FittedModel;
import org.warrantor.result.Fitting;
import org.warrantor.result.Interval;

/** The findings of a fit, as the library offers them. */
record FitResult(
        List<FittedModel> models, Optional<FittedModel> usage, String timeUnit, List<String> notes, String fittedFile)
        implements Fitting {
    private record RankedModel(
            String family,
            Optional<String> repairModel,
            Optional<String> reason,
            Map<String, Double> parameters,
            Map<String, Interval> intervals,
            String intervalMethod,
            double logLikelihood,
            double aicc)
            implements FittedModel {}

    private record ParameterInterval(double value, double lower, double upper) implements Interval {}

    /** The notices are those of the tables that were read. */
    static Fitting of(FitFindings findings, List<String> notices) {
        List<String> notes = new ArrayList<>(notices);
        notes.addAll(DataNotes.assumptions(findings.data()));
        notes.addAll(FitNotes.onFit(findings));
        notes.addAll(FitNotes.onUsage(findings));
        return new FitResult(
                findings.entries().stream().map(FitResult::model).toList(),
                Optional.ofNullable(findings.usage()).map(FitResult::model),
                findings.data().source().timeUnit(),
                List.copyOf(notes),
                FittedFile.text(findings));
    }

    private static FittedModel model(FitFindings.Entry entry) {
        Fit fit = entry.fit();
        Map<String, Double> parameters = new LinkedHashMap<>();
        Map<String, Interval> intervals = new LinkedHashMap<>();
        if (fit != null) {
            fit.model().terms().forEach(term -> parameters.put(term.word(), fit.value(term)));
            entry.intervals()
                    .forEach((term, span) -> intervals.put(
                            term.word(), new ParameterInterval(fit.value(term), span.lower(), span.upper())));
        }
        return new RankedModel(
                entry.model().family().word(),
                Optional.ofNullable(entry.model().repairs()).map(RepairFamily::word),
                fit == null ? Optional.of(entry.reason()) : Optional.empty(),
                Collections.unmodifiableMap(parameters),
                Collections.unmodifiableMap(intervals),
                entry.intervalMethod(),
                fit == null ? Double.NaN : fit.logLikelihood(),
                fit == null ? Double.NaN : fit.aicc());
    }
}
