package org.warrantor.internal.availability;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Ledger;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.problem.Accounts;
import org.warrantor.internal.problem.Unworkable;
import org.warrantor.internal.warranty.Cover;

/**
 * Where a model writes one simulated history. The log keeps what falls in its window, discounts the money, and caps the
 * number of events. Under a warranty the window is the cover. For the long run it is a late stretch of a long history,
 * and amounts are divided by its length; so a model lives its history in the same way for both.
 */
public final class EventLog {
    static final int DOWNTIME_COST = Experiment.LEAST_WIDTH;
    static final int OTHER_COST = DOWNTIME_COST + 1;
    public static final int VISITS = OTHER_COST + 1;
    public static final int DOWNTIME = VISITS + 1;

    /** 1 if the system is down at the horizon. */
    public static final int DOWN_AT_END = DOWNTIME + 1;

    /** 1 if the system has failed. */
    public static final int FAILED = DOWN_AT_END + 1;

    /** The first of the model's own tallies. */
    public static final int OWN = FAILED + 1;

    /** The share of the horizon over which failures are counted for an intensity, if the model gives no hazard. */
    private static final double RECENT = 1.0 / 16;

    private final Terms terms;
    private final Place place;
    private final int mostEvents;
    private final double[] outcome;
    private @Nullable Ledger ledger;
    private double start;
    private double horizon;
    private double weight;
    private int events;
    private long allEvents;

    EventLog(Terms terms, int tallies, int mostEvents, Place place) {
        this.terms = terms;
        this.place = place;
        this.mostEvents = mostEvents;
        outcome = new double[OWN + tallies];
    }

    void open(double from, double to, double factor) {
        Arrays.fill(outcome, 0);
        start = from;
        horizon = to;
        weight = factor;
        events = 0;
        step();
    }

    /** From now on, failures and payments go into this ledger too. */
    void copyTo(Ledger book) {
        ledger = book;
    }

    double[] close() {
        outcome[Experiment.COST] = outcome[Accounts.REPAIRS]
                + outcome[Accounts.MAINTENANCE]
                + outcome[DOWNTIME_COST]
                + outcome[OTHER_COST];
        return outcome;
    }

    long events() {
        return allEvents;
    }

    /** Where the history may stop; always finite. */
    public double horizon() {
        return horizon;
    }

    /** Counts one event against the cap. A failure and a visit do so themselves. */
    public void step() {
        if (++events > mostEvents) {
            throw new Unworkable(
                    place,
                    "one history of this system had more than " + mostEvents
                            + " events, which is the limit; check the units of its times and of the period");
        }
        if (++allEvents % 4096 == 0) {
            Workers.stopIfInterrupted();
        }
    }

    /** An event on the horizon, to within rounding, is outside. */
    private boolean inside(double time) {
        return time >= start && time < horizon * (1 - Cover.SAME_INSTANT);
    }

    /** A unit fails, and its repair is paid for. */
    public void failure(double time, double price) {
        step();
        if (inside(time)) {
            outcome[Accounts.FAILURES] += weight;
            outcome[Experiment.CLAIMED] = 1;
            double back = (horizon - time) / (RECENT * horizon);
            // This kernel is exact for an intensity that is linear over its width.
            outcome[Experiment.INTENSITY] += back < 1 ? (4 - 6 * back) / (RECENT * horizon) : 0;
            outcome[Accounts.REPAIRS] += weight * price * terms.discount(time);
            if (ledger != null) {
                ledger.fail();
                ledger.pay(time, price, terms.variation(), 0);
            }
        }
    }

    /** The most that one failure adds to an intensity. */
    static double greatestWeight(double horizon) {
        return 4 / (RECENT * horizon);
    }

    /** A preventive action starts, and is paid for. */
    public void maintenance(double time, double price) {
        step();
        count(time, VISITS);
        pay(time, CostKind.MAINTENANCE, price);
    }

    /** The system fails, which ends its reliability. */
    public void outage(double time) {
        if (inside(time)) {
            outcome[FAILED] = 1;
        }
    }

    /** The system is down from one time until another, which may be past the horizon. It costs nothing by this call. */
    public void down(double from, double to) {
        span(from, to, DOWNTIME);
        double end = horizon * (1 + Cover.SAME_INSTANT);
        if (from <= end && to > end) {
            outcome[DOWN_AT_END] = 1;
        }
    }

    public void pay(double time, CostKind kind, double amount) {
        if (inside(time)) {
            outcome[kind.tally] += weight * amount * terms.discount(time);
            if (ledger != null) {
                ledger.pay(time, amount);
            }
        }
    }

    /** Pays at a rate per unit of time. */
    public void accrue(double from, double to, CostKind kind, double rate) {
        double first = Math.max(from, start);
        double last = Math.min(to, horizon);
        if (last > first && rate > 0) {
            outcome[kind.tally] += weight * rate * terms.discounted(first, last);
            if (ledger != null) {
                ledger.accrue(first, last, rate);
            }
        }
    }

    /** Adds 1 to a tally. */
    public void count(double time, int tally) {
        if (inside(time)) {
            outcome[tally] += weight;
        }
    }

    /** Adds a stretch of time to a tally. */
    public void span(double from, double to, int tally) {
        outcome[tally] += weight * Math.max(0, Math.min(to, horizon) - Math.max(from, start));
    }

    /** Sets a tally that belongs to the whole history, such as a state at the horizon. No window or length applies. */
    public void set(int tally, double value) {
        outcome[tally] = value;
    }

    /** Last of all, if it is known: the hazard of all units just before the horizon, which gives a better intensity. */
    public void hazard(double hazard) {
        outcome[Experiment.INTENSITY] = hazard;
    }
}
