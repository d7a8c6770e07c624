package org.warrantor.internal.report.html;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to repeat a run.
 *
 * @param words the command line, from the command's name on
 * @param seed null if the command draws no random numbers
 * @param notices what the run said on standard error
 */
public record Provenance(
        String version,
        List<String> words,
        List<Input> inputs,
        @Nullable Long seed,
        List<String> notices) {
    /** A file that was read. The text is that of a problem or a fitted model, and null for a table of data, which may be large */
    public record Input(Path path, @Nullable String text) {}
}
