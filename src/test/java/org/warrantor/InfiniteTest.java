package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.warrantor.Fixtures.COSTS;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.result.Evaluation;

class InfiniteTest {
    private static final Map<String, String> PRODUCTS = Map.ofEntries(
            Map.entry("wearing", Fixtures.weibull(2.5, 4)),
            Map.entry("barely wearing", Fixtures.weibull(1.01, 400)),
            Map.entry("improving", Fixtures.weibull(0.7, 4)),
            Map.entry("gamma", "lifetime: {type: gamma, shape: 3, scale: 2}"),
            Map.entry("formula", "lifetime: {type: hazard, hazard: 0.01*exp(age/3)}"),
            Map.entry("rare wearers", "lifetime: {type: weibull, shape: 2, scale: 4, fraction: 0.001}"),
            Map.entry("kijima1", Fixtures.weibull(2.5, 4) + ", repairModel: kijima1"),
            Map.entry("brownProschan", Fixtures.weibull(2.5, 4) + ", repairModel: brownProschan"),
            Map.entry("shrinking", Fixtures.weibull(2, 4) + ", repairModel: {type: quasiRenewal, ratio: 0.99}"),
            Map.entry("idle", Fixtures.weibull(2, 4) + ", usageRate: {type: uniform, min: 0, max: 2}"),
            Map.entry(
                    "long tail",
                    "lifetime: {type: weibull, shape: 2, scale: 1/usageRate}, usageRate: {type: loglogistic, shape: 1.5, scale: 1}"),
            Map.entry(
                    "joint",
                    "lifetime: {type: gumbelBarnett, theta: 0.5, time: {type: exponential, mean: 4}, usage: {type: exponential, mean: 4}}"));

    private static Evaluation evaluate(String product, String warranty, String strategy) {
        return Fixtures.engine(Options.Method.AUTO, 0.02)
                .evaluate(Fixtures.problem(PRODUCTS.get(product), "period: 3, " + warranty, COSTS, strategy), "s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wearing        | renewing: true                  | zones: [{}]                                           | maxDuration
            barely wearing | renewing: true                  | zones: [{}]                                           | maxDuration
            formula        | renewing: true                  | zones: [{}]                                           | maxDuration
            rare wearers   | renewing: true                  | zones: [{}]                                           | maxDuration
            kijima1        | renewing: true                  | zones: [{all: 0.9}]                                   | maxDuration
            wearing        | renewing: true                  | zones: [{until: 1}, {all: replace}]                   | maxDuration
            wearing        | renewing: true                  | zones: [{untilAge: 2, all: replace}, {}]              | maxDuration
            wearing        | renewing: true                  | maintenance: [{every: 1, count: 5, action: replace}]  | maxDuration
            kijima1        | renewing: true                  | maintenance: [{every: 1, action: perfect}]            | maxDuration
            joint          | renewing: true, usageLimit: 3   | zones: [{}]                                           | maxDuration
            shrinking      | maxDuration: 2                  | zones: [{all: 0.4}]                                   | maxClaims
            shrinking      | renewing: false                 | zones: [{until: 2.9}, {rest: 0.4}]                    | maxClaims
            kijima1        | renewing: false                 | maintenance: [{atAge: 1, action: 0.5}]                | Replace at that age
            idle           | usageLimit: 3, region: lShape   | zones: [{}]                                           | slowest
            idle           | usageLimit: 3, region: lShape   | zones: [{all: replace}]                               | slowest
            long tail      | renewing: false                 | zones: [{}]                                           | heaviest
            """)
    void unboundedExpectationIsExplained(String product, String warranty, String strategy, String cure) {
        Evaluation result = evaluate(product, warranty, strategy);
        assertThat(result.infinite()).isTrue();
        assertThat(result.expectedCost().value()).isInfinite();
        assertThat(result.reason().orElseThrow()).contains(cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wearing       | renewing: true, maxDuration: 6                       | zones: [{}]
            wearing       | renewing: true, maxClaims: 5                         | zones: [{}]
            wearing       | renewing: true                                       | zones: [{all: 0.3}]
            wearing       | renewing: true                                       | zones: [{all: {if: age > 4, then: replace}}]
            wearing       | renewing: true                                       | zones: [{all: {if: claims > 2, then: replace}}]
            wearing       | renewing: true                                       | zones: [{until: 1, all: replace}, {all: 0.5}]
            wearing       | renewing: true                                       | zones: [{untilAge: 4, all: replace}, {}]
            wearing       | renewing: true                                       | maintenance: [{every: 2, action: 0.5}]
            wearing       | renewing: true, terms: [{type: rebate, refund: 9}]   | zones: [{}]
            improving     | renewing: true                                       | zones: [{}]
            gamma         | renewing: true                                       | zones: [{}]
            kijima1       | renewing: true                                       | zones: [{all: perfect}]
            brownProschan | renewing: true                                       | zones: [{all: 0.3}]
            joint         | renewing: true, usageLimit: 3                        | zones: [{all: 0.6}]
            shrinking     | maxClaims: 50                                        | zones: [{all: 0.4}]
            shrinking     | renewing: false                                      | zones: [{first: 0.4}]
            shrinking     | renewing: false                                      | zones: [{all: {if: age > 0.5, then: 0.4}}]
            kijima1       | renewing: false                                      | maintenance: [{atAge: 4, action: 0.5}]
            idle          | usageLimit: 3, region: lShape, maxDuration: 9        | zones: [{}]
            long tail     | usageLimit: 3                                        | zones: [{}]
            """)
    void nearMissIsFinite(String product, String warranty, String strategy) {
        Evaluation result = evaluate(product, warranty, strategy);
        assertThat(result.infinite()).isFalse();
        assertThat(result.precisionReached()).isTrue();
        assertThat(result.expectedFailures().value()).isBetween(1e-3, 100.0);
    }

    @Test
    void otherStrategiesStillGetTheirAnswers() {
        assertThat(Fixtures.ENGINE.evaluate(Fixtures.example("battery-renewing", null)))
                .extracting(Evaluation::infinite)
                .containsExactly(false, false, true);
    }
}
