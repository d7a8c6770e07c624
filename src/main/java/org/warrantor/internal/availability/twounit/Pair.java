package org.warrantor.internal.availability.twounit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.Duration;

/**
 * Two units in parallel, after Pijnenburg, Reliability Analysis of a Repairable Dependent Parallel System. The system
 * is up while either operates. A repair and a maintenance take the same law of time, and make the unit new.
 *
 * @param kinds one entry if the units are alike
 * @param shockRate that of shocks, which come while the system is up and fail every operating unit
 * @param shockLife if it is given, the time to a shock from each moment that the system comes up
 * @param unit1First the chance that one crew begins with unit 1 when both have failed at once
 * @param oneInRepair whether unit 1 starts by beginning a repair
 * @param interval the length that the interval reliability and the joint availability look ahead; NaN if not asked for
 */
public record Pair(
        List<Member> kinds,
        double shockRate,
        @Nullable Duration shockLife,
        boolean twoCrews,
        double unit1First,
        boolean oneInRepair,
        @Nullable Body body,
        double interval) {

    /**
     * One of the two units. An age is infinite if there is none.
     *
     * @param maintenanceAge at which it is maintained, if the other unit operates
     * @param opportunityAge from which it is maintained when the other's job ends; at most the maintenance age
     */
    public record Member(
            Duration life,
            Duration repair,
            double maintenanceAge,
            double opportunityAge,
            double repairPrice,
            double maintenancePrice) {
        public Member {
            opportunityAge = Math.min(opportunityAge, maintenanceAge);
        }

        Member within(double reach) {
            return new Member(
                    life,
                    repair,
                    maintenanceAge < reach ? maintenanceAge : Double.POSITIVE_INFINITY,
                    opportunityAge < reach ? opportunityAge : Double.POSITIVE_INFINITY,
                    repairPrice,
                    maintenancePrice);
        }
    }

    /**
     * A part in series with the pair, whose laws are used in turn. The last repair replaces the whole system.
     *
     * @param overhaul whether it ages while the pair is down, and its repair is followed by an overhaul of both units;
     *     otherwise all ageing is suspended while the system is down
     */
    public record Body(boolean overhaul, List<Duration> lives, List<Duration> repairs) {}

    /** Unit 0 or 1. */
    Member unit(int index) {
        return kinds.get(index % kinds.size());
    }

    boolean looksAhead() {
        return !Double.isNaN(interval);
    }

    /** How far a history must be known for the measures at a horizon. */
    double reach(double horizon) {
        return looksAhead() ? horizon + interval : horizon;
    }

    /** The first age at which a unit is due for maintenance. */
    double firstDue() {
        return Math.min(unit(0).maintenanceAge(), unit(1).maintenanceAge());
    }

    /** The same up to the horizon, without the ages of maintenance that no unit can reach by then. */
    Pair within(double horizon) {
        List<Member> reached = new ArrayList<>();
        for (Member kind : kinds) {
            reached.add(kind.within(reach(horizon)));
        }
        return new Pair(reached, shockRate, shockLife, twoCrews, unit1First, oneInRepair, body, interval);
    }

    /** The same with no look ahead. */
    Pair plain() {
        return withShockRate(shockRate);
    }

    /** It does not look ahead. */
    Pair withShockRate(double rate) {
        return new Pair(kinds, rate, shockLife, twoCrews, unit1First, oneInRepair, body, Double.NaN);
    }

    /** Whether the ages of the units alone give the rate at which they fail. */
    boolean hasHazard() {
        return body == null
                && shockLife == null
                && !unit(0).life().fixed()
                && !unit(1).life().fixed();
    }

    /** With instant repairs, only a shock, the body or two lives that end at one instant can stop the system. */
    boolean neverFails() {
        return unit(0).repair().zero()
                && unit(1).repair().zero()
                && !(unit(0).life().fixed() && unit(1).life().fixed())
                && shockRate == 0
                && shockLife == null
                && body == null;
    }
}
