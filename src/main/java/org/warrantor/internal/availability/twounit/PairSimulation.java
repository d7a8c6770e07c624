package org.warrantor.internal.availability.twounit;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.CostKind;
import org.warrantor.internal.availability.EventLog;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.TallyMeans;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.warranty.Cover;

/** Writes a pair's histories into a {@link EventLog}, and reads its own measures back from the means. */
final class PairSimulation {
    /** The log's indices of the chances; the counts and times of {@link Tally#measures} follow. */
    private static final int BOTH_UP = EventLog.OWN;

    private static final int ONE_UP = BOTH_UP + 1;
    private static final int UP_THROUGHOUT = ONE_UP + 1;
    private static final int UP_AT_BOTH = UP_THROUGHOUT + 1;
    private static final int COUNTS = UP_AT_BOTH + 1;

    private final Pair pair;
    private final boolean longRun;
    private final double[] repairPrices;
    private final double[] maintenancePrices;
    private final double[] downtimePrices;
    private final double[] otherPrices;
    private final Map<String, double[]> measures;

    /** For each tally, the log's indices that it adds to; an index is there as often as it counts. */
    private final int[][] targets = new int[Tally.WIDTH][0];

    PairSimulation(Pair pair, Terms terms) {
        this.pair = pair;
        longRun = terms.longRun();
        repairPrices = Tally.prices(CostKind.REPAIRS, pair, terms);
        maintenancePrices = Tally.prices(CostKind.MAINTENANCE, pair, terms);
        downtimePrices = Tally.prices(CostKind.DOWNTIME, pair, terms);
        otherPrices = Tally.prices(CostKind.OTHER, pair, terms);
        measures = Tally.measures(pair);
        int index = COUNTS;
        for (double[] weights : measures.values()) {
            for (int c = 0; c < Tally.WIDTH; c++) {
                int known = targets[c].length;
                targets[c] = Arrays.copyOf(targets[c], known + (int) weights[c]);
                Arrays.fill(targets[c], known, targets[c].length, index);
            }
            index++;
        }
    }

    int tallies() {
        return COUNTS - EventLog.OWN + measures.size();
    }

    void live(Draws draws, EventLog log) {
        Entries entries = new Entries(log);
        PairHistory history =
                new PairHistory(pair, draws, pair.reach(log.horizon()) * (1 + 2 * Cover.SAME_INSTANT), entries);
        entries.history = history;
        boolean more = true;
        while (more) {
            more = history.next();
        }
        if (pair.hasHazard()) {
            log.hazard(entries.hazard);
        }
        if (pair.looksAhead()) {
            entries.lookAhead(history.up());
        }
    }

    void addTo(Solution solution, TallyMeans means) {
        int index = COUNTS;
        for (Map.Entry<String, double[]> own : measures.entrySet()) {
            Figure mean = own.getValue()[Tally.ONE_UP] > 0
                    ? means.time(index)
                    : means.count(index); // both times hold that state
            solution.put(own.getKey(), Tally.possible(pair, own.getValue()) ? mean : new Figure(0, 0));
            index++;
        }
        solution.put(Tally.BOTH_UP_NAME, chance(means, BOTH_UP)).put(Tally.ONE_UP_NAME, chance(means, ONE_UP));
        if (!longRun) {
            solution.put(Solution.RELIABILITY, means.count(EventLog.FAILED).complement());
        }
        if (pair.looksAhead()) {
            solution.put(Tally.INTERVAL_RELIABILITY, chance(means, UP_THROUGHOUT))
                    .put(Tally.JOINT_AVAILABILITY, chance(means, UP_AT_BOTH));
        }
    }

    private Figure chance(TallyMeans means, int index) {
        return longRun ? means.time(index) : means.count(index);
    }

    private final class Entries implements PairHistory.Listener {
        private final EventLog log;

        /** The start and the end of each time that the system is up, in turn; kept only to look ahead. */
        private final Cuts uptimes = new Cuts();

        private @Nullable PairHistory history;

        /** Just before the horizon. */
        private double hazard;

        Entries(EventLog log) {
            this.log = log;
        }

        @Override
        public void event(int tally, double time) {
            if (tally < Tally.OPPORTUNITY_VISITS) {
                log.failure(time, repairPrices[tally]);
            } else if (tally < Tally.CALL_OUTS) {
                log.maintenance(time, maintenancePrices[tally]);
            } else if (otherPrices[tally] > 0) {
                log.pay(time, CostKind.OTHER, otherPrices[tally]);
            }
            if (tally == Tally.BODY_FAILURES) {
                log.step();
            } else if (tally == Tally.OUTAGES) {
                log.outage(time);
                if (pair.looksAhead()) {
                    uptimes.add(time);
                }
            }
            for (int target : targets[tally]) {
                log.count(time, target);
            }
        }

        @Override
        public void state(int tally, double from, double to) {
            double justBefore = log.horizon() * (1 - Cover.SAME_INSTANT);
            if (history != null && from < justBefore && to >= justBefore) {
                hazard = history.hazard(justBefore);
            }
            if (tally == Tally.DOWN) {
                log.down(from, to);
                log.accrue(from, to, CostKind.DOWNTIME, downtimePrices[tally]);
            } else {
                holds(from, to, tally == Tally.BOTH_UP ? BOTH_UP : ONE_UP);
                if (pair.looksAhead() && uptimes.size() % 2 == 0) {
                    uptimes.add(from);
                }
            }
            log.accrue(from, to, CostKind.OTHER, otherPrices[tally]);
            for (int target : targets[tally]) {
                log.span(from, to, target);
            }
        }

        /** A chance is measured as a share of the time in the long run, and at the horizon otherwise. */
        private void holds(double from, double to, int index) {
            double end = log.horizon() * (1 + Cover.SAME_INSTANT);
            if (longRun) {
                log.span(from, to, index);
            } else if (from <= end && to > end) {
                log.set(index, 1);
            }
        }

        void lookAhead(boolean upAtEnd) {
            if (upAtEnd) {
                uptimes.add(Double.POSITIVE_INFINITY);
            }
            double[] times = uptimes.toArray();
            double interval = pair.interval();
            int later = 0;
            for (int i = 0; i < times.length; i += 2) {
                holds(times[i], times[i + 1] - interval, UP_THROUGHOUT);
                while (later < times.length && times[later + 1] - interval <= times[i]) {
                    later += 2;
                }
                for (int j = later; j < times.length && times[j] - interval < times[i + 1]; j += 2) {
                    holds(
                            Math.max(times[i], times[j] - interval),
                            Math.min(times[i + 1], times[j + 1] - interval),
                            UP_AT_BOTH);
                }
            }
        }
    }
}
