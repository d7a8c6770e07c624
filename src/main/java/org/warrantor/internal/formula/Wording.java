package org.warrantor.internal.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Pieces of messages: numbers as people write them, quoted words, and the word that was probably meant. */
public final class Wording {
    private static final int LONGEST_QUOTE = 80;

    private Wording() {}

    /** At most six significant digits, with no trailing zeros. */
    public static String number(double value) {
        return number(value, 6);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "infinity" : "-infinity";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-6 && size < 1e15)
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    public static String quoted(String text) {
        return "'" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** Keeps a user's text from steering the terminal. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return shown.toString();
    }

    /** "unknown key 'peroid'; did you mean 'period'?", or the list of choices if none is near. */
    public static String unknown(String what, String word, Collection<String> choices) {
        String start = "unknown " + what + " " + quoted(word);
        String nearest = nearest(word, choices);
        if (nearest != null) {
            return start + "; did you mean " + quoted(nearest) + "?";
        }
        return start
                + (choices.isEmpty()
                        ? "; there is none"
                        : "; expected one of: " + printable(String.join(", ", choices)));
    }

    /** The choice that the word is probably a misspelling of, if any. */
    public static @Nullable String nearest(String word, Collection<String> choices) {
        String nearest = null;
        int least = Math.max(1, Math.min(3, word.length() / 3)) + 1;
        for (String choice : choices) {
            int distance = distance(word.toLowerCase(Locale.ROOT), choice.toLowerCase(Locale.ROOT), least);
            if (distance < least && distance < choice.length()) {
                least = distance;
                nearest = choice;
            }
        }
        return nearest;
    }

    /** Edit distance, a swap of neighbours counting as one edit; {@code cap} if the lengths alone put it there. */
    private static int distance(String a, String b, int cap) {
        if (Math.abs(a.length() - b.length()) >= cap || a.length() > LONGEST_QUOTE) {
            return cap;
        }
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
