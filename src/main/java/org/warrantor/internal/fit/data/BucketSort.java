package org.warrantor.internal.fit.data;

import java.util.Arrays;

/**
 * Sorts many numbers several times as fast as a comparison sort, above all before the JIT has warmed up. One counting
 * pass deals them into buckets by their leading bits, which follow the logarithm, and the small buckets are then sorted.
 */
final class BucketSort {
    private static final int FEWEST = 4096;
    private static final int MOST_BITS = 20;

    private BucketSort() {}

    /** The argument's contents are lost. */
    static double[] sorted(double[] values) {
        if (values.length < FEWEST) {
            Arrays.sort(values);
            return values;
        }
        // The range comes from a sample, so that one age of 0 does not stretch it over a thousand octaves.
        long least = Long.MAX_VALUE;
        long most = 0;
        for (int i = 0; i < values.length; i += values.length / 512) {
            least = values[i] > 0 ? Math.min(least, key(values[i])) : least;
            most = Math.max(most, key(values[i]));
        }
        least = Math.min(least, most);
        int bits = Math.min(MOST_BITS, 31 - Integer.numberOfLeadingZeros(values.length));
        int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(most - least) - bits);
        int[] ends = count(values, least, most, shift);
        double[] sorted = new double[values.length];
        for (double value : values) {
            sorted[ends[bucket(value, least, most, shift)]++] = value;
        }
        sortEach(sorted, ends);
        return sorted;
    }

    private static long key(double value) {
        return Math.max(0, Double.doubleToRawLongBits(value));
    }

    private static int bucket(double value, long least, long most, int shift) {
        return (int) ((Math.max(least, Math.min(most, key(value))) - least) >>> shift);
    }

    /** Where each bucket starts. */
    private static int[] count(double[] values, long least, long most, int shift) {
        int[] starts = new int[(int) ((most - least) >>> shift) + 2];
        for (double value : values) {
            starts[bucket(value, least, most, shift) + 1]++;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        return starts;
    }

    private static void sortEach(double[] values, int[] ends) {
        for (int bucket = 0, start = 0; bucket < ends.length; start = ends[bucket++]) {
            if (ends[bucket] - start > 100) {
                Arrays.sort(values, start, ends[bucket]);
            } else if (ends[bucket] - start > 1) {
                insert(values, start, ends[bucket]);
            }
        }
    }

    private static void insert(double[] values, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            double value = values[i];
            int j = i;
            for (; j > from && values[j - 1] > value; j--) {
                values[j] = values[j - 1];
            }
            values[j] = value;
        }
    }
}
