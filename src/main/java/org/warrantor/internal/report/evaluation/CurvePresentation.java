package org.warrantor.internal.report.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Documents;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.result.Curve;

/** Shows the results of {@code curve}. */
public final class CurvePresentation implements Presentation<Curve> {
    private final Function<Report<Curve>, Illustration> pictures;

    public CurvePresentation(Function<Report<Curve>, Illustration> pictures) {
        this.pictures = pictures;
    }

    @Override
    public Map<String, @Nullable Object> document(Curve curve) {
        return Documents.of(curve);
    }

    @Override
    public Illustration illustrate(Report<Curve> report) {
        return pictures.apply(report);
    }

    @Override
    public void tabulate(Report<Curve> report, Sheet sheet) {
        Definition.Units units = report.units();
        for (Curve curve : report.results()) {
            Sheet section =
                    sheet.section(report.heading(curve.strategy(), curve.parameters()) + " (" + curve.method() + ")");
            List<String> headers = new ArrayList<>(List.of(
                    Grid.titled("time", units.time()),
                    "failures so far",
                    Grid.titled("cost so far", units.currency()),
                    Grid.titled("intensity", Grid.per(units.time()))));
            if (CurvePictures.isSystem(curve)) {
                Collections.addAll(headers, "availability", "reliability");
            }
            Grid grid = new Grid(headers);
            for (Curve.Point point : curve.points()) {
                List<String> row = new ArrayList<>(List.of(
                        Wording.number(point.time(), 8),
                        Digits.withError(point.cumulativeFailures()),
                        Digits.withError(point.cumulativeCost()),
                        Digits.withError(point.intensity())));
                point.availability().ifPresent(chance -> row.add(Digits.brief(chance)));
                point.reliability().ifPresent(chance -> row.add(Digits.brief(chance)));
                grid.add(row);
            }
            section.add(grid);
            curve.reason().ifPresent(section::say);
            if (!curve.precisionReached()) {
                section.say(EvaluationPresentation.SHORT_OF_PRECISION);
            }
        }
        sheet.say((CurvePictures.isSystem(report.results().get(0)) ? "Per system." : "Per unit sold.")
                + " The intensity is that just before each time.");
    }
}
