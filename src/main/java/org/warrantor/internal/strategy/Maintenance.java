package org.warrantor.internal.strategy;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.warranty.Region;

/**
 * A preventive action. Visit k, up to {@code count}, is due at the earlier of k × time and k × usage; or a visit is due
 * whenever the virtual age reaches {@code age}. A trigger that is left out is infinite.
 *
 * @param cost null for the problem's cost of maintenance
 */
public record Maintenance(
        Formula time,
        Formula usage,
        Formula count,
        Formula age,
        Action action,
        @Nullable Formula cost,
        Place place) {
    public record Trigger(double time, double usage, double count, double age) {
        /** The time to the first visit, and between later ones, at a steady rate of usage. */
        public double interval(double rate) {
            return Region.earlier(time, usage, rate);
        }

        public boolean byAge() {
            return age < Double.POSITIVE_INFINITY;
        }
    }

    public Trigger trigger(double[] slots) {
        return new Trigger(time.value(slots), usage.value(slots), count.value(slots), age.value(slots));
    }

    public void addFormulas(List<@Nullable Formula> formulas) {
        Collections.addAll(formulas, time, usage, count, age, cost);
        action.addFormulas(formulas);
    }
}
