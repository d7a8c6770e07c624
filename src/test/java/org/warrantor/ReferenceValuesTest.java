package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.example;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;

/** The examples against values that were computed outside this engine; each data file says how. */
class ReferenceValuesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/examples.csv", delimiter = '|')
    void examplesMatchWithinBothErrors(
            String name,
            String settings,
            String strategy,
            double cost,
            double costDoubt,
            double failures,
            double failuresDoubt) {
        Evaluation result = ENGINE.evaluate(example(name, settings), strategy);
        assertThat(result.precisionReached()).isTrue();
        assertThat(result.expectedCost().value())
                .isCloseTo(
                        cost,
                        within(4 * Math.hypot(costDoubt, result.expectedCost().error())));
        assertThat(result.expectedFailures().value())
                .isCloseTo(
                        failures,
                        within(4
                                * Math.hypot(
                                        failuresDoubt, result.expectedFailures().error())));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/thesis-optima.csv", delimiter = '|')
    void optimaOfTheThesisAreFound(String name, String settings, double least) {
        assertThat(ENGINE.optimise(example(name, settings))
                        .get(0)
                        .expectedCost()
                        .value())
                .isCloseTo(least, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/thesis-table-9.1.csv", delimiter = '|')
    void bivariateTableIsReproduced(
            double degree, double usageDegree, double printed, double recomputed, double doubt) {
        Estimate failures = Fixtures.engine(Options.Method.AUTO, 3e-3)
                .evaluate(example("bivariate-weibull", "d=" + degree + " g=" + usageDegree), "same degrees throughout")
                .expectedFailures();
        assertThat(failures.value()).isCloseTo(recomputed, within(4 * Math.hypot(doubt, failures.error())));
        assertThat(failures.value())
                .isCloseTo(printed, within(4 * Math.hypot(Math.sqrt(40) * doubt, failures.error())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gearbox          | always replace   | volterra
            many-zones       | eight zones      | quadrature
            kijima-1         | imperfect repair | volterra
            kijima-2         | imperfect repair | sweep
            brown-proschan   | repair           | sweep
            battery-renewing | replace          | series
            battery-renewing | recondition      | series
            compressor       | two visits       | quadrature
            compressor       | periodic         | quadrature
            compressor       | age replacement  | volterra
            truck            | serviced         | quadrature
            lemon            | always patch     | simulation
            """)
    void methodIsChosenAndNamed(String name, String strategy, String method) {
        assertThat(ENGINE.evaluate(example(name, null), strategy).method()).isEqualTo(method);
    }
}
