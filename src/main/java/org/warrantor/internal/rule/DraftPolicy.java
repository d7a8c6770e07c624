package org.warrantor.internal.rule;

import java.util.List;
import org.warrantor.internal.numerics.Cuts;

/** Does as a draft says. On a coarse lattice that prices a draft in microseconds, closely enough to tune it. */
final class DraftPolicy extends Policy {
    private final Draft draft;
    private final double rate;
    private final double[] ends;
    private final double[][] thresholds;
    private final double[][] moves;
    private double sliceTime = Double.NaN;
    private double stepBefore;
    private double stepAfter;
    private int zone;

    DraftPolicy(LatticeStates states, Draft draft) {
        super(states);
        this.draft = draft;
        rate = states.lattice.customer.rate();
        int zones = draft.zones.size();
        ends = new double[zones];
        thresholds = new double[zones][];
        moves = new double[zones][];
        for (int z = 0; z < zones; z++) {
            List<Draft.AgeBand> bands = draft.zones.get(z).bands;
            ends[z] = z == zones - 1 ? Double.POSITIVE_INFINITY : draft.time(draft.zones.get(z).end, rate);
            thresholds[z] = new double[bands.size()];
            moves[z] = new double[bands.size()];
            for (int b = 0; b < bands.size(); b++) {
                thresholds[z][b] =
                        b == bands.size() - 1 ? Double.POSITIVE_INFINITY : Draft.age(bands.get(b).limit, rate);
                moves[z][b] = bands.get(b).move[0];
            }
        }
    }

    /** With a time at each end of a zone and at each visit. */
    static AgeLattice lattice(Draft draft, CustomerProblem customer, int steps, int parts) {
        Cuts breaks = new Cuts();
        for (int z = 0; z < draft.zones.size() - 1; z++) {
            breaks.add(draft.time(draft.zones.get(z).end, customer.rate()));
        }
        for (Draft.VisitPlan visitPlan : draft.visitPlans) {
            for (int k = 1; k <= visitPlan.count(customer.rate()); k++) {
                breaks.add(k * draft.time(visitPlan.interval, customer.rate()));
            }
        }
        return new AgeLattice(customer, AgeLattice.step(customer, steps), parts, breaks.toArray());
    }

    private void enterSlice() {
        sliceTime = prices.time();
        zone = 0;
        while (sliceTime >= ends[zone]) {
            zone++;
        }
        AgeLattice lattice = states.lattice;
        int n = states.slice;
        boolean after = sliceTime > states.time;
        stepBefore = n == 0 || (after && lattice.breaks[n]) ? 0 : lattice.times[n] - lattice.times[n - 1];
        stepAfter = after ? lattice.times[n + 1] - lattice.times[n] : 0;
    }

    /** The share of this state's weight in the trapezoid rule that belongs to ages below a threshold. */
    private double shareBelow(double threshold) {
        double ahead = threshold - states.age;
        double before = states.line == states.firstLine() && stepAfter > 0 ? 0 : stepBefore;
        if (ahead >= stepAfter || ahead <= -before) {
            return ahead > 0 ? 1 : 0;
        }
        double share = ahead > 0 ? before + ahead * (2 - ahead / stepAfter) : (before + ahead) * (1 + ahead / before);
        return share / (before + stepAfter);
    }

    /** A state near a threshold takes some of each side's action, so that the cost is smooth in the threshold. */
    @Override
    double atFailure(double base, double weight) {
        if (prices.repair.refunds()) {
            return prices.of(prices.repair, 0);
        }
        if (sliceTime != prices.time()) {
            enterSlice();
        }
        double failure = 0;
        double staying = 0;
        double own = Double.NaN;
        double below = 0;
        for (int band = 0; below < 1; band++) {
            double share = shareBelow(thresholds[zone][band]) - below;
            double move = moves[zone][band];
            if (share > 0 && move == Move.REPLACE) {
                failure += share * replaced(base, weight);
            } else if (share > 0) {
                double price = prices.of(prices.repair, move);
                if (states.recurs() && Double.isNaN(own)) {
                    own = base + weight * price;
                    states.store(own);
                }
                states.aim(states.claimsAfterFailure());
                failure += share * (price + states.repaired(move));
                staying +=
                        share * (move == 0 ? 1 : states.kind == PricedActions.StateKind.BROWN_PROSCHAN ? 1 - move : 0);
            }
            below = share > 0 ? shareBelow(thresholds[zone][band]) : below;
        }
        // The state's own cost was a guess, which matters as far as the action leads back to it.
        return Double.isNaN(own)
                ? failure
                : failure
                        + staying * ((base + weight * (failure - staying * own)) / (1 + weight * (1 - staying)) - own);
    }

    @Override
    boolean makeTimedVisits() {
        boolean any = false;
        for (int i = draft.visitPlans.size() - 1; i >= 0; i--) {
            Draft.VisitPlan visitPlan = draft.visitPlans.get(i);
            double interval = draft.time(visitPlan.interval, rate);
            double k = interval > 0 ? Math.max(1, Math.rint(states.time / interval)) : 1;
            if (k <= visitPlan.count(rate) && states.lattice.nearest(k * interval) == states.slice) {
                visit(visitPlan.move[0]);
                any = true;
            }
        }
        return any;
    }

    /** Every state's cost is read before any is changed. */
    private void visit(double move) {
        double[][][] before = states.array();
        for (int pass = 0; pass < 2; pass++) {
            for (int j = states.firstLine(); j < states.lattice.lines.points.length; j++) {
                states.line = j;
                for (int l = states.firstLayer(); l <= states.lastLayer(); l++) {
                    states.enter(j, l);
                    for (int k = 0; k < Math.max(1, states.mostClaims); k++) {
                        states.claims = k;
                        if (pass == 0) {
                            prices.setUnit(states.age, k);
                            states.aim(k);
                            before[k][l][j] = prices.of(actions.visit(), Math.min(1, move))
                                    + (move == Move.REPLACE ? states.renewed(k) : states.repaired(move));
                        } else {
                            states.store(before[k][l][j]);
                        }
                    }
                }
            }
        }
    }
}
