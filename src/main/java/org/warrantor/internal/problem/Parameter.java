package org.warrantor.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** A named number of the problem file. */
public sealed interface Parameter {
    String name();

    Place place();

    /** The formulas that define it. */
    List<Formula> formulas();

    /** A number, or a formula over other parameters. */
    record Fixed(String name, Formula value, Place place) implements Parameter {
        @Override
        public List<Formula> formulas() {
            return List.of(value);
        }
    }

    /** Values for {@code optimise} to search; a step makes them a grid. */
    record Ranged(
            String name,
            Formula min,
            Formula max,
            @Nullable Formula step,
            @Nullable Formula value,
            Place place) implements Parameter {
        @Override
        public List<Formula> formulas() {
            List<Formula> formulas = new ArrayList<>(List.of(min, max));
            if (step != null) {
                formulas.add(step);
            }
            if (value != null) {
                formulas.add(value);
            }
            return formulas;
        }

        Range resolve(int slot, double[] slots) {
            double least = min.value(slots);
            double most = max.value(slots);
            if (most < least) {
                throw max.fault("is " + Wording.number(most) + ", below the min of " + Wording.number(least), slots);
            }
            double stride = step == null ? 0 : step.value(slots);
            if (step != null && (most - least) / stride > Range.MOST_STEPS) {
                throw step.fault(
                        "makes more than " + Range.MOST_STEPS + " steps; leave it out for a continuous range", slots);
            }
            return new Range(name, slot, least, most, stride, value == null ? Double.NaN : value.value(slots));
        }
    }
}
