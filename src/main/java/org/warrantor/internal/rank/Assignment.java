package org.warrantor.internal.rank;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Linear assignment: gives each alternative a place so that the criteria on which it takes that place weigh the most.
 *
 * <p>The Hungarian method, by shortest augmenting paths in O(n³); Commons Math has none. There are often several
 * optima. They all use only pairs on which the final prices are tight, and such a pair is in one of them exactly if the
 * alternatives that it displaces can close a ring, so one solution yields every place open to each alternative.
 */
final class Assignment {
    /** support[i][k]: the weight of the criteria on which i takes place k; those that tie share their places. */
    final double[][] support;

    private final int size;
    private final double[] alternativePrice;
    private final double[] placePrice;

    /** Who holds each place, or -1. The extra place is where a search starts. */
    private final int[] holder;

    Assignment(Weighted matrix) {
        size = matrix.size;
        support = new double[size][size];
        for (int j = 0; j < matrix.weights.length; j++) {
            for (int i = 0; i < size; i++) {
                int better = 0;
                int equal = 0;
                for (double other : matrix.merit[j]) {
                    better += other > matrix.merit[j][i] ? 1 : 0;
                    equal += other == matrix.merit[j][i] ? 1 : 0;
                }
                for (int k = better; k < better + equal; k++) {
                    support[i][k] += matrix.weights[j] / equal;
                }
            }
        }
        alternativePrice = new double[size];
        placePrice = new double[size + 1];
        holder = new int[size + 1];
        Arrays.fill(holder, -1);
        for (int i = 0; i < size; i++) {
            seat(i);
        }
    }

    private double slack(int i, int k) {
        return alternativePrice[i] + placePrice[k] - support[i][k];
    }

    /** Each round reaches one more place, so it ends within n. */
    private void seat(int newcomer) {
        double[] gap = new double[size + 1];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        int[] previous = new int[size + 1];
        boolean[] reached = new boolean[size + 1];
        int place = size;
        holder[place] = newcomer;
        while (holder[place] >= 0) {
            reached[place] = true;
            int nearest = size;
            for (int k = 0; k < size; k++) {
                if (!reached[k] && slack(holder[place], k) < gap[k]) {
                    gap[k] = slack(holder[place], k);
                    previous[k] = place;
                }
                if (!reached[k] && (gap[k] < gap[nearest] || (gap[k] == gap[nearest] && holder[k] < 0))) {
                    nearest = k;
                }
            }
            double step = gap[nearest];
            for (int k = 0; k <= size; k++) {
                if (reached[k]) {
                    alternativePrice[holder[k]] -= step;
                    placePrice[k] += step;
                } else {
                    gap[k] -= step;
                }
            }
            place = nearest;
        }
        for (; place != size; place = previous[place]) {
            holder[place] = holder[previous[place]];
        }
    }

    double objective() {
        double total = 0;
        for (int k = 0; k < size; k++) {
            total += support[holder[k]][k];
        }
        return total;
    }

    /** For each alternative, the mean of the first and last place, from 1, that some optimum gives it. */
    double[] places(List<String> notes) {
        BitSet[] displaces = Reach.noSteps(size);
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < size; k++) {
                displaces[i].set(holder[k], slack(i, k) <= Weighted.SLACK);
            }
        }
        Reach reach = new Reach(displaces);
        double[] places = new double[size];
        boolean several = false;
        for (int i = 0; i < size; i++) {
            BitSet open = new BitSet();
            for (int k = 0; k < size; k++) {
                open.set(k, holder[k] == i || (slack(i, k) <= Weighted.SLACK && reach.leads(holder[k], i)));
            }
            places[i] = (open.nextSetBit(0) + 1 + open.length()) / 2.0;
            several |= open.cardinality() > 1;
        }
        if (several) {
            notes.add(
                    "Linear assignment has several best orders, so it ranks by the middle of the places open to each.");
        }
        return places;
    }
}
