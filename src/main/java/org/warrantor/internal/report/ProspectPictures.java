package org.warrantor.internal.report;

import java.util.function.Function;
import org.warrantor.internal.evaluate.Outlook;
import org.warrantor.internal.problem.Definition;
import org.warrantor.result.Estimate;

/** The opening of a report of {@code curve --history}. */
final class ProspectPictures {
    private ProspectPictures() {}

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
        Axis chance = Axis.of("chance of no failure since the latest repair").scaled(Axis.Scale.SHARE);
        return Illustration.of(
                answer,
                chart("Hazard", Axis.of("hazard", Grid.per(units.time())), Outlook.Point::intensity, report),
                chart("Virtual age", Axis.of("virtual age", units.time()), Outlook.Point::virtualAge, report),
                chart("Reliability", chance, Outlook.Point::reliability, report),
                chart(
                        "Life that is left",
                        Axis.of("mean residual life", units.time()),
                        Outlook.Point::meanResidualLife,
                        report));
    }

    private static String timed(Estimate time, Definition.Units units) {
        boolean word = units.time().matches("(second|minute|hour|day|week|month|quarter|year|cycle)");
        return (Digits.brief(time) + " " + units.time() + (word ? "s" : "")).strip();
    }

    private static Chart chart(
            String title, Axis axis, Function<Outlook.Point, Estimate> figure, Report<Prospect> report) {
        Chart chart = Chart.of(title, CurvePictures.time(report.units()), axis.fromZero());
        for (Prospect prospect : CurvePictures.first(report.results())) {
            chart = chart.with(Lines.through(
                    report.heading("this unit", prospect.parameters()),
                    Layer.values(prospect.points(), Outlook.Point::time),
                    prospect.points().stream().map(figure).toList()));
        }
        return Lines.explained(
                chart,
                "Straight between the times asked for; a repair itself acts at once. " + CurvePictures.leftOut(report));
    }
}
