package org.warrantor.internal.io.field;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.io.table.Column;

/** The words in a header or a cell. */
final class Headers {
    private static final Set<String> OTHER_UNITS =
            set("km kms kilometres kilometers miles meilen cycles zyklen copies");
    private static final Set<String> MULTIPLES = set("thousand thousands hundred hundreds million millions tausend k");

    /** Words in the headers of columns that describe a unit, and have no part in its life. */
    private static final Set<String> DESCRIPTIONS = set(
            "id no nr serial model modell modele modelo variant product part batch lot plant site region country dealer customer supplier group colour color comment comments note notes remark remarks description price cost year");

    private Headers() {}

    static Set<String> set(String words) {
        return words.isEmpty() ? Set.of() : Set.copyOf(Arrays.asList(words.split(" ", -1)));
    }

    /** In lower case and without accents, split at marks and where camelCase starts a word. A bracketed end is left out. */
    static List<String> words(String text) {
        String plain = text.chars().allMatch(c -> c < 128) ? text : Normalizer.normalize(text, Normalizer.Form.NFKD);
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int i = 0; i <= plain.length(); i++) {
            char c = i < plain.length() ? plain.charAt(i) : ' ';
            if (Character.getType(c) == Character.NON_SPACING_MARK) {
                continue;
            }
            boolean part = Character.isLetterOrDigit(c);
            if (word.length() > 0
                    && (!part || (Character.isUpperCase(c) && Character.isLowerCase(plain.charAt(i - 1))))) {
                words.add(word.toString());
                word.setLength(0);
            }
            if (part) {
                word.append(Character.toLowerCase(c));
            } else if ((c == '(' || c == '[') && !words.isEmpty()) {
                break;
            }
        }
        return words;
    }

    static boolean isDescription(Column column) {
        return !Collections.disjoint(words(column.name()), DESCRIPTIONS);
    }

    /**
     * The unit that a column states or names, in the singular. A multiple such as "1000 h" is a unit of its own if it is
     * in brackets, and else unknown, which is the empty text.
     */
    static String unit(Column column) {
        List<String> stated = words(column.unit());
        List<String> named = words(column.name());
        if (isMultiple(stated)) {
            return CalendarUnit.singular(column.unit());
        }
        if (isMultiple(named)) {
            return "";
        }
        String unit = unitAmong(stated).isEmpty() ? unitAmong(named) : unitAmong(stated);
        return unit.isEmpty() ? CalendarUnit.singular(column.unit()) : unit;
    }

    private static boolean isMultiple(List<String> words) {
        for (String word : words) {
            if (MULTIPLES.contains(word) || word.contains("00") || word.startsWith("10")) {
                return true;
            }
        }
        return false;
    }

    private static String unitAmong(List<String> words) {
        String unit = words.equals(List.of("dis")) ? "day" : words.equals(List.of("mis")) ? "month" : "";
        for (String word : words) {
            if (OTHER_UNITS.contains(word) || CalendarUnit.named(word) != null) {
                unit = word.equals("meilen") ? "mile" : word.equals("zyklen") ? "cycle" : CalendarUnit.singular(word);
            }
        }
        return unit;
    }
}
