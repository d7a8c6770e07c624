package org.warrantor.internal.fit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Field data with cover, report lag and sales delay allowed for: what a fit sees, and which units can still claim. Ages
 * here count from first use.
 */
public final class FieldData {
    /** Dates that are turned into months or years and subtracted are equal to within this share. */
    private static final double ROUNDING = 1e-12;

    private static final int RATES = 32;

    private final Source source;
    private final Biases biases;
    private final Lives lives;
    private final @Nullable RepairHistories histories;
    private final double hidden;
    private final double[] rates;
    private final Observations observations;
    private double pastCover;
    private double withinLag;
    private double atZero;
    private double unseen;

    interface Visitor {
        /**
         * A row as the fit takes it.
         *
         * @param to infinite for survivors
         * @param usageRate NaN if it is not known; a survivor's age then ignores the usage limit
         */
        void visit(double from, double to, double count, double entry, double usageRate);
    }

    public static FieldData of(Source source, Lives lives, Biases biases) {
        return new FieldData(source, biases, lives, null, 0);
    }

    public static FieldData of(Source source, RepairHistories histories, Biases biases) {
        FieldData data = new FieldData(source, biases, histories.unseen(biases), histories.seen(biases), 0);
        double covered = histories
                .seen(new Biases(biases.warrantyPeriod(), biases.usageLimit(), 0, biases.salesDelay()))
                .count(RepairHistories.Event.FAILURE);
        RepairHistories seen = Objects.requireNonNull(data.histories);
        data.pastCover = histories.count(RepairHistories.Event.FAILURE) - covered;
        data.withinLag = covered - seen.count(RepairHistories.Event.FAILURE);
        data.unseen = histories.count(RepairHistories.Event.END) - seen.count(RepairHistories.Event.END);
        return data;
    }

    private FieldData(Source source, Biases biases, Lives lives, @Nullable RepairHistories histories, double hidden) {
        this.source = source;
        this.biases = biases;
        this.lives = lives;
        this.histories = histories;
        this.hidden = hidden;
        rates = Double.isFinite(biases.usageLimit())
                ? SeenRates.of(lives, biases.salesDelay()).quantiles(RATES)
                : new double[0];
        observations = observe();
    }

    public Source source() {
        return source;
    }

    public Biases biases() {
        return biases;
    }

    /** Empty for repair histories. */
    public Observations observations() {
        return observations;
    }

    /** Null unless the layout is that of repair histories. */
    public @Nullable RepairHistories histories() {
        return histories;
    }

    /**
     * The units with no claim seen, as pairs of their present age and the age at which their cover ends, which may be
     * infinite. Each is known to have survived to its present age less the report lag, and those whose cover had ended
     * by then are left out. A negative age is a unit whose use has yet to begin. Of repair histories, only the units
     * that have no observed time are here.
     */
    public Pairs inService() {
        Pairs.Builder units = new Pairs.Builder();
        Tally.Builder unrated = new Tally.Builder();
        for (int row = 0; row < lives.size(); row++) {
            double age = presentAge(row);
            if (lives.isFailure(row) && !isUnseen(row)) {
                continue;
            }
            if (Double.isNaN(usageRate(row))) {
                unrated.add(age, lives.count.get(row));
            } else if (age - biases.reportLag() < coverEnd(usageRate(row))) {
                units.add(age, coverEnd(usageRate(row)), lives.count.get(row));
            }
        }
        Tally ages = unrated.build();
        Tally ends = coverEnds();
        for (int i = 0; i < ages.size(); i++) {
            for (int j = 0; j < ends.size(); j++) {
                if (ages.ages[i] - biases.reportLag() < ends.ages[j]) {
                    units.add(ages.ages[i], ends.ages[j], ages.counts[i] * ends.counts[j]);
                }
            }
        }
        return units.build();
    }

    /** The ages at which a new unit's cover may end, with shares that add up to 1. */
    public Tally coverEnds() {
        Tally.Builder ends = new Tally.Builder();
        for (double rate : rates) {
            ends.add(coverEnd(rate), 1.0 / rates.length);
        }
        return (rates.length == 0 ? ends.add(biases.warrantyPeriod(), 1) : ends).build();
    }

    /** True if it is known when each claim was made, and not only at what age. */
    public boolean hasCalendar() {
        for (int row = 0; row < lives.size(); row++) {
            if (lives.isFailure(row) && Double.isNaN(lives.present.get(row))) {
                return false;
            }
        }
        return histories == null;
    }

    /** The claims within cover by how long ago they were made; those of a chart's last column, 0 ago. Needs a calendar. */
    public Tally pastClaims() {
        Tally.Builder claims = new Tally.Builder();
        for (int row = 0; row < lives.size(); row++) {
            if (lives.isFailure(row) && ago(row) >= 0 && !isPastCover(row)) {
                claims.add(ago(row), lives.count.get(row));
            }
        }
        return claims.build();
    }

