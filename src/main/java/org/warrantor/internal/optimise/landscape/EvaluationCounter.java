package org.warrantor.internal.optimise.landscape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts a search's evaluations against its budget, and records which point it would have answered with after each. A
 * point costs one evaluation at each fidelity at which it is priced, however rough; asking for it again is free.
 */
public final class EvaluationCounter {
    /** Ends a search that asks for more than its budget. */
    public static final class BudgetSpent extends RuntimeException {
        private static final long serialVersionUID = 1;

        public BudgetSpent() {
            super("the budget is spent", null, false, false);
        }
    }

    /** The best point so far, and how many evaluations had been paid for when it became so. */
    public record Incumbent(int evaluations, PricedPoint point) {}

    public static final int UNLIMITED = Integer.MAX_VALUE;

    private final SearchSpace space;
    private final List<Incumbent> incumbents = new ArrayList<>();
    private Fidelity incumbentFidelity = Fidelity.ROUGH;
    private int budget = UNLIMITED;
    private int evaluations;

    EvaluationCounter(SearchSpace space) {
        this.space = space;
    }

    public synchronized void limit(int most) {
        budget = most;
    }

    public synchronized int budget() {
        return budget;
    }

    public synchronized int evaluations() {
        return evaluations;
    }

    synchronized void pay() {
        if (evaluations >= budget) {
            throw new BudgetSpent();
        }
        evaluations++;
    }

    /** Of two prices that the rougher fidelity cannot tell apart, the finer wins. A point off its grids never does. */
    synchronized void offer(PricedPoint point, Fidelity fidelity) {
        int finer = fidelity.compareTo(incumbentFidelity);
        boolean better = incumbents.isEmpty()
                || (finer > 0
                        ? !incumbent().beats(point, incumbentFidelity.tolerance)
                        : point.beats(incumbent(), finer < 0 ? fidelity.tolerance : 0));
        if (better && Arrays.equals(point.values, space.snap(point.values))) {
            incumbentFidelity = fidelity;
            declare(point);
        }
    }

    public synchronized void declare(PricedPoint point) {
        incumbents.add(new Incumbent(evaluations, point));
    }

    public synchronized PricedPoint incumbent() {
        return incumbents.get(incumbents.size() - 1).point;
    }

    public synchronized List<Incumbent> incumbents() {
        return List.copyOf(incumbents);
    }
}
