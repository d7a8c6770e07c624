package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Draws;

/** The law of the customers' usage rates, as weighted parts. */
public record Rates(List<Part> parts) {
    public record Part(double weight, Spread spread) {}

    public double draw(Draws draws) {
        double left = parts.size() == 1 ? 0 : draws.uniform();
        int part = 0;
        while (part < parts.size() - 1 && left >= parts.get(part).weight) {
            left -= parts.get(part++).weight;
        }
        return parts.get(part).spread.rateAbove(draws.exponential());
    }

    /** The share of customers whose rate is at most this. */
    public double cdf(double rate) {
        double share = 0;
        for (Part part : parts) {
            share += part.weight * part.spread.cdf(rate);
        }
        return share;
    }

    public double quantile(double share) {
        double low = Double.POSITIVE_INFINITY;
        double high = 0;
        for (Part part : parts) {
            double rate = part.spread.rateAbove(-Math.log1p(-share));
            low = Math.min(low, rate);
            high = Math.max(high, rate);
        }
        return high == low || share == 1
                ? high
                : cdf(low) >= share ? low : Cuts.boundary(rate -> cdf(rate) >= share, high, low, 0);
    }
}
