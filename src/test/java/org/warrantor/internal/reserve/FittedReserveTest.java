package org.warrantor.internal.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.DataFile;
import org.warrantor.FitOptions;
import org.warrantor.Fixtures;
import org.warrantor.Options;
import org.warrantor.Problem;
import org.warrantor.ReserveOptions;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.problem.Uncertainty;
import org.warrantor.result.Estimate;
import org.warrantor.result.Reserve;

/** Reserves for a product that was fitted, whose uncertainty is mixed in. */
class FittedReserveTest {
    @TempDir
    Path folder;

    /** Minimal repair at 100 for one year, of the product that is fitted to these rows. */
    private Path problem(String rows, String family) throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "years,status,count\n" + rows);
        FitOptions fit = FitOptions.defaults().family(family);
        Files.writeString(
                folder.resolve("fitted.yaml"),
                Fixtures.ENGINE.fit(DataFile.of(data), fit).fittedFile());
        return Files.writeString(folder.resolve("problem.yaml"), """
                version: 1
                units: {time: year}
                parameters: {variation: 0}
                product: fitted.yaml
                warranty: {period: 1}
                costs: {repair: 100, variation: variation}
                strategies: [{name: patch}]
                """);
    }

    /** So many failures in 1,000 years at risk. */
    private Problem exponential(int failures) throws IOException {
        return Problem.load(
                problem("1,failed," + failures + "\n1,survived," + (1000 - failures) + "\n", "exponential"));
    }

    private static Reserve reserve(Problem problem, long units, double confidence, Options.Method method) {
        return Fixtures.engine(method, 2e-3)
                .reserve(problem, "patch", ReserveOptions.units(units).confidence(confidence));
    }

    /** Under Jeffreys's prior the rate is Gamma(k + ½) / T, so the fleet's claims are negative binomial. */
    @ParameterizedTest
    @CsvSource({"60, 1, 0.99", "60, 50, 0.95", "60, 1000, 0.995", "400, 30000, 0.95", "60, 100000000, 0.95"})
    void anUncertainRateGivesANegativeBinomialTotal(int failures, long units, double confidence) throws IOException {
        Reserve.Amounts found = reserve(exponential(failures), units, confidence, Options.Method.DETERMINISTIC)
                .discounted();
        double ahead = (double) units / 1000;
        double claims = Math.floor(Math.max(
                0, ahead * new GammaDistribution(failures + 0.5, 1).inverseCumulativeProbability(confidence) - 1));
        while (units < 1e8 && ForecasterTest.negativeBinomial(claims, failures, ahead) < confidence) {
            claims++;
        }
        assertCovers(found.expectedCost(), 100 * failures * ahead, 0.002);
        assertCovers(found.quantile(), 100 * claims, 0.02);
        assertCovers(found.standardDeviation(), 100 * Math.sqrt((failures + 0.5) * ahead * (1 + ahead)), 0.02);
        assertThat(found.expectedCost().value() + found.chanceMargin() + found.fitMargin())
                .isCloseTo(found.quantile().value(), within(1e-6));
    }

    /** The values invert the generating function of that count, at a lognormal's transform, by NumPy's FFT in steps of 1. */
    @ParameterizedTest
    @CsvSource({"20, 284.61, 937.18, 1177.05", "1000, 2452.55, 24228.8, 25407.4"})
    void varyingCostsGiveACompoundNegativeBinomialTotal(long units, double deviation, double quantile, double shortfall)
            throws IOException {
        Reserve.Amounts found = reserve(exponential(200).with("variation", 1), units, 0.95, Options.Method.AUTO)
                .discounted();
        assertCovers(found.standardDeviation(), deviation, 0.02);
        assertCovers(found.quantile(), quantile, 0.02);
        assertCovers(found.expectedShortfall(), shortfall, 0.02);
    }

    @Test
    void aSimulatedMeanIsMixedOverTheFitToo() throws IOException {
        Estimate found = reserve(exponential(60), 100_000_000, 0.95, Options.Method.SIMULATION)
                .discounted()
                .quantile();
        assertCovers(found, 1e7 * new GammaDistribution(60.5, 1).inverseCumulativeProbability(0.95), 0.02);
    }

    @Test
    void theMarginForChanceIsThatOfAKnownProduct() throws IOException {
        Problem fitted = exponential(60);
        Problem known = Fixtures.problem(
                "lifetime: {type: exponential, rate: 0.06}", "period: 1", "repair: 100", "zones: [{}]");
        assertThat(reserve(fitted, 500, 0.95, Options.Method.AUTO).discounted().chanceMargin())
                .isCloseTo(
                        Fixtures.ENGINE
                                .reserve(known, "s", ReserveOptions.units(500))
                                .discounted()
                                .chanceMargin(),
                        within(0.01));
    }

    @Test
    void aParameterThatIsSetIsTakenAsKnown() throws IOException {
        Reserve found = reserve(exponential(60).with("fittedRate", 0.1), 1_000_000, 0.95, Options.Method.AUTO);
        assertThat(found.discounted().fitMargin())
                .isCloseTo(0, within(4 * found.discounted().quantile().error()));
        assertThat(found.notes()).containsExactly("'fittedRate' is not at its fitted value, and is taken as known.");
    }

    /** The sweep along one line, against plain draws of both parameters. So large a fleet costs just its mean. */
    @ParameterizedTest
    @CsvSource({"2", "30"})
    void twoParametersAgreeWithPlainDraws(int each) throws IOException {
        Path file = problem(
                "0.05,failed,%d\n0.12,failed,%d\n0.2,failed,%d\n0.1,survived,3000\n0.25,survived,2000\n"
                        .formatted(each, each, each),
                "weibull");
        Uncertainty uncertainty = ProblemReader.read(TextFile.read(file)).uncertainty();
        SplittableRandom random = new SplittableRandom(1);
        double[] costs = new double[200_000];
        Arrays.setAll(costs, i -> {
            double[] values = uncertainty.valuesAt(new double[] {random.nextGaussian(), random.nextGaussian()});
            return 1e12 * Math.pow(values[1], -values[0]);
        });
        Arrays.sort(costs);
        Estimate found = reserve(Problem.load(file), 10_000_000_000L, 0.95, Options.Method.AUTO)
                .discounted()
                .quantile();
        int spread = 300; // three standard errors of the rank
        assertThat(found.value())
                .isBetween(costs[190_000 - spread] - 2 * found.error(), costs[190_000 + spread] + 2 * found.error());
        assertThat(found.error()).isLessThan(0.02 * found.value());
    }

    private static void assertCovers(Estimate found, double truth, double largestRelativeError) {
        assertThat(found.value()).isCloseTo(truth, within(4 * found.error() + 1e-9 * truth));
        assertThat(found.error()).isLessThanOrEqualTo(Math.max(50, largestRelativeError * truth));
    }
}
