package org.warrantor.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.evaluate.Outlook;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.result.Curve;

/** Writes the results of {@code curve} for reading. */
public final class CurveTable {
    private CurveTable() {}

    public static void write(Report<Curve> report, Writer out) throws IOException {
        Definition.Units units = report.problem().units();
        out.write(Wording.printable(report.problem().name()) + "\n");
        for (Curve curve : report.results()) {
            out.write("\n" + EvaluationTable.heading(curve.strategy(), curve.parameters(), report.swept()) + " ("
                    + curve.method() + ")\n");
            Grid grid = new Grid(List.of(
                    Grid.titled("time", units.time()),
                    "failures so far",
                    Grid.titled("cost so far", units.currency()),
                    Grid.titled("intensity", per(units.time()))));
            for (Curve.Point point : curve.points()) {
                grid.add(List.of(
                        Wording.number(point.time(), 8),
                        Digits.withError(point.cumulativeFailures()),
                        Digits.withError(point.cumulativeCost()),
                        Digits.withError(point.intensity())));
            }
            grid.write("  ", out);
            if (curve.reason().isPresent()) {
                Grid.paragraph("  ", curve.reason().get(), out);
            }
            if (!curve.precisionReached()) {
                Grid.paragraph("  ", EvaluationTable.SHORT_OF_PRECISION, out);
            }
        }
        out.write("\nPer unit sold. The intensity is that just before each time.\n");
    }

    public static void writeProspects(Report<Prospect> report, Writer out) throws IOException {
        Definition.Units units = report.problem().units();
        boolean joint = report.problem().product().joint();
        Map<String, String> titles = Map.of(
                "virtualAge", "virtual age",
                "virtualUsage", "virtual usage",
                "intensity", Grid.titled(joint ? "hazard in time" : "intensity", per(units.time())),
                "usageIntensity", Grid.titled("hazard in usage", per(units.usage())),
                "reliability", "reliability",
                "meanResidualLife", Grid.titled("mean residual life", units.time()),
                "meanResidualUsage", Grid.titled("mean residual usage", units.usage()));
        out.write(Wording.printable(report.problem().name()) + "\n");
        for (Prospect prospect : report.results()) {
            out.write("\n"
                    + EvaluationTable.heading("One unit with the stated repairs", prospect.parameters(), report.swept())
                    + "\n");
            List<String> headers =
                    new ArrayList<>(List.of(Grid.titled("time", units.time()), Grid.titled("usage", units.usage()))
                            .subList(0, joint ? 2 : 1));
            Documents.figuresOf(prospect.points().get(0))
                    .keySet()
                    .forEach(name -> headers.add(titles.getOrDefault(name, name)));
            Grid grid = new Grid(headers);
            for (Outlook.Point point : prospect.points()) {
                List<String> row =
                        new ArrayList<>(List.of(Wording.number(point.time(), 8), Wording.number(point.usage()))
                                .subList(0, joint ? 2 : 1));
                Documents.figuresOf(point).values().forEach(figure -> row.add(Digits.brief(figure)));
                grid.add(row);
            }
            grid.write("  ", out);
        }
        out.write(
                "\nJust before each time. Reliability is the chance of no failure since the latest repair.\nA figure with no error beside it is good to its last digit.\n");
    }

    private static String per(String unit) {
        return unit.isEmpty() ? "" : "per " + unit;
    }
}
