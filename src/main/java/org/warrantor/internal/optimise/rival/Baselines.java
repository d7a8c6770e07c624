package org.warrantor.internal.optimise.rival;

import java.util.Arrays;
import org.warrantor.internal.optimise.landscape.SearchSpace;
import org.warrantor.internal.problem.Range;

/** The two searches that learn nothing from the costs that they see. */
public final class Baselines {
    private Baselines() {}

    public static void random(BlackBox box) {
        while (true) { // until the budget is spent
            box.nextStart();
        }
    }

    /** The finest even grid that the budget pays for, bounds included, in the order of an odometer. */
    public static void grid(BlackBox box) {
        SearchSpace space = box.space;
        int[] counts = new int[space.size()];
        Arrays.fill(counts, 1);
        long points = 1;
        for (long before = 0; points > before; ) {
            before = points;
            for (int i = 0; i < counts.length; i++) {
                long more = points / counts[i] * (counts[i] + 1);
                if (more <= box.budget()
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
            box.price(values);
        }
    }
}
