package org.warrantor.internal.report.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.warrantor.internal.fit.ConfidenceLimits;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.FitFindings;
import org.warrantor.internal.fit.FitFindings.Entry;
import org.warrantor.internal.fit.GoodnessOfFit.Point;
import org.warrantor.internal.fit.ProfileLikelihood;
import org.warrantor.internal.fit.model.LifeFamily;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Digits;

/** The pictures of {@code fit}: the data beside the best model, the other models beyond the data, and the degree's profile. */
final class FitPictures {
    private static final int MOST_MODELS = 4;
    private static final int STEPS = 60;

    /** How far beyond the last failure the models are drawn. */
    private static final double REACH = 3;

    private final FitFindings findings;
    private final Fit best;
    private final List<Point> points;
    private final Axis age;
    private final String unit;
    private final String confidence;

    FitPictures(FitFindings findings) {
        this.findings = findings;
        best = findings.best();
        points = findings.goodnessOfFit().points();
        unit = findings.data().source().timeUnit();
        age = Axis.of("age", unit);
        confidence = Digits.percent(findings.confidence());
    }

    Illustration illustration() {
        boolean repaired = findings.data().histories() != null;
        List<Chart> charts =
                new ArrayList<>(repaired ? List.of(meanCumulative()) : List.of(probabilityPlot(), beyond()));
        List<Fit> withDegree = fits().stream()
                .filter(fit -> fit.model().estimates(ModelTerm.DEGREE))
                .toList();
        if (!withDegree.isEmpty()) {
            charts.add(degree(withDegree.stream()
                    .filter(fit ->
                            fit.model().family() == withDegree.get(0).model().family())
                    .toList()));
        }
        return new Illustration(answer(repaired), charts);
    }

    private List<Fit> fits() {
        return findings.entries().stream()
                .map(Entry::fit)
                .filter(Objects::nonNull)
                .toList();
    }

    private String answer(boolean repaired) {
        Point last = points.get(points.size() - 1);
        StringJoiner values = new StringJoiner(", ", " (", ")").setEmptyValue("");
        best.estimates()
                .coordinates()
                .estimated()
                .forEach(term -> values.add(term.word() + " " + Wording.number(best.value(term), 3)));
        String by = "By an age of " + DataNotes.amount(last.age(), unit) + ", ";
        return (repaired
                        ? by + "a unit has had " + Wording.number(last.fitted(), 3) + " failures on average"
                        : by + Digits.percent(last.fitted()) + " of units have failed (" + confidence + " limits: "
                                + Digits.percent(last.fittedLimits().lower()) + " to "
                                + Digits.percent(last.fittedLimits().upper()) + ")")
                + ", under the " + (findings.entries().size() > 1 ? "best-fitting " : "") + "model: "
                + best.model().name() + values + "." + repairEffect();
    }

    private String repairEffect() {
        ConfidenceLimits degree = findings.entries().get(0).intervals().get(ModelTerm.DEGREE);
        return degree == null
                ? ""
                : " A repair takes away " + Digits.percent(best.value(ModelTerm.DEGREE)) + " of the "
                        + (best.model().repairs() == RepairFamily.KIJIMA1
                                ? "age gained since the last one"
                                : "unit's age")
                        + " (" + confidence + " limits: " + Digits.percent(degree.lower()) + " to "
                        + Digits.percent(degree.upper()) + ").";
    }

    private double[] column(ToDoubleFunction<Point> value) {
        return Layer.values(points, value);
    }

    private Chart probabilityPlot() {
        LifeFamily family = best.model().family();
        Axis.Scale paper = switch (family) {
            case LOGNORMAL, NORMAL -> Axis.Scale.NORMAL;
            case LOGLOGISTIC -> Axis.Scale.LOGISTIC;
            case WEIBULL, GAMMA, EXPONENTIAL -> Axis.Scale.WEIBULL;
        };
        double first = points.get(0).age();
        double last = points.get(points.size() - 1).age();
        double[] ages = new double[STEPS + 1];
        Arrays.setAll(ages, i -> first * Math.pow(last / first, (double) i / STEPS));
        double z = ProfileLikelihood.quantile(findings.confidence());
        List<ConfidenceLimits> limits = Arrays.stream(ages)
                .mapToObj(at -> best.shareFailedLimits(at, z))
                .toList();
        return Chart.of(
                        "Probability plot",
                        family == LifeFamily.NORMAL ? age : age.log(),
                        Axis.of("share failed").scaled(paper))
                .with(
                        Layer.line(
                                        best.model().name(),
                                        ages,
                                        Arrays.stream(ages)
                                                .map(best::shareFailed)
                                                .toArray())
                                .within(
                                        Layer.values(limits, ConfidenceLimits::lower),
                                        Layer.values(limits, ConfidenceLimits::upper)),
                        Layer.points("data", column(Point::age), column(Point::observed)))
                .captioned("The points are the " + findings.goodnessOfFit().method()
                        + " estimate, which needs no model; they follow the line if the model is right. The band holds the line's "
                        + confidence + " limits.");
    }

    private Chart beyond() {
        double last = points.get(points.size() - 1).age();
        double[] ages = new double[STEPS + 1];
        Arrays.setAll(ages, i -> REACH * last * i / STEPS);
        Chart chart = Chart.of(
                "Beyond the data",
                age.fromZero(),
                Axis.of("share failed").scaled(Axis.Scale.SHARE).fromZero());
        for (Fit fit : fits().subList(0, Math.min(MOST_MODELS, fits().size()))) {
            chart = chart.with(Layer.line(
                    fit.model().name(),
                    ages,
                    Arrays.stream(ages).map(fit::shareFailed).toArray()));
        }
        return chart.with(observed(), Layer.vertical("last failure", last))
                .captioned("Past the last failure a curve rests on its model alone. The band holds the data's own "
                        + confidence + " limits.");
    }

    private Layer observed() {
        return Layer.steps("data", fromZero(Point::age), fromZero(Point::observed))
                .within(
                        fromZero(point -> point.observedLimits().lower()),
                        fromZero(point -> point.observedLimits().upper()));
    }

    private double[] fromZero(ToDoubleFunction<Point> value) {
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(column(value)))
                .toArray();
    }

    private Chart meanCumulative() {
        return Chart.of(
                        "Mean cumulative failures",
                        age.fromZero(),
                        Axis.of("failures per unit").fromZero())
                .with(Layer.line(best.model().name(), fromZero(Point::age), fromZero(Point::fitted)), observed())
                .captioned("The steps need no model, and the band holds their " + confidence
                        + " limits. The line is what the model expects of the same units, given their repairs so far.");
    }

    private Chart degree(List<Fit> fits) {
        double top = fits.get(0).logLikelihood();
        Chart chart = Chart.of(
                "Profile of the repair degree",
                Axis.of("degree: 0 is minimal, 1 perfect").between(0, 1),
                Axis.of("log-likelihood, less the best"));
        for (Fit fit : fits) {
            double[][] profile = findings.degreeProfile(fit);
            chart = chart.with(Layer.line(
                    fit.model().name(),
                    profile[0],
                    Arrays.stream(profile[1]).map(height -> height - top).toArray()));
        }
        return chart.with(
                        Layer.horizontal(
                                confidence + " limit",
                                -Math.pow(ProfileLikelihood.quantile(findings.confidence()), 2) / 2),
                        Layer.mark("estimate", fits.get(0).value(ModelTerm.DEGREE), 0))
                .captioned(
                        "The other parameters are fitted anew at each degree. Degrees above the level line agree with the data.");
    }
}
