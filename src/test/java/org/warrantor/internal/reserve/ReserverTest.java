package org.warrantor.internal.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.Fixtures;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.fit.data.AgeCounts;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.numerics.Normal;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.problem.Definition;
import org.warrantor.result.Estimate;
import org.warrantor.result.Reserve;

class ReserverTest {
    private static final Place HERE = Place.of("test");

    static Evaluator evaluator(Settings.Route route, long seed, int threads) {
        return new Evaluator(new Settings(route, route == Settings.Route.AUTO ? Double.NaN : 3e-3, seed, threads, 0));
    }

    static Reserve reserve(String text, Fleet fleet, double confidence, Evaluator evaluator) {
        Definition problem = ProblemReader.read(TextFile.of("problem", text));
        return new Reserver(evaluator, fleet, confidence, null)
                .reserve(Candidates.of(problem).get(0), List.of());
    }

    private static Reserve reserve(String text, Fleet fleet, double confidence) {
        return reserve(text, fleet, confidence, evaluator(Settings.Route.AUTO, 1, 1));
    }

    /** Minimal repair at 100, with this many claims expected of a unit. */
    private static String poisson(double expected, String costs) {
        return Fixtures.text(
                Fixtures.weibull(2, 1 / Math.sqrt(expected)), "period: 1", "repair: 100" + costs, "zones: [{}]");
    }

    private static Fleet units(double count) {
        return Fleet.ofNew(count, HERE);
    }

    private static void assertCovers(Estimate found, double truth, double largestError) {
        assertThat(found.value()).isCloseTo(truth, within(4 * found.error() + 1e-12 * truth));
        assertThat(found.error()).isLessThanOrEqualTo(largestError);
    }

