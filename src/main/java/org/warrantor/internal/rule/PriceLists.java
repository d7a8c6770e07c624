package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.warranty.Slots;

/** The prices of one kind of action at the degrees that a search scans. States of one time and age share them. */
final class PriceLists {
    /** Degrees this close are the two sides of a change of branch. */
    static final double ADJACENT = 1e-8;

    static final int MOST_DEGREES = 256;

    /**
     * @param degrees rising from 0 to 1
     * @param risingFrom the index from which no price is below the one before
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record PriceList(double time, double age, double claims, double[] degrees, double[] prices, int risingFrom) {}

    private final ActionPrices prices;
    private final Settlement settlement;
    private final double step;
    /** Closer together towards 0 and 1. A finer lattice scans more, so that a dip that was missed shows as an error. */
    private final double[] scan;

    private final List<Expression> switches = new ArrayList<>();
    private final boolean readsAge;
    private final boolean readsClaims;
    private final @Nullable PriceList[] recent;

    PriceLists(AgeLattice lattice, ActionPrices prices, Settlement settlement) {
        this.prices = prices;
        this.settlement = settlement;
        step = lattice.step;
        scan = new double[7 + (int) Math.sqrt(lattice.steps / 8.0)];
        for (int i = 0; i < scan.length; i++) {
            scan[i] = (1 - Math.cos(Math.PI * i / (scan.length - 1))) / 2;
        }
        List<Expression> all = new ArrayList<>();
        settlement.addSwitches(all);
        for (Expression change : all) {
            if ((change.mask() & Slots.bit(Slots.DEGREE)) != 0) {
                switches.add(change);
            }
        }
        readsAge = (settlement.mask() & Slots.bit(Slots.AGE)) != 0;
        readsClaims = (settlement.mask() & Slots.bit(Slots.CLAIMS)) != 0;
        recent = new PriceList[readsAge || readsClaims ? 4096 : 1];
    }

    PriceList now() {
        double age = readsAge ? prices.variables[Slots.AGE] : 0;
        double claims = readsClaims ? prices.variables[Slots.CLAIMS] : 0;
        int slot = (int) ((long) (age / step + 0.5 + 127 * claims) & (recent.length - 1));
        PriceList list = recent[slot];
        if (list == null
                || list.time != prices.time()
                || list.claims != claims
                || Math.abs(list.age - age) > 1e-11 * step) {
            double[] degrees = switches.isEmpty() ? scan : withChanges();
            double[] listed = new double[degrees.length];
            for (int i = 0; i < listed.length; i++) {
                listed[i] = prices.of(settlement, degrees[i]);
            }
            int risingFrom = listed.length - 1;
            while (risingFrom > 0 && listed[risingFrom - 1] <= listed[risingFrom]) {
                risingFrom--;
            }
            list = new PriceList(prices.time(), age, claims, degrees, listed, risingFrom);
            recent[slot] = list;
        }
        return list;
    }

    private double[] withChanges() {
        Cuts degrees = new Cuts();
        degrees.add(0);
        for (int i = 1; i < scan.length; i++) {
            int last = branch(scan[i]);
            for (double low = scan[i - 1]; degrees.size() < MOST_DEGREES - scan.length - 2 && branch(low) != last; ) {
                int before = branch(low);
                double high = Cuts.boundary(degree -> branch(degree) != before, scan[i], low, ADJACENT / 4);
                degrees.add(Math.max(low, high - ADJACENT / 2));
                degrees.add(high);
                low = high;
            }
            degrees.add(scan[i]);
        }
        return degrees.toArray();
    }

    private int branch(double degree) {
        prices.variables[Slots.DEGREE] = degree;
        return ActionPrices.branch(switches, prices.variables);
    }
}
