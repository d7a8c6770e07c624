package org.warrantor.internal.io.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;

/**
 * Text in UTF-8, whatever it was saved in. A file that is UTF-8 already is not copied.
 *
 * @param guessed whether the file marks no encoding and was taken for Windows-1252. Numbers and keys are ASCII, so a
 *     wrong guess of the code page can only misspell a name.
 */
@SuppressWarnings("ArrayRecordComponent") // a copy would double the memory that a large table needs
public record Utf8(byte[] bytes, boolean guessed) {
    private static final int CHUNK = 4096;

    /** A byte-order mark overrules the encoding that the user stated. */
    public static Utf8 of(byte[] saved, @Nullable Charset stated, Place place) {
        Charset marked = markedCharset(saved);
        Charset charset = marked != null ? marked : stated != null ? stated : StandardCharsets.UTF_8;
        boolean utf8 = charset.equals(StandardCharsets.UTF_8);
        if (utf8 ? isUtf8(saved) : decodes(saved, 0, charset)) {
            return new Utf8(utf8 ? saved : recoded(saved, charset), false);
        }
        if (marked == null && stated != null) {
            throw new BadInput(place, "this is not text in " + stated.name());
        }
        if (marked != null || hasZero(saved)) {
            throw new BadInput(place, "this is not a text file, or it is damaged; save it as UTF-8");
        }
        return new Utf8(recoded(saved, Charset.forName("windows-1252")), true);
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

    private static byte[] recoded(byte[] saved, Charset charset) {
        return new String(saved, charset).getBytes(StandardCharsets.UTF_8);
    }

    private static boolean hasZero(byte[] bytes) {
        for (byte b : bytes) {
            if (b == 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isUtf8(byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                return decodes(bytes, i, StandardCharsets.UTF_8);
            }
        }
        return true;
    }

    private static boolean decodes(byte[] bytes, int from, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
        CharBuffer out = CharBuffer.allocate(CHUNK);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    /** By the byte-order mark, or else by the zero bytes of a first character that is ASCII, as YAML prescribes. */
    private static @Nullable Charset markedCharset(byte[] b) {
        if (b.length >= 4 && (b[0] | b[1]) == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (b.length >= 4 && (b[2] | b[3]) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (b.length >= 2 && (b[0] == 0 || (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF))) {
            return StandardCharsets.UTF_16BE;
        }
        if (b.length >= 2 && (b[1] == 0 || (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE))) {
            return StandardCharsets.UTF_16LE;
        }
        boolean mark = b.length >= 3 && b[0] == (byte) 0xEF && b[1] == (byte) 0xBB && b[2] == (byte) 0xBF;
        return mark ? StandardCharsets.UTF_8 : null;
    }
}
