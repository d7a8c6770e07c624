package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.internal.report.html.Gallery;

/** Opens each kind of report from disk in a real browser. */
class BrowserTest {
    private static final int DESKTOP = 1200;
    private static final int PHONE = 360;
    /** A4 less its margins, in pixels. */
    private static final int PAPER = 673;

    private static final String ABSENT = "BrowserTest is skipped: chromium and chromedriver are not both on the PATH";

    /** For each figure, how many marks of data it has: its frame is grey, and its data are not. */
    private static final String MARKS = """
            const frame = ["", "none", "transparent", "#e4e8ec", "#7d8894", "#000"];
            const paint = (shape) => ["fill", "stroke"].map((name) => shape.getAttribute(name) || "");
            return [...document.querySelectorAll(".plot")].map((plot) =>
              [...plot.querySelectorAll("svg > g :is(path, polygon, polyline)")].filter((shape) => {
                const size = shape.getBoundingClientRect();
                return size.width + size.height > 0 && paint(shape).some((colour) => !frame.includes(colour));
              }).length);
            """;

    /** What a failed sum leaves behind, in a text or in a shape. */
    private static final String FAULTS = """
            const parts = [...document.querySelectorAll("#answer, #pictures, #tables :is(p:not(#download), table)")];
            return parts.flatMap((part) => part.outerHTML.match(/.{0,60}\\b(NaN|undefined|null|Infinity)\\b.{0,30}/g) || []).slice(0, 3);
            """;

    /** The texts of a figure that run over one another or over its edge. Letters do not fill a text's box, hence the 2. */
    private static final String COLLISIONS = """
            const within = (a, b) => a.left > b.left - 2 && a.right < b.right + 2 && a.top > b.top - 2 && a.bottom < b.bottom + 2;
            const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
            return [...document.querySelectorAll(".plot svg")].flatMap((svg) => {
              const texts = [...svg.querySelectorAll("text")].filter((text) => text.textContent.trim());
              const boxes = texts.map((text) => text.getBoundingClientRect());
              return texts.filter((_, i) => !within(boxes[i], svg.getBoundingClientRect()) ||
                boxes.some((other, j) => j !== i && meet(boxes[i], other))).map((text) => text.textContent);
            });
            """;

    /** The figures of the tables, but for a column that is the difference of two that are in the JSON. */
    private static final String FIGURES = """
            return [...document.querySelectorAll("#tables table")].flatMap((table) => {
              const headers = [...table.rows[0].cells].flatMap((cell) => Array(cell.colSpan).fill(cell.textContent));
              return [...table.querySelectorAll("td:not(.text, .error)")]
                .filter((cell) => headers[cell.cellIndex] !== "above best").map((cell) => cell.textContent);
            });
            """;

    private static Browser browser;

