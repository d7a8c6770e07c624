package org.warrantor.internal.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.warrantor.internal.report.chart.Axis;
import org.warrantor.internal.report.chart.Chart;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.chart.Layer;
import org.warrantor.internal.report.sheet.Grid;

class HtmlTest {
    private static final Axis ANY = Axis.of("any");

    @TempDir
    Path folder;

    private static JsonNode drawn(Chart chart) throws IOException {
        return new ObjectMapper().readTree(ChartData.of(List.of(chart)).json()).at("/0/layers/0");
    }

    @Test
    void pageStaysUnderTwoMegabytesWhenEveryPartOverflows() throws IOException {
        String wide = "<\"\u6f22".repeat(3000); // each letter takes several bytes
        double[] noise = new Random(1).doubles(200_000).toArray();
        Chart chart = Chart.of(wide, Axis.of(wide), Axis.of(wide))
                .with(Layer.line(wide, noise, noise).within(noise, noise))
                .captioned(wide);
        Grid grid = new Grid(Collections.nCopies(100, wide));
        Collections.nCopies(1000, Collections.nCopies(100, wide)).forEach(grid::add);
        Provenance.Input[] inputs = new Provenance.Input[50];
        Arrays.fill(inputs, new Provenance.Input(Path.of("problem.yaml"), wide.repeat(100)));
        String page = Gallery.page(
                new Illustration(wide, Collections.nCopies(30, chart)),
                sheet -> Collections.nCopies(50, grid).forEach(sheet::add),
                inputs);
        assertThat(page.getBytes(StandardCharsets.UTF_8).length)
                .isLessThan(2_000_000 - 220_000); // with room for the JSON
        assertThat(Stream.of(
                        "of 30 pictures",
                        "of 1000 rows",
                        "of 100 columns",
                        "more results than",
                        "Only the start of this file",
                        "of 50 files"))
                .allMatch(page::contains);
    }

    @Test
    void thinningKeepsTheEndsAPeakAndAGapAndSaysSo() throws IOException {
        double[] x = Gallery.series(1_000_000, i -> i);
        double[] y = Gallery.series(x.length, i -> i == 345_678 ? 99 : i == 700_001 ? Double.NaN : Math.sin(i / 1e5));
        Chart chart = Chart.of("", ANY, ANY).with(Layer.line("", x, y));
        JsonNode layer = drawn(chart);
        assertThat(layer.get("x"))
                .hasSizeLessThan(1200)
                .map(JsonNode::asInt)
                .contains(0, 1, 2, 345_678, 700_001, 999_999)
                .isSorted();
        assertThat(layer.get("y")).map(JsonNode::asText).contains("99", "null");
        assertThat(ChartData.of(List.of(chart)).charts().get(0).caption()).contains("Thinned");
    }

    @Test
    void coarserHeatMapKeepsEachCellAtItsPlace() throws IOException {
        double[] side = Gallery.series(300, i -> i);
        double[][] values = new double[side.length][];
        Arrays.setAll(values, i -> Gallery.series(side.length, j -> 1000 * i + j));
        JsonNode layer = drawn(Chart.of("", ANY, ANY).with(Layer.heat("", side, side, values)));
        int rows = layer.get("y").size();
        assertThat(layer.get("cells").size()).isBetween(1000, 3600);
        for (int k = 0; k < layer.get("cells").size(); k++) {
            assertThat(layer.get("cells").get(k).asInt())
                    .isEqualTo(1000 * layer.get("x").get(k / rows).asInt()
                            + layer.get("y").get(k % rows).asInt());
        }
    }

    @Test
    void numbersKeepSevenDigitsAtAnySize() throws IOException {
        Random random = new Random(2);
        double[] values = Gallery.series(1000, i -> random.nextGaussian() * Math.pow(10, i % 400 - 200));
        JsonNode written = drawn(Chart.of("", ANY, ANY).with(Layer.points("", values, values)))
                .get("x");
        for (int i = 0; i < values.length; i++) {
            assertThat(written.get(i).asDouble()).isCloseTo(values[i], withinPercentage(6e-5));
        }
    }

    @Test
    void dataAreNamedByTheirSizeAndChecksum() throws IOException { // cbf43926 is CRC-32's published check value
        Path data = Files.writeString(folder.resolve("data.csv"), "123456789");
        assertThat(Gallery.page(Illustration.of("."), sheet -> {}, new Provenance.Input(data, null)))
                .contains(
                        "9 bytes, CRC-32 cbf43926",
                        "warrantor gallery --strategy 'it'\\''s &lt;/script&gt;",
                        "<dt>Seed</dt><dd>7</dd>");
    }
}
