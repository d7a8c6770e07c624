package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BestRuleCommandTest {
    private static final String GEARBOX = "best-rule problems/gearbox.yaml ";

    @TempDir
    Path folder;

    private static JsonNode first(String line) throws IOException {
        Run run = Run.of(line + " --format json");
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper().readTree(run.out()).at("/results/0");
    }

    /** Returns the text that was written. */
    private String assertReproduced(String source) throws IOException {
        Path out = folder.resolve("out.yaml");
        JsonNode stated = first("best-rule " + source + " --precision 0.001 --out \"" + out + "\"")
                .at("/workshopRule/expectedCost");
        JsonNode evaluated = first("evaluate \"" + out + "\" --precision 0.003");
        assertThat(evaluated.get("strategy").asText()).startsWith("workshop rule");
        double errors = evaluated.get("method").asText().equals("simulation") ? 4 : 1;
        assertThat(evaluated.at("/expectedCost/value").asDouble())
                .isCloseTo(
                        stated.get("value").asDouble(),
                        within(stated.get("error").asDouble()
                                + errors * evaluated.at("/expectedCost/error").asDouble()));
        return Files.readString(out);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gearbox.yaml",
                "labour-rate.yaml --set labour=500",
                "kijima-1.yaml",
                "compressor.yaml",
                "truck.yaml",
                "region-l-shape.yaml",
                "heat-pump/problem.yaml"
            })
    void evaluateReproducesTheFileThatIsWritten(String source) throws IOException {
        assertThat(assertReproduced("problems/" + source)).startsWith("# ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"version\": 1, \"name\": \"a: b\", \"product\": {\"lifetime\": {\"type\": \"weibull\", \"shape\": 3, \"scale\": 2}}, \"warranty\": {\"period\": 4}, \"costs\": {\"repair\": \"max(100, 300*degree)\"}}",
                "version: 1\nstrategies: [{name: workshop rule}]\nPRODUCT\nwarranty: {period: 4}\ncosts: {repair: 100 + 300*degree^2}\n# the end",
                "---\r\nversion: 1\r\nPRODUCT\r\nwarranty: {period: 4}\r\ncosts: {repair: 100 + 300*degree^2}\r\nstrategies:\r\n- name: s\r\n...\r\n",
                "version: 1\nparameters: {d: {min: 0, max: 1}}\nPRODUCT\nwarranty: {period: 4}\ncosts: {repair: 100 + 300*degree^2}\nstrategies:\n  - {name: no value, zones: [{all: d}]}"
            })
    void aFileOfAnyLayoutIsRewritten(String text) throws IOException {
        Path file = Files.writeString(
                folder.resolve("in.yaml"),
                text.replace("PRODUCT", "product: {lifetime: {type: weibull, shape: 3, scale: 2}}"));
        assertReproduced("\"" + file + "\"");
    }

    @Test
    void theWrittenFileKeepsEveryLineOfItsSource() throws IOException {
        assertThat(assertReproduced("problems/gearbox.yaml").lines())
                .containsSubsequence(Files.readAllLines(Path.of("problems/gearbox.yaml")));
    }

    @Test
    void csvHasARowForEachDecisionOfTheJson() throws IOException {
        JsonNode decisions = first(GEARBOX).get("decisions");
        List<String> rows = Run.of(GEARBOX + "--format csv").out().lines().toList();
        assertThat(rows).hasSize(1 + decisions.size());
        assertThat(rows.get(0))
                .endsWith("expectedCost.value,expectedCost.error,time,age,action,degree,maintenance,maintenanceDegree");
        assertThat(rows.get(decisions.size()))
                .endsWith(",4.9,4.9,imperfect,"
                        + decisions.get(decisions.size() - 1).get("degree") + ",none,");
    }

    @Test
    void aSweepHasOneResultForEachValueWhateverTheThreads() throws IOException {
        String sweep = "best-rule problems/labour-rate.yaml --over labour=200,300 --threads ";
        JsonNode results = Run.json(sweep + 1).get("results");
        assertThat(results.findValuesAsText("labour")).containsExactly("200", "300");
        assertThat(results.at("/0/expectedCost")).isEqualTo(first(GEARBOX).get("expectedCost"));
        assertThat(Run.json(sweep + 3).get("results")).isEqualTo(results);
    }

    @Test
    void aRuleThatNeverChangesIsSaidInWords() {
        assertThat(Run.of("best-rule problems/battery-excess.yaml").out())
                .contains("At every time and age: minimal repair.")
                .doesNotContain("age \\ time");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bivariate-weibull.yaml|out.yaml|there is no best rule to compute: under a joint law",
                "labour-rate.yaml --over labour=1,2|out.yaml|--out: cannot be used with --over",
                "gearbox.yaml|out.json|--out: writes YAML"
            })
    void aRefusalWritesNothing(String source, String out, String message) {
        Run run = Run.of("best-rule problems/" + source + " --out \"" + folder.resolve(out) + "\"");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
