package org.warrantor.internal.fit.data;

import org.warrantor.internal.numerics.Normal;

/**
 * The lognormal law of the usage rates that odometers show, taken at face value.
 *
 * @param atFailures how many rates were read at a failure
 * @param ofSurvivors how many were read on units that had not failed
 */
public record ObservedUsageRates(double mu, double sigma, double atFailures, double ofSurvivors) {
    static ObservedUsageRates of(LifeRecords lives, double salesDelay) {
        AgeCounts.Builder builder = new AgeCounts.Builder();
        double atFailures = 0;
        for (int row = 0; row < lives.size() && !lives.usageRate.isBlank(); row++) {
            double rate = lives.rateInUse(row, salesDelay);
            if (rate > 0) {
                builder.add(Math.log(rate), lives.count.get(row));
                atFailures += lives.isFailure(row) ? lives.count.get(row) : 0;
            }
        }
        return of(builder.build(), atFailures);
    }

    /** From the logarithms of the rates. */
    public static ObservedUsageRates of(AgeCounts logs, double atFailures) {
        double total = logs.total();
        double mu = 0;
        double variance = 0;
        for (int i = 0; i < logs.size(); i++) {
            mu += logs.counts[i] * logs.ages[i] / total;
        }
        for (int i = 0; i < logs.size(); i++) {
            variance += logs.counts[i] * Math.pow(logs.ages[i] - mu, 2) / total;
        }
        return new ObservedUsageRates(mu, Math.sqrt(variance), atFailures, total - atFailures);
    }

    public double count() {
        return atFailures + ofSurvivors;
    }

    /** The rates at the middles of equal shares of the customers; none if no rate was seen. */
    double[] quantiles(int shares) {
        double[] rates = new double[count() == 0 ? 0 : shares];
        for (int i = 0; i < rates.length; i++) {
            rates[i] = Math.exp(mu + sigma * Normal.inverseCumulativeHazard(-Math.log1p(-(i + 0.5) / shares)));
        }
        return rates;
    }
}
