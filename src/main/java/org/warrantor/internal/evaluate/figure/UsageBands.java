package org.warrantor.internal.evaluate.figure;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Plan;
import org.warrantor.result.Estimate;
import org.warrantor.result.UsageBand;

/** Groups the customers by usage rate: in fifths, and again wherever another limit takes over ending the cover. */
public final class UsageBands {
    private static final int GROUPS = 5;

    /** A band with fewer customers than this says nothing that a reader needs. */
    private static final double LEAST_SHARE = 1e-3;

    record Band(double from, double to, double share, String endedBy, Estimate expectedCost, Estimate expectedFailures)
            implements UsageBand {}

    private UsageBands() {}

    /** The upper edge of every band but the last. */
    public static double[] edges(Plan plan) {
        Rates rates = plan.rates();
        if (rates == null) {
            return new double[0];
        }
        Cuts corners = new Cuts();
        corners.addAll(plan.cover().region().cornerRates());
        List<Double> edges = new ArrayList<>();
        for (double corner : corners.upTo(0, Double.POSITIVE_INFINITY, 0)) {
            addIfApart(rates, corner, LEAST_SHARE, edges);
        }
        for (int i = 1; i < GROUPS; i++) {
            addIfApart(rates, rates.quantile((double) i / GROUPS), 0.05, edges);
        }
        return edges.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private static void addIfApart(Rates rates, double edge, double apart, List<Double> edges) {
        double share = rates.cdf(edge);
        if (share >= apart
                && share <= 1 - apart
                && edges.stream().allMatch(other -> Math.abs(rates.cdf(other) - share) >= apart)) {
            edges.add(edge);
        }
    }

    public static int bandOf(double[] edges, double rate) {
        return Cuts.countUpTo(edges, Math.nextDown(rate));
    }

    public static double share(Rates rates, double[] edges, int band) {
        return (band == edges.length ? 1 : rates.cdf(edges[band])) - (band == 0 ? 0 : rates.cdf(edges[band - 1]));
    }

    public static UsageBand band(Plan plan, Rates rates, double[] edges, int band, Estimate cost, Estimate failures) {
        double share = share(rates, edges, band);
        double middle = rates.quantile((band == 0 ? 0 : rates.cdf(edges[band - 1])) + share / 2);
        double from = band == 0 ? rates.quantile(0) : edges[band - 1];
        double to = band == edges.length ? rates.quantile(1) : edges[band];
        return new Band(from, to, share, plan.cover().region().endedBy(middle), cost, failures);
    }
}
