package org.warrantor.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.warrantor.result.InputException;

class OutputFileTest {
    @TempDir
    Path folder;

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void writeThatBreaksOffLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("report.html"), "earlier");
        assertThatThrownBy(() -> OutputFile.at(file).write(out -> {
                    out.write("half".repeat(100_000));
                    assertThat(file).hasContent("earlier");
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("earlier");
        assertThat(names()).containsExactly("report.html");
    }

    @Test
    void checkingAPathLeavesNoFile() throws IOException {
        OutputFile.at(folder.resolve("report.html"));
        assertThat(names()).isEmpty();
    }

    @Test
    void linkAndPermissionsSurvive() throws IOException {
        Path file = Files.writeString(folder.resolve("private.yaml"), "earlier");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.yaml"), file);
        OutputFile output = OutputFile.at(link);
        assertThat(output.is(file)).isTrue();
        assertThat(output.is(folder.resolve("other.yaml"))).isFalse();
        output.write(out -> out.write("later"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("later");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void nameThatTheSystemRefusesIsBadInput() {
        assertThatThrownBy(() -> OutputFile.at(folder.resolve("x".repeat(300))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be written");
    }
}
