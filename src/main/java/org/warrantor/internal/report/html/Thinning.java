package org.warrantor.internal.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Layer;

/** Leaves out of a chart what a page could not show, and says so in its caption. */
final class Thinning {
    private static final int MOST_CATEGORIES = 40;
    private static final int MOST_LAYERS = 300;

    private Thinning() {}

    /** @param most about how many points a layer may keep */
    static Chart of(Chart chart, int most) {
        int categories = Math.max(categories(chart.x()), categories(chart.y()));
        boolean few = categories <= MOST_CATEGORIES;
        List<Layer> layers = new ArrayList<>();
        boolean thinned = false;
        for (Layer layer : chart.layers()) {
            Layer within = few ? layer : firstCategories(layer, chart);
            Layer thin = within.cells.length > 0 ? coarser(within, most) : sparser(within, most);
            thinned |= thin != within || layers.size() == MOST_LAYERS;
            if (layers.size() < MOST_LAYERS && thin.x.length > 0) {
                layers.add(thin);
            }
        }
        String caption = chart.caption()
                + (few ? "" : " Only the first " + MOST_CATEGORIES + " of " + categories + " are shown.")
                + (thinned ? " Thinned for drawing: not every point is shown." : "");
        return new Chart(chart.title(), caption.strip(), shortened(chart.x()), shortened(chart.y()), layers);
    }

    private static int categories(Axis axis) {
        return axis.scale() == Axis.Scale.CATEGORY ? axis.labels().size() : 0;
    }

    private static Axis shortened(Axis axis) {
        return categories(axis) > MOST_CATEGORIES
                ? Axis.categories(axis.title(), axis.labels().subList(0, MOST_CATEGORIES))
                : axis;
    }

    private static Layer firstCategories(Layer layer, Chart chart) {
        boolean inX = layer.kind == Layer.Kind.BARS || categories(chart.x()) > 0;
        boolean inY = layer.kind != Layer.Kind.BARS && categories(chart.y()) > 0;
        if (layer.cells.length > 0) {
            return layer.onlyCells(
                    every(1, inX ? Math.min(MOST_CATEGORIES, layer.x.length) : layer.x.length),
                    every(1, inY ? Math.min(MOST_CATEGORIES, layer.y.length) : layer.y.length));
        }
        BitSet kept = new BitSet();
        for (int i = 0; i < layer.x.length; i++) {
            kept.set(i, !(inX && layer.x[i] >= MOST_CATEGORIES) && !(inY && layer.y[i] >= MOST_CATEGORIES));
        }
        return layer.only(kept.stream().toArray());
    }

    /** A cell of a map takes a fifth of the bytes of a heat map's, and a run of equal cells is drawn as one. */
    private static Layer coarser(Layer layer, int most) {
        long room = (layer.kind == Layer.Kind.MAP ? 35L : 3L) * most;
        if (layer.cells.length <= room) {
            return layer;
        }
        int[] steps = {1, 1};
        while ((long) count(steps[0], layer.x.length) * count(steps[1], layer.y.length) > room) {
            steps[layer.x.length / steps[0] >= layer.y.length / steps[1] ? 0 : 1]++;
        }
        return layer.onlyCells(every(steps[0], layer.x.length), every(steps[1], layer.y.length));
    }

    private static int count(int step, int length) {
        return (length + step - 1) / step;
    }

    private static int[] every(int step, int length) {
        int[] indices = new int[count(step, length)];
        Arrays.setAll(indices, i -> i * step);
        return indices;
    }

    /**
     * Keeps the least and the greatest of each run of points, so that no peak is lost, and one gap if it has any. Runs
     * shorten towards both ends, which a logarithmic axis or probability paper spreads out.
     */
    private static Layer sparser(Layer layer, int most) {
        int length = layer.x.length;
        if (length <= most) {
            return layer;
        }
        int longest = count(Math.max(1, most / 4), length);
        int growth = Math.max(1, most / 80);
        BitSet kept = new BitSet();
        for (int from = 0, to; from < length; from = to) {
            to = from + Math.max(1, Math.min(longest, Math.min(from, length - from - 1) / growth));
            int least = from;
            int greatest = from;
            int gap = -1;
            for (int i = from; i < to; i++) {
                if (Double.isNaN(layer.y[i])) {
                    gap = i;
                } else {
                    least = layer.y[least] <= layer.y[i] ? least : i;
                    greatest = layer.y[greatest] > layer.y[i] ? greatest : i;
                }
            }
            kept.set(least);
            kept.set(greatest);
            kept.set(gap < 0 ? least : gap);
        }
        return layer.only(kept.stream().toArray());
    }
}
