package org.warrantor.internal.report.html;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Layer;

/**
 * The charts as JSON for the page's script, thinned until they fit.
 *
 * @param charts those that are shown; a caption says if its chart was thinned
 * @param asked how many there were to show
 */
record ChartData(List<Chart> charts, int asked, String json) {
    private static final int MOST_BYTES = 300_000;
    private static final int MOST_CHARTS = 24;
    private static final int LONGEST_LABEL = 200;
    private static final int MOST_POINTS = 1200;
    private static final int FEWEST_POINTS = 75;
    private static final int DIGITS = 7;

    static ChartData of(List<Chart> all) {
        List<Chart> charts = new ArrayList<>();
        for (Chart chart : all) {
            if (!chart.layers().isEmpty()) {
                charts.add(chart);
            }
        }
        for (int most = MOST_POINTS; ; most /= 2) {
            List<Chart> shown = new ArrayList<>();
            StringJoiner json = new StringJoiner(",\n", "[", "]");
            int bytes = 0;
            for (Chart chart : charts.subList(0, Math.min(MOST_CHARTS, charts.size()))) {
                Chart thin = Thinning.of(chart, most);
                String text = json(thin);
                bytes += Markup.bytesAsData(text);
                if (bytes > MOST_BYTES) {
                    break;
                }
                shown.add(thin);
                json.add(text);
            }
            if (bytes <= MOST_BYTES || most <= FEWEST_POINTS) {
                return new ChartData(shown, charts.size(), json.toString());
            }
        }
    }

    private static String json(Chart chart) {
        StringBuilder json = new StringBuilder("{\"x\":");
        axis(chart.x(), json);
        axis(chart.y(), json.append(",\"y\":"));
        json.append(",\"layers\":[");
        for (Layer layer : chart.layers()) {
            text(layer.name, separated(json).append("{\"name\":"));
            json.append(",\"kind\":\"")
                    .append(layer.kind)
                    .append("\",\"stacked\":")
                    .append(layer.stacked);
            numbers("x", layer.x, json);
            numbers("y", layer.y, json);
            numbers("lower", layer.lower, json);
            numbers("upper", layer.upper, json);
            numbers("cells", layer.cells, json);
            labels(layer.labels, json);
            json.append('}');
        }
        return json.append("]}").toString();
    }

    private static void axis(Axis axis, StringBuilder json) {
        text(axis.title(), json.append("{\"title\":"));
        json.append(",\"scale\":\"").append(axis.scale()).append('"');
        labels(axis.labels(), json);
        number(axis.from(), json.append(",\"from\":"));
        number(axis.to(), json.append(",\"to\":"));
        json.append('}');
    }

    private static StringBuilder separated(StringBuilder json) {
        return json.charAt(json.length() - 1) == '[' ? json : json.append(',');
    }

    private static void labels(List<String> labels, StringBuilder json) {
        json.append(",\"labels\":[");
        for (String label : labels) {
            text(label, separated(json));
        }
        json.append(']');
    }

    /** A very long text loses its middle, since names that share a start often differ at the end. */
    private static void text(String text, StringBuilder json) {
        String brief = text.codePointCount(0, text.length()) <= LONGEST_LABEL
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL / 2)) + "\u2026"
                        + text.substring(text.offsetByCodePoints(text.length(), -LONGEST_LABEL / 2));
        JsonStringEncoder.getInstance().quoteAsString(Wording.printable(brief), json.append('"'));
        json.append('"');
    }

    private static void numbers(String name, double[] values, StringBuilder json) {
        json.append(",\"").append(name).append("\":[");
        for (double value : values) {
            number(value, separated(json));
        }
        json.append(']');
    }

    /** Seven digits and a power of ten, which is shorter than {@link Double#toString} and far quicker in a cold JVM. */
    private static void number(double value, StringBuilder json) {
        if (!Double.isFinite(value)) {
            json.append("null");
        } else if (value == (int) value || Math.abs(value) < 1e-290) {
            json.append((int) value);
        } else {
            int power = (int) Math.floor(Math.log10(Math.abs(value))) + 1 - DIGITS;
            long digits = Math.round(value / Math.pow(10, power));
            for (; digits % 10 == 0; power++) {
                digits /= 10;
            }
            json.append(digits).append('e').append(power);
        }
    }
}
