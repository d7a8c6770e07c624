package org.warrantor.internal.availability.bivariate;

import org.warrantor.internal.availability.CostKind;
import org.warrantor.internal.availability.EventLog;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.TallyMeans;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.lifetime.Gap;
import org.warrantor.internal.lifetime.JointLife;
import org.warrantor.internal.numerics.Draws;

/** Simulated paths of an item through the plane of time and usage, and the measures that are read from them. */
record ItemSimulation(Item item, Terms terms) {
    private static final int SQUARE = EventLog.OWN;
    private static final int IN_LIFE = SQUARE + 1;
    private static final int IN_REPAIR = IN_LIFE + 1;
    private static final int TIME_ONLY = IN_REPAIR + 1;
    private static final int USAGE_ONLY = TIME_ONLY + 1;
    private static final int AT_LEAST = USAGE_ONLY + 1;

    /** A path is followed to the second limit only if that is at most this many times as long as to the first. */
    private static final double MOST_DETOUR = 20;

    private static final Gap INSTANT = new Gap(0, 0);

    int tallies() {
        return AT_LEAST - EventLog.OWN + item.count();
    }

    private boolean projects() {
        double inTime = 1 + terms.period() / item.life().typical().time();
        double inUsage = 1 + terms.usageLimit() / item.life().typical().usage();
        return Math.max(inTime, inUsage) < MOST_DETOUR * Math.min(inTime, inUsage);
    }

    void live(Draws draws, EventLog log) {
        double period = log.horizon();
        double limit = terms.usageLimit();
        boolean projects = projects();
        double time = 0;
        double usage = 0;
        double downtime = 0;
        for (int n = 1; projects ? time < period || usage <= limit : time < period && usage <= limit; n++) {
            boolean covered = time < period && usage <= limit;
            Gap life = item.life().draw(draws);
            time += life.time();
            usage += life.usage();
            mark(log, IN_LIFE, covered && time >= period && usage > limit, 1);
            boolean counts = n <= item.maxFailures();
            mark(log, TIME_ONLY, counts && time < period, n);
            mark(log, USAGE_ONLY, counts && usage <= limit, n);
            covered = time < period && usage <= limit;
            JointLife law = item.repair();
            Gap repair = law == null || !(covered || projects) ? INSTANT : law.draw(draws);
            if (covered && counts) {
                claim(log, n, time, repair.time());
                downtime += repair.time();
            } else {
                log.step();
            }
            time += repair.time();
            usage += repair.usage();
            mark(log, EventLog.DOWN_AT_END, covered && (time > period || usage > limit), 1);
            mark(log, IN_REPAIR, covered && time > period && usage > limit, 1);
        }
        mark(log, EventLog.DOWNTIME, !terms.longRun(), downtime);
    }

    private void claim(EventLog log, int n, double time, double repairTime) {
        log.failure(time, terms.price(Price.REPAIR));
        log.outage(time);
        log.span(time, time + repairTime, EventLog.DOWNTIME); // under a warranty, the whole repairs take its place
        if (repairTime > 0) {
            log.pay(time, CostKind.DOWNTIME, terms.price(Price.DOWNTIME) * repairTime);
        }
        log.set(SQUARE, (double) n * n);
        mark(log, AT_LEAST + n - 1, n <= item.count(), 1);
    }

    private static void mark(EventLog log, int tally, boolean condition, double value) {
        if (condition) {
            log.set(tally, value);
        }
    }

    void addTo(Solution solution, TallyMeans means) {
        solution.put(Solution.RELIABILITY, means.count(EventLog.FAILED).complement());
        Figure mean = solution.get(Solution.FAILURES);
        Figure square = means.count(SQUARE);
        // The two means err together, so the larger of their effects covers the error of the difference.
        solution.put(
                Item.VARIANCE,
                Math.max(0, square.value() - mean.value() * mean.value()),
                Math.max(square.error(), 2 * mean.value() * mean.error()));
        for (int n = 1; n <= Math.min(item.count(), item.maxFailures()); n++) {
            solution.put(Item.AT_LEAST + n, means.count(AT_LEAST + n - 1));
        }
        if (projects()) {
            solution.put(Item.TIME_ONLY, means.count(TIME_ONLY)).put(Item.USAGE_ONLY, means.count(USAGE_ONLY));
        }
        if (Double.isFinite(terms.usageLimit())) {
            item.addBoxes(means.count(IN_LIFE), means.count(IN_REPAIR), solution);
            if (!projects()) {
                solution.note("One limit is far beyond the other, so the simulation leaves out " + Item.TIME_ONLY
                        + " and " + Item.USAGE_ONLY + ".");
            }
        }
    }
}
