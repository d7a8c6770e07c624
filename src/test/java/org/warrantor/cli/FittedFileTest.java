package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.Problem;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.problem.Uncertainty;

class FittedFileTest {
    /** As release 0.2 writes it. It may never be changed: every later release must read it. */
    private static final Path STORED = Path.of("src/test/resources/fitted-version-1.yaml");

    @TempDir
    Path folder;

    private Path problem(String units) throws IOException {
        return Files.writeString(
                folder.resolve("problem.yaml"),
                "version: 1\nunits: {" + units
                        + "}\nproduct: fitted.yaml\nwarranty: {period: 2}\ncosts: {repair: 1}\nstrategies: [{name: patch}]\n");
    }

    private Run evaluate(String units) throws IOException {
        return Run.of("evaluate \"" + problem(units) + "\" --format json");
    }

    private JsonNode fit(String rows, String options) throws IOException {
        return new Fits(folder).json(rows, options + " --out \"" + folder.resolve("fitted.yaml") + "\"");
    }

    private static double failures(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper()
                .readTree(run.out())
                .at("/results/0/expectedFailures/value")
                .asDouble();
    }

    /** Under minimal repair the expected failures are H at the end of cover. */
    @ParameterizedTest
    @ValueSource(strings = {"weibull", "lognormal", "loglogistic", "gamma", "normal", "exponential"})
    void fitInMonthsServesAProblemInYears(String family) throws IOException {
        JsonNode fit = fit("months,status,n / 9,F,1 / 15,F,2 / 19,F,2 / 24,F,3 / 30,S,9", "--family " + family);
        Run run = evaluate("time: Years");
        assertThat(run.err()).contains("12 months to the year");
        assertThat(failures(run))
                .isCloseTo(
                        -Math.log1p(
                                -fit.at("/nonParametric/points/3/fitted/value").asDouble()),
                        withinPercentage(1e-4));
    }

    /** E[(2 / scale)^shape r^(shape × exponent)] for a lognormal r of median 1. */
    @Test
    void usageReachesTheProblem() throws IOException {
        JsonNode usage = fit(
                        "days,km,status / 90,900,F / 200,1100,F / 300,2900,F / 420,1500,F / 500,1900,S / 500,,S",
                        "--family weibull --fix usageExponent=0.5")
                .at("/usage/parameters");
        double shape = usage.get("shape").asDouble();
        double expected = Math.pow(730.5 / usage.get("scale").asDouble(), shape)
                * Math.exp(Math.pow(0.5 * shape * usage.get("usageSigma").asDouble(), 2) / 2);
        assertThat(failures(evaluate("time: year, usage: km"))).isCloseTo(expected, withinPercentage(1e-3));
        assertThat(evaluate("time: year, usage: miles").err()).contains("only calendar units");
    }

    @Test
    void fileIsFoundBesideTheProblemOrNamedAsMissing() throws IOException {
        Run run = evaluate("time: year");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("problem.yaml:3:", folder.resolve("fitted.yaml").toString(), "no such file");
    }

    @Test
    void modelWithEveryParameterHeldIsAProductToo() throws IOException {
        fit("years,status / 1,F / 3,S", "--family weibull --fix shape=2 --fix scale=4");
        assertThat(failures(evaluate("time: year"))).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void unitsThatDoNotMatchNeverPassUnnoticed() throws IOException {
        fit("miles,status / 4,F / 9,F / 11,S", "--family weibull");
        assertThat(evaluate("time: year").status()).isEqualTo(2);
        assertThat(evaluate("time: mile").err()).isEmpty();
        assertThat(evaluate("").err()).contains("warning", "this problem states no unit of time");
        assertThatThrownBy(() -> Problem.load(problem(""))).hasMessageContaining("state units.time");
        fit("age,status / 4,F / 9,F / 11,S", "--family weibull");
        assertThat(evaluate("time: year").err()).contains("warning", "fitted.yaml states no unit of time");
    }

    /** The coordinates are log shape, log H at the reference age of one year, and the angle whose squared sine is the degree. */
    @Test
    void versionOneStillOpens() throws IOException {
        Files.copy(STORED, folder.resolve("fitted.yaml"));
        Run run = evaluate("time: year");
        assertThat(failures(run)).isCloseTo(Math.pow(24.0 / 30, 2.5), within(1e-9));
        assertThat(run.out()).contains("\"fittedDegree\": 0.25");
        Uncertainty uncertainty =
                ProblemReader.read(TextFile.read(problem("time: year"))).uncertainty();
        assertThat(uncertainty.parameters()).containsExactly("fittedShape", "fittedScale", "fittedDegree");
        assertThat(uncertainty.point())
                .containsExactly(new double[] {Math.log(2.5), -2.5 * Math.log(2.5), Math.PI / 6}, within(1e-12));
        assertThat(uncertainty.root()[1]).containsExactly(new double[] {0, 0.1, 0}, within(1e-12));
        assertThat(uncertainty.values().apply(new double[] {Math.log(2), Math.log(0.25), Math.PI / 4}))
                .containsExactly(new double[] {2, 2, 0.5}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version: 1 | version: 2 | reads only version 1
            [0.04, 0, 0] | [-1, 0, 0] | positive definite
            [0.04, 0, 0] | [0.04, 0.01, 0] | not symmetric
            [0.04, 0, 0] | [0.04] | 3 rows of 3 numbers
            shape: 2.5 | shape: -2 | shape must be
            [shape, scale, degree] | [scale, shape, degree] | in the order
            fit: | fat: | not a fitted file
            """)
    void damagedFileIsRefused(String sound, String damaged, String message) throws IOException {
        Files.writeString(
                folder.resolve("fitted.yaml"), Files.readString(STORED).replace(sound, damaged));
        Run run = evaluate("time: year");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("fitted.yaml:", message);
    }
}
