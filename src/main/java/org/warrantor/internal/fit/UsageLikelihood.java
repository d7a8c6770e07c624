package org.warrantor.internal.fit;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.warrantor.internal.fit.data.AgeCounts;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.GaussGrouping;
import org.warrantor.internal.fit.data.Observations;
import org.warrantor.internal.fit.data.ObservedUsageRates;
import org.warrantor.internal.fit.data.PairCounts;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.lifetime.Law;

/**
 * The joint likelihood of ages and usage rates. The rate r is lognormal over all customers, with median m, and makes a
 * unit age (r / m)^exponent times as fast as at the median.
 *
 * <p>A unit with an odometer contributes the density of its rate, and its life given that rate. One without contributes
 * its life averaged over all rates, cut off where each would pass the usage limit. So the survivors correct for the
 * heavy users' excess among the failures. The average is a Gauss rule on each side of the kink that the limit makes.
 */
final class UsageLikelihood {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20);

    /** In standard deviations of the logarithm of the rate. */
    private static final double REACH = 7;

    private final ObservedUsageRates seen;
    private final double usageLimit;

    /** Ages and logarithms of rates, less the mean of those. */
    private final PairCounts failures;

    private final PairCounts survivors;
    private final Observations unrated;
    private final LoadingCache<Double, Observations> accelerated =
            Caffeine.newBuilder().maximumSize(300).executor(Runnable::run).build(this::accelerated);
    private final double failureCount;
    private final double failureLogs;

    UsageLikelihood(FieldData data) {
        usageLimit = data.coverAndDelays().usageLimit();
        PairCounts.Builder failed = new PairCounts.Builder();
        PairCounts.Builder survived = new PairCounts.Builder();
        AgeCounts.Builder logs = new AgeCounts.Builder();
        Observations.Builder others = new Observations.Builder();
        data.records().visit((from, to, count, entry, rate) -> {
            others.entered(entry, count);
            if (rate > 0 && (from == to || to == Double.POSITIVE_INFINITY)) {
                (from == to ? failed : survived).add(from, Math.log(rate), count);
                logs.add(Math.log(rate), count);
            } else if (to == Double.POSITIVE_INFINITY) {
                others.survived(from, count);
            } else {
                others.failed(from, to, count);
            }
        });
        failures = failed.build();
        survivors = survived.build();
        failureCount = failures.total();
        seen = ObservedUsageRates.of(logs.build(), failureCount);
        double sum = 0;
        for (int i = 0; i < failures.size(); i++) {
            sum += failures.count(i) * (failures.second(i) - seen.mu());
        }
        failureLogs = sum;
        Observations all = others.build();
        unrated = new Observations(
                GaussGrouping.coarsely(all.exact()),
                all.intervals(),
                GaussGrouping.coarsely(all.survivors()),
                GaussGrouping.coarsely(all.entries()));
    }

    ObservedUsageRates seen() {
        return seen;
    }

    private Observations accelerated(double exponent) {
        Observations.Builder ages = new Observations.Builder();
        for (int i = 0; i < failures.size(); i++) {
            double age = failures.first(i) * Math.exp(exponent * (failures.second(i) - seen.mu()));
            ages.failed(age, age, failures.count(i));
        }
        for (int i = 0; i < survivors.size(); i++) {
            ages.survived(
                    survivors.first(i) * Math.exp(exponent * (survivors.second(i) - seen.mu())), survivors.count(i));
        }
        return ages.build().condensed();
    }

    double at(Model model, double[] values) {
        double exponent = model.value(ModelTerm.USAGE_EXPONENT, values, 0);
        double mu = model.value(ModelTerm.USAGE_MU, values, 0);
        double sigma = model.value(ModelTerm.USAGE_SIGMA, values, 1);
        double[] atSeenMedian = values.clone();
        model.family().stretch(atSeenMedian, Math.exp(exponent * (mu - seen.mu())));
        double squares = (Math.pow(seen.sigma(), 2) + Math.pow(seen.mu() - mu, 2)) / (sigma * sigma);
        double sum = accelerated.get(exponent).logLikelihood(model.law(atSeenMedian))
                + exponent * failureLogs
                - seen.count() * (seen.mu() + Math.log(sigma * Math.sqrt(2 * Math.PI)) + squares / 2);
        Customers customers = new Customers(model.law(values), exponent, mu, sigma, usageLimit);
        for (int i = 0; i < unrated.exact().size(); i++) {
            sum += unrated.exact().count(i)
                    * Math.log(customers.average(unrated.exact().age(i), true));
        }
        PairCounts intervals = unrated.intervals();
        for (int i = 0; i < intervals.size(); i++) {
            sum += intervals.count(i)
                    * Math.log(customers.average(intervals.second(i), false)
                            - customers.average(intervals.first(i), false));
        }
        return sum + customers.logSurvival(unrated.survivors()) - customers.logSurvival(unrated.entries());
    }

    private record Customers(Law law, double exponent, double mu, double sigma, double usageLimit) {
        double logSurvival(AgeCounts counts) {
            double sum = 0;
            for (int i = 0; i < counts.size(); i++) {
                sum += counts.count(i) * Math.log1p(-average(counts.age(i), false));
            }
            return sum;
        }

        /** The chance of a claim by this age, or its density there. */
        double average(double age, boolean density) {
            double kink = usageLimit == Double.POSITIVE_INFINITY
                    ? 0
                    : Math.max(-REACH, Math.min(REACH, (Math.log(usageLimit / age) - mu) / sigma));
            double sum = 0;
            for (int side = -1; side <= 1; side += 2) {
                double half = (side * REACH - kink) / 2;
                for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                    double z = kink + half * (1 + RULE.getPoint(i));
                    double pace = Math.exp(exponent * sigma * z);
                    double covered = Math.min(age, usageLimit / Math.exp(mu + sigma * z));
                    double spent = law.cumulativeHazard(pace * covered);
                    double value = !density
                            ? -Math.expm1(-spent)
                            : covered < age || spent > 700 ? 0 : pace * law.hazard(pace * age) * Math.exp(-spent);
                    sum += Math.abs(half) * RULE.getWeight(i) * Math.exp(-z * z / 2) * value;
                }
            }
            return sum / Math.sqrt(2 * Math.PI);
        }
    }
}
