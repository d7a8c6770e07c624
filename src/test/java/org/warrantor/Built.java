package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What the build has left in {@code target}, and a way to run it. */
final class Built {
    static final String VERSION = System.getProperty("warrantor.version");
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    record Ended(int status, String out, String err) {
        /** The output of a run that ended well and had nothing else to say. */
        String succeeded() {
            assertThat(err).isEmpty();
            assertThat(status).isZero();
            return out;
        }
    }

    private Built() {}

    static Path file(String ending) {
        return Path.of("target", "warrantor-" + VERSION + ending).toAbsolutePath();
    }

    /** The jars that the archive bundles. */
    static List<Path> bundled() throws IOException {
        return Stream.of(Files.readString(Path.of("target/bundled.classpath"))
                        .strip()
                        .split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
    }

    static Ended run(Path folder, Map<String, String> environment, String... command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("warrantor", ".out");
        Path err = Files.createTempFile("warrantor", ".err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "WARRANTOR_OPTS"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ended").isTrue();
            return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
