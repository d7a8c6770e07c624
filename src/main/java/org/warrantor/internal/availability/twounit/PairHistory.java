package org.warrantor.internal.availability.twounit;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.Duration;
import org.warrantor.internal.numerics.Draws;

/**
 * One simulated history of a pair, event by event. At one instant, failures come first, then a shock, the body, the
 * ends of jobs, and last of all maintenance by age; unit 1 goes before unit 2.
 */
final class PairHistory {
    /** Is told each {@link Tally}. */
    interface Listener {
        default void event(int tally, double time) {}

        default void state(int tally, double from, double to) {}
    }

    static final Listener NO_LISTENER = new Listener() {};

    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** Sums of fixed times that differ by this share are one instant. */
    private static final double SAME = 1e-12;

    private enum Phase {
        /** Operating, or ready to once the system is up. */
        SOUND,
        IN_JOB,
        WAITING
    }

    private final Pair pair;
    private final Pair.@Nullable Body body;
    private final Draws draws;
    private final double end;
    private final Listener listener;

    /** The units, and then the body. */
    private final Phase[] phase = {Phase.SOUND, Phase.SOUND, Phase.SOUND};

    /** When each life or job ends. While the system is down, a life's end stands as it did when it went down. */
    private final double[] due = {NEVER, NEVER, NEVER};

    private final double[] born = new double[2];
    private double shock = NEVER;
    private int bodyTurn;
    private double now;
    private boolean up = true;
    private double downSince;

    /** @param end nothing past it is asked for */
    PairHistory(Pair pair, Draws draws, double end, Listener listener) {
        this.pair = pair;
        this.body = pair.body();
        this.draws = draws;
        this.end = end;
        this.listener = listener;
        if (pair.oneInRepair()) {
            beginJob(0);
        } else {
            renew(0);
        }
        renew(1);
        if (body != null) {
            renewBody(body);
        }
        drawShock();
    }

    double now() {
        return now;
    }

    boolean up() {
        return up;
    }

    /** Failures of units per unit of time, at a time before the next event; see {@link Pair#hasHazard}. */
    double hazard(double time) {
        double hazard = 0;
        for (int unit = 0; unit < 2; unit++) {
            hazard += phase[unit] == Phase.SOUND
                    ? pair.unit(unit).life().hazard(time - born[unit]) + pair.shockRate()
                    : 0;
        }
        return hazard;
    }

    /** Goes on to the next event; false if there is none by the end. */
    boolean next() {
        boolean both = up && phase[0] == Phase.SOUND && phase[1] == Phase.SOUND;
        boolean bodyRuns = phase[2] == Phase.IN_JOB || up || (body != null && body.overhaul());
        double[] times = {
            up && phase[0] == Phase.SOUND ? due[0] : NEVER,
            up && phase[1] == Phase.SOUND ? due[1] : NEVER,
            up ? shock : NEVER,
            bodyRuns ? due[2] : NEVER,
            phase[0] == Phase.IN_JOB ? due[0] : NEVER,
            phase[1] == Phase.IN_JOB ? due[1] : NEVER,
            both ? born[0] + pair.unit(0).maintenanceAge() : NEVER,
            both ? born[1] + pair.unit(1).maintenanceAge() : NEVER
        };
        int first = 0;
        for (int i = 1; i < times.length; i++) {
            first = times[i] < times[first] * (1 - SAME) ? i : first;
        }
        double time = Math.max(now, times[first]);
        listener.state(both ? Tally.BOTH_UP : up ? Tally.ONE_UP : Tally.DOWN, now, time);
        if (time > end || time == NEVER) {
            return false;
        }
        now = time;
        switch (first) {
            case 0, 1 -> fail(first);
            case 2 -> strike();
            case 3 -> turnBody(Objects.requireNonNull(body));
            case 4, 5 -> finishJob(first - 4);
            default -> {
                listener.event(Tally.AGE_VISITS + first - 6, now);
                callFor(first - 6);
            }
        }
        settle();
        return true;
    }

