package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.assertCovers;
import static org.warrantor.Fixtures.engine;
import static org.warrantor.Systems.measures;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.result.Curve;
import org.warrantor.result.Evaluation;
import org.warrantor.result.InputException;

/** What is the same for every type of system. */
class SystemCommandsTest {
    private static final String MACHINE = "quasiRenewal, lifetime: EXP, repairTime: EXP";
    private static final String PAIR = "twoUnit, units: [{lifetime: EXP, repairTime: EXP}]";
    private static final String PART =
            "bivariateRenewal, lifetime: {type: fgmExponential, meanTime: 1, meanUsage: 2, rho: 0.5}, repairScale: 1";

    private static Problem system(String system, String rest) {
        return Problem.parse(
                "version: 1\nsystem: {type: " + system.replace("EXP", "{type: exponential, mean: 1}") + "}\n" + rest);
    }

    /** With instant maintenance, the age at which the share of time up is 0.98 solves U(a) = 49 × 0.1 F(a). */
    @Test
    void promiseOfUptimeBindsTheMaintenanceAge() {
        Evaluation best = ENGINE.optimise(
                        system(
                                "quasiRenewal, lifetime: {type: weibull, shape: 2, scale: 1}, repairTime: {type: fixed, value: 0.1}, maintenanceAge: age",
                                "parameters: {age: {min: 0.05, max: 3}}\ncosts: {repair: 2, maintenance: 1}\nconstraints: [availability >= 0.98]"))
                .get(0);
        double age = new BrentSolver(1e-12)
                .solve(100, a -> Math.sqrt(Math.PI) / 2 * Erf.erf(a) + 4.9 * Math.expm1(-a * a), 0.05, 3);
        assertThat(best.parameters().get("age")).isBetween(age * (1 - 1e-3), age);
        assertThat(best.system().orElseThrow().availability().value()).isGreaterThanOrEqualTo(0.98);
    }

    /** The two-state chain, and the birth-death chain with the weights 1, 2, 2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {MACHINE + "|0.5|0.5", PAIR + "|0.6|0.8", PART + "|0.5|0.5"})
    void longRunHasItsStationaryChances(String system, double availability, double failures) {
        Problem problem = system(system, "costs: {repair: 3, downtime: 7}");
        for (Warrantor engine : new Warrantor[] {ENGINE, engine(Options.Method.SIMULATION, 5e-3)}) {
            Evaluation result = engine.evaluate(problem).get(0);
            assertCovers(result, measures(result).get("availability"), availability);
            assertCovers(result, measures(result).get("averageAvailability"), availability);
            assertCovers(result, result.expectedCost(), 3 * failures + 7 * (1 - availability));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                MACHINE,
                PAIR,
                PART,
                "twoUnit, units: [{lifetime: {type: weibull, shape: 3, scale: 3}, repairTime: {type: exponential, mean: 0.2}, maintenanceAge: 2.9}]",
                "bivariateRenewal, lifetime: {type: bivariateNormal, meanTime: 3, meanUsage: 3, sdTime: 0.5, sdUsage: 0.5, rho: 0}"
            })
    void simulatedCurveFollowsTheDeterministicOne(String system) {
        Problem problem = system(system, "warranty: {period: 3}\ncosts: {repair: 3, downtime: 7, discountRate: 0.2}");
        double[] times = {0.4, 3};
        Curve exact = ENGINE.curve(problem, "system", times);
        Curve simulated = engine(Options.Method.SIMULATION, 3e-3).curve(problem, "system", times);
        assertThat(exact.method()).isNotEqualTo("simulation");
        for (int i = 0; i < times.length; i++) {
            Systems.assertAgree(
                    measures(simulated.points().get(i)),
                    4,
                    measures(exact.points().get(i)));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                MACHINE + ", ratio: 0.5|period: 0",
                PART + "|period: 0, usageLimit: 1",
                PART + "|period: 1, usageLimit: 0"
            })
    void nothingHappensUnderAnEmptyCover(String system, String warranty) {
        Problem problem = system(system, "warranty: {" + warranty + "}\ncosts: {repair: 3, downtime: 7}");
        for (Warrantor engine : new Warrantor[] {ENGINE, engine(Options.Method.SIMULATION, 5e-3)}) {
            Evaluation result = engine.evaluate(problem).get(0);
            assertThat(result.expectedCost().value()).isZero();
            assertThat(result.expectedFailures().value()).isZero();
            assertThat(measures(result).get("availability").value()).isEqualTo(1);
            assertThat(result.precisionReached()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fgmExponential, meanTime: 2, meanUsage: 4, rho: -0.7",
                "downtonExponential, meanTime: 2, meanUsage: 4, rho: 0.6",
                "bivariateNormal, meanTime: 2, meanUsage: 4, sdTime: 0.5, sdUsage: 1, rho: 0.4",
                "linearUsage, meanTime: 2, meanAlpha: 2, beta: 0.3",
                "logisticUsage, meanTime: 2, meanAlpha: 1, beta: 3",
                "quadraticUsage, meanTime: 2, meanAlpha: 0.5, beta: 1, gamma: 0.2",
                "powerUsage, meanTime: 2, meanAlpha: 2, exponent: 0.7"
            })
    void productThatIsReplacedFailsAsTheSystemDoes(String law) {
        String lifetime = "lifetime: {type: " + law + "}";
        String cover = "period: 4, usageLimit: 6.5";
        Evaluation system = ENGINE.evaluate(system("bivariateRenewal, " + lifetime, "warranty: {" + cover + "}"))
                .get(0);
        Evaluation product = engine(Options.Method.AUTO, 3e-3)
                .evaluate(Fixtures.problem(lifetime, cover, Fixtures.COSTS, "zones: [{all: replace}]"))
                .get(0);
        assertThat(product.expectedFailures().value())
                .isCloseTo(
                        system.expectedFailures().value(),
                        within(4 * product.expectedFailures().error()
                                + system.expectedFailures().error()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                MACHINE + "|warranty: {period: 1, renewing: true}|not defined for a quasiRenewal",
                MACHINE + "|warranty: {period: 1, usageLimit: 3}|not defined for a quasiRenewal",
                MACHINE + "|costs: {callOut: 1}|not defined for a quasiRenewal",
                MACHINE + "|costs: {discountRate: 0.1}|no meaning in the long run",
                MACHINE + "|strategies: [{name: s}]|cannot stand beside strategies",
                MACHINE + ", ratio: 0.9|costs: {}|only if every cycle is like the first",
                MACHINE + ", ratio: 0|warranty: {period: 1}|must be greater than 0",
                MACHINE + ", maintenanceAge: 1e-9|warranty: {period: 1}|which is the limit",
                MACHINE + ", maintenanceTime: 3|warranty: {period: 1}|write {type: fixed, value: 3}",
                "quasiRenewal, lifetime: {type: fixed, value: 1}|warranty: {period: 1}|cannot be fixed",
                PAIR + "|warranty: {period: 1e9}|which is the limit"
            })
    void whatIsNotDefinedIsRefused(String system, String rest, String message) {
        assertThatThrownBy(() -> ENGINE.evaluate(system(system, rest)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
