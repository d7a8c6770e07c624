package org.warrantor.internal.evaluate.recursion;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.repair.Unit;
import org.warrantor.internal.warranty.Slots;

/**
 * Follows a unit along its age line, through zones, phases and visits, until the cover ends. What a failure on the way
 * means is left to a {@link Follower}. A visit with a random outcome forks the walk, and forks that meet again merge.
 */
public final class Walk {
    public interface Follower {
        /** Accounts for the failures over the next stretch, and returns the share of the weight that walks on. */
        double stretch(Walk walk, double length);

        /** A visit is made; the variables are those just before it. Returns false to end this walk. */
        default boolean visit(Walk walk, Settlement settlement, double[] variables, boolean byAge) {
            return true;
        }

        /** The walk is at a fixed time at which it changed zone or had a visit. Returns false to end this walk. */
        default boolean landmark(Walk walk) {
            return true;
        }

        /** The walk has come to its {@link Walk#pause}. Returns false to end this walk. */
        default boolean paused(Walk walk) {
            return true;
        }

        default void expired(Walk walk) {}
    }

    private final Timeline line;
    private @Nullable List<Walk> forks;
    private boolean atLandmark;

    double time;
    public Unit unit;
    int zone;

    /** Whether the zone has had its first failure. */
    boolean used;

    /** The number of timed visits already made. */
    int visits;

    int phase;

    /** The probability of having come this far. */
    double weight = 1;
    /** A time at which the follower is to be asked whether the walk goes on. */
    double pause = Double.POSITIVE_INFINITY;

    Walk(Timeline line, double time, Unit unit, int zone, boolean used, int visits) {
        this.line = line;
        this.time = time;
        this.unit = unit;
        this.zone = zone;
        this.used = used;
        this.visits = visits;
    }

    /** Follows each unit that may be sold. */
    public static void fromSale(Timeline line, Follower follower) {
        for (Timeline.Outcome sold : line.newUnits(line.plan.initialAge())) {
            Walk walk = new Walk(line, 0, sold.unit(), 0, false, 0);
            walk.weight = sold.chance();
            walk.follow(follower);
        }
    }

    void follow(Follower follower) {
        run(follower);
        while (forks != null && !forks.isEmpty()) {
            Walk earliest = forks.get(0);
            for (Walk fork : forks) {
                earliest = fork.time < earliest.time || (fork.time == earliest.time && fork.visits < earliest.visits)
                        ? fork
                        : earliest;
            }
            forks.remove(earliest);
            earliest.run(follower);
        }
    }

    private void run(Follower follower) {
        while (weight > 0) {
            if (time >= line.horizon - line.gap) {
                follower.expired(this);
                return;
            }
            phase = line.phaseAt(time);
            int entry = dueVisit();
            if (entry >= 0) {
                if (!visit(entry, follower)) {
                    return;
                }
                continue;
            }
            changeZone();
            if (atLandmark && !follower.landmark(this)) {
                return;
            }
            atLandmark = false;
            if (time >= pause - line.gap) {
                if (!follower.paused(this)) {
                    return;
                }
                pause = Double.POSITIVE_INFINITY;
            }
            double end = Math.min(pause, Math.min(line.zoneUntil[zone], line.phaseEnd[phase]));
            end = visits < line.visitTime.length ? Math.min(end, line.visitTime[visits]) : end;
            double byAge = Math.min(line.zoneAge[zone], line.ageLimit) - unit.age();
            double length = Math.min(end - time, byAge);
            weight *= follower.stretch(this, length);
            unit = unit.older(length);
            time = byAge < end - time ? time + length : end;
        }
    }

    private int dueVisit() {
        int entry = visits < line.visitTime.length && time >= line.visitTime[visits] - line.gap
                ? line.visitEntry[visits]
                : -1;
        if (unit.age() >= line.ageLimit - line.gap) {
            for (int i = 0; entry < 0 || i < entry; i++) {
                if (unit.age() >= line.customer.triggers().get(i).age() - line.gap) {
                    return i;
                }
            }
        }
        return entry;
    }

    private void changeZone() {
        while (zone < line.zones() - 1
                && (time >= line.zoneUntil[zone] - line.gap || unit.age() >= line.zoneAge[zone] - line.gap)) {
            if (Math.abs(time - line.zoneUntil[zone]) <= line.gap) {
                time = line.zoneUntil[zone];
                atLandmark = true;
            }
            zone++;
            used = false;
        }
    }

    /** Returns false if this walk has ended or forked. */
    private boolean visit(int entry, Follower follower) {
        boolean byAge = line.customer.triggers().get(entry).byAge();
        if (!byAge) {
            time = line.visitTime[visits++];
            atLandmark = true;
        }
        double[] variables = line.variables(phase, time, unit.age());
        Settlement settlement = line.plan.responses().visit(entry).settle(variables);
        double degree = variables[Slots.DEGREE];
        if (!follower.visit(this, settlement, variables, byAge)) {
            return false;
        }
        List<Timeline.Outcome> outcomes = line.outcomes(settlement, degree, unit);
        if (byAge) {
            line.plan.requireYounger(
                    entry,
                    unit,
                    outcomes.get(0).unit(),
                    settlement.replaces() ? 1 : outcomes.get(0).chance());
        }
        if (outcomes.size() == 1) {
            unit = outcomes.get(0).unit();
            return true;
        }
        for (Timeline.Outcome outcome : outcomes) {
            fork(outcome);
        }
        return false;
    }

    private void fork(Timeline.Outcome outcome) {
        Unit after = outcome.unit();
        if (forks == null) {
            forks = new ArrayList<>();
        }
        for (Walk other : forks) {
            if (other.time == time
                    && other.visits == visits
                    && other.zone == zone
                    && other.used == used
                    && other.unit.law() == after.law()
                    && other.unit.age() == after.age()) {
                other.weight += weight * outcome.chance();
                return;
            }
        }
        Walk fork = new Walk(line, time, after, zone, used, visits);
        fork.weight = weight * outcome.chance();
        fork.atLandmark = atLandmark;
        fork.pause = pause;
        fork.forks = forks;
        forks.add(fork);
    }
}
