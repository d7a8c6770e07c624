package org.warrantor.internal.fit.data;

import java.util.Arrays;

/** Distinct ages in rising order, each with a count of units. */
public final class AgeCounts {
    final double[] ages;
    final double[] counts;

    private final double total;

    AgeCounts(double[] ages, double[] counts) {
        double sum = 0;
        for (double count : counts) {
            sum += count;
        }
        total = sum;
        this.ages = ages;
        this.counts = counts;
    }

    public int size() {
        return ages.length;
    }

    public double age(int index) {
        return ages[index];
    }

    public double count(int index) {
        return counts[index];
    }

    /** A copy. */
    public double[] ages() {
        return ages.clone();
    }

    /** A copy. */
    public double[] counts() {
        return counts.clone();
    }

    public double total() {

        return total;
    }

    /** The greatest age, or 0 if there is none. */
    public double oldest() {
        return ages.length == 0 ? 0 : ages[ages.length - 1];
    }

    /** Takes ages in any order, and merges ties. */
    public static final class Builder {
        private final DoubleColumn ages = new DoubleColumn();
        private final DoubleColumn groupAges = new DoubleColumn();
        private final DoubleColumn groupCounts = new DoubleColumn();

        public Builder add(double age, double count) {
            if (count == 1) {
                ages.add(age + 0.0); // the sum turns −0 into 0
            } else if (count > 0) {
                groupAges.add(age + 0.0);
                groupCounts.add(count);
            }
            return this;
        }

        public AgeCounts build() {
            double[] all = new double[ages.size() + groupAges.size()];
            ages.copyTo(all, 0);
            groupAges.copyTo(all, ages.size());
            double[] sorted = BucketSort.sorted(all);
            double[] counts = new double[sorted.length];
            int size = 0;
            for (double age : sorted) {
                if (size == 0 || age != sorted[size - 1]) {
                    sorted[size++] = age;
                }
                counts[size - 1]++;
            }
            for (int i = 0; i < groupAges.size(); i++) {
                int index = Arrays.binarySearch(sorted, 0, size, groupAges.get(i));
                counts[index] = counts[index] - 1 + groupCounts.get(i);
            }
            return new AgeCounts(Arrays.copyOf(sorted, size), Arrays.copyOf(counts, size));
        }
    }
}
