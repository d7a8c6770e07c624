package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.warrantor.Fixtures;
import org.warrantor.Problem;
import org.warrantor.result.Evaluation;

/** Runs what the README and the manual show. The build and the benchmarks are run by .ci/run. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("```(\\w*)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern COMMAND = Pattern.compile("(?:\\./)?warrantor (.*?)(?: > (\\S+))?");
    private static final Pattern OUTPUT = Pattern.compile("(?:--out|--report|>) (\\S+)");

    /** Stands for the reader's own folder: what a page writes goes here, where its later commands find it. */
    @TempDir
    Path folder;

    private final Set<String> written = new HashSet<>();

    static List<Path> pages() throws IOException {
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), pages.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void pageDoesWhatItShows(Path page) throws IOException {
        for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
            String text = block.group(2).replace("\\\n", "");
            switch (block.group(1)) {
                case "sh" -> {
                    for (String line : text.lines().toList()) {
                        run(line.replaceAll("(^| +)#.*", ""));
                    }
                }
                case "console" -> checkTranscript(text);
                case "yaml" ->
                    assertThat(Fixtures.ENGINE.optimise(Problem.parse(text)))
                            .as(text)
                            .isNotEmpty()
                            .allMatch(Evaluation::precisionReached);
                case "java" ->
                    assertThat(tests().replaceAll("\\s", "").contains(text.replaceAll("\\s", "")))
                            .as("a test holds%n%s", text)
                            .isTrue();
                default ->
                    assertThat(text).as("a command outside a block that is run").doesNotContain("$ ./warrantor");
            }
        }
    }

    /** A line of three dots stands for lines that are left out. */
    private void checkTranscript(String transcript) throws IOException {
        for (String exchange : transcript.substring(2).split("(?m)^\\$ ", -1)) {
            String[] parts = exchange.split("\n", 2);
            Run run = run(parts[0]);
            String printed = (run.err() + run.out()).replace(folder + File.separator, "");
            if (parts[1].lines().noneMatch("..."::equals)) {
                assertThat(parts[1]).as(parts[0]).isIn(printed, run.out().replace(folder + File.separator, ""));
            } else {
                assertThat(printed).as(parts[0]).containsSubsequence(parts[1].split("(?m)^\\.\\.\\.\n"));
            }
        }
    }

    private Run run(String line) throws IOException {
        Matcher command = COMMAND.matcher(line);
        if (!command.matches()) {
            assertThat((Files.readString(Path.of(".ci/run")) + tests()).contains(line))
                    .as(".ci/run or a test runs: %s", line)
                    .isTrue();
            return new Run(0, "", "");
        }
        OUTPUT.matcher(line).results().forEach(output -> written.add(output.group(1)));
        Run run = Run.of(Arrays.stream(command.group(1).split(" ", -1))
                .map(word -> written.contains(word) ? folder.resolve(word).toString() : word)
                .collect(Collectors.joining(" ")));
        assertThat(run.status()).as("%s: %s", line, run.err()).isZero();
        assertThat(run.out()).as(line).isNotBlank();
        if (command.group(2) != null) {
            Files.writeString(folder.resolve(command.group(2)), run.out());
            return new Run(0, "", run.err());
        }
        return run;
    }

    private static String tests() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(Pattern.compile("(?:\\]\\(|src=\")([^)#:\"]+)(#[^)]*)?[)\"]")
                        .matcher(Files.readString(page))
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    static List<String> commands() {
        return Main.commands().stream().map(Command::name).toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpShowsAnExampleThatRunsAndTheManualHasEveryOption(String name) throws IOException {
        String[] help = Run.of(name + " --help").out().split("Example:\n  ", -1);
        assertThat(help[1]).startsWith("warrantor " + name);
        run(help[1].strip());
        StringBuilder manual = new StringBuilder();
        for (Path page : pages()) {
            manual.append(Files.readString(page));
        }
        assertThat(Pattern.compile("(?m)^  (--[\\w-]+)")
                        .matcher(help[0])
                        .results()
                        .map(option -> option.group(1)))
                .allMatch(option -> manual.indexOf(option) >= 0);
    }
}
