package org.warrantor.internal.evaluate.recursion;

import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Response;
import org.warrantor.internal.problem.Responses;
import org.warrantor.internal.problem.Settlement;

/** What a failure does in each zone of a timeline, as far as the choice of a method cares. */
final class ZoneTraits {
    private final Responses responses;
    private final int phases;
    private final boolean lastClaim;

    /** Indexed by 2 × zone, plus 1 once the zone's first failure has come. */
    private final boolean[] remembers;

    /** By phase, then in the same way. */
    private final boolean[][] passes;

    private final boolean[][] linear;
    private final boolean[] plainToEnd;
    private final boolean[] fixedToEnd;

    /** The span of time in which a unit can be in each zone starts here. */
    final double[] earliest;

    private final Timeline line;

    ZoneTraits(Timeline line) {
        this.line = line;
        Plan plan = line.plan;
        responses = plan.responses();
        phases = plan.cover().phases();
        lastClaim = plan.cover().maxClaims() == 1;
        boolean renewing = plan.cover().renewing();
        int states = 2 * line.zones();
        remembers = new boolean[states];
        plainToEnd = new boolean[states];
        fixedToEnd = new boolean[states];
        passes = new boolean[phases][states];
        linear = new boolean[phases][states];
        boolean memory = plan.model().remembersMinimalRepairs();
        boolean later = false;
        for (int entry = 0; memory && entry < line.customer.triggers().size(); entry++) {
            later |= improves(responses.visit(entry));
        }
        for (int state = states - 1; state >= 0; state--) {
            int nextZone = state / 2 * 2 + 2;
            for (int phase = 0; memory && phase < phases; phase++) {
                later |= improves(responses.claim(phase, state / 2, state % 2 == 1));
            }
            remembers[state] = later;
            plainToEnd[state] = nextZone == states || plainToEnd[nextZone];
            fixedToEnd[state] = plan.discountRate() == 0 && (nextZone == states || fixedToEnd[nextZone]);
            for (int phase = 0; phase < phases; phase++) {
                Response response = responses.claim(phase, state / 2, state % 2 == 1);
                passes[phase][state] = !lastClaim
                        && !renewing
                        && !later
                        && minimal(response)
                        && minimal(responses.claim(phase, state / 2, true));
                linear[phase][state] =
                        passes[phase][state] && plan.discountRate() == 0 && ((Settlement) response).linear();
                plainToEnd[state] &= passes[phase][state];
                fixedToEnd[state] &= response.mask() == 0;
            }
        }
        earliest = new double[line.zones()];
        for (int z = 1; z < earliest.length; z++) {
            double byAge = plan.model().movesAgeOnly() || line.zoneAge[z - 1] == Double.POSITIVE_INFINITY
                    ? line.zoneAge[z - 1] - plan.initialAge()
                    : 0;
            earliest[z] = Math.max(earliest[z - 1], Math.min(line.zoneUntil[z - 1], byAge));
        }
    }

    private static boolean improves(Response response) {
        for (Settlement settlement : response.settlements()) {
            if (!settlement.minimal() && !settlement.replaces() && !settlement.refunds()) {
                return true;
            }
        }
        return false;
    }

    /** False if the zone has always ended before a unit can come to it. */
    boolean entered(int zone) {
        return earliest[zone] < line.zoneUntil[zone] - line.gap && line.zoneAge[zone] > line.gap;
    }

    /** True if the age at the previous action matters to what follows. */
    boolean remembers(int zone, boolean used) {
        return remembers[2 * zone + (used ? 1 : 0)];
    }

    /** True if a failure changes nothing, so that failures come as a Poisson process. */
    boolean passes(int phase, int zone, boolean used) {
        return passes[phase][2 * zone + (used ? 1 : 0)];
    }

    /** True if failures pass, and what is paid for one is a straight line in its time. */
    boolean linear(int phase, int zone, boolean used) {
        return linear[phase][2 * zone + (used ? 1 : 0)];
    }

    private static boolean minimal(Response response) {
        return response instanceof Settlement settlement && settlement.minimal();
    }

    /** True if the cover goes on after this claim. */
    boolean continues(Settlement settlement) {
        return !lastClaim && !settlement.refunds();
    }

    /** True if some failure in the zone changes the unit and the cover goes on. */
    boolean changes(int zone, boolean used) {
        for (int phase = 0; phase < phases; phase++) {
            boolean ends = responses.claim(phase, zone, used) instanceof Settlement settlement
                    ? !continues(settlement)
                    : lastClaim;
            if (!ends && !passes(phase, zone, used)) {
                return true;
            }
        }
        return false;
    }

    /** True if every failure from here on passes. */
    boolean plainToEnd(int zone, boolean used) {
        return plainToEnd[2 * zone + (used ? 1 : 0)];
    }

    /** True if every failure from here on has a fixed price. */
    boolean fixedToEnd(int zone, boolean used) {
        return fixedToEnd[2 * zone + (used ? 1 : 0)];
    }
}
