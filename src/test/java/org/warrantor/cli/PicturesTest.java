package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pictures of evaluate, optimise and curve are drawn from, against closed forms. */
class PicturesTest {
    /** Minimal repair of a Weibull law of shape 2, and one perfect visit at v: the cost is 40 + 25 (v² + (4 − v)²). */
    private static final String VISITED = """
            version: 1
            units: {time: year, currency: EUR}
            parameters: {price: 100, v: {min: 0.5, max: 3.5, value: 1}}
            product: {lifetime: {type: weibull, shape: 2, scale: 2}}
            warranty: {period: 4}
            costs: {repair: price, maintenance: 40}
            strategies: [{name: visited, maintenance: [{at: v, action: perfect}]}]
            """;

    @TempDir
    Path folder;

    private String page;

    private static double cost(double v) {
        return 40 + 25 * (v * v + (4 - v) * (4 - v));
    }

    private void report(String command, String problem) throws IOException {
        Path file = Files.writeString(folder.resolve("p.yaml"), problem);
        Run run = Run.of(command + " " + file + " --report " + folder.resolve("r.html"));
        assertThat(run.status()).as(run.err()).isZero();
        page = Files.readString(folder.resolve("r.html"));
    }

    private List<String> all(String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private String answer() {
        return all("<p id=\"answer\">(.*?)</p>").get(0).replace('\u00a0', ' ');
    }

    private JsonNode chart(String title) throws IOException {
        List<String> titles = all("<figure[^>]*><h3>(.*?)</h3>");
        assertThat(titles).contains(title);
        return new ObjectMapper()
                .readTree(all("id=\"charts\">(.*?)</script>").get(0))
                .get(titles.indexOf(title));
    }

    private static void assertFollows(JsonNode layer, DoubleUnaryOperator truth) {
        assertThat(layer.get("x").size()).isGreaterThan(2);
        for (int i = 0; i < layer.get("x").size(); i++) {
            double expected = truth.applyAsDouble(layer.get("x").get(i).asDouble());
            assertThat(layer.get("y").get(i).asDouble(Double.NaN)).isCloseTo(expected, within(1e-5 * expected));
        }
    }

    @Test
    void evaluateDrawsTheHazardTheCostSoFarAndItsKinds() throws IOException {
        report("evaluate", VISITED);
        assertThat(answer()).contains("290.00 EUR per unit sold", "2.5000 failures");
        assertFollows(chart("Hazard of the first failure").at("/layers/0"), age -> age / 2);
        assertFollows(chart("Cost so far").at("/layers/0"), t -> t <= 1 ? 25 * t * t : 65 + 25 * (t - 1) * (t - 1));
        assertThat(chart("What the money is spent on").get("layers"))
                .map(layer ->
                        layer.get("name").asText() + " " + layer.at("/y/0").asDouble())
                .containsExactly("repairs 250.0", "maintenance 40.0");
        assertThat(chart("What is done at a failure, and when")
                        .at("/layers/1/x")
                        .toString())
                .isEqualTo("[1]");
    }

    @Test
    void hazardOfAMixtureIsThatOfTheSurvivors() throws IOException {
        report("curve", VISITED.replace("weibull, shape: 2, scale: 2", "exponential, rate: 1, fraction: 0.5"));
        assertFollows(chart("Hazard of the first failure").at("/layers/0"), age -> 1 / (1 + Math.exp(age)));
    }

    @Test
    void optimiseDrawsTheValleyAndWhatMovesIt() throws IOException {
        report("optimise", VISITED);
        assertThat(answer()).contains("v = 2 ", "240.00 EUR");
        JsonNode valley = chart("Cost against v");
        assertThat(valley.at("/x/title").asText()).isEqualTo("v (year)");
        assertFollows(valley.at("/layers/0"), PicturesTest::cost);
        assertThat(valley.at("/layers/1/y/0").asDouble()).isEqualTo(240);

        JsonNode tornado = chart("What moves the cost most");
        Map<String, Double> higher = new LinkedHashMap<>();
        for (int i = 0; i < tornado.at("/y/labels").size(); i++) {
            higher.put(
                    tornado.at("/y/labels/" + i).asText(),
                    tornado.at("/layers/1/y/" + i).asDouble());
        }
        assertThat(higher.keySet())
                .containsExactly(
                        "lifetime scale", "warranty period", "price", "maintenance cost"); // H(2) = 1 at any shape
        assertThat(higher.get("lifetime scale")).isCloseTo(200 / 1.21 - 200, within(1e-3));
        assertThat(higher.get("warranty period")).isCloseTo(25 * (2.4 * 2.4 - 4), within(1e-3));
        assertThat(higher.get("price")).isCloseTo(20, within(1e-3));
    }

    @Test
    void valuesThatBreakAConstraintAreNotOnTheLine() throws IOException {
        report("optimise", VISITED + "constraints: [v <= 1.5]\n");
        JsonNode allowed = chart("Cost against v").at("/layers/1");
        for (int i = 0; i < allowed.get("x").size(); i++) {
            assertThat(allowed.get("y").get(i).isNull())
                    .isEqualTo(allowed.get("x").get(i).asDouble() > 1.5);
        }
    }

    @Test
    void noMaintenanceIsALevelBelowTheCurve() throws IOException {
        report("optimise", VISITED.replace("maintenance: 40", "maintenance: 340"));
        assertThat(answer()).contains("with no maintenance", "400.00 EUR");
        assertFollows(chart("Cost against v").at("/layers/0"), v -> 300 + cost(v));
        assertThat(chart("Cost against v").at("/layers/1/y/0").asDouble()).isEqualTo(400);
    }

    @Test
    void repairOfAStatedHistoryActsAtOnce() throws IOException { // half of the age of 1.01 is taken off
        report("curve --history 1.01:0.5 --times 3", VISITED);
        JsonNode ages = chart("Virtual age").at("/layers/0");
        List<Double> atTheRepair = new ArrayList<>();
        for (int i = 0; i < ages.get("x").size(); i++) {
            if (ages.get("x").get(i).asDouble() == 1.01) {
                atTheRepair.add(ages.get("y").get(i).asDouble());
            }
        }
        assertThat(atTheRepair).containsExactly(1.01, 0.505);
    }

    @Test
    void sweepIsDrawnInRisingOrder() throws IOException {
        report("evaluate --over v=3,1,2", VISITED);
        assertThat(answer()).contains("3 values of v", "from 240.00 to 290.00 EUR");
        assertThat(chart("Cost against v").at("/layers/0/x").toString()).isEqualTo("[1,2,3]");
        assertFollows(chart("Cost against v").at("/layers/0"), PicturesTest::cost);
    }

    @Test
    void sweepOfTwoParametersMapsTheWinner() throws IOException { // with no visit the cost is 4 × price, whatever v
        report(
                "evaluate --over v=0.5:2:0.25 --over price=10:50:10",
                VISITED.replace("strategies: [", "strategies: [{name: alone}, "));
        JsonNode map = chart("The cheapest strategy").at("/layers/0");
        assertThat(map.get("cells")).hasSize(35);
        for (int cell = 0; cell < 35; cell++) {
            double v = map.at("/x/" + cell / 5).asDouble();
            double price = map.at("/y/" + cell % 5).asDouble();
            double saving = 4 * price - 40 - (cost(v) - 40) * price / 100;
            assertThat(map.at("/labels/" + map.at("/cells/" + cell)).asText())
                    .isEqualTo(saving == 0 ? "no clear winner" : saving > 0 ? "visited" : "alone");
        }
    }

    @Test
    void zonesFillTheCoverInThePlane() throws IOException { // a rectangle of 1 by 2, in a triangle of 4 by 6
        report("evaluate", """
                version: 1
                product: {lifetime: {type: exponential, rate: 1}, usageRate: {type: uniform, min: 1, max: 2}}
                warranty: {period: 4, usageLimit: 6, region: triangle}
                costs: {repair: 1, replacement: 2}
                strategies: [{name: s, zones: [{until: 1, untilUsage: 2, all: replace}, {}]}]
                """);
        JsonNode layers = chart("What is done at a failure: s").get("layers");
        assertThat(area(layers.get(0))).isCloseTo(2, within(1e-3));
        assertThat(area(layers.get(1))).isCloseTo(10, within(1e-3));
    }

    private static double area(JsonNode polygon) {
        double twice = 0;
        for (int i = 0, corners = polygon.get("x").size(); i < corners; i++) {
            int next = (i + 1) % corners;
            twice += polygon.at("/x/" + i).asDouble() * polygon.at("/y/" + next).asDouble()
                    - polygon.at("/x/" + next).asDouble()
                            * polygon.at("/y/" + i).asDouble();
        }
        return Math.abs(twice) / 2;
    }

    @ParameterizedTest
    @ValueSource(strings = {"evaluate", "optimise", "curve", "evaluate --over price=1,2"})
    void infiniteCostIsTheAnswer(String command) throws IOException {
        report(command, """
                version: 1
                parameters: {price: 1}
                product: {lifetime: {type: exponential, rate: 1}, repairModel: {type: quasiRenewal, ratio: 0.5}}
                warranty: {period: 4}
                costs: {repair: price}
                strategies: [{name: s, zones: [{all: perfect}]}]
                """);
        assertThat(answer()).contains("expected cost is infinite");
    }

    @Test
    void longSweepSaysWhatItLeavesOut() throws IOException {
        report("evaluate --over price=1:3000:1", VISITED);
        assertThat(page.length()).isLessThan(2_000_000);
        assertThat(Stream.of("first 400 of 3000 rows", "too many to attach as JSON", "Thinned for drawing"))
                .allMatch(page::contains);
    }
}
