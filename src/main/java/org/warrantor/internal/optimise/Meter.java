package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts a search's evaluations against its budget, and records which point it would have answered with after each. A
 * point costs one evaluation at each stage at which it is priced, however rough; asking for it again is free.
 */
final class Meter {
    /** Ends a search that asks for more than its budget. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super("the budget is spent", null, false, false);
        }
    }

    /** @param evaluations how many had been paid for when the point took the lead */
    record Lead(int evaluations, Point point) {}

    static final int UNLIMITED = Integer.MAX_VALUE;

    private final Space space;
    private final List<Lead> leads = new ArrayList<>();
    private Stage leadStage = Stage.ROUGH;
    private int budget = UNLIMITED;
    private int evaluations;

    Meter(Space space) {
        this.space = space;
    }

    synchronized void limit(int most) {
        budget = most;
    }

    synchronized int budget() {
        return budget;
    }

    synchronized int evaluations() {
        return evaluations;
    }

    synchronized void pay() {
        if (evaluations >= budget) {
            throw new Spent();
        }
        evaluations++;
    }

    /** Of two prices that the rougher stage cannot tell apart, the finer leads. A point off its grids never does. */
    synchronized void offer(Point point, Stage stage) {
        int finer = stage.compareTo(leadStage);
        boolean better = leads.isEmpty()
                || (finer > 0
                        ? !incumbent().beats(point, leadStage.tolerance)
                        : point.beats(incumbent(), finer < 0 ? stage.tolerance : 0));
        if (better && Arrays.equals(point.values, space.snap(point.values))) {
            leadStage = stage;
            declare(point);
        }
    }

    synchronized void declare(Point point) {
        leads.add(new Lead(evaluations, point));
    }

    synchronized Point incumbent() {
        return leads.get(leads.size() - 1).point;
    }

    synchronized List<Lead> leads() {
        return List.copyOf(leads);
    }
}
