package org.warrantor.internal.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.text.Bytes;
import org.warrantor.internal.io.text.Utf8;

/**
 * A file's text, decoded as it was saved.
 *
 * @param notice what a user should be told about the decoding, or the empty text
 */
public record TextFile(String name, String text, String notice) {
    private static final int MEGABYTES = 1;
    private static final String WHAT = "a problem file";

    public static TextFile read(Path path) {
        Place place = Bytes.placeOf(path);
        Utf8 text = Utf8.of(Bytes.read(path, WHAT, MEGABYTES), null, place);
        return new TextFile(
                place.file(),
                tidy(new String(text.bytes(), StandardCharsets.UTF_8)),
                text.guessed()
                        ? place + ": not UTF-8, so read as Windows-1252; if names look wrong, save the file as UTF-8"
                        : "");
    }

    public static TextFile of(String name, String text) {
        Bytes.requireSmall(text.length(), Place.of(name), WHAT, MEGABYTES);
        return new TextFile(name, tidy(text), "");
    }

    /** Drops byte-order marks and an old end-of-file mark, and gives line ends, spaces and accents one form each. */
    private static String tidy(String text) {
        String tidy = text.replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00a0', ' ');
        if (tidy.stripLeading().startsWith("```")) { // pasted with its Markdown fence
            tidy = tidy.replaceAll("(?m)^```\\w* *$", "");
        }
        return composed(tidy.endsWith("\u001a") ? tidy.substring(0, tidy.length() - 1) : tidy);
    }

    /** A name from elsewhere, such as an option, in the form that names have in a file. */
    public static String composed(String text) {
        return Utf8.composed(text);
    }
}
