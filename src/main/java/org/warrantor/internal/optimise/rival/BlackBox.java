package org.warrantor.internal.optimise.rival;

import java.util.Random;
import org.warrantor.internal.optimise.landscape.EvaluationCounter;
import org.warrantor.internal.optimise.landscape.Fidelity;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;
import org.warrantor.internal.optimise.landscape.SearchSpace;

/**
 * A landscape as a general-purpose algorithm sees it: the unit box, with every point rounded to its grids and priced at
 * the finest fidelity.
 */
public final class BlackBox {
    /** A point asked for again is free, so an algorithm that finds no new ones is stopped after this many budgets. */
    private static final int MOST_REQUESTS = 20;

    final SearchSpace space;
    final Random random;
    private final Landscape landscape;
    private long requests;
    private boolean started;

    public BlackBox(Landscape landscape, Random random) {
        this.landscape = landscape;
        this.space = landscape.space;
        this.random = random;
    }

    int budget() {
        return landscape.counter.budget();
    }

    PricedPoint price(double[] values) {
        if (requests++ >= (long) MOST_REQUESTS * budget()) {
            throw new EvaluationCounter.BudgetSpent();
        }
        return landscape.at(values, Fidelity.FINE);
    }

    PricedPoint at(double[] positions) {
        return price(space.values(positions));
    }

    /** First the point that every algorithm starts from, and then points at random. */
    PricedPoint nextStart() {
        boolean first = !started;
        started = true;
        return first ? price(space.start()) : at(random.doubles(space.size()).toArray());
    }
}
