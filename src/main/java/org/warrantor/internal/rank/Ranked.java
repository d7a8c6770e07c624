package org.warrantor.internal.rank;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.warrantor.result.Ranking;
import org.warrantor.result.Standing;

/**
 * A ranked matrix.
 *
 * @param placings best first, and in the order of the matrix where they tie
 * @param thresholds those that ELECTRE used, if it was among the methods
 */
public record Ranked(
        DecisionMatrix matrix,
        List<Placing> placings,
        Map<String, Double> weights,
        Map<String, Double> thresholds,
        List<String> notes)
        implements Ranking {
    @Override
    public List<Standing> standings() {
        return List.copyOf(placings);
    }

    /** With these notes before its own. */
    public Ranked noting(List<String> more) {
        return new Ranked(
                matrix,
                placings,
                weights,
                thresholds,
                Stream.concat(more.stream(), notes.stream()).toList());
    }

    /** That of the alternative with this index in the matrix. */
    public Placing placing(int index) {
        return placings.stream()
                .filter(placing -> placing.index() == index)
                .findFirst()
                .orElseThrow();
    }
}
