package org.warrantor.internal.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One thing drawn on a chart. Layers of one name share a colour and an entry in the legend; one with an empty name is
 * grey and has no entry. A value that is not finite leaves a gap.
 */
public final class Layer {
    public enum Kind {
        LINE,
        STEPS,
        POINTS,
        BAND,
        BARS,
        COLUMNS,
        SPANS,
        REGION,
        MARK,
        VERTICAL,
        HORIZONTAL,
        HEAT,
        MAP
    }

    private static final double[] NONE = {};

    public final Kind kind;
    public final String name;
    public final double[] x;
    public final double[] y;
    public final double[] lower;
    public final double[] upper;
    /** Of a heat map or a map: the value at x[i] and y[j] is at i × y.length + j. */
    public final double[] cells;

    public final List<String> labels;
    public final boolean stacked;

    private Layer(
            Kind kind,
            String name,
            double[] x,
            double[] y,
            double[] lower,
            double[] upper,
            double[] cells,
            List<String> labels,
            boolean stacked) {
        this.kind = kind;
        this.name = name;
        this.x = x;
        this.y = y;
        this.lower = lower;
        this.upper = upper;
        this.cells = cells;
        this.labels = List.copyOf(labels);
        this.stacked = stacked;
    }

    private static Layer of(Kind kind, String name, double[] x, double[] y) {
        return new Layer(kind, name, x.clone(), sized(y, x.length), NONE, NONE, NONE, List.of(), false);
    }

    public static Layer line(String name, double[] x, double[] y) {
        return of(Kind.LINE, name, x, y);
    }

    /** Each y holds from its x to the next. */
    public static Layer steps(String name, double[] x, double[] y) {
        return of(Kind.STEPS, name, x, y);
    }

    public static Layer points(String name, double[] x, double[] y) {
        return of(Kind.POINTS, name, x, y);
    }

    /** The shade between two limits, with no line of its own. */
    public static Layer band(String name, double[] x, double[] lower, double[] upper) {
        return of(Kind.BAND, name, x, lower).within(lower, upper);
    }

    /** One bar for each category of whichever axis has them. Several layers stand side by side, unless stacked. */
    public static Layer bars(String name, double... values) {
        double[] categories = new double[values.length];
        Arrays.setAll(categories, i -> i);
        return of(Kind.BARS, name, categories, values);
    }

    /** Upright bars centred on evenly spaced x: a histogram, or an amount for each period. */
    public static Layer columns(String name, double[] x, double[] y) {
        return of(Kind.COLUMNS, name, x, y);
    }

    /** A bar between two x in one category of the y axis: a zone on a time line, or an arm of a tornado. */
    public static Layer span(String name, int category, double from, double to) {
        return of(Kind.SPANS, name, new double[] {from, to}, new double[] {category, category});
    }

    /** A filled polygon, by its corners. */
    public static Layer region(String name, double[] x, double[] y) {
        return of(Kind.REGION, name, x, y);
    }

    /** One point that stands out, such as an optimum, with its name beside it. */
    public static Layer mark(String name, double x, double y) {
        return of(Kind.MARK, name, new double[] {x}, new double[] {y});
    }

    /** A line across the whole chart, with its name along it. */
    public static Layer vertical(String name, double x) {
        return of(Kind.VERTICAL, name, new double[] {x}, new double[] {Double.NaN});
    }

    public static Layer horizontal(String name, double y) {
        return of(Kind.HORIZONTAL, name, new double[] {Double.NaN}, new double[] {y});
    }

    /** Cells centred on ascending x and y, shaded by {@code values[i][j]} at x[i], y[j]. The name titles the scale. */
    public static Layer heat(String name, double[] x, double[] y, double[][] values) {
        double[] cells = new double[x.length * y.length];
        Arrays.setAll(cells, k -> values[k / y.length][k % y.length]);
        return new Layer(Kind.HEAT, name, x.clone(), y.clone(), NONE, NONE, cells, List.of(), false);
    }

    /** As {@link #heat}, but a cell holds an index into the names, or −1 for nothing. */
    public static Layer map(List<String> names, double[] x, double[] y, int[][] indices) {
        double[] cells = new double[x.length * y.length];
        Arrays.setAll(cells, k -> indices[k / y.length][k % y.length]);
        return new Layer(Kind.MAP, "", x.clone(), y.clone(), NONE, NONE, cells, names, false);
    }

    /** Limits on each value: a band about a line or steps, and error bars on points, bars or columns. */
    public Layer within(double[] lowerLimits, double[] upperLimits) {
        return new Layer(
                kind, name, x, y, sized(lowerLimits, x.length), sized(upperLimits, x.length), cells, labels, stacked);
    }

    /** A text beside each point or bar, or one text inside a span or region. */
    public Layer labelled(List<String> texts) {
        return new Layer(kind, name, x, y, lower, upper, cells, texts, stacked);
    }

    /** Bars or columns that go on top of the stacked layers before them. */
    public Layer stacked() {
        return new Layer(kind, name, x, y, lower, upper, cells, labels, true);
    }

    /** The points at these indices. */
    public Layer only(int[] indices) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < indices.length && indices[i] < labels.size(); i++) {
            texts.add(labels.get(indices[i]));
        }
        return new Layer(
                kind,
                name,
                at(x, indices),
                at(y, indices),
                at(lower, indices),
                at(upper, indices),
                cells,
                texts,
                stacked);
    }

    /** The cells at these indices of x and of y. */
    public Layer onlyCells(int[] columns, int[] rows) {
        double[] kept = new double[columns.length * rows.length];
        Arrays.setAll(kept, k -> cells[columns[k / rows.length] * y.length + rows[k % rows.length]]);
        return new Layer(kind, name, at(x, columns), at(y, rows), lower, upper, kept, labels, stacked);
    }

    private static double[] at(double[] values, int[] indices) {
        double[] kept = new double[values.length == 0 ? 0 : indices.length];
        Arrays.setAll(kept, i -> values[indices[i]]);
        return kept;
    }

    /** One number from each item, for the arrays that a layer takes. */
    public static <T> double[] values(List<T> items, ToDoubleFunction<? super T> value) {
        double[] values = new double[items.size()];
        int i = 0;
        for (T item : items) {
            values[i++] = value.applyAsDouble(item);
        }
        return values;
    }

    private static double[] sized(double[] values, int length) {
        if (values.length != length) {
            throw new IllegalArgumentException(
                    "a layer of " + length + " points was given " + values.length + " values");
        }
        return values.clone();
    }
}
