package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.assertCovers;
import static org.warrantor.Fixtures.engine;
import static org.warrantor.Systems.measures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.internal.lifetime.Duration;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.Lognormal;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.lifetime.Weibull;
import org.warrantor.result.Curve;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.InputException;

class TwoUnitTest {
    private static final double LONG_RUN = Double.POSITIVE_INFINITY;
    private static final String PRICES =
            "repair: 900, maintenance: 200, callOut: 60, systemFailure: 1500, downtime: 2000, operating: 5, crew: 40";
    private static final String PUMP =
            "lifetime: {type: weibull, shape: 3, scale: 18}, repairTime: {type: lognormal, mu: -0.8, sigma: 0.5}";

    /** Several rows ask about one problem. */
    private static final Map<Problem, Evaluation> ANSWERED = new HashMap<>();

    private static final Map<String, Problem> PARSED = new HashMap<>();

    private static Problem pair(String system, double period, String costs) {
        return PARSED.computeIfAbsent(
                "version: 1\nsystem: {type: twoUnit, " + system + "}\ncosts: {" + costs + "}\n"
                        + (Double.isFinite(period) ? "warranty: {period: " + period + "}\n" : ""),
                Problem::parse);
    }

    private static Evaluation evaluate(String system, double period, String costs) {
        return ANSWERED.computeIfAbsent(
                pair(system, period, costs), problem -> ENGINE.evaluate(problem).get(0));
    }