    @TempDir
    static Path folder;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start().orElse(null);
        if (browser == null) {
            assertThat(System.getProperty("warrantor.browser"))
                    .as("a browser must be installed")
                    .isNotEqualTo("required");
            System.err.println(ABSENT);
        }
        Files.writeString(
                folder.resolve("named.yaml"),
                Files.readString(Path.of("problems/gearbox.yaml"))
                        .replace("overhaul once", "'" + Gallery.MARKUP + "'")
                        .replace("replace once", "'" + Gallery.TEMPLATE + "'"));
        StringBuilder crowded = new StringBuilder(Files.readString(Path.of("problems/gearbox.yaml")));
        for (int i = 1; i <= 12; i++) {
            crowded.append("  - {name: 'Overhaul in the dealer workshop with exchange parts, service level " + i
                    + "', zones: [{until: 2}, {until: 4, first: " + i + "/13}, {}]}\n");
        }
        Files.writeString(folder.resolve("crowded.yaml"), crowded);
        Files.writeString(
                folder.resolve("named.csv"),
                Files.readString(Path.of("problems/suppliers.csv")).replace("Meridian", Gallery.MARKUP));
    }

    @BeforeEach
    void needsABrowser() {
        assumeTrue(browser != null, ABSENT);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static Path report(String line) {
        return Path.of(folder.toString(), line.replaceAll("\\W+", "-") + ".html");
    }

    /** Writes the report and opens it, and gives what the same run printed as JSON. */
    private static JsonNode open(String line) throws IOException {
        Run run = Run.of(line.replace("HERE/", folder + "/") + " --format json --report " + report(line));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.size(report(line))).isLessThan(2_000_000);
        browser.open(report(line), DESKTOP);
        return new ObjectMapper().readTree(run.out());
    }

    private static void assertDrawnOfflineWithNoComplaint(Path page, int leastFigures) throws IOException {
        assertDrawn(leastFigures);
        browser.resize(PHONE);
        assertDrawn(leastFigures);
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
    }

    private static void assertDrawn(int leastFigures) {
        assertThat(browser.strings(MARKS))
                .hasSizeGreaterThanOrEqualTo(leastFigures)
                .doesNotContain("0");
        assertThat(browser.strings(FAULTS)).isEmpty();
        assertThat(browser.strings(COLLISIONS)).as("labels that collide").isEmpty();
        assertThat(browser.run("return document.documentElement.scrollWidth <= innerWidth"))
                .as("fits the window")
                .isEqualTo(true);
    }

    private static void addNumbers(JsonNode node, List<Double> numbers) {
        if (node.isNumber()) {
            numbers.add(node.asDouble());
        }
        node.forEach(inner -> addNumbers(inner, numbers));
    }

    /** True if one of the numbers rounds to the digits shown. The zeros that end an amount of money may be rounding. */
    private static boolean shows(String digits, List<Double> numbers) {
        BigDecimal written = new BigDecimal(digits.replace(",", ""));
        BigDecimal shown = digits.contains(",") ? written.stripTrailingZeros() : written;
        return numbers.stream()
                .anyMatch(number -> Math.abs(number - shown.doubleValue())
                        <= 0.5000001 * shown.ulp().doubleValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6 | evaluate problems/gearbox.yaml
            5 | evaluate problems/lemon.yaml --precision 0.02
            6 | evaluate HERE/crowded.yaml
            2 | evaluate problems/renewal.yaml --over period=1:5:1 --over shape=0.5:3:0.25
            2 | optimise problems/age-replacement.yaml
            6 | optimise problems/gearbox.yaml --strategy "replace once"
            9 | optimise problems/gearbox.yaml
            4 | optimise problems/vehicle.yaml --precision 0.001
            3 | optimise problems/gearbox.yaml --over d=0.2,0.5,0.8
            5 | curve problems/gearbox.yaml
            4 | curve problems/gearbox.yaml --history 1:0.5,3:replace
            1 | rank problems/suppliers.csv --goals min,min,min,max
            1 | estimate problems/compressor-log.csv --times 24 --prior meanUp=500,meanDown=20
            2 | fit problems/pump-lives.csv
            2 | fit problems/press-repairs.csv --family weibull
            3 | forecast problems/heat-pump/returns.csv --warranty-period 60 --cost 640
            2 | reserve problems/washer.yaml --units 1000
            1 | best-rule problems/gearbox.yaml
            2 | compare problems/gearbox.yaml
            2 | compare HERE/crowded.yaml --precision 0.01
            2 | compare problems/gearbox.yaml --over d=0.1,0.6 --precision 0.01
            3 | benchmark problems/gearbox.yaml --budget 60 --seeds 2
            5 | evaluate problems/ageing-machine.yaml --precision 0.001
            5 | evaluate problems/twin-pumps.yaml --precision 0.02
            5 | evaluate problems/bivariate-downtime.yaml --precision 0.01
            """)
    void reportIsDrawnAndShowsTheNumbersOfTheJson(int leastFigures, String line) throws IOException {
        JsonNode json = open(line);
        assertDrawnOfflineWithNoComplaint(report(line), leastFigures);
        assertThat(new ObjectMapper().readTree(browser.texts("#results").get(0)))
                .isEqualTo(json);
        assertThat(browser.texts("#answer").get(0))
                .endsWith(".")
                .isNotEqualTo(json.get("problem").asText());

        List<Double> numbers = new ArrayList<>();
        addNumbers(json, numbers);
        assertThat(browser.strings(FIGURES).stream()
                        .filter(cell -> cell.matches("-?\\d+(\\.\\d+(e-?\\d+)?|(,\\d{3})+)")))
                .isNotEmpty()
                .allMatch(cell -> shows(cell, numbers));
    }

    @Test
    void barsEndWhereTheAxisReadsTheCostsOfTheJson() throws IOException {
        JsonNode json = open("evaluate problems/gearbox.yaml");
        List<String> ends = browser.strings("""
                const svg = document.querySelector(".plot svg");
                const texts = [...svg.querySelectorAll("text")];
                const middle = (box) => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
                const at = (label) => middle(texts.find((text) => text.textContent === label).getBoundingClientRect());
                const bars = [...svg.querySelectorAll("[fill='#0072b2'], [fill='#d55e00']")].map((bar) => bar.getBoundingClientRect());
                return JSON.parse(document.getElementById("results").textContent).results.map(({ strategy }) => {
                  const row = bars.filter((bar) => bar.top < at(strategy)[1] && at(strategy)[1] < bar.bottom);
                  return (1000 * (Math.max(...row.map((bar) => bar.right)) - at("0")[0])) / (at("1000")[0] - at("0")[0]);
                });
                """);
        assertThat(ends).hasSize(4);
        for (int i = 0; i < ends.size(); i++) { // a pixel is about 5 EUR
            assertThat(Double.parseDouble(ends.get(i)))
                    .isCloseTo(json.at("/results/" + i + "/expectedCost/value").asDouble(), within(5.0));
        }
    }

    @Test
    void onPaperEveryFigureAndTableFitsThePage() throws IOException {
        open("optimise HERE/crowded.yaml --precision 0.01");
        browser.emulate("setEmulatedMedia", Map.of("media", "print"));
        try {
            browser.resize(PAPER);
            assertDrawn(9);
        } finally {
            browser.emulate("setEmulatedMedia", Map.of("media", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "evaluate HERE/named.yaml",
                "optimise HERE/named.yaml",
                "curve HERE/named.yaml",
                "compare HERE/named.yaml --precision 0.01",
                "compare HERE/named.yaml --over d=0.1,0.6 --precision 0.01",
                "reserve HERE/named.yaml --units 100 --precision 0.01",
                "rank HERE/named.csv --goals min,min,min,max"
            })
    void nameThatLooksLikeMarkupStaysText(String line) throws IOException {
        open(line);
        assertThat(browser.texts("#answer").get(0)).contains(Gallery.MARKUP);
        assertThat(browser.texts("#tables :is(td, h3)")).anyMatch(text -> text.startsWith(Gallery.MARKUP));
        assertThat(browser.texts(".legend span, .plot text, figure h3"))
                .anyMatch(text -> text.contains(Gallery.MARKUP));
        assertThat(browser.tooltips().toString()).contains(Gallery.MARKUP);
        if (line.contains(".yaml")) {
            assertThat(browser.texts("pre")).containsExactly(Files.readString(folder.resolve("named.yaml")));
        }
        assertThat(browser.texts("b")).isEmpty();
        assertDrawnOfflineWithNoComplaint(report(line), 1);
    }

    @Test
    void fitToAMillionRowsIsStillASmallPage() throws IOException {
        Random random = new Random(1);
        try (Writer rows = Files.newBufferedWriter(folder.resolve("million.csv"))) {
            rows.write("age,status\n");
            for (int i = 0; i < 1_000_000; i++) {
                long life = 1 + (long) (1e7 * Math.sqrt(random.nextExponential()));
                rows.write(life < 15_000_000 ? life + ",failed\n" : "15000000,running\n");
            }
        }
        String line = "fit HERE/million.csv --family weibull";
        open(line);
        assertDrawnOfflineWithNoComplaint(report(line), 1);
    }

    @Test
    void everyKindOfLayerKeepsTextAsTextAndReadsAlikeInAnyLocale() throws IOException {
        Path page = Files.writeString(folder.resolve("gallery.html"), Gallery.page(Gallery.everything(), sheet -> {}));
        browser.open(page, DESKTOP);
        List<String> labels = browser.texts(".plot text");
        assertThat(labels).contains(Gallery.MARKUP, Gallery.TEMPLATE, "Jan 2023", "0.1\u00a0%", "10,000");
        List<List<String>> tips = browser.tooltips();
        for (int figure : new int[] {0, 1, 6, 7, 8}) { // lines, bars, a heat map, a map and spans
            assertThat(tips.get(figure)).as("figure " + figure).anyMatch(tip -> tip.contains(Gallery.MARKUP));
        }
        assertThat(browser.texts("b")).isEmpty();
        assertDrawnOfflineWithNoComplaint(page, Gallery.everything().charts().size());

        browser.emulate("setLocaleOverride", Map.of("locale", "de-DE"));
        browser.emulate("setTimezoneOverride", Map.of("timezoneId", "America/Adak"));
        browser.open(page, DESKTOP);
        assertThat(browser.texts(".plot text")).isEqualTo(labels);
    }
}
