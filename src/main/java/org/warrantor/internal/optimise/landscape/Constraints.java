package org.warrantor.internal.optimise.landscape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.figure.Totals;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.warranty.Slots;

/** The constraints that bind one strategy. One on ranges that only other strategies use is not among them. */
public final class Constraints {
    /** The slots of the strategy's ranges, and of those that its constraints tie to them. */
    public final BitSet ranges;

    private final List<Formula> binding = new ArrayList<>();

    public Constraints(Candidate candidate) {
        ranges = candidate.rangeSlots();
        List<Formula> waiting = new ArrayList<>(candidate.definition().constraints());
        for (int i = 0; i < waiting.size(); i++) {
            BitSet used = candidate
                    .definition()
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
        return (constraint.mask() & Slots.RESULTS) != 0;
    }

    int size() {
        return binding.size();
    }

    /** True if the parameters alone break a constraint. */
    boolean exclude(double[] slots) {
        return binding.stream().anyMatch(constraint -> !readsResults(constraint) && constraint.excess(slots) > 0);
    }

    /** With the figures off by so many errors in the worse direction, so that the final figures meet them too. */
    double[] excesses(Case bound, Totals totals, double errors) {
        double[] excesses = new double[binding.size()];
        for (int i = 0; i < excesses.length; i++) {
            excesses[i] = Math.max(
                    binding.get(i).excess(totals.into(bound.slots(), errors)),
                    binding.get(i).excess(totals.into(bound.slots(), -errors)));
        }
        return excesses;
    }

    /** The constraints that final figures break by more than two errors. */
    public List<Formula> broken(Case bound, Totals totals) {
        return binding.stream()
                .filter(constraint -> constraint.excess(totals.into(bound.slots(), 2)) > 0
                        && constraint.excess(totals.into(bound.slots(), -2)) > 0)
                .toList();
    }
}
