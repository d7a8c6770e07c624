package org.warrantor.internal.report.chart;

import java.util.List;
import org.warrantor.internal.report.sheet.Grid;

/**
 * One side of a chart. Layers give their values as they are, whatever the scale; a value that the scale cannot show is
 * left out.
 *
 * @param labels of the categories
 * @param from the lower end, or NaN to fit the data
 * @param to the upper end, or NaN to fit the data
 */
public record Axis(String title, Scale scale, List<String> labels, double from, double to) {
    public enum Scale {
        LINEAR,
        LOG,
        /** Whole numbers. */
        COUNT,
        /** A share of 1, shown in per cent. */
        SHARE,
        /** Days since 1970-01-01. */
        DATE,
        /** The values are 0, 1, … for the labels in order: left to right, or top to bottom. */
        CATEGORY,
        /** Probability paper: a probability p stands at log(−log(1 − p)). */
        WEIBULL,
        /** Probability paper: p stands at its standard normal quantile. */
        NORMAL,
        /** Probability paper: p stands at log(p / (1 − p)). */
        LOGISTIC
    }

    public Axis {
        labels = List.copyOf(labels);
    }

    /** A linear axis. The unit may be empty. */
    public static Axis of(String title, String unit) {
        return new Axis(Grid.titled(title, unit), Scale.LINEAR, List.of(), Double.NaN, Double.NaN);
    }

    public static Axis of(String title) {
        return of(title, "");
    }

    /** Names along an axis. As the y axis, it lays bars on their side, which suits long names. */
    public static Axis categories(String title, List<String> names) {
        return new Axis(title, Scale.CATEGORY, names, Double.NaN, Double.NaN);
    }

    public Axis scaled(Scale other) {
        return new Axis(title, other, labels, from, to);
    }

    public Axis log() {
        return scaled(Scale.LOG);
    }

    /** Either end may be NaN, to fit the data. */
    public Axis between(double lower, double upper) {
        return new Axis(title, scale, labels, lower, upper);
    }

    public Axis fromZero() {
        return between(0, to);
    }
}
