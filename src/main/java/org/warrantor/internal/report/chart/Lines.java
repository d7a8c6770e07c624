package org.warrantor.internal.report.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.warrantor.result.Estimate;

/** Lines through figures that have errors. */
public final class Lines {
    private static final String SHADE = "The shade is two errors either way.";

    /** A band thinner than this share of a chart's height would be hidden by its line. */
    private static final double VISIBLE = 0.012;

    /** A line through no more points than this shows them, since it is only a guess between them. */
    private static final int MOST_DOTS = 15;

    private Lines() {}

    /** With a band of two errors either way. The chart must then go through {@link #explained}. */
    public static List<Layer> through(String name, double[] x, List<Estimate> figures) {
        double[] y = Layer.values(figures, Estimate::value);
        Layer line = Layer.line(name, x, y)
                .within(
                        Layer.values(figures, figure -> Math.max(0, figure.value() - 2 * figure.error())),
                        Layer.values(figures, figure -> figure.value() + 2 * figure.error()));
        return x.length <= MOST_DOTS ? List.of(line, Layer.points(name, x, y)) : List.of(line);
    }

    /** The chart without the bands that are too thin to see, and with a caption that explains the others. */
    public static Chart explained(Chart chart, String caption) {
        DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
        for (Layer layer : chart.layers()) {
            for (double value : layer.y) {
                if (Double.isFinite(value)) {
                    extent.accept(value);
                }
            }
        }
        double hidden = Math.max(VISIBLE * (extent.getMax() - extent.getMin()), 1e-5 * extent.getMax());
        List<Layer> layers = new ArrayList<>();
        boolean shaded = false;
        for (Layer layer : chart.layers()) {
            boolean visible = false;
            for (int i = 0; i < layer.lower.length; i++) {
                visible |= layer.upper[i] - layer.lower[i] > hidden;
            }
            layers.add(visible || layer.kind != Layer.Kind.LINE ? layer : Layer.line(layer.name, layer.x, layer.y));
            shaded |= visible;
        }
        return new Chart(chart.title(), (caption + (shaded ? " " + SHADE : "")).strip(), chart.x(), chart.y(), layers);
    }
}
