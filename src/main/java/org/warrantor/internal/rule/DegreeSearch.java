package org.warrantor.internal.rule;

import org.warrantor.internal.problem.Settlement;

/**
 * The degree at which a price plus the cost to come is least. The sum may have a cusp at 0, several dips, and kinks or
 * jumps, as where a deductible is used up. So it is scanned at fixed degrees and on both sides of each change of branch,
 * and every dip within a branch is followed down by parabolas. The scan stops where the rising price alone rules out the rest.
 */
final class DegreeSearch {
    private static final int MOST_PARABOLAS = 8;

    /** A higher degree must gain more than rounding. */
    private static final double BETTER = 1 - 1e-12;

    /** The degree that the latest search found. */
    double degree;

    private final LatticeStates states;
    private final ActionPrices prices;
    private final Settlement settlement;
    private final PriceLists lists;
    private final double tolerance;
    private final boolean retried;
    private final double[] total = new double[PriceLists.MOST_DEGREES];
    private double[] degrees = {};
    private double[] price = {};
    private int risingFrom;
    private double least;

    /** @param retried whether the action works with a chance of its degree, and is repeated until it does */
    DegreeSearch(LatticeStates states, ActionPrices prices, Settlement settlement, boolean retried) {
        this.states = states;
        this.prices = prices;
        this.settlement = settlement;
        this.retried = retried;
        int steps = states.lattice.steps;
        lists = new PriceLists(states.lattice, prices, settlement);
        tolerance = 0.02 / steps / steps;
    }

    /** Looks up the prices for the present state, and returns that of degree 0. */
    double prepare() {
        PriceLists.PriceList list = lists.now();
        degrees = list.degrees();
        price = list.prices();
        risingFrom = list.risingFrom();
        return price[0];
    }

    /** After {@link #prepare} and {@link LatticeStates#aim}. */
    double least() {
        least = Double.POSITIVE_INFINITY;
        int size = degrees.length;
        double lowest = retried ? Double.NEGATIVE_INFINITY : states.lowestRepaired();
        if (risingFrom == 0 && price[size - 1] == price[0] && states.repaired(1) <= lowest) { // one price for all
            offer(0, price[0]);
            offer(1, price[0]);
            return least;
        }
        for (int i = 0; i < size; i++) {
            total[i] = offer(degrees[i], price[i]);
            if (i >= Math.max(2, risingFrom) && price[i] + lowest >= least) {
                size = i + 1;
            }
        }
        for (int start = 0, end = 0; end < size; end++) {
            if (end == size - 1 || degrees[end + 1] - degrees[end] < PriceLists.ADJACENT) {
                followDips(start, end);
                start = end + 1;
            }
        }
        return least;
    }

    private void followDips(int start, int end) {
        if (end == start + 1) {
            double middle = (degrees[start] + degrees[end]) / 2;
            descend(
                    degrees[start],
                    total[start],
                    middle,
                    offer(middle, prices.of(settlement, middle)),
                    degrees[end],
                    total[end]);
            return;
        }
        for (int i = start; i <= end && end > start; i++) {
            if ((i == start || total[i] < total[i - 1]) && (i == end || total[i] <= total[i + 1])) {
                int m = Math.max(start + 1, Math.min(end - 1, i));
                descend(degrees[m - 1], total[m - 1], degrees[m], total[m], degrees[m + 1], total[m + 1]);
            }
        }
    }

    /** Tries the vertex of the parabola through three points, and keeps the three around the lowest. */
    private void descend(double a, double atA, double b, double atB, double c, double atC) {
        for (int round = 0; round < MOST_PARABOLAS; round++) {
            double slope = (atB - atA) / (b - a);
            double bend = ((atC - atB) / (c - b) - slope) / (c - a);
            double d = (a + b) / 2 - slope / (2 * bend);
            double lowest = Math.min(atB, Math.min(atA, atC));
            double gain = lowest - (atA + (d - a) * (slope + bend * (d - b)));
            if (!(bend > 0 && d > a && d < c)) {
                return;
            }
            if (gain <= tolerance * lowest && round > 0) { // too little to be worth checking
                note(d, lowest - gain);
                return;
            }
            if (round == 0 && Math.abs(d - b) < 0.02 * (c - a)) { // the scan is too coarse to give the slope at b
                d = d < b ? b - 0.04 * (b - a) : b + 0.04 * (c - b);
            }
            double atD = offer(d, prices.of(settlement, d));
            double low = Math.min(b, d);
            double high = Math.max(b, d);
            double atLow = d < b ? atD : atB;
            double atHigh = d < b ? atB : atD;
            if (Math.min(atA, atLow) <= Math.min(atHigh, atC)) {
                b = low;
                atB = atLow;
                c = high;
                atC = atHigh;
            } else {
                a = low;
                atA = atLow;
                b = high;
                atB = atHigh;
            }
        }
    }

    private double offer(double at, double cost) {
        double sum =
                retried ? (at > 0 ? cost / at + states.repaired(1) : Double.MAX_VALUE) : cost + states.repaired(at);
        note(at, sum);
        return sum;
    }

    private void note(double at, double sum) {
        if (sum < least * BETTER) {
            least = sum;
            degree = at;
        }
    }
}
