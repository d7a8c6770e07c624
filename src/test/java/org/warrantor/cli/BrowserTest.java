package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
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
import org.warrantor.internal.report.Gallery;

/** Opens each kind of report from disk in a real browser. */
class BrowserTest {
    private static final int DESKTOP = 1200;
    private static final int PHONE = 360;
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
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
        assertThat(browser.strings(MARKS))
                .hasSizeGreaterThanOrEqualTo(leastFigures)
                .doesNotContain("0");
        assertThat(browser.strings(FAULTS)).isEmpty();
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

    /** True if one of the numbers rounds to the digits shown. */
    private static boolean shows(String digits, List<Double> numbers) {
        BigDecimal shown = new BigDecimal(digits);
        return numbers.stream()
                .anyMatch(number -> Math.abs(number - shown.doubleValue())
                        <= 0.5000001 * shown.ulp().doubleValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6 | evaluate problems/gearbox.yaml
            5 | evaluate problems/lemon.yaml --precision 0.02
            2 | evaluate problems/renewal.yaml --over period=1:5:1 --over shape=0.5:3:0.25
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
            3 | compare problems/gearbox.yaml --over d=0.2,0.6 --precision 0.01
            3 | benchmark problems/gearbox.yaml --budget 60 --seeds 2
            5 | evaluate problems/ageing-machine.yaml
            3 | optimise problems/age-replacement.yaml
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
        assertThat(browser.texts("#tables td:not(.text)").stream()
                        .map(cell -> cell.split(" ± ", -1)[0])
                        .filter(cell -> cell.matches("-?\\d+\\.\\d+(e-?\\d+)?")))
                .isNotEmpty()
                .allMatch(cell -> shows(cell, numbers));

        browser.open(report(line), PHONE);
        assertDrawnOfflineWithNoComplaint(report(line), leastFigures);
    }

    @ParameterizedTest
    @ValueSource(strings = {"evaluate", "optimise", "curve", "compare"})
    void nameThatLooksLikeMarkupStaysText(String command) throws IOException {
        String line = command + " HERE/named.yaml";
        open(line);
        assertThat(browser.texts("#answer").get(0)).contains(Gallery.MARKUP);
        assertThat(browser.texts("#tables :is(td, h3)")).anyMatch(text -> text.startsWith(Gallery.MARKUP));
        assertThat(browser.texts(".legend span, .plot text")).contains(Gallery.MARKUP, Gallery.TEMPLATE);
        assertThat(browser.tooltips(0)).anyMatch(tip -> tip.contains(Gallery.MARKUP));
        assertThat(browser.texts("pre").get(0)).isEqualTo(Files.readString(folder.resolve("named.yaml")));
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
        assertThat(labels).contains(Gallery.MARKUP, Gallery.TEMPLATE, "Jan 2023", "0.1\u00a0%", "10\u202f000");
        for (int figure : new int[] {0, 1, 6, 8}) { // lines, bars, a heat map and spans
            assertThat(browser.tooltips(figure)).as("figure " + figure).anyMatch(tip -> tip.contains(Gallery.MARKUP));
        }
        assertThat(browser.texts("b")).isEmpty();
        assertDrawnOfflineWithNoComplaint(page, Gallery.everything().charts().size());

        browser.emulate("setLocaleOverride", Map.of("locale", "de-DE"));
        browser.emulate("setTimezoneOverride", Map.of("timezoneId", "America/Adak"));
        browser.open(page, DESKTOP);
        assertThat(browser.texts(".plot text")).isEqualTo(labels);
    }
}
