package org.warrantor.internal.strategy;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;

/** What is done at a failure or a maintenance visit. */
public sealed interface Action {
    void addFormulas(List<@Nullable Formula> formulas);

    record Replace(Place place) implements Action {
        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {}
    }

    /** Degree 0 is minimal and 1 is perfect. The usage degree acts only under a joint law. */
    record Repair(Formula degree, Formula usageDegree) implements Action {
        public static Repair of(double degree, Place place) {
            Formula both = Formula.of(degree, place);
            return new Repair(both, both);
        }

        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {
            Collections.addAll(formulas, degree, usageDegree);
        }
    }

    record Choice(Formula condition, Action then, Action otherwise) implements Action {
        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {
            formulas.add(condition);
            then.addFormulas(formulas);
            otherwise.addFormulas(formulas);
        }
    }
}
