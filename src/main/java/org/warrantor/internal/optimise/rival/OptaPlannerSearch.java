package org.warrantor.internal.optimise.rival;

import org.optaplanner.core.config.localsearch.decider.acceptor.AcceptorType;
import org.warrantor.internal.optimise.planner.LocalSearch;

/** Runs one of OptaPlanner's local searches, and starts again whenever it has long gained nothing, or has cooled. */
public final class OptaPlannerSearch {
    private OptaPlannerSearch() {}

    public static void run(AcceptorType type, BlackBox box) {
        boolean cools = type == AcceptorType.SIMULATED_ANNEALING;
        int scores = cools ? box.budget() : Integer.MAX_VALUE;
        int patience = cools ? scores : 40 * (box.space.size() + 1);
        while (true) { // until the budget is spent
            new LocalSearch(box.space, box::price, box.nextStart())
                    .solve(type, scores, patience, box.random.nextLong());
        }
    }
}
