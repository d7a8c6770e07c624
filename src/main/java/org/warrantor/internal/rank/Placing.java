package org.warrantor.internal.rank;

import java.util.List;
import java.util.Map;
import org.warrantor.result.Standing;

/**
 * One alternative's standing.
 *
 * @param index of the alternative in the matrix
 * @param rankDeviation the sample standard deviation of its ranks
 */
public record Placing(
        int index,
        String name,
        List<String> dominatedBy,
        Map<String, Double> scores,
        Map<String, Double> ranks,
        double meanRank,
        double rankDeviation,
        double rank,
        boolean tied)
        implements Standing {
    @Override
    public boolean dominated() {
        return !dominatedBy.isEmpty();
    }
}
