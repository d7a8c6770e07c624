package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars that {@code mvn install} gives, as a program outside the project meets them. */
class LibraryIT {
    /** Optional in the pom: only the command line needs them, and a user's build does not bring them. */
    private static final Pattern OPTIONAL = Pattern.compile("commons-cli|slf4j-nop|echarts");

    @TempDir
    Path folder;

    private static List<String> entries(String ending) throws IOException {
        try (ZipFile jar = new ZipFile(Built.file(ending).toFile())) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    @Test
    void outsideModuleBuildsAndRuns() throws Exception {
        Files.writeString(folder.resolve("module-info.java"), "module outside { requires org.warrantor; }");
        Files.writeString(folder.resolve("Cheapest.java"), """
                package outside;

                import java.nio.file.Path;
                import org.warrantor.*;
                import org.warrantor.result.Evaluation;

                public class Cheapest {
                    public static void main(String[] args) {
                        Warrantor engine = Warrantor.with(Options.builder().build());
                        double least = Double.POSITIVE_INFINITY;
                        for (Evaluation result : engine.optimise(Problem.load(Path.of(args[0])))) {
                            least = Math.min(least, result.expectedCost().value());
                        }
                        System.out.print(least);
                    }
                }
                """);
        // Under another name, the jar can be found only by the module name in its manifest.
        String jar =
                Files.copy(Built.file(".jar"), folder.resolve("renamed.jar")).toString();
        String dependencies = Built.bundled().stream()
                .filter(path -> !OPTIONAL.matcher(path.getFileName().toString()).find())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Built.run(
                        folder,
                        Map.of(),
                        Built.JAVA.resolveSibling("javac").toString(),
                        "-proc:none",
                        "-p",
                        jar,
                        "-cp",
                        dependencies,
                        "-d",
                        "out",
                        "module-info.java",
                        "Cheapest.java")
                .succeeded();
        Built.Ended run = Built.run(
                folder,
                Map.of(),
                Built.JAVA.toString(),
                "-p",
                jar + File.pathSeparator + "out",
                "-cp",
                dependencies,
                "--add-modules",
                "ALL-DEFAULT",
                "-m",
                "outside/outside.Cheapest",
                Path.of("problems/gearbox.yaml").toAbsolutePath().toString());
        assertThat(run.out()).as(run.err()).startsWith("869.334");
    }

    @Test
    void jarIsThinAndComesWithSourcesAndTheJavadocOfWhatIsOffered() throws IOException {
        assertThat(entries(".jar")).allMatch(name -> name.startsWith("org/warrantor/") || name.startsWith("META-INF/"));
        assertThat(entries("-sources.jar")).contains("org/warrantor/Warrantor.java");
        assertThat(entries("-javadoc.jar"))
                .anyMatch(name -> name.endsWith("org/warrantor/Warrantor.html"))
                .anyMatch(name -> name.endsWith("org/warrantor/result/Evaluation.html"))
                .noneMatch(name -> name.contains("/internal/") || name.contains("/cli/"));
    }
}
