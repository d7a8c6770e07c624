package org.warrantor.internal.rule;

import java.util.List;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.warranty.Slots;

/** Does as a draft says. On a coarse lattice that prices a draft in microseconds, closely enough to tune it. */
final class Follower extends Policy {
    private final Draft draft;
    private final double rate;
    private final double[] ends;
    private final double[][] thresholds;
    private final double[][] moves;
    private double zoneTime = Double.NaN;
    private int zone;

    Follower(States states, Draft draft) {
        super(states);
        this.draft = draft;
        rate = states.lattice.buyer.rate();
        int zones = draft.zones.size();
        ends = new double[zones];
        thresholds = new double[zones][];
        moves = new double[zones][];
        for (int z = 0; z < zones; z++) {
            List<Draft.Band> bands = draft.zones.get(z).bands;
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
    static Lattice lattice(Draft draft, Buyer buyer, int steps, int parts) {
        Cuts breaks = new Cuts();
        for (int z = 0; z < draft.zones.size() - 1; z++) {
            breaks.add(draft.time(draft.zones.get(z).end, buyer.rate()));
        }
        for (Draft.Service service : draft.services) {
            for (int k = 1; k <= service.count(buyer.rate()); k++) {
                breaks.add(k * draft.time(service.interval, buyer.rate()));
            }
        }
        return new Lattice(buyer, Lattice.step(buyer, steps), parts, breaks.toArray());
    }

    private int band() {
        if (zoneTime != prices.time()) {
            zoneTime = prices.time();
            zone = 0;
            while (zoneTime >= ends[zone]) {
                zone++;
            }
        }
        int band = 0;
        while (prices.variables[Slots.AGE] > thresholds[zone][band]) {
            band++;
        }
        return band;
    }

    @Override
    double change(double step) {
        prices.setUnit(states.age, 0);
        int band = band();
        double wait = thresholds[zone][band] - states.age;
        return wait < step ? Math.max(0, wait) : super.change(step);
    }

    @Override
    double atFailure(double base, double weight) {
        if (prices.refunds()) {
            return prices.of(menu.repair(prices.phase), 0);
        }
        int band = band();
        double move = moves[zone][band];
        if (move == Move.REPLACE) {
            return replaced(base, weight);
        }
        double price = prices.of(menu.repair(prices.phase), move);
        if (!states.recurs()) {
            states.aim(states.claimsAfterFailure());
            return price + states.repaired(move);
        }
        double own = base + weight * price;
        if (move == 0) {
            return price + own;
        }
        double failure = 0;
        for (int pass = states.kind == Menu.State.BROWN_PROSCHAN ? 3 : 1; pass > 0; pass--) {
            states.store(own);
            states.aim(states.claims);
            failure = price + states.repaired(move);
            own = (base + weight * failure) / (1 + weight);
        }
        return failure;
    }

    @Override
    boolean makeTimedVisits() {
        boolean any = false;
        for (int i = draft.services.size() - 1; i >= 0; i--) {
            Draft.Service service = draft.services.get(i);
            double interval = draft.time(service.interval, rate);
            double k = interval > 0 ? Math.max(1, Math.rint(states.time / interval)) : 1;
            if (k <= service.count(rate) && states.lattice.nearest(k * interval) == states.slice) {
                visit(service.move[0]);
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
                            before[k][l][j] = prices.of(menu.visit(), Math.min(1, move))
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
