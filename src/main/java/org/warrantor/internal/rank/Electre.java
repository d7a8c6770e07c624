package org.warrantor.internal.rank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.warrantor.internal.formula.Wording;

/**
 * ELECTRE I. One alternative outranks another if the criteria on which it is at least as good weigh enough, and its
 * worst shortfall is small enough beside their greatest difference. The relation may have cycles, whose members tie.
 */
final class Electre {
    final double concordanceThreshold;
    final double discordanceThreshold;
    private final Weighted matrix;
    private final double[][] vectors;

    /** A threshold of NaN stands for the mean over all ordered pairs. */
    Electre(Weighted matrix, double concordanceThreshold, double discordanceThreshold) {
        this.matrix = matrix;
        this.vectors = matrix.vectors();
        double concordance = 0;
        double discordance = 0;
        double pairs = matrix.size * (matrix.size - 1.0);
        for (int k = 0; k < matrix.size; k++) {
            double agreeing = 0; // by rows, or a million terms would round by more than the slack
            double opposing = 0;
            for (int l = 0; l < matrix.size; l++) {
                agreeing += k == l ? 0 : concordance(k, l);
                opposing += discordance(k, l);
            }
            concordance += agreeing;
            discordance += opposing;
        }
        this.concordanceThreshold = Double.isNaN(concordanceThreshold) ? concordance / pairs : concordanceThreshold;
        this.discordanceThreshold = Double.isNaN(discordanceThreshold) ? discordance / pairs : discordanceThreshold;
    }

    double concordance(int k, int l) {
        double weight = 0;
        for (int j = 0; j < vectors.length; j++) {
            weight += matrix.merit[j][k] >= matrix.merit[j][l] ? matrix.weights[j] : 0;
        }
        return weight;
    }

    double discordance(int k, int l) {
        double shortfall = 0;
        double difference = 0;
        for (double[] column : vectors) {
            shortfall = Math.max(shortfall, column[l] - column[k]);
            difference = Math.max(difference, Math.abs(column[l] - column[k]));
        }
        return shortfall == 0 ? 0 : shortfall / difference;
    }

    boolean outranks(int k, int l) {
        return k != l
                && concordance(k, l) >= concordanceThreshold - Weighted.SLACK
                && discordance(k, l) <= discordanceThreshold + Weighted.SLACK;
    }

    /** Level 1 is outranked by none outside its own cycle, level 2 only by level 1, and so on. */
    double[] levels(List<String> notes) {
        BitSet[] steps = Reach.noSteps(matrix.size);
        List<Integer> order = new ArrayList<>();
        boolean any = false;
        for (int k = 0; k < matrix.size; k++) {
            order.add(k);
            for (int l = 0; l < matrix.size; l++) {
                steps[k].set(l, outranks(k, l));
            }
            any |= !steps[k].isEmpty();
        }
        if (!any && matrix.size > 1) {
            notes.add("ELECTRE ties them all: none outranks another with a concordance of at least "
                    + Wording.number(concordanceThreshold, 3) + " and a discordance of at most "
                    + Wording.number(discordanceThreshold, 3) + ".");
        }
        Reach reach = new Reach(steps);
        order.sort((k, l) -> reach.count(l) - reach.count(k)); // whoever is above another reaches more
        double[] levels = new double[matrix.size];
        for (int l : order) {
            levels[l] = 1;
            for (int k = 0; k < matrix.size; k++) {
                if (reach.leads(k, l) && !reach.leads(l, k)) {
                    levels[l] = Math.max(levels[l], levels[k] + 1);
                }
            }
        }
        return levels;
    }
}
