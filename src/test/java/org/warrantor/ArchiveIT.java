package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive that {@code mvn package} builds, unpacked as a user would: read-only, in a path with spaces. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String NAME = "warrantor-" + Built.VERSION;
    private static final String LEAST_COST = "869.334";

    @TempDir
    static Path root;

    private static Path home;
    private static Path runtime;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        Path programs = Files.createDirectory(root.resolve("my programs"));
        Built.run(programs, Map.of(), "tar", "-xzf", Built.file(".tar.gz").toString())
                .succeeded();
        home = programs.resolve(NAME);
        Built.run(programs, Map.of(), "chmod", "-R", "a-w", NAME).succeeded();
        runtime = root.resolve("java runtime"); // with no compiler beside it
        Files.createSymbolicLink(Files.createDirectories(runtime.resolve("bin")).resolve("java"), Built.JAVA);
        Files.createSymbolicLink(root.resolve("link"), home.resolve("warrantor"));
    }

    private Built.Ended launch(Map<String, String> environment, String... words) throws Exception {
        Map<String, String> all = new HashMap<>(Map.of(
                "JAVA_HOME",
                runtime.toString(),
                "XDG_CACHE_HOME",
                root.resolve("my cache").toString(),
                "LC_ALL",
                "C"));
        all.putAll(environment);
        return Built.run(
                folder,
                all,
                Stream.concat(Stream.of(root.resolve("link").toString()), Stream.of(words))
                        .toArray(String[]::new));
    }

    private static String problem(String name) {
        return home.resolve("problems/" + name + ".yaml").toString();
    }

    private static Map<Path, FileTime> contents(Path top) throws IOException {
        Map<Path, FileTime> times = new TreeMap<>();
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.toList()) {
                times.put(file, Files.getLastModifiedTime(file));
            }
        }
        return times;
    }

    @Test
    void mainJobRunsInAnotherFolderAndLeavesTheInstallationAlone() throws Exception {
        Map<Path, FileTime> before = contents(home);
        Files.writeString(
                folder.resolve("my problem.yaml"),
                launch(Map.of(), "example", "gearbox").succeeded());
        assertThat(launch(Map.of(), "optimise", "my problem.yaml", "--report", "my report.html")
                        .succeeded())
                .contains(LEAST_COST);
        assertThat(Files.readString(folder.resolve("my report.html")))
                .contains(LEAST_COST, "Warrantor " + Built.VERSION, "echarts");
        assertThat(launch(Map.of(), "example").succeeded()).contains("gearbox", "heat-pump/returns.csv");
        assertThat(launch(Map.of(), "evaluate", "problems/gearbox.yaml").err())
                .contains("warrantor example gearbox > gearbox.yaml");
        assertThat(contents(home)).isEqualTo(before);
        assertThat(launch(Map.of(), "evaluate", "nowhere.yaml").status()).isEqualTo(2);
    }

    /** A script in which $1 is the launcher and $2 a problem. */
    private Built.Ended script(String locale, String script) throws Exception {
        Map<String, String> environment =
                Map.of("XDG_CACHE_HOME", root.resolve("my cache").toString(), "LC_ALL", locale);
        return Built.run(
                folder,
                environment,
                "sh",
                "-c",
                script,
                "sh",
                root.resolve("link").toString(),
                problem("gearbox"));
    }

    /** The problem comes through a pipe, so the run is known to have begun when it is killed. */
    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void runThatIsKilledLeavesTheEarlierReportAndNothingElse(String signal) throws Exception {
        Path report = Files.writeString(folder.resolve("r.html"), "earlier");
        Built.Ended run = script("C", """
                mkfifo pipe
                "$1" evaluate pipe --method simulation --precision 1e-7 --report r.html &
                cat "$2" >pipe; rm pipe; kill -%s $!; wait $!
                """.formatted(signal));
        assertThat(run.status()).as(run.err()).isGreaterThan(128);
        assertThat(report).hasContent("earlier");
        assertThat(contents(folder)).containsOnlyKeys(folder, report);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "xx_XX.UTF-8"})
    void accentInAFileNameIsReadInALocaleThatHasNone(String locale) throws Exception {
        Built.Ended run = script(locale, """
                name=$(printf 'bo\\303\\256te.yaml')
                cp "$2" "$name" && "$1" optimise "$name"; rm "$name"
                """);
        assertThat(run.out()).as(run.err()).contains(LEAST_COST);
    }

    @Test
    void needsNoModuleOfAJdk() throws Exception {
        Map<String, String> bare = Map.of("WARRANTOR_OPTS", "--limit-modules java.se,jdk.unsupported");
        assertThat(launch(bare, "optimise", problem("compressor"), "--strategy", "periodic", "--report", "r.html")
                        .succeeded())
                .contains("periodic");
        assertThat(launch(bare, "benchmark", problem("age-replacement"), "--budget", "20", "--seeds", "1")
                        .out())
                .contains("tabu-search");
    }

    @Test
    void classDataArchiveIsMadeOnceAndUsed() throws Exception { // from a path with no space, which Java 17 needs for it
        Built.run(folder, Map.of(), "tar", "-xzf", Built.file(".tar.gz").toString())
                .succeeded();
        String launcher = folder.resolve(NAME + "/warrantor").toString();
        Map<String, String> environment = Map.of(
                "XDG_CACHE_HOME",
                folder.resolve("cache").toString(),
                "WARRANTOR_OPTS",
                "-Xlog:class+load:file=loaded.txt");
        assertThat(Built.run(folder, environment, launcher, "--version").succeeded())
                .contains(Built.VERSION);
        Map<Path, FileTime> cache = contents(folder.resolve("cache"));
        Built.run(folder, environment, launcher, "evaluate", problem("gearbox")).succeeded();
        assertThat(Files.readAllLines(folder.resolve("loaded.txt")))
                .filteredOn(line -> line.contains("org.warrantor.cli.Request source"))
                .singleElement()
                .asString()
                .endsWith("shared objects file");
        assertThat(contents(folder.resolve("cache"))).isEqualTo(cache);
    }

    @Test
    void runsWhereNoCacheCanBeWritten() throws Exception {
        Path file = Files.createFile(folder.resolve("not a folder"));
        assertThat(launch(Map.of("XDG_CACHE_HOME", file.toString()), "optimise", problem("gearbox"))
                        .succeeded())
                .contains(LEAST_COST);
    }

    @Test
    void missingOrOldJavaIsNamed() throws Exception {
        Map<String, String> environment = Map.of("JAVA_HOME", folder.toString());
        assertThat(launch(environment, "--version").err()).startsWith("warrantor: needs Java 17 or later, on the PATH");
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        assertThat(launch(environment, "--version").err()).contains("is older");
    }

    /** Turkish has its own capital of i, German a decimal comma, and Egyptian Arabic its own digits. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "compare gearbox.yaml --precision 0.01",
                "forecast heat-pump/returns.csv --family WEIBULL --periods 3 --format csv",
                "evaluate car.yaml --method SIMULATION --precision 0.02 --format json"
            })
    void nothingDependsOnTheLocaleOrTheTimeZone(String line) throws Exception {
        String[] words = (line + " --report r.html").split(" ", -1);
        words[1] = home.resolve("problems").resolve(words[1]).toString();
        Set<String> outputs = new HashSet<>();
        for (String place :
                List.of("en US UTC", "tr TR Pacific/Kiritimati", "de DE America/Adak", "ar EG Asia/Kathmandu")) {
            String options = "-Dfile.encoding=ISO-8859-1 -Duser.language=%s -Duser.country=%s -Duser.timezone=%s"
                    .formatted((Object[]) place.split(" ", -1));
            Built.Ended run = launch(Map.of("WARRANTOR_OPTS", options), words);
            assertThat(run.status()).as(run.err()).isZero();
            outputs.add(run.out() + run.err() + Files.readString(folder.resolve("r.html")));
        }
        assertThat(outputs.size()).isOne();
    }

    @Test
    void everyBundledLibraryHasItsLicence() throws IOException {
        List<String> list = Files.readAllLines(home.resolve("licences/README.md"));
        for (Path jar : Built.bundled()) {
            String artifact = jar.getParent().getParent().getFileName().toString();
            String row = list.stream()
                    .filter(line -> line.contains("`" + artifact + "`"))
                    .findFirst()
                    .orElse("");
            assertThat(row).as(artifact + " in the list of licences").isNotEmpty();
            if (!row.endsWith("| Apache 2.0 |")) {
                assertThat(home.resolve("licences").resolve(artifact)).isDirectoryContaining("glob:**LICENSE*");
            }
        }
        assertThat(home.resolve("licences/commons-cli/LICENSE.txt"))
                .content()
                .contains("Apache License", "Version 2.0");
    }

    @Test
    void zipHoldsTheSameFilesAndALauncherForWindows() throws IOException {
        try (ZipFile zip = new ZipFile(Built.file(".zip").toFile())) {
            assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
                    .containsExactlyInAnyOrderElementsOf(contents(home).keySet().stream()
                            .filter(Files::isRegularFile)
                            .map(file -> home.getParent().relativize(file).toString())
                            .toList())
                    .contains(NAME + "/docs/install.md");
        }
        assertThat(Files.readString(home.resolve("warrantor.cmd")))
                .contains("\r\n", "lib\\warrantor.jar")
                .doesNotContainPattern("[^\r]\n");
    }
}
