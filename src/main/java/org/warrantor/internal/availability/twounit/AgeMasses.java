package org.warrantor.internal.availability.twounit;

import java.util.Arrays;

/** Probability by the age of a clock, in nodes. Only the ages in use are visited. */
final class AgeMasses {
    final double[] at;
    private int size;

    AgeMasses(int nodes) {
        at = new double[nodes];
    }

    int size() {
        return size;
    }

    /** The array, for writing to the ages below this. */
    double[] reach(int ages) {
        size = Math.max(size, ages);
        return at;
    }

    void add(int age, double mass) {
        if (mass != 0) {
            reach(age + 1)[age] += mass;
        }
    }

    void addAll(AgeMasses other) {
        double[] mine = reach(other.size);
        for (int a = 0; a < other.size; a++) {
            mine[a] += other.at[a];
        }
    }

    double total() {
        double total = 0;
        for (int a = 0; a < size; a++) {
            total += at[a];
        }
        return total;
    }

    void clear() {
        Arrays.fill(at, 0, size, 0);
        size = 0;
    }
}