    /** The data as they stood that long ago. Units that were sold since then have negative ages. Needs a calendar. */
    public FieldData earlier(double span) {
        return new FieldData(source, biases, lives, histories, hidden + span);
    }

    /** Claims after the end of cover, whose units count as survivors to that end. */
    public double claimsPastCover() {
        return pastCover;
    }

    /** Claims within the report lag, whose units count as survivors to its start. */
    public double claimsWithinLag() {
        return withinLag;
    }

    /** Failures at age 0 or before first use, which count as failures by the least age in the data. */
    public double failuresAtZero() {
        return atZero;
    }

    /** Units that were at risk for no time that was observed, and so tell the fit nothing. */
    public double unitsUnseen() {
        return unseen;
    }

    /** All the units in the file. */
    public double units() {
        return unseen + (histories == null ? observations.units() : histories.count(RepairHistories.Event.END));
    }

    /** The failures that the fit sees. */
    public double failures() {
        return histories == null ? observations.failures() : histories.count(RepairHistories.Event.FAILURE);
    }

    public SeenRates seenRates() {
        return SeenRates.of(lives, biases.salesDelay());
    }

    private double presentAge(int row) {
        return (lives.isFailure(row) ? lives.present : lives.from).get(row) - biases.salesDelay() - hidden;
    }

    private double ago(int row) {
        double present = lives.present.get(row);
        return present - lives.to.get(row) - hidden + ROUNDING * present;
    }

    private boolean isUnseen(int row) {
        return ago(row) < biases.reportLag();
    }

    private boolean isPastCover(int row) {
        double from = lives.from.get(row) - biases.salesDelay();
        double end = coverEnd(usageRate(row));
        return lives.from.get(row) == lives.to.get(row) ? from > end * (1 + ROUNDING) : from >= end * (1 - ROUNDING);
    }

    private double usageRate(int row) {
        return lives.rateInUse(row, biases.salesDelay());
    }

    private double coverEnd(double usageRate) {
        return usageRate > 0
                ? Math.min(biases.warrantyPeriod(), biases.usageLimit() / usageRate)
                : biases.warrantyPeriod();
    }

    void visit(Visitor visitor) {
        double least = Double.NaN;
        for (int row = 0; row < lives.size(); row++) {
            double rate = usageRate(row);
            double entry = Math.max(0, lives.entry.get(row) - biases.salesDelay());
            double end = coverEnd(rate);
            if (lives.isFailure(row) && !isUnseen(row) && !isPastCover(row)) {
                double to = Math.min(end, lives.to.get(row) - biases.salesDelay());
                double from = Math.max(0, Math.min(to, lives.from.get(row) - biases.salesDelay()));
                least = to <= 0 && Double.isNaN(least) ? leastAge() : least;
                visitor.visit(from, to > 0 ? to : least, lives.count.get(row), entry, rate);
            } else {
                double seen = presentAge(row) - biases.reportLag();
                double age = Double.isNaN(seen) ? end : Math.min(end, seen);
                if (age > entry) {
                    visitor.visit(age, Double.POSITIVE_INFINITY, lives.count.get(row), entry, rate);
                }
            }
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

    /** A survivor with no odometer is shared among the ages at which the usage limit may have ended its cover. */
    private Observations observe() {
        Observations.Builder seen = new Observations.Builder();
        Tally ends = coverEnds();
        double[] expired = new double[ends.size()];
        visit((from, to, count, entry, rate) -> {
            double left = count;
            unseen -= count;
            seen.entered(entry, count);
            if (to < Double.POSITIVE_INFINITY) {
                seen.failed(from, to, count);
                return;
            }
            for (int j = 0; Double.isNaN(rate) && j < expired.length && ends.ages[j] < from; j++) {
                if (ends.ages[j] > entry) {
                    expired[j] += count * ends.counts[j];
                    left -= count * ends.counts[j];
                }
            }
            seen.survived(from, left);
        });
        for (int j = 0; j < expired.length; j++) {
            seen.survived(ends.ages[j], expired[j]);
        }
        for (int row = 0; row < lives.size(); row++) {
            double count = lives.count.get(row);
            unseen += count;
            if (lives.isFailure(row)) {
                withinLag += isUnseen(row) && ago(row) >= 0 ? count : 0;
                pastCover += !isUnseen(row) && isPastCover(row) ? count : 0;
                atZero += !isUnseen(row) && lives.to.get(row) <= biases.salesDelay() ? count : 0;
            }
        }
        return seen.build();
    }
}
