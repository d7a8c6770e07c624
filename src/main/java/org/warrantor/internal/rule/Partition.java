package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;

/** A row of cells cut into runs, with the least total loss. */
record Partition(List<Integer> ends, double loss) {
    /** Another run must save more than rounding. */
    private static final double SAVING = 1e-6;

    /** @param losses of the run from one edge to a later one */
    static Partition of(double[][] losses, int mostRuns) {
        int cells = losses.length - 1;
        double[] least = losses[0].clone();
        int[][] start = new int[mostRuns][cells + 1];
        for (int runs = 1; runs < mostRuns; runs++) {
            start[runs] = start[runs - 1].clone();
            for (int to = cells; to > 1; to--) {
                for (int from = 1; from < to; from++) {
                    if (least[from] + losses[from][to] < least[to] - SAVING) {
                        least[to] = least[from] + losses[from][to];
                        start[runs][to] = from;
                    }
                }
            }
        }
        List<Integer> ends = new ArrayList<>();
        for (int to = cells, runs = mostRuns - 1; to > 0; to = start[runs--][to]) {
            ends.add(0, to);
        }
        return new Partition(ends, least[cells]);
    }
}
