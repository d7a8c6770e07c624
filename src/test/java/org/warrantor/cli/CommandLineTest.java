package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.warrantor.Fixtures;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void jsonKeepsItsFields() throws IOException {
        JsonNode json = Run.json("optimize problems/vehicle.yaml");
        assertThat(json.fieldNames()).toIterable().containsExactly("version", "command", "problem", "units", "results");
        assertThat(json.get("command").asText()).isEqualTo("optimise");
        JsonNode result = json.at("/results/0");
        assertThat(result.fieldNames())
                .toIterable()
                .containsExactly(
                        "strategy",
                        "parameters",
                        "method",
                        "infinite",
                        "precisionReached",
                        "expectedCost",
                        "expectedFailures",
                        "claimProbability",
                        "costByKind",
                        "customerCost",
                        "difference",
                        "optimum",
                        "usageBands",
                        "notes");
        assertThat(result.get("costByKind").fieldNames())
                .toIterable()
                .containsExactly("repairs", "replacements", "maintenance", "refunds");
        assertThat(result.get("difference").fieldNames())
                .toIterable()
                .containsExactly("value", "error", "from", "distinguishable");
        assertThat(result.get("optimum").fieldNames())
                .toIterable()
                .containsExactly("feasible", "noMaintenance", "savingOverMinimalRepair", "evaluations", "ranges");
        assertThat(result.at("/usageBands/0").fieldNames())
                .toIterable()
                .containsExactly("from", "to", "share", "endedBy", "expectedCost", "expectedFailures");
        assertThat(json.at("/results/1/optimum/ranges/k1").fieldNames())
                .toIterable()
                .containsExactly("value", "onBound", "noEffect", "nearFrom", "nearTo");
    }

    @Test
    void infiniteResultHasNullValuesAndAReason() throws IOException {
        JsonNode result = Run.json("evaluate problems/battery-renewing.yaml --strategy patch")
                .at("/results/0");
        assertThat(result.get("infinite").asBoolean()).isTrue();
        assertThat(result.at("/expectedCost/value").isNull()).isTrue();
        assertThat(result.get("reason").asText()).contains("maxDuration");
    }

    @Test
    void sweepHasDecimalStepsAndEveryCombination() throws IOException {
        JsonNode results = Run.json("evaluate problems/renewal.yaml --over period=0.1:0.35:0.1 --over shape=1,2")
                .get("results");
        assertThat(results)
                .map(result -> result.at("/parameters/period").asText() + "/"
                        + result.at("/parameters/shape").asText())
                .containsExactly("0.1/1", "0.1/2", "0.2/1", "0.2/2", "0.3/1", "0.3/2");
    }

    @Test
    void tableShowsNoDigitFinerThanTheError() {
        Matcher figures = Pattern.compile("\\d+\\.(\\d+) ± 0\\.(0*[1-9])\\b")
                .matcher(Run.of("evaluate problems/gearbox.yaml --method simulation")
                        .out());
        assertThat(figures.results().toList())
                .isNotEmpty()
                .allMatch(figure -> figure.group(1).length() == figure.group(2).length());
    }

    @Test
    void csvKeepsNamesAsText() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.yaml"),
                Fixtures.text(Fixtures.weibull(1, 1), "period: 2", "repair: 1", "")
                        .replace("name: s,", "name: '=1+1,\"x\"'"));
        assertThat(Run.of("evaluate " + file + " --format csv").out().lines())
                .satisfiesExactly(
                        header -> assertThat(header)
                                .startsWith(
                                        "strategy,method,infinite,precisionReached,expectedCost.value,expectedCost.error,"),
                        row -> assertThat(row).startsWith("\"'=1+1,\"\"x\"\"\",quadrature,false,true,2,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            evalute x                                                  | did you mean 'evaluate'
            evaluate                                                   | name a problem file
            evaluate nowhere.yaml                                      | nowhere.yaml: there is no such file
            evaluate problems                                          | folder
            evaluate GEARBOX --sed 1                                   | unknown option '--sed'
            evaluate GEARBOX --report nowhere/x.html                   | its folder does not exist
            evaluate GEARBOX --report problems                         | this is a folder
            evaluate GEARBOX --report docs/../GEARBOX                  | is also an input
            evaluate GEARBOX --seed                                    | needs a value
            evaluate GEARBOX --seed 1 --seed 2                         | given twice
            evaluate GEARBOX --strategy replace once                   | needs quotes
            evaluate GEARBOX --set k1=1,5                              | decimal point
            evaluate GEARBOX --set d=1.4                               | d = 1.4
            evaluate GEARBOX --set k1=1 --over k1=1,2                  | given twice
            evaluate GEARBOX --over k1=0:1:0                           | never gets
            evaluate GEARBOX --over k1=0:1:1e-9                        | limit
            evaluate GEARBOX --over k1=0:5:0.01 --over k2=0:5:0.01     | limit
            evaluate GEARBOX --precision 0                             | between
            evaluate GEARBOX --threads 0                               | whole number
            evaluate GEARBOX --format jsn                              | did you mean 'json'
            evaluate problems/lemon.yaml --method deterministic        | earlier claims
            curve GEARBOX --times 2,1                                  | rising
            curve GEARBOX --history 2:0.5,1:0.5                        | in order
            curve GEARBOX --history 1:replce                           | did you mean 'replace'
            curve problems/truck.yaml --history none                   | --usage-rate: is needed
            """)
    void badRequestExitsWithTwoAndWritesNoResult(String line, String cause) {
        Run run = Run.of(line.replace("GEARBOX", "problems/gearbox.yaml"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void rehearsalRuns() throws IOException {
        assertThat(Rehearsal.rehearse(Path.of("problems"))).isEmpty();
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("problems"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void exampleOpensWithItsQuestionAndIsAnswered(Path example) throws IOException {
        assertThat(Files.readAllLines(example).get(0)).startsWith("# ").endsWith("?");
        assertThat(Run.of("evaluate " + example + " --precision 0.01").out())
                .contains("expected cost")
                .doesNotContain("NaN");
    }
}
