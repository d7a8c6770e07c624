package org.warrantor.internal.report.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * One picture, as plain data: layers drawn in order on two axes. The page chooses the colours, line styles and symbols,
 * and thins a layer that has more points than can be seen.
 *
 * @param caption what the reader needs in order to read it; may be empty
 */
public record Chart(String title, String caption, Axis x, Axis y, List<Layer> layers) {
    public Chart {
        layers = List.copyOf(layers);
    }

    public static Chart of(String title, Axis x, Axis y) {
        return new Chart(title, "", x, y, List.of());
    }

    public Chart with(Layer... more) {
        return with(List.of(more));
    }

    public Chart with(List<Layer> more) {
        List<Layer> all = new ArrayList<>(layers);
        all.addAll(more);
        return new Chart(title, caption, x, y, all);
    }

    public Chart captioned(String text) {
        return new Chart(title, text, x, y, layers);
    }
}
