package org.warrantor.internal.optimise.search;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the point of a V along one range. Of five evenly spaced values, a bowl bends at each inner one alike, and a V at
 * two at most. The point is then closed in on where the lines through the samples on either side meet, which converges
 * faster than linearly.
 */
final class Kink {
    private static final int MOST_TRIES = 10;

    /** A bowl that bends less than this, in cost over position squared, needs no closer look. */
    private static final double SHARP = 6;

    private Kink() {}

    /** The offset of a lowest point that is a kink, within about a step of offset 0; NaN if there is none. */
    static double near(DoubleUnaryOperator cost, double step, double tolerance) {
        double left = cost.applyAsDouble(-step);
        double middle = cost.applyAsDouble(0);
        double right = cost.applyAsDouble(step);
        double bend = left - 2 * middle + right;
        if (!(bend > SHARP * step * step && bend > Math.abs(right - left) / 4)) {
            return Double.NaN;
        }
        double farLeft = cost.applyAsDouble(-2 * step);
        double farRight = cost.applyAsDouble(2 * step);
        double leastBend = Math.min(farLeft - 2 * left + middle, middle - 2 * right + farRight);
        if (!(leastBend < bend / 2 && farLeft > left && farRight > right)) {
            return Double.NaN;
        }
        TreeMap<Double, Double> line =
                new TreeMap<>(Map.of(-2 * step, farLeft, -step, left, 0.0, middle, step, right, 2 * step, farRight));
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            List<Double> at = List.copyOf(line.keySet());
            List<Double> costs = List.copyOf(line.values());
            int lowest = costs.indexOf(Collections.min(costs));
            double[] corner = {at.get(lowest), costs.get(lowest) - tolerance};
            for (int gap = Math.max(1, lowest - 1); gap <= lowest && gap + 2 < at.size(); gap++) {
                double falling = (costs.get(gap) - costs.get(gap - 1)) / (at.get(gap) - at.get(gap - 1));
                double rising = (costs.get(gap + 2) - costs.get(gap + 1)) / (at.get(gap + 2) - at.get(gap + 1));
                double width = at.get(gap + 1) - at.get(gap);
                double reach = (costs.get(gap + 1) - rising * width - costs.get(gap)) / (falling - rising);
                if (reach > 0 && reach < width && costs.get(gap) + falling * reach < corner[1]) {
                    corner = new double[] {at.get(gap) + reach, costs.get(gap) + falling * reach};
                }
            }
            if (line.containsKey(corner[0])) {
                return corner[0];
            }
            line.put(corner[0], cost.applyAsDouble(corner[0]));
        }
        return Double.NaN;
    }
}
