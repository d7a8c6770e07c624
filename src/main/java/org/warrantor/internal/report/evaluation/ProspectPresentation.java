package org.warrantor.internal.report.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Outlook;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Documents;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Prospect;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;

/** Shows the outlook for one unit with a stated history. */
public final class ProspectPresentation implements Presentation<Prospect> {
    @Override
    public Map<String, @Nullable Object> document(Prospect prospect) {
        return Documents.of(prospect);
    }

    @Override
    public Illustration illustrate(Report<Prospect> report) {
        return ProspectPictures.of(report);
    }

    @Override
    public void tabulate(Report<Prospect> report, Sheet sheet) {
        Definition.Units units = report.units();
        boolean joint = report.results().get(0).points().get(0).virtualUsage() != null;
        Map<String, String> titles = Map.of(
                "virtualAge", Grid.titled("virtual age", units.time()),
                "virtualUsage", Grid.titled("virtual usage", units.usage()),
                "intensity", Grid.titled(joint ? "hazard in time" : "intensity", Grid.per(units.time())),
                "usageIntensity", Grid.titled("hazard in usage", Grid.per(units.usage())),
                "reliability", "reliability",
                "meanResidualLife", Grid.titled("mean residual life", units.time()),
                "meanResidualUsage", Grid.titled("mean residual usage", units.usage()));
        for (Prospect prospect : report.results()) {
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
            sheet.section(report.heading("One unit with the stated repairs", prospect.parameters()))
                    .add(grid);
        }
        sheet.say("Just before each time. Reliability is the chance of no failure since the latest repair."
                + " A figure with no error beside it is good to its last digit.");
    }
}
