package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.warrantor.Fixtures;
import org.warrantor.Problem;
import org.warrantor.result.Evaluation;

/** Runs what the README and the manual show. The build and the benchmarks are run by .ci/run. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("```(\\w*)\n(.*?)```", Pattern.DOTALL);

    private static List<String> blocks(String language) throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(Path.of("README.md")));
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page : pages.sorted().toList()) {
                text.append(Files.readString(page));
            }
        }
        return BLOCK.matcher(text)
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }

    static Stream<String> commands() throws IOException {
        return blocks("sh").stream()
                .flatMap(block -> block.replace("\\\n", "").lines())
                .map(line -> line.replaceAll(" +#.*", ""))
                .distinct();
    }

    static List<String> transcripts() throws IOException {
        return blocks("console");
    }

    static List<String> problems() throws IOException {
        return blocks("yaml");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void commandRuns(String command) throws IOException {
        if (command.startsWith("./warrantor ")) {
            Run run = Run.of(command.substring("./warrantor ".length()));
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out()).isNotBlank();
        } else {
            assertThat(Files.readString(Path.of(".ci/run"))).contains(command);
        }
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void transcriptIsWhatIsPrinted(String transcript) {
        String[] parts = transcript.split("\n", 2);
        assertThat(Run.of(parts[0].substring("$ ./warrantor ".length())).out()).isEqualTo(parts[1]);
    }

    @Test
    void javaExampleIsTheOneThatIsTested() throws IOException {
        String tested = Files.readString(Path.of("src/test/java/org/warrantor/LibraryTest.java"))
                .replaceAll("\\s", "");
        assertThat(blocks("java")).isNotEmpty().allMatch(block -> tested.contains(block.replaceAll("\\s", "")));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void problemIsAnswered(String text) {
        assertThat(Fixtures.ENGINE.optimise(Problem.parse(text))).isNotEmpty().allMatch(Evaluation::precisionReached);
    }
}
