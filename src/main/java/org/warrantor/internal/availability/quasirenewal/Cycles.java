package org.warrantor.internal.availability.quasirenewal;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.Duration;
import org.warrantor.internal.numerics.Budget;

/**
 * Follows a machine from cycle to cycle on one grid.
 *
 * <p>With H the chance that the cycle has begun by each time, F its life's law and a the maintenance age, a repair
 * starts at H ∗ F (cut off at a) and a visit at (1 − F(a)) H(· − a). Each ends after its own time, and the two ends
 * together are the next H. Where scales depend on the number of past visits, there is one H for each number. The error
 * is of second order in the step.
 */
final class Cycles {
    /** Over all the numbers of past visits; it bounds the memory. */
    private static final int MOST_MASSES = 3_000_000;

    final EventCount failures;
    final EventCount repairsDone;
    final EventCount visits;
    final EventCount visitsDone;

    /** The end of the last cycle that was followed. */
    final EventCount beyond;

    private final Machine machine;
    private final TimeGrid grid;
    private final @Nullable TimeGrid finer;
    private final Scalings lives;
    private final Scalings repairs;
    private final Scalings jobs;
    private final Scalings finerJobs;

    /** Keeps the latest duration of one kind, since its weights serve again if the scale stays. */
    private static final class Scalings {
        private final Duration duration;
        private final double width;
        private final double limit;
        private @Nullable ScaledDuration latest;

        Scalings(Duration duration, double limit) {
            this.duration = duration;
            this.limit = limit;
            width = duration.width();
        }

        ScaledDuration at(double scale, TimeGrid grid) {
            if (latest == null || latest.scale != scale) {
                if (latest != null) {
                    latest.forgetWeights();
                }
                latest = new ScaledDuration(duration, width, scale, limit, grid);
            }
            return latest;
        }
    }

    /**
     * Follows so many cycles at most.
     *
     * @param finer the grid of a {@link MaintenanceDelay}, if visits are too short for the main one
     * @param repairing if not, a history ends at its first failure
     */
    Cycles(Machine machine, TimeGrid grid, @Nullable TimeGrid finer, double mostCycles, boolean repairing) {
        if (grid.nodes > TimeGrid.MOST_NODES) {
            throw new Budget.Exceeded();
        }
        this.machine = machine;
        this.grid = grid;
        this.finer = finer;
        failures = new EventCount(grid);
        repairsDone = new EventCount(grid);
        visits = new EventCount(grid);
        visitsDone = new EventCount(grid);
        beyond = new EventCount(grid);
        lives = new Scalings(machine.life(), machine.age());
        repairs = new Scalings(machine.repairTime(), Double.POSITIVE_INFINITY);
        jobs = new Scalings(machine.maintenanceTime(), Double.POSITIVE_INFINITY);
        finerJobs = new Scalings(machine.maintenanceTime(), Double.POSITIVE_INFINITY);
        Map<Integer, EventTime> begun = Map.of(0, EventTime.START);
        for (int actions = 0; actions < mostCycles && !begun.isEmpty(); actions++) {
            begun = next(begun, actions, repairing);
        }
        for (EventTime event : begun.values()) {
            beyond.add(event);
        }
    }

    /** The time spent in repair up to the horizon, discounted at a rate. */
    double inRepair(double rate) {
        return failures.integral(rate) - repairsDone.integral(rate);
    }

    double inMaintenance(double rate) {
        return visits.integral(rate) - visitsDone.integral(rate);
    }

    private Map<Integer, EventTime> next(Map<Integer, EventTime> begun, int actions, boolean repairing) {
        Map<Integer, EventTime> ended = new TreeMap<>();
        int masses = 0;
        for (Map.Entry<Integer, EventTime> state : begun.entrySet()) {
            int past = state.getKey();
            ScaledDuration life = lives.at(machine.lifeScale(actions, past), grid);
            EventTime failed = failures.add(state.getValue().after(life, grid));
            if (repairing) {
                ScaledDuration repair = repairs.at(machine.repairScale(actions, past), grid);
                masses += keep(ended, past, repairsDone.add(failed.after(repair, grid)));
            }
            if (machine.maintained()) {
                EventTime stopped = visits.add(state.getValue().after(machine.age(), life.outlasts(), grid));
                ScaledDuration job = jobs.at(machine.maintenanceScale(actions, past), grid);
                EventTime done =
                        finer == null ? stopped.after(job, grid) : stopped.after(job, finerJobs.at(job.scale, finer));
                masses += keep(ended, machine.countsVisits() ? past + 1 : 0, visitsDone.add(done));
            }
            if (masses > MOST_MASSES) {
                throw new Budget.Exceeded();
            }
        }
        return ended;
    }

    private int keep(Map<Integer, EventTime> ended, int past, EventTime event) {
        if (event.size() > grid.negligible) {
            ended.put(past, ended.getOrDefault(past, EventTime.NEVER).plus(event));
        }
        return event.spread().values().length;
    }
}