    private static Evaluation simulate(String system, double period, String costs) {
        return engine(Options.Method.SIMULATION, 5e-3)
                .evaluate(pair(system, period, costs))
                .get(0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/two-unit.csv", delimiter = '|')
    void referenceValueIsMet(
            String name,
            String measure,
            double expected,
            double tolerance,
            double period,
            String costs,
            String system) {
        Evaluation result = evaluate(system, period, costs == null ? "" : costs);
        assertThat(measures(result).get(measure).value()).isCloseTo(expected, within(tolerance));
        assertThat(result.method())
                .isEqualTo(
                        system.contains("body") || system.contains("commonCauseLifetime") ? "simulation" : "lattice");
        assertThat(result.precisionReached()).isTrue();
    }

    /** The laws of the thesis's examples, by their closed forms. The second moment is the integral of 2x S(x). */
    @ParameterizedTest
    @CsvSource({
        "weibull, 3, 5, 4.4648976, 2.6333221",
        "lognormal, -1.5, 0.9, 0.33453961, 0.1396618",
        "lognormal, -0.5, 0.9, 0.90937293, 1.0319689",
        "lognormal, 0.5, 0.9, 2.4719319, 7.6252762"
    })
    void lawsOfTheThesisHaveTheirMoments(String type, double first, double second, double mean, double variance) {
        Law law = type.equals("weibull") ? new Weibull(first, second) : new Lognormal(first, second);
        Duration time = new Duration(List.of(new Population(1, law)), Double.NaN);
        double square = 0;
        for (int y = -12; y < 12; y += 2) {
            square += Fixtures.integral(x -> 2 * Math.exp(2 * x) * time.survival(Math.exp(x)), y, y + 2);
        }
        assertThat(time.mean()).isCloseTo(mean, within(1e-6));
        assertThat(square - time.mean() * time.mean()).isCloseTo(variance, within(1e-6));
    }

    /** Chapter 3 of the thesis, for gamma repairs; a shape of 0 stands for a fixed time. */
    @ParameterizedTest
    @CsvSource({"2, 1, 0.05", "0, 1, 0.05", "0, 0.37, 0", "0.5, 2, 0.3", "1, 0.002, 0", "3, 1e-5, 0.001"})
    void exponentialLivesMeetTheClosedForms(double shape, double mean, double c) {
        double rate = 0.2;
        DoubleUnaryOperator transform = s -> shape == 0 ? Math.exp(-s * mean) : Math.pow(1 + s * mean / shape, -shape);
        String repair = shape == 0 ? "fixed, value: " + mean : "gamma, shape: " + shape + ", scale: " + mean / shape;
        String system = "commonCauseRate: " + c
                + ", units: [{lifetime: {type: exponential, rate: 0.2}, repairTime: {type: " + repair + "}}]";
        Evaluation result = evaluate(system, LONG_RUN, "downtime: 1");
        Map<String, Estimate> found = measures(result);
        double a = 2 * rate + c;
        double g = transform.applyAsDouble(rate + c);
        double d = mean * a + g * (1 + c * mean);
        double fromRepair = (a - rate * g) / ((rate + c) * (c + 2 * rate * (1 - g)));
        double decay = new BrentSolver(1e-14, 1e-18, 1e-300)
                .solve(200, x -> 2 * rate * transform.applyAsDouble(rate - x) - 2 * rate + x, 0, rate);
        assertThat(result.method()).isEqualTo("lattice");
        // Repairs that no lattice resolves leave about 0.2 % here, and a simulation of such rare outages far more.
        assertThat(result.precisionReached()).isEqualTo(mean != 0.002);
        assertCovers(result, found.get("availability"), (a - rate * g) / ((rate + c) * d));
        assertCovers(result, found.get("downtime"), 1 - (a - rate * g) / ((rate + c) * d));
        assertCovers(result, found.get("bothUp"), g / d);
        assertCovers(result, found.get("systemFailures"), (a - 2 * rate * g) / d);
        assertCovers(result, found.get("expectedFailures"), (a + c * g) / d);
        assertCovers(result, found.get("mtsf"), (1 + 2 * rate * fromRepair) / a);
        assertCovers(result, found.get("decayRate"), decay + c);
        assertCovers(result, found.get("quasiBothUp"), 1 - decay / rate);
        Evaluation mended = evaluate(system + ", start: oneInRepair", 7, "");
        assertCovers(mended, measures(mended).get("mtsf"), fromRepair);
        Estimate operating = measures(mended).get("operatingTime");
        assertThat(mended.expectedFailures().value())
                .isCloseTo(
                        (rate + c) * operating.value(),
                        within(mended.expectedFailures().error() + (rate + c) * operating.error()));
    }

    /** With two crews and no shocks, each unit is a two-state chain of its own. */
    @Test
    void twoCrewsMakeExponentialUnitsIndependent() {
        Evaluation result = evaluate(
                "crews: 2, interval: 0.7, units: [{lifetime: {type: exponential, rate: 0.3}, repairTime: {type: exponential,"
                        + " rate: 1}}, {lifetime: {type: exponential, rate: 0.5}, repairTime: {type: exponential, rate: 2}}]",
                3,
                "downtime: 1, discountRate: 0.2");
        DoubleUnaryOperator down = t -> 0.3 / 1.3 * Math.expm1(-1.3 * t) * 0.5 / 2.5 * Math.expm1(-2.5 * t);
        double downAgain = (0.3 + Math.exp(-1.3 * 0.7)) / 1.3 * (0.5 + 2 * Math.exp(-2.5 * 0.7)) / 2.5;
        assertCovers(result, measures(result).get("availability"), 1 - down.applyAsDouble(3));
        assertCovers(result, measures(result).get("downtime"), Fixtures.integral(down, 0, 3));
        assertCovers(
                result,
                result.expectedCost(),
                Fixtures.integral(t -> Math.exp(-0.2 * t) * down.applyAsDouble(t), 0, 3));
        assertCovers(result, result.claimProbability(), -Math.expm1(-0.8 * 3));
        assertCovers(
                result,
                measures(result).get("jointAvailability"),
                1 - down.applyAsDouble(3) * (1 - downAgain) - down.applyAsDouble(3.7));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void identitiesHoldForAnyLaws(int crews) {
        String system = "crews: " + crews + ", units: [{" + PUMP + ", maintenanceAge: 9}], interval: ";
        Map<String, Estimate> calm = measures(evaluate(system + 0, 20, ""));
        Evaluation result = evaluate(system + "3, commonCauseRate: 0.03", 20, "");
        Map<String, Estimate> shocked = measures(result);
        ToDoubleFunction<String> value = name -> shocked.get(name).value();
        assertCovers(
                result,
                shocked.get("reliability"),
                Math.exp(-0.03 * 20) * calm.get("reliability").value());
        assertThat(value.applyAsDouble("operatingTime")
                        + value.applyAsDouble("crewTime")
                        + (crews == 1 ? value.applyAsDouble("downtime") : 0))
                .isCloseTo(40, within(1e-7)); // the lattice keeps all its probability
        assertThat(value.applyAsDouble("jointAvailability"))
                .isStrictlyBetween(value.applyAsDouble("intervalReliability"), value.applyAsDouble("availability"));
        for (String name : List.of("intervalReliability", "jointAvailability")) {
            assertThat(calm.get(name).value())
                    .isCloseTo(calm.get("availability").value(), within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        24   | commonCauseRate: 0.02, interval: 2.5, units: [{lifetime: {type: weibull, shape: 3, scale: 18}, repairTime: {type: exponential, mean: 1}, maintenanceAge: 12}]
        11.3 | unit1First: 0.9, commonCauseRate: 0.1, units: [{lifetime: {type: weibull, shape: 2, scale: 8}, repairTime: {type: exponential, mean: 0.7}, maintenanceAge: 5, costs: {repair: 100}}, {lifetime: {type: gamma, shape: 2, scale: 3}, repairTime: {type: gamma, shape: 3, scale: 0.5}, maintenanceAge: 5, opportunityAge: 2.2, costs: {maintenance: 7}}]
        15   | crews: 2, start: oneInRepair, commonCauseRate: 0.1, units: [{lifetime: {type: weibull, shape: 2, scale: 8}, repairTime: {type: lognormal, mu: 0, sigma: 0.6}, maintenanceAge: 6.1}, {lifetime: {type: weibull, shape: 0.8, scale: 9}, repairTime: {type: exponential, mean: 2}, maintenanceAge: 3.7}]
        9    | crews: 2, commonCauseRate: 0.2, units: [{lifetime: {type: weibull, shape: 3, scale: 5}, repairTime: {type: fixed, value: 0.8}, opportunityAge: 2.5}]
        40   | commonCauseRate: 0.01, units: [{lifetime: {type: weibull, shape: 2.5, scale: 15}, repairTime: {type: lognormal, mu: -6, sigma: 0.7}, opportunityAge: 9}]
        Infinity | interval: 1.5, commonCauseRate: 0.05, units: [{lifetime: {type: weibull, shape: 3, scale: 5}, repairTime: {type: gamma, shape: 2, scale: 0.4}, maintenanceAge: 3}]
        """)
    void everyMeasureAgreesWithTheSimulator(double period, String system) {
        String costs = PRICES + (period == LONG_RUN ? "" : ", discountRate: 0.03, variation: 0.5");
        Map<String, Estimate> exact = measures(engine(Options.Method.DETERMINISTIC, 1e-3)
                .evaluate(pair(system, period, costs))
                .get(0));
        Map<String, Estimate> simulated = measures(simulate(system, period, costs));
        assertThat(exact.keySet()).containsAll(simulated.keySet());
        Systems.assertAgree(simulated, 4, exact);
    }

    /** Unit 1 goes at 0.3, 0.7 and 1.1, and each of its jobs ends just as unit 2 is due: sums that rounding would part. */
    @Test
    void fixedTimesTieExactly() {
        Evaluation result = evaluate(
                "units: [{lifetime: {type: fixed, value: 5}, repairTime: {type: fixed, value: 0.1}, maintenanceAge: 0.3}]",
                1.5,
                "maintenance: 1, callOut: 10");
        assertThat(result.method()).isEqualTo("simulation");
        assertThat(measures(result).get("ageMaintenance").value()).isCloseTo(3, within(1e-9));
        assertThat(measures(result).get("opportunityMaintenance").value()).isCloseTo(3, within(1e-9));
        assertThat(result.expectedCost().value()).isCloseTo(36, within(1e-9));
        assertThat(result.precisionReached()).isTrue();
    }

    @Test
    void outageThatNoHistoryShowsIsNotTakenToBeImpossible() {
        String system = "units: [{lifetime: {type: exponential, mean: 1}, repairTime: {type: fixed, value: 1e-9}}]";
        Evaluation result = simulate(system, 1, "repair: 1, downtime: 1000, systemFailure: 1");
        assertThat(measures(result).get("downtime").value()).isZero();
        assertCovers(result, measures(result).get("downtime"), 1e-18); // 2 failures, each d × d/2
        assertCovers(result, result.costByKind().other(), 2e-9);
    }

    @Test
    void instantRepairsWithoutShocksNeverFail() {
        Evaluation result = evaluate(
                "units: [{lifetime: {type: exponential, rate: 0.5}, repairTime: {type: fixed, value: 0}}]",
                6,
                "repair: 1");
        assertCovers(result, result.expectedFailures(), 6);
        assertThat(measures(result).get("mtsf").value()).isInfinite();
        assertThat(measures(result).get("systemFailures").value()).isZero();
        assertCovers(result, measures(result).get("reliability"), 1);
    }

    @Test
    void heavyTailedLifeHasNoDecayRate() {
        Evaluation result = evaluate(
                "units: [{lifetime: {type: lognormal, mu: 0, sigma: 0.7}, repairTime: {type: exponential, mean: 2}}]",
                3,
                "");
        assertThat(measures(result)).containsKey("mtsf").doesNotContainKey("decayRate");
        assertThat(result.notes()).anyMatch(note -> note.contains("exponential decay"));
    }

    @Test
    void maintenanceThatSetsOffTheNextIsWarnedOf() {
        assertThat(evaluate("units: [{" + PUMP + ", opportunityAge: 0.4}]", 5, "")
                        .notes())
                .anyMatch(note -> note.contains("sets off the next"));
    }

    @Test
    void curvePassesThroughTheValuesOfShorterCovers() {
        String system = "commonCauseRate: 0.01, units: [{" + PUMP + ", maintenanceAge: 8}]";
        Curve curve = ENGINE.curve(pair(system, 24, PRICES), "system", new double[] {3, 8, 8.7, 16.4, 24});
        for (Curve.Point point : curve.points()) {
            Map<String, Estimate> alone = measures(evaluate(system, point.time(), PRICES));
            Map.of(
                            "expectedCost", point.cumulativeCost(),
                            "availability", point.availability().orElseThrow(),
                            "reliability", point.reliability().orElseThrow())
                    .forEach((name, figure) -> assertThat(figure.value())
                            .as(name + " at " + point.time())
                            .isCloseTo(
                                    alone.get(name).value(),
                                    within(figure.error() + alone.get(name).error())));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        units: [{UNIT, maintenanceAge: 3}], BODY          | | cannot stand beside a body
        units: [{UNIT}], crews: 2, BODY                   | | must be 1 beside a body
        units: [{UNIT}], crews: 3                         | | must be 1 or 2
        units: [{UNIT}, {UNIT}, {UNIT}]                   | | at most 2 entries
        units: [{UNIT, opportunityAge: 0}]                | | must be greater than 0
        units: [{UNIT}], unit1First: 1.2                  | | between 0 and 1
        units: [{UNIT}], start: used                      | | must be bothNew or oneInRepair
        units: [{UNIT}], commonCauseRate: 1, commonCauseLifetime: {type: fixed, value: 1} | | give one of them
        units: [{UNIT}], commonCauseLifetime: {type: fixed, value: 0} | | as it is a lifetime
        units: [{UNIT}], body: {mode: suspend, lifetimes: [{type: fixed, value: 1}, {type: fixed, value: 1}], repairTimes: [{type: fixed, value: 1}]} | | one law for each
        units: [{UNIT}]                                   | maintenanceDowntime: 1 | not defined for a twoUnit
        """)
    void whatIsNotDefinedIsRefused(String system, String costs, String message) {
        String body =
                "body: {mode: overhaul, lifetimes: [{type: fixed, value: 9}], repairTimes: [{type: fixed, value: 1}]}";
        assertThatThrownBy(() ->
                        evaluate(system.replace("UNIT", PUMP).replace("BODY", body), 5, costs == null ? "" : costs))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
