package org.warrantor.internal.fit;

import java.util.Arrays;

/** Distinct ages in rising order, each with a count of units. */
public final class Tally {
    final double[] ages;
    final double[] counts;

    private final double total;

    Tally(double[] ages, double[] counts) {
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

    public double total() {

        return total;
    }

    /** The greatest age, or 0 if there is none. */
    public double oldest() {
        return ages.length == 0 ? 0 : ages[ages.length - 1];
    }

    /** Takes ages in any order, and merges ties. */
    public static final class Builder {
        private final Numbers ages = new Numbers();
        private final Numbers groupAges = new Numbers();
        private final Numbers groupCounts = new Numbers();

        public Builder add(double age, double count) {
            if (count == 1) {
                ages.add(age + 0.0); // the sum turns −0 into 0
            } else if (count > 0) {
                groupAges.add(age + 0.0);
                groupCounts.add(count);
            }
            return this;
        }

        public Tally build() {
            double[] all = new double[ages.size() + groupAges.size()];
            ages.copyTo(all, 0);
            groupAges.copyTo(all, ages.size());
            double[] sorted = Buckets.sorted(all);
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
            return new Tally(Arrays.copyOf(sorted, size), Arrays.copyOf(counts, size));
        }
    }
}
