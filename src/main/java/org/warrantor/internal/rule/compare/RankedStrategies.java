package org.warrantor.internal.rule.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.rank.Ranked;
import org.warrantor.result.Comparison;

/**
 * The engine's {@link Comparison}.
 *
 * @param ranked null if nothing could be ranked
 * @param choice in the file's order
 * @param byCost whether cost is the only criterion with a weight
 */
public record RankedStrategies(
        List<Compared> strategies, @Nullable Ranked ranked, List<String> choice, boolean byCost, List<String> notes)
        implements Comparison {
    @Override
    public List<Entry> entries() {
        return List.copyOf(strategies);
    }

    /** Of those that cannot be told apart, the first in the file, so that noise changes no winner. Empty if there is none. */
    public String winner() {
        return choice.isEmpty() ? "" : choice.get(0);
    }

    /** Null if there is no such strategy. */
    public @Nullable Compared find(String name) {
        for (Compared strategy : strategies) {
            if (strategy.name().equals(name)) {
                return strategy;
            }
        }
        return null;
    }
}
