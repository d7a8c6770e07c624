package org.warrantor.internal.fit;

import java.util.Arrays;

/** A growing column of numbers, which takes no room while they are all alike. */
final class Numbers {
    private double[] values = new double[0];
    private double first;
    private int size;

    void add(double value) {
        if (size == 0) {
            first = value;
        }
        if (values.length == 0 && Double.compare(value, first) != 0) {
            values = new double[size + 16];
            Arrays.fill(values, first);
        }
        if (values.length > 0) {
            if (size == values.length) {
                values = Arrays.copyOf(values, size + size / 2);
            }
            values[size] = value;
        }
        size++;
    }

    double get(int index) {
        return values.length == 0 ? first : values[index];
    }

    int size() {
        return size;
    }

    double[] toArray() {
        double[] copy = Arrays.copyOf(values, size);
        if (values.length == 0) {
            Arrays.fill(copy, first);
        }
        return copy;
    }
}
