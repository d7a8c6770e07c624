package org.warrantor.internal.fit.data;

/**
 * Rows of lives with cover, report lag and sales delay allowed for. Ages here count from first use.
 *
 * @param hidden the last stretch of time, which is taken not to have passed yet
 */
public record CensoredRecords(LifeRecords lives, CoverAndDelays biases, double hidden) {
    /** Dates that are turned into months or years and subtracted are equal to within this share. */
    private static final double ROUNDING = 1e-12;

    public interface Visitor {
        /**
         * A row as the fit takes it.
         *
         * @param to infinite for survivors
         * @param usageRate NaN if it is not known; a survivor's age then ignores the usage limit
         */
        void visit(double from, double to, double count, double entry, double usageRate);
    }

    /** How many units were not taken as the file has them. */
    public static final class Changes {
        /** Claims after the end of cover, whose units count as survivors to that end. */
        double pastCover;

        /** Claims within the report lag, whose units count as survivors to its start. */
        double withinLag;

        /** Failures at age 0 or before first use, which count as failures by the least age in the data. */
        double atZero;

        /** Units that were at risk for no time that was observed. */
        double unseen;

        private double leastAge = Double.NaN;

        public double pastCover() {
            return pastCover;
        }

        public double withinLag() {
            return withinLag;
        }

        public double atZero() {
            return atZero;
        }

        public double unseen() {
            return unseen;
        }
    }

    /** NaN for a claim in a file that has no calendar. */
    double presentAge(int row) {
        return (lives.isFailure(row) ? lives.present : lives.from).get(row) - biases.salesDelay() - hidden;
    }

    /** How long ago a claim was made. */
    double ago(int row) {
        double present = lives.present.get(row);
        return present - lives.to.get(row) - hidden + ROUNDING * present;
    }

    boolean isSeenClaim(int row) {
        return lives.isFailure(row) && !(ago(row) < biases.reportLag());
    }

    boolean isPastCover(int row) {
        double from = lives.from.get(row) - biases.salesDelay();
        double end = coverEnd(usageRate(row));
        return lives.from.get(row) == lives.to.get(row) ? from > end * (1 + ROUNDING) : from >= end * (1 - ROUNDING);
    }

    double usageRate(int row) {
        return lives.rateInUse(row, biases.salesDelay());
    }

    double coverEnd(double usageRate) {
        return usageRate > 0
                ? Math.min(biases.warrantyPeriod(), biases.usageLimit() / usageRate)
                : biases.warrantyPeriod();
    }

    public Changes visit(Visitor visitor) {
        Changes changes = new Changes();
        for (int row = 0; row < lives.size(); row++) {
            visit(row, visitor, changes);
        }
        return changes;
    }

    private void visit(int row, Visitor visitor, Changes changes) {
        double rate = usageRate(row);
        double count = lives.count.get(row);
        double entry = Math.max(0, lives.entry.get(row) - biases.salesDelay());
        double end = coverEnd(rate);
        boolean claim = isSeenClaim(row);
        if (claim && !isPastCover(row)) {
            double to = Math.min(end, lives.to.get(row) - biases.salesDelay());
            if (to <= 0) {
                changes.atZero += count;
                changes.leastAge = Double.isNaN(changes.leastAge) ? leastAge() : changes.leastAge;
            }
            double from = Math.max(0, Math.min(to, lives.from.get(row) - biases.salesDelay()));
            visitor.visit(from, to > 0 ? to : changes.leastAge, count, entry, rate);
            return;
        }
        if (claim) {
            changes.pastCover += count;
        } else if (lives.isFailure(row) && ago(row) >= 0) {
            changes.withinLag += count;
        }
        double seen = presentAge(row) - biases.reportLag();
        double age = seen < end ? seen : end;
        if (age > entry) {
            visitor.visit(age, Double.POSITIVE_INFINITY, count, entry, rate);
        } else {
            changes.unseen += count;
        }
    }

    private double leastAge() {
        double least = biases.warrantyPeriod();
        for (int row = 0; row < lives.size(); row++) {
            double age = (lives.isFailure(row) ? lives.to : lives.from).get(row) - biases.salesDelay();
            least = age > 0 ? Math.min(least, age) : least;
        }
        return Double.isFinite(least) ? least : 1;
    }
}
