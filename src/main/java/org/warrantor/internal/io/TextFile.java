package org.warrantor.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/**
 * A file's text, decoded as it was saved.
 *
 * @param notice what a user should be told about the decoding, or the empty text
 */
public record TextFile(String name, String text, String notice) {
    static final int LARGEST = 1 << 20;

    public static TextFile read(Path path) {
        Place place = Place.of(Wording.printable(path.toString()));
        if (Files.isDirectory(path)) {
            throw new BadInput(place, "this is a folder; name a problem file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            requireSmall(bytes.length, place);
            return decode(place, bytes);
        } catch (NoSuchFileException e) {
            throw new BadInput(place, "there is no such file");
        } catch (IOException e) {
            throw new BadInput(place, "the file cannot be read: " + cause(e));
        }
    }

    /** Why the system refused, without the file's name. */
    public static String cause(IOException e) {
        return e instanceof AccessDeniedException
                ? "permission denied"
                : String.valueOf(
                        e instanceof FileSystemException refusal && refusal.getReason() != null
                                ? refusal.getReason()
                                : e.getMessage());
    }

    public static TextFile of(String name, String text) {
        requireSmall(text.length(), Place.of(name));
        return new TextFile(name, tidy(text), "");
    }

    private static void requireSmall(int size, Place place) {
        if (size > LARGEST) {
            throw new BadInput(place, "a problem file may have at most 1 MB");
        }
    }

    private static TextFile decode(Place place, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        try {
            return new TextFile(
                    place.file(),
                    tidy(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()),
                    "");
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8)
                    || new String(bytes, StandardCharsets.ISO_8859_1).indexOf(0) >= 0) {
                throw new BadInput(place, "this is not a text file, or it is damaged; save the problem as UTF-8");
            }
            // Numbers and keys are ASCII, so a wrong guess of the code page can only misspell a name.
            return new TextFile(
                    place.file(),
                    tidy(new String(bytes, Charset.forName("windows-1252"))),
                    place + ": not UTF-8, so read as Windows-1252; if names look wrong, save the file as UTF-8");
        }
    }

    /** By the byte-order mark, or else by the zero bytes of a first character that is ASCII, as YAML prescribes. */
    private static Charset charsetOf(byte[] b) {
        if (b.length >= 4 && (b[0] | b[1]) == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (b.length >= 4 && (b[2] | b[3]) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (b.length >= 2 && (b[0] == 0 || (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF))) {
            return StandardCharsets.UTF_16BE;
        }
        boolean little = b.length >= 2 && (b[1] == 0 || (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE));
        return little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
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

    /** A Mac may write é as e and an accent; both must name the same thing. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
