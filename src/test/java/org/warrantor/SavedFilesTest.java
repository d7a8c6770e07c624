package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file reads the same however an editor saved it. */
class SavedFilesTest {
    private static final String CLEAN = """
            version: 1
            name: Boîte à vitesses
            parameters: {durée: 2}
            product:
              lifetime: {type: weibull, shape: 2, scale: 1}
            warranty:
              period: durée
            costs:
              repair: 100
            strategies:
              - name: réparé
                zones: [{until: 1}, {first: minimal}]
            """;

    @TempDir
    Path folder;

    private void assertReadsAsClean(String name, byte[] bytes) throws IOException {
        Problem problem = Problem.load(Files.write(folder.resolve(name), bytes));
        assertThat(problem.name()).isEqualTo("Boîte à vitesses");
        assertThat(Fixtures.ENGINE
                        .evaluate(problem.with("durée", 3), "réparé")
                        .expectedCost()
                        .value())
                .isCloseTo(900, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void inAnyEncodingWithWindowsLineEnds(String charset, boolean mark) throws IOException {
        assertReadsAsClean(
                "p.yaml", ((mark ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
    }

    @Test
    void withOtherSpellings() throws IOException {
        for (String text : List.of(
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
                CLEAN.replace("\n", "\r"),
                "```yaml\n" + CLEAN + "```\n",
                CLEAN + "constraints:\n#  - expectedFailures <= 1\n",
                CLEAN.replace("  ", "\u00a0\u00a0"),
                "---\n\n" + CLEAN + "\n...\n",
                CLEAN.replace("weibull", "Weibull")
                        .replace("warranty:", "Warranty:")
                        .replace("minimal", "MINIMAL"),
                CLEAN.replace("100", "0100").replace("scale: 1", "scale: max(1, min(0, 2))"))) {
            assertReadsAsClean("p.yaml", text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void asJsonIndentedWithTabs() throws IOException {
        String json = """
                {"version": 1, "name": "Bo\\u00eete à vitesses", "parameters": {"durée": 2},
                \t"product": {"lifetime": {"type": "weibull", "shape": 2, "scale": 1.0}},
                \t"warranty": {"period": "durée"}, "costs": {"repair": 1E2}, "strategies": [{"name": "réparé"}]}
                """;
        assertReadsAsClean("p.json", json.getBytes(StandardCharsets.UTF_8));
    }
}
