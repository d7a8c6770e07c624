package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    /** With a constant hazard the strategies cost 4 x², 4 (60 + 0.5 x²) and 4 × price. */
    private static final String THREE = """
            version: 1
            parameters: {x: 10, price: 300}
            product: {lifetime: {type: exponential, rate: 1}}
            warranty: {period: 4}
            costs: {repair: x^2*(1 - degree/2) + 60*degree, replacement: price}
            strategies:
              - {name: "=patch"}
              - {name: overhaul, zones: [{all: perfect}]}
              - {name: replace, zones: [{all: replace}]}
            """;

    @TempDir
    Path folder;

    private String compare(String text) throws IOException {
        return "compare \"" + Files.writeString(folder.resolve("p.yaml"), text) + "\" ";
    }

    private static void assertCrossing(JsonNode crossing, String below, double at, String above, double widest) {
        assertThat(crossing.get("below").asText()).isEqualTo(below);
        assertThat(crossing.get("above").asText()).isEqualTo(above);
        assertThat(crossing.at("/at/value").asDouble())
                .isCloseTo(at, within(crossing.at("/at/error").asDouble()));
        assertThat(crossing.at("/at/error").asDouble()).isLessThan(widest);
    }

    @ParameterizedTest
    @CsvSource({"5:30:5", "'30,5'"}) // in the second, 'overhaul' wins at neither value
    void theWinnerChangesWhereTheClosedFormsCross(String values) throws IOException {
        JsonNode answer = Run.json(compare(THREE) + "--over x=" + values);
        assertThat(answer.get("crossings")).hasSize(2);
        assertCrossing(answer.at("/crossings/0"), "=patch", Math.sqrt(120), "overhaul", 0.05);
        assertCrossing(answer.at("/crossings/1"), "overhaul", Math.sqrt(480), "replace", 0.05);
        assertThat(answer.get("advice").asText())
                .matches(
                        "'=patch' wins while x is below 10\\.9.*, 'overhaul' from there to 21\\.9.*, and 'replace' above that\\.");
    }

    @Test
    void crossingsAreAlongTheLastParameterForEachValueOfTheOthers() throws IOException {
        JsonNode crossings =
                Run.json(compare(THREE) + "--over x=5,20 --over price=10,400").get("crossings");
        assertThat(crossings.findValuesAsText("x")).containsExactly("5", "20");
        assertCrossing(crossings.get(0), "replace", 25, "=patch", 1);
        assertCrossing(crossings.get(1), "replace", 260, "overhaul", 1);
    }

    /** A repair costs 100 − x d + 10 d², which is least at d = max(0, x / 20): the two part at 0, with the same slope. */
    @Test
    void aStrategyThatPartsSlowlyFromItsEqualHasAnErrorThatSaysSo() throws IOException {
        String text = THREE.substring(0, THREE.indexOf("costs:")).replace("price: 300", "d: {min: 0, max: 1}")
                + "costs: {repair: 100 - x*degree + 10*degree^2}\nstrategies: [{name: patch}, {name: tuned, zones: [{all: d}]}]";
        assertCrossing(Run.json(compare(text) + "--over x=-2,3").at("/crossings/0"), "patch", 0, "tuned", 0.5);
    }

    @Test
    void aSweepWithOneWinnerSaysSo() throws IOException {
        assertThat(Run.of(compare(THREE) + "--over x=1,2").out())
                .endsWith("'=patch' wins at every value of x that was tried.\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--set x=10|Choose '=patch': it costs 400.00 per unit sold, 9.1 % less than 'overhaul' and level with the best rule.",
                "--strategy replace|Choose 'replace', the only choice: it costs 1200.0 per unit sold, 200 % above the best rule.",
                "--set price=100 --methods dominance|Choose '=patch' or 'replace': with these weights and methods they tie, or differ by no more than their errors.",
                "--set price=100|Choose '=patch' or 'replace': at 400.00 per unit sold, their costs cannot be told apart, and are level with the best rule."
            })
    void itEndsWithOneSentence(String flags, String sentence) throws IOException {
        assertThat(Run.of(compare(THREE) + flags).out().replaceAll("\\s+", " ").strip())
                .endsWith(sentence);
    }

    @Test
    void aNameStaysTextInCsv() throws IOException {
        assertThat(Run.of(compare(THREE) + "--format csv").out())
                .contains("\n'=patch,1,", ",true,'=patch,")
                .doesNotContain(",=", "\n=");
    }

    @Test
    void weightsMayBeGivenInOrderOrByName() throws IOException {
        JsonNode named = Run.json(compare(THREE) + "--weights risk=1,cost=3");
        assertThat(named.at("/weights/cost").asDouble()).isEqualTo(0.75);
        assertThat(Run.json(compare(THREE) + "--weights 3,0,1")).isEqualTo(named);
        assertThat(Run.json(compare(THREE) + "--weights 3,0,1,0")).isEqualTo(named);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--weights 1,2|--weights: has 2 values for 4 criteria",
                "--weights cots=1|did you mean 'cost'?",
                "--weights 0,0,0|at least one weight",
                "--weights downtime=1|only a system has downtime",
                "--methods topsys|did you mean 'topsis'?"
            })
    void badFlagsAreRefused(String flags, String message) throws IOException {
        Run run = Run.of(compare(THREE) + flags);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
