package org.warrantor.internal.report.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Sheet;

/** A page with every kind of layer and scale, under names that look like markup and like ECharts' templates. */
public final class Gallery {
    public static final String MARKUP = "</script><b>x</b>";
    public static final String TEMPLATE = "{a|b} {c} &amp; <!--";

    private Gallery() {}

    public static String page(Illustration illustration, Consumer<Sheet> tables, Provenance.Input... inputs)
            throws IOException {
        Presentation<String> presentation = new Presentation<>() {
            @Override
            public Map<String, Object> document(String result) {
                return Map.of("strategy", result);
            }

            @Override
            public void tabulate(Report<String> report, Sheet sheet) {
                tables.accept(sheet);
            }

            @Override
            public Illustration illustrate(Report<String> report) {
                return illustration;
            }
        };
        Sheet sheet = new Sheet();
        tables.accept(sheet);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Html.write(
                new Report<>("gallery", MARKUP, new Definition.Units("", "", ""), List.of(), List.of(MARKUP)),
                presentation,
                illustration,
                sheet,
                new Provenance(
                        "1.0",
                        List.of("gallery", "--strategy", "it's " + MARKUP),
                        List.of(inputs),
                        7L,
                        List.of(MARKUP)),
                out);
        return out.toString(StandardCharsets.UTF_8);
    }

    static double[] series(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }

    private static double[] of(double... values) {
        return values;
    }

    public static Illustration everything() {
        double[] x = series(21, i -> i / 4.0);
        double[] y = series(21, i -> i * i * 40.0);
        double[] low = series(21, i -> 0.8 * y[i]);
        double[] high = series(21, i -> 1.3 * y[i]);
        double[] days = series(21, i -> 19_000 + 30.4 * i);
        double[] ages = series(5000, i -> Math.sqrt(-Math.log1p(-(i + 0.5) / 5000)));
        double[][] heat = new double[21][];
        int[][] map = new int[21][21];
        for (int i = 0; i < 21; i++) {
            double along = x[i];
            heat[i] = series(21, j -> 800 + 9 * Math.pow(along - 2, 2) + Math.pow(x[j] - 3, 4));
            Arrays.setAll(map[i], j -> x[j] > along ? -1 : x[j] > 2 ? 2 : x[j] > 1 ? 1 : 0);
        }
        Axis time = Axis.of("time", "year");
        Axis cost = Axis.of("cost", MARKUP);
        Axis names = Axis.categories("", List.of(MARKUP, TEMPLATE, "replace the first failure of the middle years"));
        return Illustration.of(
                MARKUP,
                Chart.of("Lines", time, cost)
                        .with(Layer.line(MARKUP, x, y).within(low, high), Layer.steps(TEMPLATE, x, low))
                        .with(
                                Layer.mark(TEMPLATE, 2, y[8]),
                                Layer.vertical(MARKUP, 4),
                                Layer.horizontal("limit", 12_000))
                        .captioned(MARKUP),
                Chart.of("Stacked bars", cost, names)
                        .with(
                                Layer.bars(MARKUP, 3, 2, 1).stacked(),
                                Layer.bars("b", 1, 2, 0).stacked())
                        .with(Layer.bars("c", 1, 1, 1).stacked().labelled(List.of("5", TEMPLATE, "2"))),
                Chart.of("Bars side by side", names, cost)
                        .with(
                                Layer.bars("a", 3, 2, -1).within(of(2, 1, -2), of(4, 3, 0)),
                                Layer.bars("b", 1, Double.NaN, 2)),
                Chart.of(
                                "Columns by date",
                                Axis.of("month").scaled(Axis.Scale.DATE),
                                Axis.of("claims").scaled(Axis.Scale.COUNT))
                        .with(Layer.columns("seen", days, y), Layer.band("limits", days, low, high)),
                Chart.of("Probability paper", time.log(), Axis.of("failed").scaled(Axis.Scale.WEIBULL))
                        .with(Layer.points("data", ages, series(5000, i -> (i + 0.5) / 5000)))
                        .with(Layer.line("law", of(0, 0.01, 3), of(0, 1e-4, -Math.expm1(-9)))),
                Chart.of("Labelled points", Axis.of("share").scaled(Axis.Scale.SHARE), cost.log())
                        .with(Layer.points("", of(0.1, 0.5, 0.9), of(1, 30, 900))
                                .within(of(0.5, 20, 500), of(2, 50, 2000))
                                .labelled(names.labels())),
                Chart.of("Heat", time, time).with(Layer.heat(MARKUP, x, x, heat), Layer.mark("optimum", 2, 3)),
                Chart.of("Map", time, time).with(Layer.map(names.labels(), x, x, map)),
                Chart.of("Spans", time, names)
                        .with(
                                Layer.span("a", 0, 0, 2).labelled(List.of(TEMPLATE)),
                                Layer.span(MARKUP, 0, 2, 5),
                                Layer.span("a", 2, 1, 4)),
                Chart.of("Regions", time, Axis.of("usage"))
                        .with(Layer.region("a", of(0, 2, 2, 0), of(0, 0, 1, 1)).labelled(List.of(MARKUP)))
                        .with(Layer.region("b", of(2, 3, 3, 0, 0, 2), of(0, 0, 2, 2, 1, 1))
                                .labelled(List.of("second"))));
    }
}
