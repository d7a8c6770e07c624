package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.warranty.Slots;

/** The constraints that bind one strategy. One on ranges that only other strategies use is not among them. */
final class Constraints {
    /** The slots of the strategy's ranges, and of those that its constraints tie to them. */
    final BitSet ranges;

    private final List<Formula> binding = new ArrayList<>();

    Constraints(Scenario scenario) {
        ranges = scenario.rangeSlots();
        List<Formula> waiting = new ArrayList<>(scenario.definition().constraints());
        for (int i = 0; i < waiting.size(); i++) {
            BitSet used = scenario.definition()
                    .parameters()
                    .rangesIn(Collections.<@Nullable Formula>singletonList(waiting.get(i)));
            if (used.isEmpty() || used.intersects(ranges) || readsResults(waiting.get(i))) {
                binding.add(waiting.remove(i));
                ranges.or(used);
                i = -1; // its ranges may bring in one that was passed over
            }
        }
    }

    private static boolean readsResults(Formula constraint) {
        return (constraint.mask() & (Slots.bit(Slots.EXPECTED_COST) | Slots.bit(Slots.EXPECTED_FAILURES))) != 0;
    }

    int size() {
        return binding.size();
    }

    /** True if the parameters alone break a constraint. */
    boolean exclude(double[] slots) {
        return binding.stream().anyMatch(constraint -> !readsResults(constraint) && constraint.excess(slots) > 0);
    }

    /** With the figures off by their errors in the worse direction, so that the final figures meet the constraints too. */
    double[] excesses(Plan plan, Figure cost, Figure failures) {
        double[] excesses = new double[binding.size()];
        for (int i = 0; i < excesses.length; i++) {
            excesses[i] = Math.max(
                    excess(binding.get(i), plan, cost, failures, 1), excess(binding.get(i), plan, cost, failures, -1));
        }
        return excesses;
    }

    /** The constraints that final figures break by more than two errors. */
    List<Formula> broken(Plan plan, Figure cost, Figure failures) {
        return binding.stream()
                .filter(constraint -> excess(constraint, plan, cost, failures, 2) > 0
                        && excess(constraint, plan, cost, failures, -2) > 0)
                .toList();
    }

    private static double excess(Formula constraint, Plan plan, Figure cost, Figure failures, double errors) {
        double[] slots = plan.slotsAt(0);
        slots[Slots.EXPECTED_COST] = cost.value() + errors * cost.error();
        slots[Slots.EXPECTED_FAILURES] = failures.value() + errors * failures.error();
        return constraint.excess(slots);
    }
}
