package org.warrantor.internal.fit;

/** Counts in sentences. */
public final class Plural {
    private Plural() {}

    /** Such as "1 unit" and "1,703 units". */
    public static String of(double count, String noun) {
        long whole = Math.round(count);
        StringBuilder digits = new StringBuilder(Long.toString(whole));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits + " " + noun + (whole == 1 ? "" : "s");
    }
}
