package org.warrantor.internal.availability.quasirenewal;

import java.util.Arrays;
import org.warrantor.internal.numerics.Fourier;
import org.warrantor.internal.numerics.Vectors;

/**
 * Masses at a run of nodes; they are 0 at all others. Their running sum is a distribution function at the nodes.
 * The array is never changed once it is here.
 */
@SuppressWarnings("ArrayRecordComponent")
record NodeMasses(int first, double[] values) {
    static final NodeMasses NONE = new NodeMasses(0, new double[0]);

    /** What a term of a transform costs, in multiplications of the direct sum. */
    private static final int TRANSFORM_COST = 48;

    /** Without the two ends, each of which holds less than what is negligible. */
    static NodeMasses trimmed(int first, double[] values, double negligible) {
        int from = 0;
        int to = values.length;
        double lost = 0;
        while (from < to && lost + Math.abs(values[from]) <= negligible) {
            lost += Math.abs(values[from++]);
        }
        lost = 0;
        while (from < to && lost + Math.abs(values[to - 1]) <= negligible) {
            lost += Math.abs(values[--to]);
        }
        return new NodeMasses(first + from, to - from == values.length ? values : Arrays.copyOfRange(values, from, to));
    }

    double size() {
        double size = 0;
        for (double value : values) {
            size += Math.abs(value);
        }
        return size;
    }

    void addTo(double[] nodes, int firstNode) {
        for (int i = 0; i < values.length; i++) {
            nodes[first - firstNode + i] += values[i];
        }
    }

    NodeMasses plus(NodeMasses other) {
        if (values.length == 0 || other.values.length == 0) {
            return values.length == 0 ? other : this;
        }
        int from = Math.min(first, other.first);
        double[] sum = new double[Math.max(first + values.length, other.first + other.values.length) - from];
        addTo(sum, from);
        other.addTo(sum, from);
        return new NodeMasses(from, sum);
    }

    /** The convolution, as far as the grid reaches: directly if one side is short, and otherwise by transform. */
    NodeMasses convolved(NodeMasses other, TimeGrid grid) {
        int terms = Math.min(values.length + other.values.length - 1, grid.nodes - first - other.first);
        if (terms <= 0 || values.length == 0 || other.values.length == 0) {
            return NONE;
        }
        double[] shorter = values.length < other.values.length ? values : other.values;
        double[] longer = values.length < other.values.length ? other.values : values;
        long direct = (long) Math.min(shorter.length, terms) * Math.min(longer.length, terms);
        int length = Fourier.length(Math.min(shorter.length, terms) + Math.min(longer.length, terms));
        long transformed = (long) TRANSFORM_COST * length * Integer.numberOfTrailingZeros(length);
        grid.budget.spend(Math.min(direct, transformed) / 4 + 4L * terms + 100);
        double[] sum =
                direct <= transformed ? direct(shorter, longer, terms) : Fourier.convolve(shorter, longer, terms);
        return trimmed(first + other.first, sum, grid.negligible / 100);
    }

    /** The JIT vectorises a loop only if its arrays share one index, so the longer side is copied into place. */
    private static double[] direct(double[] shorter, double[] longer, int terms) {
        double[] sum = new double[terms];
        double[] moved = new double[terms];
        for (int i = 0; i < Math.min(shorter.length, terms); i++) {
            int count = Math.min(longer.length, terms - i);
            System.arraycopy(longer, 0, moved, i, count);
            Vectors.add(sum, shorter[i], moved, i, i + count);
        }
        return sum;
    }
}
