package org.warrantor.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.optimise.Study;
import org.warrantor.internal.problem.Definition;
import org.warrantor.result.Curve;
import org.warrantor.result.Estimate;

/** Figures over time: the opening of a report of {@code curve}, and part of that of {@code evaluate}. */
public final class CurvePictures {
    private CurvePictures() {}

    /** The problem is that of the first result. */
    public static Illustration of(Report<Curve> report, Definition problem, Evaluator evaluator) {
        List<Curve> curves = first(report.results());
        List<Chart> charts = new ArrayList<>(charts(report, curves, leftOut(report)));
        if (report.results().size() == problem.names().size()) {
            charts.addAll(HazardPicture.of(Candidates.of(problem).get(0).stated(), report.units()));
            charts.add(costByKind(report, problem, evaluator));
        }
        return new Illustration(sentence(report), charts);
    }

    private static Chart costByKind(Report<Curve> report, Definition problem, Evaluator evaluator) {
        try {
            Chart chart = EvaluationPictures.costByKind(
                    report, new Study(evaluator).evaluate(List.of(problem)).get(0));
            return chart.captioned(
                    ("As evaluate gives it, whatever the times of the curves. " + chart.caption()).strip());
        } catch (BadInput e) { // the problem may have a meaning only as far as the curves go
            return Chart.of("", Axis.of(""), Axis.of(""));
        }
    }

    static <T> List<T> first(List<T> results) {
        return results.subList(0, Math.min(EvaluationPictures.MOST_LINES, results.size()));
    }

    static String leftOut(Report<?> report) {
        return report.results().size() > EvaluationPictures.MOST_LINES
                ? "The first " + EvaluationPictures.MOST_LINES + " of "
                        + report.results().size() + " results."
                : "";
    }

    private static Curve.Point last(Curve curve) {
        return curve.points().get(curve.points().size() - 1);
    }

    private static String sentence(Report<Curve> report) {
        double time = last(report.results().get(0)).time();
        List<Curve> alike = report.results().stream()
                .filter(curve -> last(curve).time() == time)
                .toList();
        Curve best = Collections.min(
                alike,
                Comparator.comparingDouble(curve -> last(curve).cumulativeCost().value()));
        Curve.Point end = last(best);
        String when = "By " + moment(time, report.units()) + ", ";
        if (!Double.isFinite(end.cumulativeCost().value())) {
            return when + "the expected cost is infinite. " + best.reason().orElse("");
        }
        String name = Wording.quoted(report.heading(best.strategy(), best.parameters()));
        boolean system = end.availability().isPresent();
        String who = system && report.swept().isEmpty() ? "the system" : name;
        String lowest = alike.size() == 1 ? "" : "; that is the lowest of " + alike.size() + " curves";
        return when + who + " is expected to have cost " + report.money(Digits.brief(end.cumulativeCost()))
                + (system ? "" : " per unit sold") + ", with " + Digits.brief(end.cumulativeFailures()) + " failures"
                + end.availability()
                        .map(share -> ", and its availability is " + Verdict.percent(share))
                        .orElse("")
                + lowest + ".";
    }

    static String moment(double time, Definition.Units units) {
        return (units.time().isEmpty() ? "time" : units.time()) + " " + Wording.number(time);
    }

    static Axis time(Definition.Units units) {
        return Axis.of("time since the sale", units.time()).fromZero();
    }

    static List<Chart> charts(Report<?> report, List<Curve> curves, String remark) {
        Definition.Units units = report.units();
        boolean system = !curves.isEmpty() && last(curves.get(0)).availability().isPresent();
        String each = system ? "Per system. " : "Per unit sold. ";
        Chart cost = Chart.of(
                "Cost so far",
                time(units),
                Axis.of("expected cost", units.currency()).fromZero());
        Chart failures = Chart.of(
                "Failures so far", time(units), Axis.of("expected failures").fromZero());
        Chart intensity = Chart.of(
                "How fast failures come",
                time(units),
                Axis.of("intensity", Grid.per(units.time())).fromZero());
        for (Curve curve : curves) {
            String name = report.heading(curve.strategy(), curve.parameters());
            cost = cost.with(line(name, curve, Curve.Point::cumulativeCost, 0));
            failures = failures.with(line(name, curve, Curve.Point::cumulativeFailures, 0));
            intensity = intensity.with(line(name, curve, Curve.Point::intensity, Double.NaN));
        }
        List<Chart> charts = new ArrayList<>();
        if (system) {
            charts.add(availability(report, curves, remark));
            charts.add(chances(
                    "Reliability", "chance of no failure yet", report, curves, Curve.Point::reliability, remark));
        }
        for (Chart chart : List.of(cost, failures, intensity)) {
            charts.add(Lines.explained(chart, each + remark));
        }
        return charts;
    }

    static Chart availability(Report<?> report, List<Curve> curves, String remark) {
        return chances("Availability", "chance of being up", report, curves, Curve.Point::availability, remark);
    }

    private static Chart chances(
            String title,
            String meaning,
            Report<?> report,
            List<Curve> curves,
            Function<Curve.Point, Optional<Estimate>> chance,
            String remark) {
        Chart chart = Chart.of(title, time(report.units()), Axis.of(meaning).scaled(Axis.Scale.SHARE));
        for (Curve curve : curves) {
            String name = report.heading(curve.strategy(), curve.parameters());
            chart = chart.with(line(name, curve, point -> chance.apply(point).orElseThrow(), Double.NaN));
        }
        return Lines.explained(chart, remark);
    }

    /** @param start the value at time 0, or NaN if it is not known */
    private static Layer line(String name, Curve curve, Function<Curve.Point, Estimate> figure, double start) {
        List<Double> times = new ArrayList<>(List.of(0.0));
        List<Estimate> figures = new ArrayList<>(List.of(new Figure(start, 0)));
        for (Curve.Point point : curve.points()) {
            times.add(point.time());
            figures.add(figure.apply(point));
        }
        return Lines.through(name, Layer.values(times, Double::doubleValue), figures);
    }
}
