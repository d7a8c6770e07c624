package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.Fixtures;

class BenchmarkCommandTest {
    @TempDir
    Path folder;

    /** Its cost is base + 400 (x − 0.3)², but half the base within a millionth of x = 0.777. */
    private Path needle() throws IOException {
        return Files.writeString(
                folder.resolve("needle.yaml"),
                Fixtures.text(
                                Fixtures.weibull(1, 1),
                                "period: 1",
                                "repair: 'if(abs(x - 0.777) < 1e-6, base/2, base + 400*(x - 0.3)^2)'",
                                "zones: [{}]")
                        + "parameters: {base: 100, x: {min: 0, max: 1}}\n");
    }

    private static JsonNode results(String line) throws IOException {
        return Run.json(line).get("results");
    }

    @Test
    void sweepGivesEachCombinationItsOwnBestKnownCost() throws IOException {
        JsonNode results = results("benchmark " + needle() + " --over base=100,200 --algorithms default --seeds 1");
        assertThat(results).hasSize(2);
        for (JsonNode result : results) {
            assertThat(result.at("/bestKnown/value").asDouble())
                    .isCloseTo(result.at("/parameters/base").asDouble(), within(1e-4));
        }
    }

    @Test
    void recordedPointSetsTheBestKnownCost() throws IOException {
        Files.writeString(folder.resolve("best-known.csv"), "file,strategy,point\nneedle.yaml,s,x=0.777\n");
        JsonNode result = results("benchmark " + needle() + " --algorithms default --seeds 1")
                .get(0);
        assertThat(result.at("/bestKnown/value").asDouble()).isCloseTo(50, within(1e-6));
        assertThat(result.get("gap").asDouble()).isCloseTo(1, within(1e-6));
        assertThat(result.get("successRate").asDouble()).isZero();
    }

    @Test
    void csvHasARowForEachRunAndForEachAlgorithmThatCannotApply() throws IOException {
        List<String> rows = Run.of("benchmark " + needle() + " benchmarks/suite/replace-once.yaml"
                        + " --algorithms random,bobyqa --seeds 2 --budget 20 --format csv")
                .out()
                .lines()
                .toList();
        assertThat(rows).hasSize(1 + 2 + 1 + 2 + 2);
        assertThat(rows.get(3)).contains("BOBYQA needs at least two ranges");
        assertThat(rows)
                .allMatch(row -> row.split(",", -1).length == rows.get(0).split(",", -1).length);
    }

    @Test
    void simulatedProblemAndSystemGiveTheSameDigitsOnAnyThreads() {
        String line = "benchmark benchmarks/suite/first-and-later-claims.yaml benchmarks/suite/age-replacement.yaml"
                + " --algorithms default,tabu-search,cma-es --seeds 2 --budget 25 --precision 0.01 --format csv --threads ";
        assertThat(Run.of(line + 3).out())
                .hasLineCount(13)
                .isEqualTo(Run.of(line + 1).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problems/gearbox.yaml --algorithms grid,bobyka    | the algorithms are: default, hill-climbing
            problems/gearbox.yaml --budget 0                  | --budget: must be a whole number
            problems/gearbox.yaml --seeds 1000 --over d=0:1:0.1 | too many runs
            problems/washer.yaml                              | nothing to search
            --seeds 2                                         | name one or more problem files
            """)
    void badInputIsRefused(String arguments, String message) {
        Run run = Run.of("benchmark " + arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
