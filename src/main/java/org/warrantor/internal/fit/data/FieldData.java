package org.warrantor.internal.fit.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Field data with cover, report lag and sales delay allowed for: what a fit sees, and which units can still claim. Ages
 * here count from first use.
 */
public final class FieldData {
    private static final int RATES = 32;

    private final DataSource source;
    private final CoverAndDelays coverAndDelays;
    private final LifeRecords lives;
    private final @Nullable RepairHistories histories;
    private final ObservedUsageRates seenRates;
    private final Observations observations;
    private final CensoredRecords rows;
    private final CensoredRecords.Changes changes;

    public static FieldData of(DataSource source, LifeRecords lives, CoverAndDelays coverAndDelays) {
        return new FieldData(source, coverAndDelays, lives, null, 0);
    }

    public static FieldData of(DataSource source, RepairHistories histories, CoverAndDelays coverAndDelays) {
        FieldData data = new FieldData(
                source, coverAndDelays, histories.unseen(coverAndDelays), histories.seen(coverAndDelays), 0);
        double covered = histories
                .seen(new CoverAndDelays(
                        coverAndDelays.warrantyPeriod(), coverAndDelays.usageLimit(), 0, coverAndDelays.salesDelay()))
                .count(RepairHistories.Event.FAILURE);
        RepairHistories seen = Objects.requireNonNull(data.histories);
        data.changes.pastCover = histories.count(RepairHistories.Event.FAILURE) - covered;
        data.changes.withinLag = covered - seen.count(RepairHistories.Event.FAILURE);

        return data;
    }

    private FieldData(
            DataSource source,
            CoverAndDelays coverAndDelays,
            LifeRecords lives,
            @Nullable RepairHistories histories,
            double hidden) {
        this.source = source;
        this.coverAndDelays = coverAndDelays;
        this.lives = lives;
        this.histories = histories;
        rows = new CensoredRecords(lives, coverAndDelays, hidden);
        seenRates = ObservedUsageRates.of(lives, coverAndDelays.salesDelay());
        Observations.Builder seen = new Observations.Builder();
        changes = observe(seen);
        observations = seen.build();
    }

    public CensoredRecords records() {
        return rows;
    }

    public CensoredRecords.Changes changes() {
        return changes;
    }

    public DataSource source() {
        return source;
    }

    public CoverAndDelays coverAndDelays() {
        return coverAndDelays;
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
    public PairCounts inService() {
        PairCounts.Builder units = new PairCounts.Builder();
        AgeCounts.Builder unrated = new AgeCounts.Builder();
        for (int row = 0; row < lives.size(); row++) {
            double age = rows.presentAge(row);
            if (rows.isSeenClaim(row)) {
                continue;
            }
            if (Double.isNaN(rows.usageRate(row))) {
                unrated.add(age, lives.count.get(row));
            } else if (age - coverAndDelays.reportLag() < rows.coverEnd(rows.usageRate(row))) {
                units.add(age, rows.coverEnd(rows.usageRate(row)), lives.count.get(row));
            }
        }
        AgeCounts ages = unrated.build();
        AgeCounts ends = coverEnds();
        for (int i = 0; i < ages.size(); i++) {
            for (int j = 0; j < ends.size(); j++) {
                if (ages.ages[i] - coverAndDelays.reportLag() < ends.ages[j]) {
                    units.add(ages.ages[i], ends.ages[j], ages.counts[i] * ends.counts[j]);
                }
            }
        }
        return units.build();
    }

    /** The ages at which a new unit's cover may end, with shares that add up to 1. */
    public AgeCounts coverEnds() {
        AgeCounts.Builder ends = new AgeCounts.Builder();
        double[] rates = seenRates.quantiles(Double.isFinite(coverAndDelays.usageLimit()) ? RATES : 0);
        for (double rate : rates) {
            ends.add(rows.coverEnd(rate), 1.0 / rates.length);
        }
        return (rates.length == 0 ? ends.add(coverAndDelays.warrantyPeriod(), 1) : ends).build();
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
    public AgeCounts pastClaims() {
        AgeCounts.Builder claims = new AgeCounts.Builder();
        for (int row = 0; row < lives.size(); row++) {
            if (lives.isFailure(row) && rows.ago(row) >= 0 && !rows.isPastCover(row)) {
                claims.add(rows.ago(row), lives.count.get(row));
            }
        }
        return claims.build();
    }

    /** The data as they stood that long ago. Units that were sold since then have negative ages. Needs a calendar. */
    public FieldData earlier(double span) {
        return new FieldData(source, coverAndDelays, lives, histories, rows.hidden() + span);
    }

    /** Claims within the report lag, whose units count as survivors to its start. */
    public double claimsWithinLag() {
        return changes.withinLag;
    }

    /** All the units in the file. */
    public double units() {
        return changes.unseen + (histories == null ? observations.units() : histories.count(RepairHistories.Event.END));
    }

    /** The failures that the fit sees. */
    public double failures() {
        return histories == null ? observations.failures() : histories.count(RepairHistories.Event.FAILURE);
    }

    public ObservedUsageRates seenRates() {
        return seenRates;
    }

    /** A survivor with no odometer is shared among the ages at which the usage limit may have ended its cover. */
    private CensoredRecords.Changes observe(Observations.Builder seen) {
        AgeCounts ends = coverEnds();
        double[] expired = new double[ends.size()];
        CensoredRecords.Changes made = rows.visit((from, to, count, entry, rate) -> {
            double left = count;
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
        return made;
    }
}
