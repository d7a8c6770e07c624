package org.warrantor.internal.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.warrantor.result.Estimate;

/** Lines through figures that have errors. */
final class Lines {
    static final String SHADE = "The shade is two errors either way.";

    /** An error below this share of a line's height would be hidden by the line. */
    private static final double VISIBLE = 2e-3;

    private Lines() {}

    /** With a band if the errors are large enough to see. */
    static Layer through(String name, double[] x, List<Estimate> figures) {
        double[] y = Layer.values(figures, Estimate::value);
        DoubleSummaryStatistics extent =
                Arrays.stream(y).filter(Double::isFinite).summaryStatistics();
        Layer line = Layer.line(name, x, y);
        double hidden = Math.max(VISIBLE * (extent.getMax() - extent.getMin()), 1e-6 * extent.getMax());
        return figures.stream().noneMatch(figure -> figure.error() > hidden)
                ? line
                : line.within(
                        Layer.values(figures, figure -> Math.max(0, figure.value() - 2 * figure.error())),
                        Layer.values(figures, figure -> figure.value() + 2 * figure.error()));
    }

    /** The chart with a caption that also explains its bands, if it has any. */
    static Chart explained(Chart chart, String caption) {
        boolean shaded = chart.layers().stream().anyMatch(layer -> layer.lower.length > 0);
        return chart.captioned((caption + (shaded ? " " + SHADE : "")).strip());
    }
}
