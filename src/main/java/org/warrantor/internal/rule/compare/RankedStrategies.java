package org.warrantor.internal.rule.compare;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.rank.Ranked;
import org.warrantor.result.Comparison;
import org.warrantor.result.Estimate;

/**
 * The engine's {@link Comparison}.
 *
 * @param ranked null if nothing could be ranked
 * @param choice in the file's order
 * @param byCost whether cost alone decides the order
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

    /** The value of a parameter that is the same for every strategy. */
    public double value(String parameter) {
        return strategies.get(0).evaluation().parameters().getOrDefault(parameter, Double.NaN);
    }

    /** Empty if there is none, or if the strategies are set against different ones. */
    public Optional<Estimate> bestRuleCost() {
        List<Estimate> costs = strategies.stream()
                .flatMap(strategy -> strategy.bestRuleCost().stream())
                .distinct()
                .toList();
        return costs.size() == 1 ? Optional.of(costs.get(0)) : Optional.empty();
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