    @ParameterizedTest
    @CsvSource({
        "0.125, 1, 0.95",
        "0.125, 1, 0.8",
        "0.125, 10, 0.99",
        "4, 1, 0.95",
        "0.3, 100, 0.9999",
        "1e-7, 1000000, 0.99",
        "1e-5, 50, 0.9999",
        "0.125, 100000000, 0.995",
        "20, 1e8, 0.95"
    })
    void minimalRepairGivesAPoissonTotal(double each, double units, double confidence) {
        double mean = each * units;
        Reserve.Amounts found =
                reserve(poisson(each, ""), units(units), confidence).discounted();
        double z = Normal.inverseCumulativeHazard(-Math.log1p(-confidence));
        double claims = Math.rint(mean + z * Math.sqrt(mean) + (z * z - 1) / 6); // Cornish and Fisher
        double shortfall = mean + Math.sqrt(mean) * Normal.hazard(z) * (1 + z / (6 * Math.sqrt(mean)));
        if (mean < 1000) {
            PoissonDistribution law = new PoissonDistribution(mean);
            int k = law.inverseCumulativeProbability(confidence);
            claims = k;
            shortfall = k
                    + (mean * law.probability(k) + (mean - k) * (1 - law.cumulativeProbability(k))) / (1 - confidence);
            assertThat(found.quantile().value()).isCloseTo(100 * claims, within(1e-9));
        }
        double scale = 100 * Math.max(1, Math.sqrt(mean));
        assertCovers(found.expectedCost(), 100 * mean, 1e-4 * mean);
        assertCovers(found.standardDeviation(), 100 * Math.sqrt(mean), 0.004 * scale);
        assertCovers(found.quantile(), 100 * claims, Math.max(51, 0.02 * scale));
        assertCovers(found.expectedShortfall(), 100 * shortfall, 0.05 * scale);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 30", "6, 200", "9, 5"})
    void aRebateGivesABinomialTotal(double hazard, int units) {
        String text = Fixtures.text(
                "lifetime: {type: exponential, rate: " + hazard + "}",
                "period: 1, terms: [{type: rebate, refund: 70}]",
                "repair: 1",
                "zones: [{}]");
        int claims = new BinomialDistribution(units, -Math.expm1(-hazard)).inverseCumulativeProbability(0.95);
        assertThat(reserve(text, units(units), 0.95).discounted().quantile().value())
                .isCloseTo(70 * claims, within(1e-9));
    }

    /** Panjer's recursion for a Poisson number of lognormal claims with mean 100, each rounded to a step. */
    private static double panjerQuantile(double expected, double variation, double step, double confidence) {
        double sigma = Math.sqrt(Math.log1p(variation * variation));
        DoubleUnaryOperator cdf = x -> Normal.cdf(Math.log(x / 100) / sigma + sigma / 2);
        double[] claim = new double[20_000];
        double[] total = new double[claim.length];
        total[0] = Math.exp(expected * (cdf.applyAsDouble(step / 2) - 1));
        double below = total[0];
        for (int k = 1; ; k++) {
            claim[k] = cdf.applyAsDouble((k + 0.5) * step) - cdf.applyAsDouble((k - 0.5) * step);
            for (int j = 1; j <= k; j++) {
                total[k] += expected * j / k * claim[j] * total[k - j];
            }
            if (below + total[k] >= confidence) {
                return step * (k - 0.5 + (confidence - below) / total[k]);
            }
            below += total[k];
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1, 1, 0.95, 0.1", "0.1, 100, 3, 0.995, 1", "0.5, 1, 10, 0.95, 0.05", "1e-4, 1000, 2, 0.99, 0.1"})
    void heavyTailsAgreeWithPanjersRecursion(
            double each, double units, double variation, double confidence, double step) {
        Reserve.Amounts found = reserve(poisson(each, ", variation: " + variation), units(units), confidence)
                .discounted();
        double quantile = panjerQuantile(each * units, variation, step, confidence);
        assertCovers(found.quantile(), quantile, 0.03 * quantile);
        double deviation = 100 * Math.sqrt(each * units * (1 + variation * variation));
        assertCovers(found.standardDeviation(), deviation, 0.006 * deviation);
    }

    @Test
    void errorsAreNeitherTooSmallNorFarTooLarge() {
        double quantile = panjerQuantile(20, 0.8, 1, 0.95);
        double[] squares = new double[2];
        for (int seed = 0; seed < 30; seed++) {
            Reserve.Amounts found = reserve(
                            poisson(0.4, ", variation: 0.8"),
                            units(50),
                            0.95,
                            new Evaluator(new Settings(Settings.Route.AUTO, 4e-3, seed, 1, 0)))
                    .discounted();
            squares[0] += Math.pow(
                            (found.quantile().value() - quantile)
                                    / found.quantile().error(),
                            2)
                    / 30;
            squares[1] += Math.pow(
                            (found.standardDeviation().value() - 100 * Math.sqrt(20 * 1.64))
                                    / found.standardDeviation().error(),
                            2)
                    / 30;
        }
        assertThat(squares[0]).isBetween(0.2, 2.2); // a mean of 30 squares of Student's t with 11 degrees is 1.2 ± 0.37
        assertThat(squares[1]).isBetween(0.2, 2.2);
    }

    /** Claims come at the rate 2t and cost 100, so E = 200 ∫ t exp(−δ(t − a)) dt from the age a to 1. */
    private static double toCome(double age, double rate) {
        return age >= 1 ? 0 : 200 * ((age + 1 / rate) - (1 + 1 / rate) * Math.exp(-rate * (1 - age))) / rate;
    }

    @ParameterizedTest
    @CsvSource({"3, AUTO", "700, AUTO", "700, SIMULATION"})
    void mixedAgesOweWhatIsStillToCome(int cohorts, Settings.Route route) {
        AgeCounts.Builder ages = new AgeCounts.Builder();
        double mean = 0;
        double variance = 0;
        double claims = 0;
        for (int i = 0; i < cohorts; i++) {
            double age = 1.3 * i / cohorts;
            ages.add(age, 5 + i % 7);
            mean += (5 + i % 7) * toCome(age, 0.2);
            variance += (5 + i % 7) * 100 * toCome(age, 0.4);
            claims += (5 + i % 7) * Math.max(0, 1 - age * age);
        }
        Reserve found =
                reserve(poisson(1, ", discountRate: 0.2"), Fleet.of(ages.build(), HERE), 0.95, evaluator(route, 1, 1));
        assertCovers(found.discounted().expectedCost(), mean, (route == Settings.Route.AUTO ? 1e-4 : 3e-3) * mean);
        assertCovers(found.discounted().standardDeviation(), Math.sqrt(variance), 0.03 * Math.sqrt(variance));
        assertCovers(
                found.undiscounted().quantile(),
                100 * new PoissonDistribution(claims).inverseCumulativeProbability(0.95),
                3 * claims + 50);
        assertThat(found.payments().stream()
                        .mapToDouble(payment -> payment.discounted().value())
                        .sum())
                .isCloseTo(found.discounted().expectedCost().value(), within(1e-9 * mean));
    }

    @Test
    void visitsAreOwedOnlyByUnitsThatHaveYetToReachThem() {
        String text = Fixtures.text(
                "lifetime: {type: exponential, rate: 0.01}",
                "period: 2",
                Fixtures.COSTS,
                "maintenance: [{every: 0.25, action: minimal}]");
        AgeCounts.Builder ages = new AgeCounts.Builder();
        double mean = 0;
        double claims = 0;
        for (int day = 1; day < 730; day++) {
            double age = day / 365.25;
            ages.add(age, 10);
            mean += 10 * (2 - age + 30 * (7 - Math.floor(4 * age)));
            claims += 10 * 0.01 * (2 - age);
        }
        Reserve.Amounts found =
                reserve(text, Fleet.of(ages.build(), HERE), 0.95).discounted();
        assertCovers(found.expectedCost(), mean, 1e-4 * mean);
        assertCovers(found.standardDeviation(), 100 * Math.sqrt(claims), Math.sqrt(claims));
        assertCovers(
                found.quantile(),
                mean + 100 * (new PoissonDistribution(claims).inverseCumulativeProbability(0.95) - claims),
                100);
    }

    @Test
    void paymentsFollowTheCalendar() {
        Reserve found = reserve("units: {time: year}\n" + poisson(1, ""), units(144), 0.95);
        assertThat(found.paymentsBy()).contains(Reserve.PaymentPeriod.MONTH);
        assertThat(found.payments()).hasSize(12);
        for (int k = 0; k < 12; k++) {
            assertCovers(found.payments().get(k).amount(), 100 * (2 * k + 1), 0.02);
        }
    }

    @Test
    void aCoverWithNoEndLeavesALastPaymentForLater() { // claims are geometric: e − 1 of them, with variance e (e − 1)
        String text = Fixtures.text(
                "lifetime: {type: exponential, rate: 1}",
                "period: 1, renewing: true",
                Fixtures.COSTS,
                "zones: [{all: replace}]");
        Reserve found = reserve(text, units(1), 0.95);
        assertThat(found.payments().get(found.payments().size() - 1).to()).isInfinite();
        assertCovers(found.discounted().standardDeviation(), 400 * Math.sqrt(Math.E * (Math.E - 1)), 3);
        assertThat(found.discounted().quantile().value())
                .isEqualTo(400 * 6); // (1 − 1/e)^7 is the first power below 0.05
        assertThat(found.probabilityAtMost(0)).isCloseTo(1 / Math.E, within(2e-3));
    }

    @Test
    void anUnboundedCostSaysSo() {
        Reserve found = reserve(
                Fixtures.text(Fixtures.weibull(2, 1), "period: 1, renewing: true", Fixtures.COSTS, "zones: [{}]"),
                units(5),
                0.95);
        assertThat(found.infinite()).isTrue();
        assertThat(found.reason().orElseThrow()).contains("never ends");
        assertThat(found.discounted().quantile().value()).isInfinite();
    }

    @Test
    void expiredUnitsOweNothing() {
        Reserve found = reserve(
                poisson(1, ""), Fleet.of(new AgeCounts.Builder().add(2, 9).build(), HERE), 0.95);
        assertThat(found.discounted().quantile().value()).isZero();
        assertThat(found.payments()).isEmpty();
    }

    @Test
    void threadsChangeNoDigit() {
        String text = poisson(0.7, ", variation: 1, discountRate: 0.1");
        Reserve one = reserve(text, units(40), 0.95, evaluator(Settings.Route.SIMULATION, 1, 1));
        Reserve three = reserve(text, units(40), 0.95, evaluator(Settings.Route.SIMULATION, 1, 3));
        assertThat(three.discounted()).isEqualTo(one.discounted());
        assertThat(three.payments()).isEqualTo(one.payments());
    }
}
