package org.warrantor.internal.rank;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;

/**
 * What a user asks of a ranking.
 *
 * @param entropy whether the weights shift towards the criteria on which the alternatives differ most
 * @param concordanceThreshold of ELECTRE; NaN, like the other threshold, for the mean over all pairs
 */
public record Preferences(
        PerCriterion<Double> weights,
        Set<Method> methods,
        boolean entropy,
        double concordanceThreshold,
        double discordanceThreshold) {
    public static final Preferences DEFAULT =
            new Preferences(PerCriterion.unsaid("weights"), EnumSet.allOf(Method.class), false, Double.NaN, Double.NaN);

    public enum Method {
        DOMINANCE,
        SAW,
        ASSIGNMENT,
        ELECTRE,
        TOPSIS;

        public static Set<Method> parse(List<String> words, Place place) {
            Set<Method> methods = EnumSet.noneOf(Method.class);
            for (String word : words) {
                methods.add(Titles.choice(values(), "method", word, place));
            }
            return methods;
        }
    }

    /** The weight of each criterion: 0 for one that the user left out, and the defaults if the user gave none. */
    public double[] weightsOf(List<String> criteria, double... defaults) {
        if (!weights.isSaid()) {
            return defaults.clone();
        }
        double[] stated = new double[criteria.size()];
        weights.of(criteria).forEach((index, weight) -> stated[index] = weight);
        return requireSome(stated, weights.place());
    }

    public static double[] requireSome(double[] weights, Place place) {
        for (double weight : weights) {
            if (weight > 0) {
                return weights;
            }
        }
        throw new BadInput(place, "at least one weight must be greater than 0");
    }
}
