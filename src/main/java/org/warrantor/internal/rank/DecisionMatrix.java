package org.warrantor.internal.rank;

import java.util.List;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;

/**
 * Alternatives and their values on the criteria. Dominance looks at every criterion, whatever its weight.
 *
 * @param place what a refusal names
 */
public record DecisionMatrix(List<Criterion> criteria, List<Alternative> alternatives, Place place) {
    /** The assignment's work grows with the cube of their number. */
    public static final int MOST_ALTERNATIVES = 1000;

    public static final int MOST_CRITERIA = 100;

    /** The values are finite, and in the order of the criteria. */
    public record Alternative(String name, List<Double> values) {}

    public DecisionMatrix {
        criteria = List.copyOf(criteria);
        alternatives = List.copyOf(alternatives);
        requireSize(alternatives.size(), criteria.size(), place);
    }

    public static void requireSize(int alternatives, int criteria, Place place) {
        if (alternatives < 1 || alternatives > MOST_ALTERNATIVES) {
            throw new BadInput(
                    place, "from 1 to " + MOST_ALTERNATIVES + " alternatives can be ranked, not " + alternatives);
        }
        if (criteria < 1 || criteria > MOST_CRITERIA) {
            throw new BadInput(place, "from 1 to " + MOST_CRITERIA + " criteria are needed, not " + criteria);
        }
    }
}
