package org.warrantor.result;

import java.util.List;
import java.util.Map;

/**
 * Where one alternative stands among the others. Rank 1 is best, and alternatives that tie share the mean of their
 * places, such as 1.5. Scores and ranks are relative: another alternative can change them.
 */
public interface Standing {
    String name();

    /** Whether another is no worse on every criterion and better on one. */
    boolean dominated();

    List<String> dominatedBy();

    /**
     * By method. For {@code saw} and {@code topsis} a score lies between 0 and 1, and higher is better. For {@code
     * assignment} it is the middle of the places open to the alternative, and for {@code electre} its level.
     */
    Map<String, Double> scores();

    /** By method. */
    Map<String, Double> ranks();

    /** The mean of {@link #ranks}; NaN if dominance was the only method. */
    double meanRank();

    /** Overall: by mean rank, then by agreement among the methods, and never ahead of a dominator. */
    double rank();

    /** Whether another has the same overall rank. */
    boolean tied();
}
