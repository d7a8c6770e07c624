package org.warrantor.internal.report.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.warrantor.internal.availability.SystemDefinition;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.optimise.Study;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.chart.Lines;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.result.Curve;
import org.warrantor.result.Estimate;

/** Figures over time: the opening of a report of {@code curve}, and part of that of {@code evaluate}. */
public final class CurvePictures {
    private CurvePictures() {}

    /** The problem is that of the first result. */
    public static Illustration of(Report<Curve> report, Definition problem, Evaluator evaluator) {
        List<Curve> curves = first(report.results());
        List<Chart> charts = new ArrayList<>(charts(report, curves, underCover(problem) + leftOut(report)));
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

    /** What a caption says of a system whose curves flatten as parts leave the cover. */
    static String underCover(Definition problem) {
        return problem.subject() instanceof SystemDefinition system
                        && !Double.isInfinite(system.usageLimit().constant())
                ? "Only failures under cover count; a part that has reached the usage limit stays as it was then. "
                : "";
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
        boolean system = isSystem(best);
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
        boolean system = !curves.isEmpty() && isSystem(curves.get(0));
        List<Chart> charts = new ArrayList<>();
        if (system) {
            charts.addAll(availability(report, curves, remark));
            Chart reliability = Chart.of("Reliability", time(units), share("chance of no failure yet"));
            charts.add(drawn(
                    reliability, report, curves, point -> point.reliability().orElseThrow(), Double.NaN, remark));
        }
        String caption = (system ? "Per system. " : "Per unit sold. ") + remark;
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
        charts.add(drawn(cost, report, curves, Curve.Point::cumulativeCost, 0, caption));
        charts.add(drawn(failures, report, curves, Curve.Point::cumulativeFailures, 0, caption));
        charts.add(drawn(intensity, report, curves, Curve.Point::intensity, Double.NaN, caption));
        return charts;
    }

    static boolean isSystem(Curve curve) {
        return last(curve).availability().isPresent();
    }

    /** None for a system that is never down. */
    static List<Chart> availability(Report<?> report, List<Curve> curves, String remark) {
        Function<Curve.Point, Estimate> up = point -> point.availability().orElseThrow();
        Chart chart = Chart.of("Availability", time(report.units()), share("chance of being up"));
        return curves.stream()
                        .flatMap(curve -> curve.points().stream())
                        .allMatch(point -> up.apply(point).value() == 1)
                ? List.of()
                : List.of(drawn(chart, report, curves, up, Double.NaN, remark));
    }

    static Axis share(String title) {
        return Axis.of(title).scaled(Axis.Scale.SHARE);
    }

    /** @param start the value at time 0, or NaN if it is not known */
    private static Chart drawn(
            Chart chart,
            Report<?> report,
            List<Curve> curves,
            Function<Curve.Point, Estimate> figure,
            double start,
            String caption) {
        List<Layer> lines = new ArrayList<>();
        for (Curve curve : curves) {
            List<Double> times = new ArrayList<>(List.of(0.0));
            List<Estimate> figures = new ArrayList<>(List.of(new Figure(start, 0)));
            for (Curve.Point point : curve.points()) {
                times.add(point.time());
                figures.add(figure.apply(point));
            }
            String name = isSystem(curve) && report.swept().isEmpty()
                    ? chart.y().title()
                    : report.heading(curve.strategy(), curve.parameters());
            lines.addAll(Lines.through(name, Layer.values(times, Double::doubleValue), figures));
        }
        return Lines.explained(chart.with(lines), caption);
    }
}
