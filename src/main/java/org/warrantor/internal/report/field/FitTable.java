package org.warrantor.internal.report.field;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import org.warrantor.internal.fit.ConfidenceLimits;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.FitFindings;
import org.warrantor.internal.fit.FitFindings.Entry;
import org.warrantor.internal.fit.FitNotes;
import org.warrantor.internal.fit.GoodnessOfFit;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.fit.model.ProductBlock;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;

/** The findings of {@code fit} for a reader. */
final class FitTable {
    private static final int AGES_SHOWN = 8;

    private final FitFindings findings;
    private final DataSource source;
    private final String limits;

    FitTable(FitFindings findings) {
        this.findings = findings;
        source = findings.data().source();
        limits = Digits.percent(findings.confidence()) + " limits";
    }

    void write(Sheet sheet) {
        Entry best = findings.entries().get(0);
        Sheet first = sheet.section((findings.entries().size() > 1 ? "Best fit: " : "Fit: ")
                + best.model().name());
        first.add(estimates(best));
        FitNotes.onFit(findings).forEach(first::say);
        ranking(sheet.section("All models, by AICc (lower is better)"));
        besideData(sheet.section("Data beside the fit"));
        Sheet usage = sheet.section("Usage");
        Entry joint = findings.usage();
        if (joint != null && joint.fit() != null) {
            usage.add(estimates(joint));
        }
        FitNotes.onUsage(findings).forEach(usage::say);
        Sheet assumed = sheet.section("Assumed");
        DataNotes.assumptions(findings.data()).forEach(assumed::say);
        DataNotes.essentials(findings.data()).forEach(assumed::say);
        product(sheet.section("For a problem file"
                + (source.timeUnit().isEmpty() ? "" : " with units: {time: " + source.timeUnit() + "}")));
        boolean profiled = findings.entries().stream().allMatch(entry -> entry.fit() == null || entry.profiled())
                && (joint == null || joint.fit() == null || joint.profiled());
        sheet.say("Estimates are by maximum likelihood, and their limits by profile likelihood"
                + (profiled ? "" : ", or where marked ~ by the normal approximation")
                + ". The limits hold if the model is right.");
    }

    private Grid estimates(Entry entry) {
        Grid grid = new Grid(List.of("<parameter", "estimate", "<" + limits));
        for (ModelTerm term : entry.model().terms()) {
            ConfidenceLimits interval = entry.intervals().get(term);
            boolean timed = term == ModelTerm.SCALE || term == ModelTerm.MEAN || term == ModelTerm.SD;
            String unit = timed
                    ? source.timeUnit()
                    : term == ModelTerm.RATE && !source.timeUnit().isEmpty() ? "per " + source.timeUnit() : "";
            grid.add(List.of(
                    Grid.titled(term.word(), unit),
                    number(Objects.requireNonNull(entry.fit()).value(term)),
                    interval == null ? "held" : (entry.profiled() ? "" : "~ ") + range(interval)));
        }
        return grid;
    }

    private void ranking(Sheet sheet) {
        Grid grid = new Grid(List.of("<model", "log-likelihood", "AICc", "above best", "<estimates"));
        Map<String, List<String>> refused = new LinkedHashMap<>();
        for (Entry entry : findings.entries()) {
            Fit fit = entry.fit();
            if (fit == null) {
                refused.computeIfAbsent(entry.reason(), reason -> new ArrayList<>())
                        .add(entry.model().name());
                continue;
            }
            StringJoiner values = new StringJoiner(", ");
            entry.intervals()
                    .keySet()
                    .forEach(term -> values.add(term.word() + " " + Wording.number(fit.value(term), 4)));
            grid.add(List.of(
                    entry.model().name(),
                    fixed(fit.logLikelihood(), 3),
                    fixed(fit.aicc(), 2),
                    fixed(fit.aicc() - findings.best().aicc(), 2),
                    values.toString()));
        }
        if (findings.entries().size() > 1) {
            sheet.add(grid);
            refused.forEach(
                    (reason, models) -> sheet.say("No fit for " + String.join("; ", models) + ": " + reason + "."));
        }
    }

    private void besideData(Sheet sheet) {
        GoodnessOfFit goodnessOfFit = findings.goodnessOfFit();
        boolean shares = findings.data().histories() == null;
        DoubleFunction<String> shown = value -> shares ? Digits.percent(value) : Wording.number(value, 4);
        Grid grid = new Grid(List.of(
                Grid.titled("age", source.timeUnit()),
                shares ? "failed" : "failures per unit",
                "<" + limits,
                "fitted"));
        List<GoodnessOfFit.Point> points = goodnessOfFit.points();
        int rows = Math.min(AGES_SHOWN, points.size());
        for (int row = 1; row <= rows; row++) {
            GoodnessOfFit.Point point = points.get(row * points.size() / rows - 1);
            ConfidenceLimits interval = point.observedLimits();
            grid.add(List.of(
                    number(point.age()),
                    shown.apply(point.observed()),
                    Double.isNaN(interval.lower() + interval.upper())
                            ? "-"
                            : shown.apply(interval.lower()) + " to " + shown.apply(interval.upper()),
                    shown.apply(point.fitted())));
        }
        sheet.add(grid);
        sheet.say("The second column is the " + goodnessOfFit.method() + (shares ? " estimate" : "")
                + ", which needs no model."
                + (goodnessOfFit.settled() ? "" : " Its iteration stopped at its cap, so its last digits may be off."));
    }

    private void product(Sheet sheet) {
        Fit fit = findings.product();
        Grid grid = new Grid(List.of("<product:"));
        ProductBlock.lines(ProductBlock.of(fit.model(), term -> Wording.number(fit.value(term), 7)))
                .forEach(line -> grid.add(List.of(line)));
        sheet.add(grid);
        sheet.say("--out FILE writes it with its units and its uncertainty, for use as 'product: FILE'"
                + (fit.model().repairs() == null ? "." : "; the degree is then the parameter fittedDegree."));
    }

    static String number(double value) {
        return Wording.number(value, 5);
    }

    static String range(ConfidenceLimits interval) {
        return Wording.number(interval.lower(), 4) + " to " + Wording.number(interval.upper(), 4);
    }

    private static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : "-";
    }
}
