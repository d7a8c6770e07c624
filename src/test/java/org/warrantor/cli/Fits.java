package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs {@code fit} on tables that a test writes. In a table's text, a slash between spaces ends a row. */
record Fits(Path folder) {
    Path file(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n") + "\n");
    }

    Run run(String rows, String options) throws IOException {
        return Run.of("fit \"" + file("data.csv", rows) + "\" " + (options == null ? "" : options));
    }

    JsonNode json(String rows, String options) throws IOException {
        Run run = run(rows, (options == null ? "" : options) + " --format json");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).doesNotContain("NaN");
        return new ObjectMapper().readTree(run.out());
    }

    /** Asserts that two tables give one Weibull fit. */
    void assertAlike(String rows, String options, String plainRows, String plainOptions) throws IOException {
        JsonNode one = json(rows, "--family weibull " + (options == null ? "" : options))
                .at("/results/0");
        JsonNode other = json(plainRows, "--family weibull " + plainOptions).at("/results/0");
        for (String field : List.of("/parameters/shape", "/parameters/scale", "/logLikelihood")) {
            assertThat(one.at(field).asDouble())
                    .as(field)
                    .isCloseTo(other.at(field).asDouble(), withinPercentage(1e-4));
        }
    }
}
