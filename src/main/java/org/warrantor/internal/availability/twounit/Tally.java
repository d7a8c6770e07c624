package org.warrantor.internal.availability.twounit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.warrantor.internal.availability.CostKind;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.numerics.Vectors;

/** What both methods count: events, and then the time in each state. The first three come once for each unit. */
final class Tally {
    static final int FAILURES = 0;
    static final int OPPORTUNITY_VISITS = 2;
    static final int AGE_VISITS = 4;
    static final int CALL_OUTS = 6;
    static final int OUTAGES = 7;
    static final int BODY_FAILURES = 8;
    static final int BOTH_UP = 9;
    static final int ONE_UP = 10;
    static final int DOWN = 11;
    static final int WIDTH = 12;

    static final String BOTH_UP_NAME = "bothUp";
    static final String ONE_UP_NAME = "oneUp";
    static final String INTERVAL_RELIABILITY = "intervalReliability";
    static final String JOINT_AVAILABILITY = "jointAvailability";

    private Tally() {}

    /** What one of each tally adds to a kind of cost. */
    static double[] prices(CostKind kind, Pair pair, Terms terms) {
        double[] prices = new double[WIDTH];
        switch (kind) {
            case REPAIRS -> {
                for (int u = 0; u < 2; u++) {
                    prices[FAILURES + u] = pair.unit(u).repairPrice();
                }
            }
            case MAINTENANCE -> {
                for (int u = 0; u < 2; u++) {
                    prices[OPPORTUNITY_VISITS + u] = pair.unit(u).maintenancePrice();
                    prices[AGE_VISITS + u] = pair.unit(u).maintenancePrice();
                }
            }
            case DOWNTIME -> prices[DOWN] = terms.price(Price.DOWNTIME);
            case OTHER -> {
                prices[CALL_OUTS] = terms.price(Price.CALL_OUT);
                prices[OUTAGES] = terms.price(Price.SYSTEM_FAILURE);
                prices[BODY_FAILURES] = terms.price(Price.BODY);
                Vectors.add(prices, terms.price(Price.OPERATING), operating());
                Vectors.add(prices, terms.price(Price.CREW), working(pair));
            }
        }
        return prices;
    }

    /** The counts and times that this pair reports of its own, each as its weights on the tallies. */
    static Map<String, double[]> measures(Pair pair) {
        Map<String, double[]> measures = new LinkedHashMap<>();
        measures.put("systemFailures", sumOf(OUTAGES));
        if (pair.body() != null) {
            measures.put("bodyFailures", sumOf(BODY_FAILURES));
        }
        measures.put("ageMaintenance", sumOf(AGE_VISITS, AGE_VISITS + 1));
        measures.put("opportunityMaintenance", sumOf(OPPORTUNITY_VISITS, OPPORTUNITY_VISITS + 1));
        for (int u = 0; pair.kinds().size() == 2 && u < 2; u++) {
            measures.put("unitFailures" + (u + 1), sumOf(FAILURES + u));
            measures.put("ageMaintenance" + (u + 1), sumOf(AGE_VISITS + u));
            measures.put("opportunityMaintenance" + (u + 1), sumOf(OPPORTUNITY_VISITS + u));
        }
        measures.put("callOuts", sumOf(CALL_OUTS));
        measures.put("operatingTime", operating());
        measures.put("crewTime", working(pair));
        return measures;
    }

    /** Whether the rules allow any of the events that a measure counts. */
    static boolean possible(Pair pair, double[] measure) {
        double[] never = new double[WIDTH];
        for (int u = 0; u < 2; u++) {
            never[AGE_VISITS + u] = Double.isInfinite(pair.unit(u).maintenanceAge()) ? 1 : 0;
            never[OPPORTUNITY_VISITS + u] = Double.isInfinite(pair.unit(u).opportunityAge()) ? 1 : 0;
        }
        never[OUTAGES] = pair.neverFails() ? 1 : 0;
        return weigh(never, measure) < Arrays.stream(measure).sum();
    }

    private static double[] operating() {
        return sumOf(BOTH_UP, BOTH_UP, ONE_UP);
    }

    private static double[] working(Pair pair) {
        return pair.twoCrews() ? sumOf(ONE_UP, DOWN, DOWN) : sumOf(ONE_UP, DOWN);
    }

    static double[] sumOf(int... tallies) {
        double[] weights = new double[WIDTH];
        for (int tally : tallies) {
            weights[tally]++;
        }
        return weights;
    }

    static double weigh(double[] weights, double[] tallies) {
        double sum = 0;
        for (int c = 0; c < WIDTH; c++) {
            sum += weights[c] * tallies[c];
        }
        return sum;
    }
}
