package org.warrantor.internal.evaluate.recursion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Response;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.repair.Unit;

/**
 * The states that a unit can be in just after a claim in one zone, and the lines across which the value is not smooth.
 * The states are a track (age 0, or the one age that Kijima I with one degree allows at each time) and perhaps an area.
 */
final class Mesh {
    private static final int MOST_LINES = 120;

    /** A cumulative hazard that no unit survives: e^−45 is below the finest precision even over a million claims. */
    private static final double FATAL = 45;

    final Edge track;

    /** True if the track holds every state. */
    final boolean trackOnly;

    /** Lines of one age, and age lines that reach such an age at a time when something changes. */
    final List<Edge> kinks = new ArrayList<>();

    /** Between these times no two lines cross. The last is the zone's end. */
    final double[] times;

    private final Edge top;
    private final Edge cap;
    private final double gap;

    Mesh(Timeline line, int zone, double from) {
        gap = line.gap;
        double oneDegree = oneDegree(line);
        double kept = Double.isNaN(oneDegree) ? ageKept(line, zone) : 0;
        double initialAge = line.plan.initialAge();
        track = Double.isNaN(oneDegree) ? Edge.ZERO : new Edge(initialAge, 1 - oneDegree);
        trackOnly = kept == 0;
        top = new Edge(kept * initialAge, kept);
        double oldest = trackOnly ? 0 : oldestAtClaim(line, zone);
        cap = new Edge(kept * Math.min(oldest, Math.min(line.zoneAge[zone], line.ageLimit)), 0);
        double[] breaks = line.timeBreaks(zone, from);
        for (double age : line.ageBreaks(zone)) {
            kinks.add(new Edge(age, 0));
            for (double time : age == line.ageLimit ? withVisitsByAge(line, breaks) : breaks) {
                kinks.add(new Edge(age - time, 1));
            }
        }
        if (kinks.size() > (trackOnly ? 20 * MOST_LINES : MOST_LINES)) {
            throw new Budget.Exceeded();
        }
        Cuts cuts = new Cuts();
        cuts.addAll(breaks);
        List<Edge> lines = new ArrayList<>(trackOnly ? List.of(track) : List.of(track, top, cap));
        for (int i = 0; !trackOnly && i < kinks.size(); i++) {
            lines.add(kinks.get(i));
        }
        for (Edge one : lines) {
            for (Edge other : trackOnly ? kinks : lines) {
                double time = one.crossing(other);
                if (trackOnly || (one.at(time) > -gap && one.at(time) < Math.min(top.at(time), cap.at(time)) + gap)) {
                    cuts.add(time);
                }
            }
        }
        times = cuts.upTo(from, line.zoneUntil[zone], 100 * gap);
    }

    /** Visits by age repeat, so a jump at one time comes back one cycle earlier, and so on. */
    private static double[] withVisitsByAge(Timeline line, double[] breaks) {
        double[] visits = QuietPath.visitTimes(line);
        int last = visits.length - 1;
        double cycle = last > 0 ? visits[last] - visits[last - 1] : line.ageLimit;
        Cuts all = new Cuts();
        for (double end : breaks) {
            for (double time = end; time > 0 && all.size() <= 20 * MOST_LINES; time -= Math.max(cycle, line.gap)) {
                all.add(time);
            }
        }
        return all.toArray();
    }

    /** Under Kijima I, the degree that every action shares; otherwise NaN. */
    private static double oneDegree(Timeline line) {
        if (!line.plan.model().remembersMinimalRepairs()
                || !line.customer.triggers().isEmpty()) {
            return Double.NaN;
        }
        double degree = -1;
        for (Response response : line.plan.responses().all()) {
            for (Settlement settlement : response.settlements()) {
                if (!settlement.refunds()) {
                    boolean same = !settlement.replaces()
                            && (degree == -1 || degree == settlement.degree().constant());
                    degree = same ? settlement.degree().constant() : Double.NaN;
                }
            }
        }
        return degree;
    }

    /** The greatest share of its age that a unit keeps through a claim in the zone. */
    private static double ageKept(Timeline line, int zone) {
        Unit probe = Unit.at(line.customer.populations().get(0).law(), 1);
        double kept = 0;
        for (int state = 0; state < 2 * line.phaseEnd.length; state++) {
            for (Settlement settlement :
                    line.plan.responses().claim(state / 2, zone, state % 2 == 1).settlements()) {
                if (settlement.refunds() || settlement.replaces()) {
                    continue;
                }
                if (!settlement.minimal() && !line.plan.model().movesAgeOnly()) {
                    throw new Budget.Exceeded();
                }
                double degree = settlement.degree().constant();
                for (Timeline.Outcome outcome : line.outcomes(settlement, Double.isNaN(degree) ? 0 : degree, probe)) {
                    kept = Math.max(kept, outcome.unit().age());
                }
            }
        }
        return kept;
    }

    /**
     * If every claim so far has kept at most a share κ of the age, a unit gets to an age A only by living from κA to A
     * with no failure. Leaving out the ages for which that is hopeless keeps the work linear in a long horizon.
     */
    private static double oldestAtClaim(Timeline line, int zone) {
        double oldest = line.plan.initialAge() + line.horizon;
        if (!line.plan.model().movesAgeOnly()) {
            return oldest;
        }
        double kept = 0;
        for (int z = 0; z <= zone; z++) {
            kept = Math.max(kept, ageKept(line, z));
        }
        double step = 0.9;
        while (kept * step * oldest > line.plan.initialAge() && fatal(line, kept * step * oldest, step * oldest)) {
            oldest *= step;
        }
        return oldest;
    }

    private static boolean fatal(Timeline line, double from, double to) {
        for (Population population : line.customer.populations()) {
            if (!(population.law().cumulativeHazard(to) - population.law().cumulativeHazard(from) > FATAL)) {
                return false;
            }
        }
        return true;
    }

    /** True if every claim leaves a new unit. */
    boolean renews() {
        return trackOnly && track.intercept() == 0 && track.slope() == 0;
    }

    /** The lines that bound the area's strips around this time, from age 0 up; empty if there is no area. */
    List<Edge> edgesAt(double time) {
        List<Edge> edges = new ArrayList<>();
        if (trackOnly) {
            return edges;
        }
        Edge highest = top.at(time) < cap.at(time) ? top : cap;
        List<Edge> sorted = new ArrayList<>(kinks);
        sorted.sort(Comparator.comparingDouble(edge -> edge.at(time)));
        edges.add(Edge.ZERO);
        for (Edge kink : sorted) {
            if (kink.at(time) > edges.get(edges.size() - 1).at(time) + 10 * gap
                    && kink.at(time) < highest.at(time) - 10 * gap) {
                edges.add(kink);
            }
        }
        edges.add(highest);
        return edges;
    }
}
