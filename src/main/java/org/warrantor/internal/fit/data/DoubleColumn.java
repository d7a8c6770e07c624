package org.warrantor.internal.fit.data;

import java.util.Arrays;

/** A growing column of numbers, which takes no room while they are all alike. */
final class DoubleColumn {
    private double[] values = new double[0];
    private double first;
    private int size;
    private int expected;

    /** Spares the copies of growing, if the final size is known. */
    void expect(int finalSize) {
        expected = finalSize;
    }

    void add(double value) {
        if (size < values.length) {
            values[size] = value;
        } else if (values.length > 0 || Double.doubleToRawLongBits(value) != Double.doubleToRawLongBits(first)) {
            grow(value);
        }
        size++;
    }

    private void grow(double value) {
        if (size == 0) {
            first = value;
            return;
        }
        double[] more = new double[Math.max(expected, size + size / 2 + 16)];
        copyTo(more, 0);
        more[size] = value;
        values = more;
    }

    double get(int index) {
        return values.length == 0 ? first : values[index];
    }

    int size() {
        return size;
    }

    /** True if it holds nothing but NaN. */
    boolean isBlank() {
        return values.length == 0 && (size == 0 || Double.isNaN(first));
    }

    void copyTo(double[] array, int offset) {
        if (values.length == 0) {
            Arrays.fill(array, offset, offset + size, first);
        } else {
            System.arraycopy(values, 0, array, offset, size);
        }
    }
}
