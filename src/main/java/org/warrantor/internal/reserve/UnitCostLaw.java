package org.warrantor.internal.reserve;

import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.evaluate.simulation.CostSample.Chunk;

/** The sampled law of what a unit of one age has still to cost, with each cost taken from the least. */
final class UnitCostLaw {
    /** Costs that agree to this share of the largest are one. */
    private static final double ROUNDING = 1e-11;

    private static final double MOST_STEPS = 1 << 20;

    private static final double LEVER = 4;

    final double least;
    final double most;

    /** Distinct neighbours only: a run of equal costs is one entry, and all those of the least cost are the first. */
    private final double[] costs;

    private final double[] weights;
    private int size = 1;

    UnitCostLaw(List<Chunk> chunks, int age) {
        double low = Double.POSITIVE_INFINITY;
        double high = 0;
        double total = 0;
        int count = 0;
        for (Chunk chunk : chunks) {
            double[] values = chunk.costs()[age];
            for (int i = 0; i < values.length; i++) {
                low = Math.min(low, values[i]);
                high = Math.max(high, values[i]);
                total += chunk.weights()[i];
            }
            count += values.length;
        }
        least = low;
        most = high;
        costs = new double[count + 1];
        weights = new double[count + 1];
        for (Chunk chunk : chunks) {
            double[] values = chunk.costs()[age];
            for (int i = 0; i < values.length; i++) {
                add(values[i] - least, chunk.weights()[i] / total);
            }
        }
    }

    private void add(double cost, double weight) {
        if (cost <= ROUNDING * most) {
            weights[0] += weight;
            return;
        }
        if (cost != costs[size - 1]) {
            costs[size++] = cost;
        }
        weights[size - 1] += weight;
    }

    /** With each cost held to a cap, as in the methods below. */
    double mean(double cap) {
        double mean = 0;
        for (int i = 0; i < size; i++) {
            mean += weights[i] * Math.min(cap, costs[i]);
        }
        return mean;
    }

    double variance(double cap) {
        double mean = mean(cap);
        double variance = 0;
        for (int i = 0; i < size; i++) {
            double deviation = Math.min(cap, costs[i]) - mean;
            variance += weights[i] * deviation * deviation;
        }
        return variance;
    }

    /**
     * What a tilt leans on: the cost, held to a few times that of a typical claimant. A tilt that grew with the cost would
     * move its noise into a heavy tail.
     */
    double lever() {
        return size == 1
                ? 0
                : Math.min(
                        most - least,
                        LEVER * mean(most) / Arrays.stream(weights, 1, size).sum());
    }

    /** How far a tilt of slope 1 moves the mean. */
    double response() {
        double lever = lever();
        double centre = mean(lever);
        double response = 0;
        for (int i = 1; i < size; i++) {
            response += weights[i] * costs[i] * (Math.min(lever, costs[i]) - centre);
        }
        return response;
    }

    /** Moves the mean by changing the weights, and not the costs. */
    void tilt(double slope) {
        double lever = lever();
        double centre = mean(lever);
        for (int i = 0; i < size; i++) {
            weights[i] *= 1 + slope * (Math.min(lever, costs[i]) - centre);
        }
    }

    /** The greatest step that divides every cost and the given step, which may be infinite; 0 if there is none. */
    double lattice(double start) {
        double step = start;
        for (int i = 1; i < size && step > 0; i++) {
            double cost = costs[i];
            if (Double.isInfinite(step)) {
                step = cost;
            } else if (Math.abs(cost - step * Math.rint(cost / step)) > ROUNDING * most) {
                step = divisor(Math.max(cost, step), Math.min(cost, step));
            }
        }
        return step;
    }

    /** Euclid's algorithm, whose rounding grows with the quotients. */
    private double divisor(double larger, double smaller) {
        double a = larger;
        double b = smaller;
        while (b > most / MOST_STEPS) {
            double step = larger / Math.rint(larger / b);
            if (Math.abs(smaller - step * Math.rint(smaller / step)) <= ROUNDING * most) {
                return step;
            }
            double rest = Math.abs(a - b * Math.rint(a / b));
            a = b;
            b = rest;
        }
        return 0;
    }

    /** The variance that is added if each cost is shared between the two nearest cells. */
    double blur(double cell, double cap) {
        double blur = 0;
        for (int i = 1; i < size; i++) {
            double position = Math.min(cap, costs[i]) / cell;
            double part = position - Math.floor(position);
            blur += weights[i] * part * (1 - part);
        }
        return blur * cell * cell;
    }

    /**
     * The probabilities on a circle of cells, less 1 in the first, so that small ones keep their digits.
     *
     * @param cubic whether to share each cost among four cells, which keeps three moments, and not two cells
     */
    double[] masses(int cells, double cell, double cap, boolean cubic) {
        double[] masses = new double[cells];
        int mask = cells - 1;
        for (int i = 1; i < size; i++) {
            double position = Math.min(cap, costs[i]) / cell;
            int at = (int) ((long) position & mask);
            double f = position - Math.floor(position);
            double bend = cubic ? weights[i] * f * (1 - f) / 6 : 0;
            masses[(at - 1) & mask] -= bend * (2 - f);
            masses[at] += weights[i] * (1 - f) + 3 * bend * (1 - f);
            masses[(at + 1) & mask] += weights[i] * f + 3 * bend * f;
            masses[(at + 2) & mask] -= bend * (1 + f);
        }
        masses[0] = 0;
        masses[0] = -Arrays.stream(masses).sum();
        return masses;
    }
}
