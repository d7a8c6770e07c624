package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.warrantor.Fixtures.ENGINE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;

/** That the records beside the benchmark problems are true of them. */
class SuiteTest {
    @ParameterizedTest
    @ValueSource(strings = {"benchmarks/suite", "benchmarks/unseen"})
    void everyProblemHasAPointThatMeetsItsConstraintsAndGivesItsCost(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("best-known.csv"));
        List<String> columns = List.of(lines.get(0).split(",", -1));
        List<String[]> rows =
                lines.stream().skip(1).map(line -> line.split(",", -1)).toList();
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".yaml")))
                    .containsExactlyInAnyOrderElementsOf(
                            rows.stream().map(row -> row[0]).toList());
        }
        for (String[] row : rows) {
            Problem problem = Problem.load(folder.resolve(row[0]));
            for (String setting : row[columns.indexOf("point")].split(" ", -1)) {
                String[] parts = setting.split("=", -1);
                problem = problem.with(parts[0], Double.parseDouble(parts[1]));
            }
            // With every range fixed, optimise only evaluates, and checks the constraints.
            Evaluation result = ENGINE.optimise(problem, row[columns.indexOf("strategy")]);
            Estimate cost = result.expectedCost();
            double recorded = Double.parseDouble(row[columns.indexOf("cost")]); // to seven digits
            assertThat(result.optimum().orElseThrow().ranges()).as(row[0]).isEmpty();
            assertThat(cost.value()).as(row[0]).isCloseTo(recorded, within(5e-7 * recorded + 3 * cost.error()));
            if (columns.contains("bestRule") && !row[columns.indexOf("bestRule")].isEmpty()) {
                assertThat(Double.parseDouble(row[columns.indexOf("bestRule")]))
                        .as(row[0])
                        .isLessThan(recorded);
            }
        }
    }
}
