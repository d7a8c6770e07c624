package org.warrantor.internal.fit.data;

import java.util.Arrays;

/** Distinct pairs of numbers, ordered by the first and then the second, each with a count of units. */
public final class PairCounts {
    final double[] firsts;
    final double[] seconds;
    final double[] counts;

    PairCounts(double[] firsts, double[] seconds, double[] counts) {
        this.firsts = firsts;
        this.seconds = seconds;
        this.counts = counts;
    }

    public int size() {
        return counts.length;
    }

    public double first(int index) {
        return firsts[index];
    }

    public double second(int index) {
        return seconds[index];
    }

    public double count(int index) {
        return counts[index];
    }

    public double total() {
        return new AgeCounts(firsts, counts).total();
    }

    /** Takes pairs in any order, and merges ties. */
    public static final class Builder {
        private final DoubleColumn firsts = new DoubleColumn();
        private final DoubleColumn seconds = new DoubleColumn();
        private final DoubleColumn counts = new DoubleColumn();

        public Builder add(double first, double second, double count) {
            if (count > 0) {
                firsts.add(first + 0.0);
                seconds.add(second + 0.0);
                counts.add(count);
            }
            return this;
        }

        /** A pair is sorted as one number, made of its two ranks. */
        public PairCounts build() {
            double[] rows = distinct(firsts);
            double[] columns = distinct(seconds);
            AgeCounts.Builder cells = new AgeCounts.Builder();
            for (int i = 0; i < counts.size(); i++) {
                cells.add(
                        (double) Arrays.binarySearch(rows, firsts.get(i)) * columns.length
                                + Arrays.binarySearch(columns, seconds.get(i)),
                        counts.get(i));
            }
            AgeCounts merged = cells.build();
            PairCounts pairs = new PairCounts(new double[merged.size()], new double[merged.size()], merged.counts);
            for (int i = 0; i < merged.size(); i++) {
                long cell = (long) merged.ages[i];
                pairs.firsts[i] = rows[(int) (cell / columns.length)];
                pairs.seconds[i] = columns[(int) (cell % columns.length)];
            }
            return pairs;
        }

        private static double[] distinct(DoubleColumn numbers) {
            AgeCounts.Builder tally = new AgeCounts.Builder();
            for (int i = 0; i < numbers.size(); i++) {
                tally.add(numbers.get(i), 1);
            }
            return tally.build().ages;
        }
    }
}
