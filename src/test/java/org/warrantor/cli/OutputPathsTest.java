package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code --report} and {@code --out} may write over, in every command that has them. */
class OutputPathsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyInputs() throws IOException {
        for (String name : List.of(
                "gearbox.yaml",
                "suppliers.csv",
                "compressor-log.csv",
                "pump-lives.csv",
                "heat-pump/problem.yaml",
                "heat-pump/fitted.yaml",
                "heat-pump/returns.csv",
                "heat-pump/sales.csv")) {
            Path file = Path.of("problems", name);
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        Files.writeString(folder.resolve("claims.csv"), "sold,failed\n2024-07-10,2025-01-15\n2024-08-10,2025-06-01\n");
        Files.createDirectory(folder.resolve("inner"));
    }

    private Run run(String line) {
        return Run.of(line.replace("HERE", folder.toString()));
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    private void assertRefused(String line, String cause) throws IOException {
        Map<Path, String> before = contents();
        Run run = run(line);
        assertThat(run.err()).as(line).contains(cause);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(contents()).isEqualTo(before);
    }

    /** Each command with each of its options that name a file to write, on an input that does not exist. */
    static List<String> outputs() {
        List<String> lines = new ArrayList<>();
        for (Command command : Main.commands()) {
            Arguments arguments = new Arguments(command.name());
            command.declare(arguments);
            assertThat(arguments.declares("--report")).as(command.name()).isEqualTo(arguments.declares("--format"));
            Stream.of("--report", "--out")
                    .filter(arguments::declares)
                    .forEach(option -> lines.add(command.name() + " HERE/missing " + option + " "));
        }
        return lines;
    }

    /** The input's own fault would be reported if it were read first. */
    @ParameterizedTest
    @MethodSource("outputs")
    void pathThatCannotBeWrittenIsReportedBeforeAnythingIsRead(String line) throws IOException {
        Files.createSymbolicLink(folder.resolve("circle"), folder.resolve("circle"));
        assertRefused(line + "HERE/nowhere/r.html", "its folder does not exist");
        assertRefused(line + "HERE/gearbox.yaml/r.html", "its folder does not exist");
        assertRefused(line + "HERE/inner", "this is a folder");
        assertRefused(line + "HERE/reports/", "needs the name of a file");
        assertRefused(line + "\"\"", "needs the name of a file");
        assertRefused(line + "HERE/" + "x".repeat(300), "cannot be written");
        assertRefused(line + "HERE/circle", "cannot be written");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gearbox.yaml       | evaluate HERE/gearbox.yaml --report
            gearbox.yaml       | optimise HERE/gearbox.yaml --report
            gearbox.yaml       | curve HERE/gearbox.yaml --report
            gearbox.yaml       | compare HERE/gearbox.yaml --report
            gearbox.yaml       | best-rule HERE/gearbox.yaml --report
            gearbox.yaml       | best-rule HERE/gearbox.yaml --out
            gearbox.yaml       | benchmark HERE/problem.yaml HERE/gearbox.yaml --report
            fitted.yaml        | evaluate HERE/problem.yaml --report
            fitted.yaml        | best-rule HERE/problem.yaml --out
            sales.csv          | reserve HERE/problem.yaml --fleet HERE/sales.csv --as-of 2026-02-01 --report
            pump-lives.csv     | fit HERE/pump-lives.csv --out
            pump-lives.csv     | fit HERE/pump-lives.csv --report
            sales.csv          | fit HERE/claims.csv --fleet HERE/sales.csv --as-of 2026-02-01 --out
            returns.csv        | forecast HERE/returns.csv --report
            compressor-log.csv | estimate HERE/compressor-log.csv --report
            suppliers.csv      | rank HERE/suppliers.csv --report
            """)
    void inputIsNeverWrittenOverUnderAnyOfItsNames(String input, String line) throws IOException {
        Files.createSymbolicLink(folder.resolve("soft.html"), Path.of(input));
        Files.createLink(folder.resolve("hard.html"), folder.resolve(input));
        Files.createSymbolicLink(folder.resolve("same"), folder);
        for (String name : List.of(input, "inner/../" + input, "same/" + input, "soft.html", "hard.html")) {
            assertRefused(line + " HERE/" + name, "is also an input");
        }
    }

    @ParameterizedTest
    @CsvSource({"fit HERE/pump-lives.csv", "best-rule HERE/gearbox.yaml"})
    void twoOutputsMayNotBeOneFileEvenIfItDoesNotExistYet(String line) throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), Path.of("new"));
        for (String name : List.of("new", "inner/../new", "link")) {
            assertRefused(line + " --out HERE/new --report HERE/" + name, "is also another output");
        }
    }

    @ParameterizedTest
    @CsvSource({"evaluate HERE/gearbox.yaml --set d=2 --report", "fit HERE/gearbox.yaml --out"})
    void runThatFailsLeavesTheEarlierFile(String line) throws IOException {
        Files.writeString(folder.resolve("earlier"), "earlier");
        assertRefused(line + " HERE/earlier", folder.toString());
    }

    @Test
    void reportIsWrittenEvenIfNobodyReadsTheResults() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        Path page = folder.resolve("r.html");
        String[] words = {"evaluate", "problems/gearbox.yaml", "--report", page.toString()};
        assertThat(Main.run(words, closed, new PrintWriter(new StringWriter()))).isOne();
        assertThat(page).content().endsWith("</html>\n");
    }
}
