package org.warrantor.internal.report;

import java.io.IOException;
import java.io.Writer;

/** Writes a report as one HTML file. */
public final class Html {
    private Html() {}

    public static <T> void write(
            Report<T> report,
            Presentation<T> presentation,
            Illustration illustration,
            Provenance provenance,
            Writer out)
            throws IOException {
        out.write("<!DOCTYPE html>\n");
    }
}
