package org.warrantor.internal.evaluate.figure;

import java.util.Map;
import org.warrantor.internal.warranty.Slots;

/**
 * The figures that a search minimises and that constraints may name.
 *
 * @param others by their slots; see {@link Slots}
 */
public record Totals(Figure cost, Figure failures, Map<Integer, Figure> others) {
    public Totals(Figure cost, Figure failures) {
        this(cost, failures, Map.of());
    }

    /** Puts each figure in its slot, moved by so many of its errors. */
    public double[] into(double[] slots, double errors) {
        slots[Slots.EXPECTED_COST] = cost.value() + errors * cost.error();
        slots[Slots.EXPECTED_FAILURES] = failures.value() + errors * failures.error();
        for (Map.Entry<Integer, Figure> other : others.entrySet()) {
            slots[other.getKey()] =
                    other.getValue().value() + errors * other.getValue().error();
        }
        return slots;
    }
}
