package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GettingStartedTest {
    @TempDir
    Path folder;

    @Test
    void everyBundledFileIsListedAndPrintedAsItIs() throws IOException {
        String list = Run.of("example").out();
        Path problems = Path.of("problems");
        try (Stream<Path> files = Files.walk(problems)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = problems.relativize(file).toString();
                String name = path.replace("/problem.yaml", "").replaceFirst("^([^/]*)\\.yaml$", "$1");
                assertThat(list).containsPattern("(?m)^" + name + " +\\S.*" + (name.contains("/") ? "" : "\\?$"));
                assertThat(Run.of("example " + name).out()).isEqualTo(Files.readString(file));
            }
        }
    }

    @Test
    void problemThatReadsASecondFileSaysHowToGetIt() throws IOException {
        Run problem = Run.of("example heat-pump");
        assertThat(problem.err()).contains("warrantor example heat-pump/fitted.yaml > fitted.yaml");
        Path mine = Files.writeString(folder.resolve("mine.yaml"), problem.out());
        Files.writeString(
                folder.resolve("fitted.yaml"),
                Run.of("example heat-pump/fitted.yaml").out());
        assertThat(Run.of("evaluate " + mine + " --strategy patch").out())
                .isEqualTo(Run.of("evaluate problems/heat-pump/problem.yaml --strategy patch")
                        .out())
                .contains("patch");
        assertThat(Run.of("example gearbox").err()).isEmpty();
    }

    @Test
    void aNameMayBeWrittenAsAFile() {
        assertThat(Run.of("example problems/Gearbox.yaml").out())
                .isEqualTo(Run.of("example gearbox").out())
                .isNotEmpty();
        assertThat(Run.of("example suppliers").out()).contains("price");
        assertThat(Run.of("example gerbox").err()).contains("did you mean 'gearbox'?");
        assertThat(Run.of("example ../cli/Main.class").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bash", "zsh", "fish"})
    void completionKnowsEveryCommandAndOption(String shell) {
        String script = Run.of("completion " + shell).out();
        for (Command command : Main.commands()) {
            Arguments arguments = new Arguments(command.name());
            command.declare(arguments);
            assertThat(script).contains(command.name());
            arguments
                    .options()
                    .forEach(option ->
                            assertThat(script).contains((shell.equals("fish") ? "-l " : "--") + option.getLongOpt()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ran, rank",
        "rank --weighti, --weighting",
        "rank t.csv --decimal c, comma",
        "rank t.csv --decimal = p, point",
        "optimize my, my problem.yaml",
        "rank --weights my, ''",
        "optimise p.yaml --algorithm cma, cma-es",
        "example gear, gearbox"
    })
    void bashCompletes(String line, String expected) throws IOException, InterruptedException {
        Assumptions.assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "there is no bash");
        Files.createFile(folder.resolve("my problem.yaml"));
        Files.writeString(
                folder.resolve("try.bash"),
                Run.of("completion bash").out() + "COMP_WORDS=(warrantor " + line
                        + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _warrantor; printf %s \"${COMPREPLY[0]}\"");
        Process bash = new ProcessBuilder("/bin/bash", "try.bash")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo(expected);
        assertThat(bash.waitFor()).isZero();
    }
}
