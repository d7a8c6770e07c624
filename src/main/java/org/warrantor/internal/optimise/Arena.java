package org.warrantor.internal.optimise;

import java.util.Arrays;
import java.util.Random;
import org.warrantor.internal.problem.Range;

/**
 * A landscape as a general-purpose algorithm sees it: the unit box, with every point rounded to its grids and priced at
 * the fine stage. The two algorithms that need nothing more are here too.
 */
final class Arena {
    /** A point asked for again is free, so an algorithm that finds no new ones is stopped after this many budgets. */
    private static final int MOST_REQUESTS = 20;

    final Space space;
    final Random random;
    private final Landscape landscape;
    private long requests;
    private boolean started;

    Arena(Landscape landscape, Random random) {
        this.landscape = landscape;
        this.space = landscape.space;
        this.random = random;
    }

    int budget() {
        return landscape.meter.budget();
    }

    Point price(double[] values) {
        if (requests++ >= (long) MOST_REQUESTS * budget()) {
            throw new Meter.Spent();
        }
        return landscape.at(values, Stage.FINE);
    }

    Point at(double[] positions) {
        return price(space.values(positions));
    }

    /** First the point that every algorithm starts from, and then points at random. */
    Point nextStart() {
        boolean first = !started;
        started = true;
        return first ? price(space.start()) : at(random.doubles(space.size()).toArray());
    }

    void searchAtRandom() {
        while (true) { // until the budget is spent
            nextStart();
        }
    }

    /** The finest even grid that the budget pays for, bounds included, in the order of an odometer. */
    void searchGrid() {
        int[] counts = new int[space.size()];
        Arrays.fill(counts, 1);
        long points = 1;
        for (long before = 0; points > before; ) {
            before = points;
            for (int i = 0; i < counts.length; i++) {
                long more = points / counts[i] * (counts[i] + 1);
                if (more <= budget()
                        && (!space.grid(i) || counts[i] <= space.ranges.get(i).steps())) {
                    counts[i]++;
                    points = more;
                }
            }
        }
        for (long k = 0; k < points; k++) {
            double[] values = new double[counts.length];
            long rest = k;
            for (int i = counts.length - 1; i >= 0; rest /= counts[i--]) {
                Range range = space.ranges.get(i);
                long index = rest % counts[i];
                values[i] = range.grid() && counts[i] > range.steps()
                        ? range.gridValue(index)
                        : space.snap(i, space.value(i, index / (counts[i] - 1.0)));
            }
            price(values);
        }
    }
}
