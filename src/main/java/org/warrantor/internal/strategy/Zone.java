package org.warrantor.internal.strategy;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;

/** A stretch of the cover with its own actions. It ends at the first of its limits; one that is left out is infinite. */
public record Zone(Formula until, Formula untilUsage, Formula untilAge, Action first, Action rest) {
    public static Zone minimal(Place place) {
        Formula never = Formula.of(Double.POSITIVE_INFINITY, place);
        Action minimal = Action.Repair.of(0, place);
        return new Zone(never, never, never, minimal, minimal);
    }

    public void addFormulas(List<@Nullable Formula> formulas) {
        Collections.addAll(formulas, until, untilUsage, untilAge);
        first.addFormulas(formulas);
        rest.addFormulas(formulas);
    }
}
