package org.warrantor.internal.availability.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.internal.formula.Place;
import org.warrantor.result.AvailabilityEstimate;
import org.warrantor.result.Interval;

class EstimatorTest {
    private static final Place HERE = Place.of("test");

    private static double[] numbers(String list) {
        return list == null
                ? new double[0]
                : Stream.of(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** From settings such as "model=upDown;up=5 6;down=1 2;t=3". */
    private static EstimatorResult estimate(String settings) {
        Map<String, String> given = new HashMap<>();
        Prior prior = Prior.none(HERE);
        for (String setting : settings.split(";", -1)) {
            String[] sides = setting.split("=", 2);
            given.put(sides[0], sides[1]);
            if (sides[0].startsWith("mean") || sides[0].contains("Rate")) {
                prior = prior.with(sides[0], Double.parseDouble(sides[1]));
            }
        }
        ToDoubleFunction<String> number = key -> Double.parseDouble(given.getOrDefault(key, "0"));
        UpDownLog log = new UpDownLog(
                numbers(given.get("up")),
                numbers(given.get("down")),
                number.applyAsDouble("openUp"),
                number.applyAsDouble("openDown"),
                "",
                HERE);
        Inquiry inquiry = new Inquiry(
                given.getOrDefault("model", "upDown"),
                given.get("estimator"),
                given.getOrDefault("interval", ""),
                0.9,
                List.of(number.applyAsDouble("t")),
                prior,
                (int) number.applyAsDouble("cycleShape"),
                (int) number.applyAsDouble("upShape"));
        return Estimator.estimate(log, inquiry, List.of()).get(0);
    }

    private static double quantity(String name, EstimatorResult result) {
        AvailabilityEstimate.Point point = result.points().get(0);
        Interval interval = name.startsWith("steady")
                ? result.steadyState()
                : name.startsWith("raw")
                        ? result.raw(point.time())
                        : name.startsWith("average")
                                ? point.averageAvailability().orElseThrow()
                                : point.availability();
        return switch (name) {
            case "upShape" -> result.stages().get(0).phases();
            case "cycleShape" -> result.stages().get(1).phases();
            default ->
                name.endsWith("Lower")
                        ? interval.lower()
                        : name.endsWith("Upper") ? interval.upper() : interval.value();
        };
    }

    /**
     * McCahon's samples and tables, with their errata corrected by an independent calculation. A spread is over several
     * samples. Her two whole data sets stand here as their totals, which is all that their steady state depends on.
     */
    @ParameterizedTest
    @CsvFileSource(resources = "/availability-estimators.csv", numLinesToSkip = 1)
    void referenceValuesAreMet(String quantity, String settings, double expected, double tolerance) {
        var values = Stream.of(settings.split("\\|"))
                .mapToDouble(one -> quantity(quantity, estimate(one)))
                .summaryStatistics();
        assertThat(values.getMax() - (quantity.equals("spread") ? values.getMin() : 0))
                .isCloseTo(expected, within(Math.min(tolerance, 1e-8))); // the expected values have nine digits
    }

    @ParameterizedTest
    @CsvSource({
        "0.5,1,0.5,1,3",
        "3,3000,3,300,50",
        "2000,1e6,1,7,20",
        "1,100,5000,5e5,400",
        "8,1,8,5,0.01",
        "40,4e9,40,4,1e3"
    })
    void meansAndLimitsAgreeWithDrawsOfTheRates(double r, double s, double w, double u, double time) {
        UpDown model = new UpDown(new GammaRate(r, s), new GammaRate(w, u), true, false);
        int n = 40_000;
        double[] beta = new GammaDistribution(new Well19937c(1), r, 1 / s).sample(n);
        double[] eta = new GammaDistribution(new Well19937c(2), w, 1 / u).sample(n);
        for (boolean average : List.of(false, true)) {
            Limits limits = average ? model.average(time, 0.05) : model.point(time, 0.05);
            double[] draws = new double[n];
            Arrays.setAll(draws, i -> {
                double x = (beta[i] + eta[i]) * time;
                return 1 - beta[i] / (beta[i] + eta[i]) * (average ? 1 + Math.expm1(-x) / x : -Math.expm1(-x));
            });
            double tail = 4 * Math.sqrt(0.05 * 0.95 / n);
            assertThat(Arrays.stream(draws).filter(g -> g < limits.lower()).count() / (double) n)
                    .isCloseTo(0.05, within(tail));
            assertThat(Arrays.stream(draws).filter(g -> g > limits.upper()).count() / (double) n)
                    .isCloseTo(0.05, within(tail));
            assertThat(Arrays.stream(draws).average().orElseThrow())
                    .isCloseTo(limits.value(), within(2 * (limits.upper() - limits.lower()) / Math.sqrt(n)));
        }
    }

    @Test
    void theIdentitiesOfThePosteriorMeanHold() {
        double infinite = Double.POSITIVE_INFINITY;
        assertThat(new UpDown(new GammaRate(0.5, 7), new GammaRate(3, 7), true, false)
                        .point(infinite, 0.05)
                        .value())
                .isCloseTo(3 / 3.5, within(1e-11));
        UpDown model = new UpDown(new GammaRate(4, 3000), new GammaRate(2, 50), true, false);
        UpDown later = new UpDown(new GammaRate(4, 3040), new GammaRate(2, 90), true, false);
        double decay = Math.pow(3000 / 3040.0, 4) * Math.pow(50 / 90.0, 2);
        assertThat(model.point(40, 0.05).value())
                .isCloseTo(
                        model.point(infinite, 0.05).value()
                                + decay * (1 - later.point(infinite, 0.05).value()),
                        within(1e-11));
        assertThat(model.point(1e12, 0.05).lower())
                .isCloseTo(model.point(infinite, 0.05).lower(), within(1e-11));
    }

    @Test
    void intervalsCoverTheTruthAsOftenAsTheySay() {
        Random random = new Random(5);
        double truth = 1 - UpDown.down(0.001, 0.01, 50, false);
        int covered = 0;
        for (int log = 0; log < 400; log++) {
            GammaRate up = new GammaRate(
                    3, random.doubles(3).map(x -> -1000 * Math.log(x)).sum());
            GammaRate down = new GammaRate(
                    3, random.doubles(3).map(x -> -100 * Math.log(x)).sum());
            Limits limits = new UpDown(up, down, false, false).point(50, 0.05);
            covered += limits.lower() < truth && truth < limits.upper() ? 1 : 0;
        }
        assertThat(covered).isBetween(342, 378); // three standard errors
    }

    @Test
    void erlangCyclesMeetTheirClosedFormsAndSettle() {
        CycleUp exponential = new CycleUp(1, new GammaRate(3, 300), 1, new GammaRate(3, 240), false);
        assertThat(exponential.point(70, 0.05).value()).isCloseTo(0.8 + 0.2 * Math.exp(-70 / 80.0), within(1e-11));
        for (boolean bayes : List.of(false, true)) {
            CycleUp regular = new CycleUp(150, new GammaRate(3000, 2000), 90, new GammaRate(1800, 1700), bayes);
            assertThat(regular.point(1e9, 0.05).value())
                    .isCloseTo(regular.point(Double.POSITIVE_INFINITY, 0.05).value(), within(1e-9));
        }
        // By 2.7 mean cycles only a few can have ended, so the density of ends is a short sum of Erlang densities.
        GammaDistribution life = new GammaDistribution(null, 90, 1700 / 1800.0);
        double up = 1 - life.cumulativeProbability(270);
        for (int ends = 1; ends <= 4; ends++) {
            GammaDistribution end = new GammaDistribution(null, 150 * ends, 2000 / 3000.0);
            for (int i = 0; i < 2700; i++) {
                up += 0.1 * end.density(0.1 * i + 0.05) * (1 - life.cumulativeProbability(269.95 - 0.1 * i));
            }
        }
        CycleUp regular = new CycleUp(150, new GammaRate(3000, 2000), 90, new GammaRate(1800, 1700), false);
        assertThat(regular.point(270, 0.05).value()).isCloseTo(up, within(1e-6)); // the midpoint rule's error
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"model=upDown;estimator=mle", "model=upDown;estimator=bayes", "model=cycleUp;estimator=bayes"})
    void theUnitOfTimeChangesNothing(String choice) {
        String settings = choice + ";up=6# 20# 11#;down=1# 3# 0.5#;meanUp=9#;meanDown=2#;t=7#";
        Interval plain = estimate(settings.replace("#", "")).points().get(0).availability();
        for (String scale : List.of("e-80", "e80")) {
            Interval scaled =
                    estimate(settings.replace("#", scale)).points().get(0).availability();
            assertThat(new double[] {scaled.value(), scaled.lower(), scaled.upper()})
                    .containsExactly(new double[] {plain.value(), plain.lower(), plain.upper()}, within(1e-10));
        }
    }

    @Test
    void extremeLogsGiveOrderedLimits() {
        Random random = new Random(6);
        for (int trial = 0; trial < 150; trial++) {
            int reach = trial % 2 == 0 ? 99 : 6;
            Supplier<String> time = () -> "1e" + (random.nextInt(2 * reach) - reach);
            EstimatorResult result = estimate((trial % 3 == 0 ? "model=cycleUp;cycleShape=3;upShape=2;" : "")
                    + "estimator=" + (random.nextBoolean() ? "mle" : "bayes") + ";up=" + time.get() + ";down="
                    + time.get()
                    + ";meanUp=" + time.get() + ";meanDown=" + time.get() + ";t=" + time.get());
            for (Interval interval :
                    List.of(result.steadyState(), result.points().get(0).availability())) {
                assertThat(interval.value()).isBetween(0.0, 1.0);
                assertThat(interval.lower()).isBetween(0.0, interval.upper());
            }
        }
    }
}