    private void fail(int unit) {
        listener.event(Tally.FAILURES + unit, now);
        callFor(unit);
    }

    private void callFor(int unit) {
        if (phase[1 - unit] == Phase.IN_JOB && !pair.twoCrews()) {
            phase[unit] = Phase.WAITING;
        } else {
            listener.event(Tally.CALL_OUTS, now);
            beginJob(unit);
        }
    }

    private void strike() {
        int first = firstServed();
        for (int unit : new int[] {first, 1 - first}) {
            if (phase[unit] == Phase.SOUND) {
                fail(unit);
            }
        }
    }

    private int firstServed() {
        return draws.uniform() < pair.unit1First() ? 0 : 1;
    }

    private void finishJob(int unit) {
        int other = 1 - unit;
        renew(unit);
        if (phase[other] == Phase.WAITING) {
            beginJob(other);
        } else if (phase[2] == Phase.WAITING) {
            beginBodyJob(Objects.requireNonNull(body));
        } else if (phase[other] == Phase.SOUND
                && (born[other] + pair.unit(other).opportunityAge()) * (1 - SAME) <= now) {
            listener.event(Tally.OPPORTUNITY_VISITS + other, now);
            beginJob(other);
        }
    }

    private void turnBody(Pair.Body laws) {
        if (phase[2] == Phase.SOUND) {
            failBody(laws);
            return;
        }
        bodyTurn = (bodyTurn + 1) % laws.lives().size();
        renewBody(laws);
        if (bodyTurn == 0) {
            renew(0);
            renew(1);
        } else if (laws.overhaul()) {
            beginJob(firstServed());
        }
    }

    private void failBody(Pair.Body laws) {
        listener.event(Tally.BODY_FAILURES, now);
        boolean busy = phase[0] == Phase.IN_JOB || phase[1] == Phase.IN_JOB;
        if (!busy) {
            listener.event(Tally.CALL_OUTS, now);
        }
        if (laws.overhaul()) {
            Arrays.fill(phase, Phase.WAITING);
        }
        if (busy && !laws.overhaul()) {
            phase[2] = Phase.WAITING;
        } else {
            beginBodyJob(laws);
        }
    }

    /** Notes a change between up and down. Coming up, the lives that stood still go on. */
    private void settle() {
        boolean wasUp = up;
        up = phase[2] == Phase.SOUND && (phase[0] == Phase.SOUND || phase[1] == Phase.SOUND);
        if (wasUp && !up) {
            downSince = now;
            listener.event(Tally.OUTAGES, now);
        } else if (up && !wasUp) {
            for (int part = 0; part < (body == null || body.overhaul() ? 2 : 3); part++) {
                due[part] += phase[part] == Phase.SOUND ? now - downSince : 0;
            }
            drawShock();
        }
    }

    private void renew(int unit) {
        phase[unit] = Phase.SOUND;
        born[unit] = now;
        due[unit] = (up ? now : downSince) + draw(pair.unit(unit).life());
    }

    private void renewBody(Pair.Body laws) {
        phase[2] = Phase.SOUND;
        due[2] = (up || laws.overhaul() ? now : downSince) + draw(laws.lives().get(bodyTurn));
    }

    private void beginJob(int unit) {
        phase[unit] = Phase.IN_JOB;
        due[unit] = now + draw(pair.unit(unit).repair());
    }

    private void beginBodyJob(Pair.Body laws) {
        phase[2] = Phase.IN_JOB;
        due[2] = now + draw(laws.repairs().get(bodyTurn));
    }

    private void drawShock() {
        Duration life = pair.shockLife();
        shock = now
                + (life != null ? draw(life) : pair.shockRate() > 0 ? draws.exponential() / pair.shockRate() : NEVER);
    }

    private double draw(Duration duration) {
        return duration.draw(draws, Math.max(end - now, SAME * end));
    }
}
