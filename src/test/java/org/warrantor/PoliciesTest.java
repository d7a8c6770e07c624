package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.warrantor.Fixtures.COSTS;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.assertBoth;
import static org.warrantor.Fixtures.assertCovers;
import static org.warrantor.Fixtures.integral;
import static org.warrantor.Fixtures.problem;
import static org.warrantor.Fixtures.weibull;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.result.Evaluation;

/** Terms, caps, renewal and maintenance, each against a closed form. */
class PoliciesTest {
    private static final String POISSON = "lifetime: {type: exponential, rate: 1}";
    private static final String MINIMAL = "zones: [{}]";
    private static final String REPLACE = "zones: [{all: replace}]";

    @Test
    void proRataFallsFromThePhasesStartAndTheCustomerPaysTheRest() {
        Evaluation result = assertBoth(
                problem(POISSON, "period: 3, terms: [{until: 1, type: freeRepair}, {type: proRata}]", COSTS, MINIMAL),
                200,
                3);
        assertCovers(result, result.customerCost(), 100);
        assertCovers(result, result.claimProbability(), -Math.expm1(-3));
    }

    @Test
    void deductibleComesOffTheShare() { // ∫ max(0, 100 (1 − t/2) − 40) dt = 60 × 1.2 / 2
        assertBoth(problem(POISSON, "period: 2, terms: [{type: proRata, deductible: 40}]", COSTS, MINIMAL), 36, 2);
    }

    @Test
    void variationMattersUnderADeductible() {
        double sigma = Math.sqrt(Math.log(1.64));
        double paid = integral(
                        z -> (100 * Math.exp(sigma * z - sigma * sigma / 2) - 120) * Math.exp(-z * z / 2),
                        Math.log(1.2) / sigma + sigma / 2,
                        12)
                / Math.sqrt(2 * Math.PI);
        assertBoth(
                problem(
                        POISSON,
                        "period: 2, terms: [{type: freeRepair, deductible: 120}]",
                        "repair: 100, variation: 0.8",
                        MINIMAL),
                2 * paid,
                2);
    }

    @Test
    void rebateEndsTheWarrantyAndItsVisits() {
        double failed = -Math.expm1(-2);
        Evaluation result = assertBoth(
                problem(
                        POISSON,
                        "period: 2, renewing: false, terms: [{type: rebate, refund: 500}]",
                        "maintenance: 30",
                        "maintenance: [{at: 1, action: 0.5}]"),
                500 * failed + 30 * Math.exp(-1),
                failed);
        assertCovers(result, result.costByKind().refunds(), 500 * failed);
        assertCovers(result, result.costByKind().maintenance(), 30 * Math.exp(-1));
    }

    @Test
    void claimsAreCappedAndCounted() {
        double one = -Math.expm1(-2);
        double two = 1 - 3 * Math.exp(-2);
        assertBoth(problem(POISSON, "period: 2, maxClaims: 1", COSTS, MINIMAL), 100 * one, one);
        assertBoth(
                problem(POISSON, "period: 2, maxClaims: 2", "repair: 100 + 50*claims", MINIMAL),
                100 * one + 150 * two,
                one + two);
    }

    @Test
    void renewingWithReplacementIsAGeometricSeries() {
        double discounted = -Math.expm1(-1.1 * 1.5) / 1.1; // E[exp(−0.1 X); X < 1.5]
        double failed = -Math.expm1(-1.5);
        String costs = COSTS + ", discountRate: 0.1";
        assertBoth(
                problem(POISSON, "period: 1.5, renewing: true", costs, REPLACE),
                400 * discounted / (1 - discounted),
                Math.expm1(1.5));
        assertBoth(
                problem(POISSON, "period: 1.5, renewing: true, maxClaims: 3", COSTS, REPLACE),
                400 * failed * (1 + failed + failed * failed),
                failed * (1 + failed + failed * failed));
    }

    @Test
    void coverThatAlmostNeverEndsKeepsItsDigits() {
        Evaluation result = ENGINE.evaluate(problem(weibull(3, 1), "period: 3, renewing: true", COSTS, REPLACE), "s");
        assertThat(result.precisionReached()).isTrue();
        assertCovers(result, result.expectedFailures(), Math.expm1(27));
    }

    @Test
    void renewingCoverStopsAtItsCap() { // between K and 2K the cover is alive unless the last K had no failure
        double failures = 1 + integral(t -> 1 - Math.exp(-1) * (1 + (t - 1)), 1, 2);
        assertBoth(
                problem(POISSON, "period: 1, renewing: true, maxDuration: 2", COSTS, MINIMAL),
                100 * failures,
                failures);
    }

    @Test
    void renewalRestartsTheZonesButNotTheTimeSinceTheSale() {
        double failures = Math.expm1(1);
        assertBoth(
                problem(POISSON, "period: 1, renewing: true", COSTS, "zones: [{first: replace}]"),
                400 * failures,
                failures);
        double times = (1 - 2 / Math.E) * Math.E * Math.E; // E[X; X < 1] / (1 − F)²
        assertBoth(problem(POISSON, "period: 1, renewing: true", "repair: time", MINIMAL), times, failures);
    }

    @ParameterizedTest
    @ValueSource(strings = {"every: 0.7", "atAge: 0.7", "every: 0.7, count: 5"})
    void visitAtTheVeryEndIsNotMadeWhateverTheRounding(String trigger) { // 3 × 0.7 is below 2.1 in binary
        assertBoth(
                problem(weibull(2, 1), "period: 2.1", COSTS, "maintenance: [{" + trigger + ", action: perfect}]"),
                60 + 147,
                1.47);
    }

    @Test
    void maintenanceComesBeforeAChangeOfZone() { // the visit at age 1 keeps the unit in the first zone for good
        String strategy = "zones: [{untilAge: 1}, {all: replace}], maintenance: [{every: 1, action: perfect, cost: 5}]";
        assertBoth(problem(weibull(2, 1), "period: 3", COSTS, strategy), 310, 3);
    }

    @Test
    void visitsAreDiscountedAndPaidInFull() {
        double cost = 30 * (Math.exp(-0.2) + Math.exp(-0.4));
        assertBoth(
                problem(
                        POISSON,
                        "period: 5, terms: [{type: freeRepair, deductible: 500}]",
                        COSTS + ", discountRate: 0.2",
                        "maintenance: [{every: 1, count: 2, action: 0.5}]"),
                cost,
                5);
    }

    @Test
    void visitsWithRandomOutcomesDoNotMultiplyTheWork() { // E[age] after each visit is (E[age] before) / 2, and h is
        // linear
        double failures = 0;
        double age = 0;
        for (int interval = 0; interval < 60; interval++) {
            failures += 0.01 * (2 * age + 1);
            age = (age + 1) / 2;
        }
        Evaluation result = assertBoth(
                problem(
                        weibull(2, 10) + ", repairModel: brownProschan",
                        "period: 60",
                        COSTS,
                        "maintenance: [{every: 1, action: 0.5}]"),
                59 * 30 + 100 * failures,
                failures);
        assertThat(result.method()).isEqualTo("quadrature");
    }
}
