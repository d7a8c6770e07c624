package org.warrantor.internal.report.html;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.warrantor.internal.report.Json;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Sheet;

/**
 * Writes a report as one HTML file that needs nothing else: the answer, the pictures, the tables, and what it takes to
 * repeat the run.
 *
 * <p>The file stays under 2 MB. ECharts and the page's own script take 1.06 MB, and each other part has a limit, past
 * which it is thinned or cut and says so.
 */
public final class Html {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> SCRIPTS = List.of(ECHARTS, "scales.js", "labels.js", "layers.js", "page.js");

    private static final int MOST_JSON_BYTES = 220_000;

    private Html() {}

    public static <T> void write(
            Report<T> report,
            Presentation<T> presentation,
            Illustration illustration,
            Sheet sheet,
            Provenance provenance,
            OutputStream out)
            throws IOException {
        Markup page = new Markup();
        page.tags("""
                <!DOCTYPE html>
                <html lang="en-GB">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; \
                style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,">
                """);
        String title = title(report.name(), provenance);
        page.element("title", "", title).tags("\n<style>\n");
        page.tags(new String(resource("report.css"), StandardCharsets.UTF_8)).tags("</style>\n</head>\n<body>\n");
        page.element("p", "class=\"command\"", "Warrantor \u00b7 " + report.command());
        page.element("h1", "", title)
                .element("p", "id=\"answer\"", illustration.answer())
                .tags("\n");
        pictures(illustration.charts(), page);

        page.tags("<section id=\"tables\"><h2>Results</h2>\n");
        HtmlTables.write(sheet, illustration.answer(), page);
        results(report, presentation, page);
        page.tags("</section>\n");
        HtmlProvenance.write(report.command(), provenance, methods(report, presentation), page);

        write(page.toString(), out);
        for (String script : SCRIPTS) { // as bytes: to decode and encode a megabyte is slow in a cold JVM
            write("<script>\n", out);
            out.write(resource(script));
            write("</script>\n", out);
        }
        write("</body>\n</html>\n", out);
    }

    private static void write(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Data have no name but their file's, whose folder means nothing to a reader. */
    private static String title(String name, Provenance provenance) {
        for (Provenance.Input input : provenance.inputs()) {
            if (input.path().toString().equals(name)) {
                return String.valueOf(input.path().getFileName());
            }
        }
        return name;
    }

    private static void pictures(List<Chart> charts, Markup page) {
        ChartData data = ChartData.of(charts);
        int shown = data.charts().size();
        page.tags("<section id=\"pictures\">\n");
        boolean rowBegun = false;
        for (int i = 0; i < shown; i++) {
            Chart chart = data.charts().get(i);
            int run = pairable(data.charts(), i);
            boolean wide = run == 0 || (!rowBegun && (run == 1 || (i == 0 && run % 2 == 1)));
            rowBegun = !rowBegun && !wide;
            page.tags(wide ? "<figure class=\"wide\">" : "<figure>")
                    .tags("<h3>")
                    .text(chart.title(), 300);
            page.tags("</h3><div class=\"plot\" role=\"img\" aria-label=\"").text(chart.title(), 300);
            page.tags("\"></div><figcaption>").text(chart.caption(), 1200).tags("</figcaption></figure>\n");
        }
        page.tags("</section>\n");
        if (shown < data.asked()) {
            page.note("These are the first " + shown + " of " + data.asked() + " pictures.");
        }
        if (shown > 0) {
            page.tags("<noscript>")
                    .note("The pictures need JavaScript. The tables below do not.")
                    .tags("</noscript>\n");
        }
        page.data("charts", data.json());
    }

    /** Figures stand two to a row, but one with very few or very many bars would leave a hole beside its neighbour. */
    private static boolean standsAlone(Chart chart) {
        int rows = chart.y().labels().size();
        return chart.y().scale() == Axis.Scale.CATEGORY && (rows <= 2 || rows > 8);
    }

    /** How many figures from this one on could share a row. */
    private static int pairable(List<Chart> charts, int from) {
        int to = from;
        while (to < charts.size() && !standsAlone(charts.get(to))) {
            to++;
        }
        return to - from;
    }

    /** Embeds what {@code --format json} prints, without its indentation, if there is room for it. */
    private static <T> void results(Report<T> report, Presentation<T> presentation, Markup page) throws IOException {
        StringBuilder json = new StringBuilder();
        try {
            Json.writeCompact(report, presentation, new Writer() {
                @Override
                public void write(char[] letters, int from, int count) throws IOException {
                    if (json.append(letters, from, count).length() > MOST_JSON_BYTES) {
                        throw new EOFException();
                    }
                }

                @Override
                public void flush() {}

                @Override
                public void close() {}
            });
        } catch (EOFException e) {
            // what was written is past the limit, and is left out below
        }
        if (Markup.bytesAsData(json.toString()) > MOST_JSON_BYTES) {
            page.note("The results are too many to attach as JSON; --format json gives them all.");
        } else {
            page.data("results", json.toString()).tags("<p class=\"note screen\" id=\"download\"></p>\n");
        }
    }

    private static <T> Set<String> methods(Report<T> report, Presentation<T> presentation) {
        Set<String> methods = new LinkedHashSet<>();
        for (T result : report.results()
                .subList(0, Math.min(HtmlTables.MOST_ROWS, report.results().size()))) {
            if (presentation.document(result).get("method") instanceof String method) {
                methods.add(method);
            }
        }
        return methods;
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Html.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException(name + " is not on the class path");
            }
            return in.readAllBytes();
        }
    }
}
