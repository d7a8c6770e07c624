package org.warrantor.internal.rank;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.formula.Wording;

/** One column of a decision matrix. A weight of 0 keeps it out of the scores. */
public record Criterion(String name, Goal goal, double weight, Scaling scaling) {
    public enum Goal {
        MIN,
        MAX;

        /** Reads "min", "Maximise", "lower is better", "benefit" and the like; null for anything else. */
        public static @Nullable Goal of(String word) {
            return switch (Titles.key(word)) {
                case "min", "minimum", "minimise", "minimize", "low", "lower", "lowerisbetter", "cost" -> MIN;
                case "max", "maximum", "maximise", "maximize", "high", "higher", "higherisbetter", "benefit" -> MAX;
                default -> null;
            };
        }

        public static Goal parse(String word, Place place) {
            Goal goal = of(word);
            if (goal == null) {
                throw new BadInput(place, Wording.unknown("goal", word, List.of("min", "max")));
            }
            return goal;
        }
    }

    /** How the weighted sum brings a value between 0 and 1. */
    public enum Scaling {
        /** x / max, or min / x. */
        RATIO,
        /** From 0 at the worst value to 1 at the best. */
        RANGE,
        /** x, or 1 − x. */
        NONE;

        public static Scaling parse(String word, Place place) {
            return Titles.choice(values(), "scaling", word, place);
        }
    }

    /** One of which less is better. */
    public static Criterion minimised(String name, double weight) {
        return new Criterion(name, Goal.MIN, weight, Scaling.RATIO);
    }

    /** The value, turned so that more is better. */
    double merit(double value) {
        return goal == Goal.MAX ? value + 0.0 : 0 - value;
    }
}
