package org.warrantor.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The title of a column, a criterion or a choice, as it is compared with another. */
public final class Titles {
    private Titles() {}

    /** Lower-case letters and digits alone, so that "Start time" and "start_time" are one title. */
    public static String key(String title) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < title.length(); i++) {
            char c = narrow(title.charAt(i));
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** The indices of the titles that match best: as written, else by key, else by key without their brackets. */
    public static List<Integer> matches(String wanted, List<String> titles) {
        List<Integer> found = new ArrayList<>();
        String key = key(wanted);
        for (int leniency = 0; leniency < (key.isEmpty() ? 1 : 3) && found.isEmpty(); leniency++) {
            for (int i = 0; i < titles.size(); i++) {
                String title = titles.get(i);
                if (leniency == 0 ? title.equals(wanted) : key.equals(key(leniency == 1 ? title : bare(title)))) {
                    found.add(i);
                }
            }
        }
        return found;
    }

    /** A constant as files, options and results write it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The constant that a word names; a refusal calls it {@code what}. */
    public static <E extends Enum<E>> E choice(E[] constants, String what, String word, Place place) {
        List<String> words = new ArrayList<>();
        for (E constant : constants) {
            if (word(constant).equals(key(word))) {
                return constant;
            }
            words.add(word(constant));
        }
        throw new BadInput(place, Wording.unknown(what, word, words));
    }

    /** The "time" of "time (h)". */
    public static String bare(String title) {
        int open = bracket(title);
        return open < 0 ? title : title.substring(0, open).strip();
    }

    /** The "h" of "time (h)", or the empty text. */
    public static String bracketed(String title) {
        int open = bracket(title);
        return open < 0 ? "" : title.substring(open + 1, title.length() - 1).strip();
    }

    /** The ASCII form of a full-width character. */
    public static char narrow(char c) {
        return c >= 0xFF01 && c <= 0xFF5E ? (char) (c - 0xFEE0) : c;
    }

    private static int bracket(String title) {
        char last = title.isEmpty() ? ' ' : narrow(title.charAt(title.length() - 1));
        for (int i = title.length() - 2; i >= 0 && (last == ')' || last == ']'); i--) {
            if (narrow(title.charAt(i)) == (last == ')' ? '(' : '[')) {
                return i;
            }
        }
        return -1;
    }
}
