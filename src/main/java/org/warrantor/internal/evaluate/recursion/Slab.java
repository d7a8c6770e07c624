package org.warrantor.internal.evaluate.recursion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Chebyshev;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.numerics.Warp;

/**
 * The value after a claim over one span of time, as a polynomial on each cell. For each population, cell 0 is the track
 * and cell k the strip between edges k − 1 and k. Node (i, j) of a cell is at the i-th time and the j-th age.
 */
final class Slab {
    final double from;
    final double to;
    final Edge[] edges;
    final Chebyshev inTime;
    final Chebyshev inAge;

    /** By cell (counted over all populations), node and account. */
    final double[][][] values;

    private final Warp.Span times;
    private final Edge track;
    private final double[] timeWeights;
    private final double[] ageWeights;

    /** By cell and account, the nodes' values side by side; null where they are all 0. */
    private final double[][] @Nullable [] packed;

    Slab(
            double from,
            double to,
            Warp.Span times,
            Edge track,
            List<Edge> edges,
            int populations,
            Chebyshev inTime,
            Chebyshev inAge) {
        this.from = from;
        this.to = to;
        this.times = times;
        this.track = track;
        this.edges = edges.toArray(new Edge[0]);
        this.inTime = inTime;
        this.inAge = inAge;
        timeWeights = new double[inTime.size()];
        ageWeights = new double[inAge.size()];
        values = new double[populations * strips()][][];
        packed = new double[values.length][][];
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = new double[inTime.size() * ages(cell)][];
        }
    }

    /** The cells of one population. */
    int strips() {
        return Math.max(1, edges.length);
    }

    int ages(int cell) {
        return cell % strips() == 0 ? 1 : inAge.size();
    }

    double time(int cell, int node) {
        return times.at(inTime.node(node / ages(cell)));
    }

    double age(int cell, int node) {
        int strip = cell % strips();
        double time = time(cell, node);
        return strip == 0
                ? track.at(time)
                : edges[strip - 1]
                        .towards(edges[strip], inAge.node(node % ages(cell)))
                        .at(time);
    }

    /** The greatest age at the end of the span of a unit that had a claim within it. */
    double oldestAtEnd() {
        Edge top = edges[edges.length - 1];
        return Math.max(top.at(to), top.at(from) + to - from);
    }

    /** Finds the cell of a state, and sets the interpolation weights for it. */
    private int locate(int population, double time, double age) {
        inTime.weights(to > from ? times.position(time) : 0, timeWeights);
        if (edges.length == 0 || age == 0) {
            ageWeights[0] = 1;
            return population * strips();
        }
        int strip = 1;
        while (strip < edges.length - 1 && age >= edges[strip].at(time)) {
            strip++;
        }
        double low = edges[strip - 1].at(time);
        double position = (age - low) / (edges[strip].at(time) - low);
        inAge.weights(position > 0 ? Math.min(1, position) : 0, ageWeights);
        return population * strips() + strip;
    }

    /** Adds a state's weight to a row of the linear system, which has one block per cell. */
    void spread(int population, double time, double age, double weight, double[] @Nullable [] row) {
        int cell = locate(population, time, age);
        int ages = ages(cell);
        double[] block = row[cell];
        if (block == null) {
            block = new double[values[cell].length];
            row[cell] = block;
        }
        int times = timeWeights.length;
        for (int i = 0; i < times; i += 2) { // two rows at once, since the loops are too short to pay for themselves
            double share = weight * timeWeights[i];
            double next = i + 1 < times ? weight * timeWeights[i + 1] : 0;
            int at = i * ages;
            int below = i + 1 < times ? at + ages : at;
            for (int j = 0; j < ages; j++) {
                block[at + j] += share * ageWeights[j];
                block[below + j] += next * ageWeights[j];
            }
        }
    }

    /** The nodes' values, one cell after another. */
    double[][] flatValues() {
        List<double[]> flat = new ArrayList<>();
        for (double[][] cell : values) {
            Collections.addAll(flat, cell);
        }
        return flat.toArray(new double[0][]);
    }

    void setValues(double[][] flat) {
        for (int cell = 0, start = 0; cell < values.length; start += values[cell++].length) {
            System.arraycopy(flat, start, values[cell], 0, values[cell].length);
        }
    }

    /** Call once the values are final. */
    void pack() {
        for (int cell = 0; cell < values.length; cell++) {
            packed[cell] = new double[values[cell][0].length][];
            for (int c = 0; c < packed[cell].length; c++) {
                double[] nodes = new double[values[cell].length];
                boolean any = false;
                for (int node = 0; node < nodes.length; node++) {
                    nodes[node] = values[cell][node][c];
                    any |= nodes[node] != 0;
                }
                packed[cell][c] = any ? nodes : null;
            }
        }
    }

    /** sum += factor × the value in a state. */
    void add(int population, double time, double age, double factor, double[] sum) {
        int cell = locate(population, time, age);
        int ages = ages(cell);
        for (int c = 0; c < sum.length; c++) {
            double[] nodes = packed[cell][c];
            double value = 0;
            for (int i = 0; nodes != null && i < timeWeights.length; i++) {
                double atTime = 0;
                for (int j = 0; j < ages; j++) {
                    atTime += ageWeights[j] * nodes[i * ages + j];
                }
                value += timeWeights[i] * atTime;
            }
            sum[c] += factor * value;
        }
    }

    /**
     * The size of the highest coefficients in time or in age, as a share of the cell's value with the claim that leads
     * there counted in.
     */
    double roughness(int cell, boolean alongAge) {
        int ages = ages(cell);
        double least = Double.MAX_VALUE;
        double failures = 0;
        double money = 0;
        for (double[] value : values[cell]) {
            least = Math.min(least, Math.abs(value[0]));
            failures = Math.max(failures, Math.abs(value[0]));
            money = Math.max(money, Resolution.rest(value));
        }
        int lines = alongAge ? inTime.size() : ages;
        double mean = 0;
        for (int k = 0; k < lines && (ages > 1 || !alongAge); k++) {
            double[] tail = alongAge ? inAge.tail(values[cell], k * ages, 1) : inTime.tail(values[cell], k, ages);
            mean += Resolution.relative(tail, 1 + least, (1 + least) * money / Math.max(failures, 1e-9)) / lines;
        }
        return mean;
    }

    /** Bounds the share of claims that fall in this span of time; errors count in proportion to it. */
    double timeShare(double life) {
        return Math.min(1, 2 * (to - from) / life);
    }

    /** The same for a cell's ages. Next to age 0, an infinite hazard can crowd the claims. */
    double ageShare(int cell, double life) {
        int strip = cell % strips();
        if (strip == 0) {
            return 1;
        }
        double middle = (from + to) / 2;
        double height = edges[strip].at(middle) - edges[strip - 1].at(middle);
        double share = Math.min(1, 2 * height / Math.min(life, edges[edges.length - 1].at(middle)));
        return strip == 1 ? Math.sqrt(share) : share;
    }

    /** Splits the strips that are too rough in age, and returns the new edges; null if there is none to split. */
    @Nullable
    List<Edge> refinedEdges(double tolerance, double life) {
        List<Edge> refined = new ArrayList<>();
        for (int strip = 1; strip < edges.length; strip++) {
            double excess = 0;
            for (int cell = strip; cell < values.length; cell += strips()) {
                excess = Math.max(excess, ageShare(cell, life) * roughness(cell, true) / tolerance);
            }
            refined.add(edges[strip - 1]);
            if (excess > 1 && strip > 1) {
                refined.add(edges[strip - 1].towards(edges[strip], 0.5));
            } else if (excess > 1) { // the cusp at age 0 needs about one more graded strip for each two digits
                for (int level = (int) Math.min(3, Math.log10(excess) / 2); level >= 0; level--) {
                    refined.add(edges[0].towards(edges[1], Math.pow(0.25, level + 1)));
                }
            }
        }
        if (refined.size() < edges.length || edges.length == 0) {
            return null;
        }
        refined.add(edges[edges.length - 1]);
        return refined;
    }
}
