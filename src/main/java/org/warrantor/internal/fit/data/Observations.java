package org.warrantor.internal.fit.data;

import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Cuts;

/**
 * What is known of the units' first failures, with ties merged, so that the order of the rows is forgotten.
 *
 * @param exact failures at a known age above 0
 * @param intervals failures after the first age and by the second; a first age of 0 is left censoring
 * @param survivors units last seen working at an age
 * @param entries ages above 0 at which some of those units came under observation
 */
public record Observations(AgeCounts exact, PairCounts intervals, AgeCounts survivors, AgeCounts entries) {
    public double failures() {
        return exact.total() + intervals.total();
    }

    public double units() {
        return failures() + survivors.total();
    }

    /** With densities for exact ages, probabilities for the rest, and no combinatorial constants. */
    public double logLikelihood(Law law) {
        double sum = spent(entries, law) - spent(survivors, law);
        for (int i = 0; i < exact.size(); i++) {
            sum += exact.counts[i] * law.logDensity(exact.ages[i]);
        }
        for (int i = 0; i < intervals.size(); i++) {
            sum += intervals.counts[i] * logChance(law, intervals.firsts[i], intervals.seconds[i]);
        }
        return sum;
    }

    /** Of a failure in (from, to]. */
    public static double logChance(Law law, double from, double to) {
        if (to - from < 1e-6 * to) { // a difference would have few digits, and the midpoint rule has all of them
            return Math.log(to - from) + law.logDensity((from + to) / 2);
        }
        double before = law.cumulativeHazard(from);
        double after = law.cumulativeHazard(to);
        if (after > 1e-290) {
            return Math.log(-Math.expm1(before - after)) - before;
        }
        // So far into the lower tail, where the chance underflows, it grows as a power of the age.
        double power = 1 + (law.logDensity(to * Math.exp(1e-4)) - law.logDensity(to)) / 1e-4;
        return Math.log(to / power) + law.logDensity(to) + Math.log1p(-Math.pow(from / to, power));
    }

    private static double spent(AgeCounts tally, Law law) {
        double sum = 0;
        for (int i = 0; i < tally.size(); i++) {
            sum += tally.counts[i] * law.cumulativeHazard(tally.ages[i]);
        }
        return sum;
    }

    /** The same likelihood from fewer terms. */
    public Observations condensed() {
        return new Observations(
                GaussGrouping.of(exact), intervals, GaussGrouping.of(survivors), GaussGrouping.of(entries));
    }

    /** The failures, with each one in an interval at that interval's end. */
    public AgeCounts failureAges() {
        if (intervals.size() == 0) {
            return exact;
        }
        AgeCounts.Builder ages = new AgeCounts.Builder();
        for (int i = 0; i < exact.size(); i++) {
            ages.add(exact.ages[i], exact.counts[i]);
        }
        for (int i = 0; i < intervals.size(); i++) {
            ages.add(intervals.seconds[i], intervals.counts[i]);
        }
        return ages.build();
    }

    /** The age by which four failures in five had happened: the data fix the law best near there. */
    public double referenceAge() {
        AgeCounts ages = failureAges();
        double left = 0.8 * (1 - 1e-9) * ages.total();
        for (int i = 0; i < ages.size(); i++) {
            left -= ages.counts[i];
            if (left <= 0) {
                return ages.ages[i];
            }
        }
        return survivors.oldest();
    }

    /** The time at risk beyond an age, with a failure in an interval taken at its middle. */
    public double exposureAfter(double age) {
        double sum = timeAfter(exact, age) + timeAfter(survivors, age) - timeAfter(entries, age);
        for (int i = 0; i < intervals.size(); i++) {
            sum += intervals.counts[i] * Math.max(0, (intervals.firsts[i] + intervals.seconds[i]) / 2 - age);
        }
        return sum;
    }

    private static double timeAfter(AgeCounts tally, double age) {
        double sum = 0;
        for (int i = Cuts.countUpTo(tally.ages, age); i < tally.size(); i++) {
            sum += tally.counts[i] * (tally.ages[i] - age);
        }
        return sum;
    }

    /** Takes observations in any order. */
    public static final class Builder {
        private final AgeCounts.Builder exact = new AgeCounts.Builder();
        private final PairCounts.Builder intervals = new PairCounts.Builder();
        private final AgeCounts.Builder survivors = new AgeCounts.Builder();
        private final AgeCounts.Builder entries = new AgeCounts.Builder();

        /** Failures in (from, to], or at that age if the two are equal. The end must be above 0. */
        public Builder failed(double from, double to, double count) {
            if (from == to) {
                exact.add(to, count);
            } else {
                intervals.add(from, to, count);
            }
            return this;
        }

        public Builder survived(double age, double count) {
            if (age > 0) {
                survivors.add(age, count);
            }
            return this;
        }

        /** Says of units that are also added as failed or survived that they were first seen at this age. */
        public Builder entered(double age, double count) {
            if (age > 0) {
                entries.add(age, count);
            }
            return this;
        }

        public Observations build() {
            return new Observations(exact.build(), intervals.build(), survivors.build(), entries.build());
        }
    }
}
