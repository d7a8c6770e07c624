package org.warrantor.internal.availability;

import java.util.Map;

/**
 * A system's cover and prices, worked out.
 *
 * @param period infinite for the long run, which is never discounted
 * @param usageLimit infinite if there is none
 * @param variation of the cost of each repair; it changes no expectation, and a {@link EventLog} applies it
 */
public record Terms(
        double period, double usageLimit, Map<Price, Double> prices, double discountRate, double variation) {
    public boolean longRun() {
        return Double.isInfinite(period);
    }

    /** 0 if the file gives none. */
    public double price(Price price) {
        return prices.getOrDefault(price, 0.0);
    }

    public double discount(double time) {
        return discountRate == 0 ? 1 : Math.exp(-discountRate * time);
    }

    /** The integral of the discount from one time to another. */
    public double discounted(double from, double to) {
        return discounted(discountRate, from, to);
    }

    public static double discounted(double rate, double from, double to) {
        return rate == 0 ? to - from : -Math.exp(-rate * from) * Math.expm1(-rate * (to - from)) / rate;
    }
}
