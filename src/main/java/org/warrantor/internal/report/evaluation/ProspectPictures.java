package org.warrantor.internal.report.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.warrantor.internal.evaluate.Outlook;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Prospect;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.chart.Lines;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.result.Estimate;

/** The opening of a report of {@code curve --history}. */
final class ProspectPictures {
    private static final int STEPS = 100;
    /** A point is the unit just before its time, so a repair's effect shows at this multiple of the repair's time. */
    private static final double JUST_AFTER = 1 + 1e-9;

    private final Report<Prospect> report;
    private final Map<String, List<Outlook.Point>> lines = new LinkedHashMap<>();

    private ProspectPictures(Report<Prospect> report) {
        this.report = report;
        for (Prospect prospect : CurvePictures.first(report.results())) {
            lines.put(report.heading("this unit", prospect.parameters()), finely(prospect));
        }
    }

    /** At even steps and on both sides of each repair, up to the last time that was asked for. */
    private static List<Outlook.Point> finely(Prospect prospect) {
        double end = prospect.points().get(prospect.points().size() - 1).time();
        SortedSet<Double> times = new TreeSet<>(List.of(end));
        for (int step = 1; step < STEPS; step++) {
            times.add(end * step / STEPS);
        }
        for (Outlook.Repair repair : prospect.repairs()) {
            times.add(repair.time());
            times.add(repair.time() * JUST_AFTER);
        }
        return prospect.outlook()
                .apply(Layer.values(
                        List.copyOf(times.subSet(Double.MIN_VALUE, Math.nextUp(end))), Double::doubleValue));
    }

    static Illustration of(Report<Prospect> report) {
        Definition.Units units = report.units();
        Prospect first = report.results().get(0);
        Outlook.Point end = first.points().get(first.points().size() - 1);
        String life = Double.isFinite(end.meanResidualLife().value())
                ? "its mean time to the next failure is " + timed(end.meanResidualLife(), units)
                : "its mean time to the next failure is infinite";
        String answer = "At " + CurvePictures.moment(end.time(), units) + ", "
                + report.heading("a unit with the stated repairs", first.parameters()) + " has a virtual age of "
                + timed(end.virtualAge(), units) + ", and " + life + ".";
        Axis chance = CurvePictures.share("chance of no failure since the latest repair");
        ProspectPictures pictures = new ProspectPictures(report);
        return Illustration.of(
                answer,
                pictures.chart("Hazard", Axis.of("hazard", Grid.per(units.time())), Outlook.Point::intensity),
                pictures.chart("Virtual age", Axis.of("virtual age", units.time()), Outlook.Point::virtualAge),
                pictures.chart("Reliability", chance, Outlook.Point::reliability),
                pictures.chart(
                        "Life that is left",
                        Axis.of("mean residual life", units.time()),
                        Outlook.Point::meanResidualLife));
    }

    private static String timed(Estimate time, Definition.Units units) {
        boolean word = units.time().matches("(second|minute|hour|day|week|month|quarter|year|cycle)");
        return (Digits.brief(time) + " " + units.time() + (word ? "s" : "")).strip();
    }

    private Chart chart(String title, Axis axis, Function<Outlook.Point, Estimate> figure) {
        Chart chart = Chart.of(title, CurvePictures.time(report.units()), axis.fromZero());
        for (Map.Entry<String, List<Outlook.Point>> line : lines.entrySet()) {
            chart = chart.with(Lines.through(
                    report.swept().isEmpty() ? axis.title() : line.getKey(),
                    Layer.values(line.getValue(), Outlook.Point::time),
                    line.getValue().stream().map(figure).toList()));
        }
        return Lines.explained(chart, CurvePictures.leftOut(report));
    }
}
