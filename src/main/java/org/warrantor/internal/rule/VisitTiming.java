package org.warrantor.internal.rule;

/**
 * Lets a visit fall between two times of the lattice. Otherwise its timing would leave an error that has no steady sign,
 * and that stays the same on every lattice which has the same time nearest to the best one.
 *
 * <p>Along an age line, the cost is a function of the moment of the visit. If a price or the hazard jumps within the
 * step, that function has a corner there, which is tried. Otherwise, where it stops falling and starts to rise, its least
 * is that of the parabola through three moments.
 */
final class VisitTiming {
    /** At the later end of the step: the cost to come with a visit, and what each unit of time of waiting adds to it. */
    private final double[][][] onVisit;

    private final double[][][] regret;
    private final LatticeStates states;
    private double step;
    private double laterStep;

    VisitTiming(LatticeStates states) {
        this.states = states;
        onVisit = states.array();
        regret = states.array();
    }

    void startStep(double length) {
        laterStep = step;
        step = length;
    }

    /**
     * The least cost to come over the moments of a visit.
     *
     * @param waiting the cost with no visit before the step's end
     * @param later the cost to come at the step's end
     * @param visit the cost with a visit now
     * @param corner how far into the step the corner is, as a share of it; NaN if there is none
     * @param hazard the growth of H up to the corner
     * @param failure the cost to come at a failure
     */
    double least(double waiting, double later, double visit, double corner, double hazard, double failure) {
        double[] visits = onVisit[states.claims][states.layer];
        double[] regrets = regret[states.claims][states.layer];
        int line = states.line;
        double least = Math.min(waiting, visit);
        double atEnd = waiting + visits[line] - later;
        double slope = step > 0 && Double.isNaN(corner) ? (atEnd - visit) / step : 0;
        if (corner > 0) {
            least = Math.min(least, (visit + corner * (visits[line] - visit) + hazard * failure) / (1 + hazard));
        } else if (slope < 0 && regrets[line] > 0) {
            double bend = 2 * (regrets[line] - slope) / (step + laterStep);
            double endSlope = slope + bend * step / 2;
            least = Math.max(0, Math.min(least, atEnd - endSlope * endSlope / (2 * bend)));
        }
        visits[line] = visit;
        regrets[line] = slope;
        return least;
    }
}
