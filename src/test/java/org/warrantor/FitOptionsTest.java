package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.warrantor.result.FittedModel;
import org.warrantor.result.Fitting;
import org.warrantor.result.InputException;
import org.warrantor.result.Interval;

/** An exponential rate is the failures over the time at risk, which shows what each option did to the data. */
class FitOptionsTest {
    private static final FitOptions EXPONENTIAL = FitOptions.defaults().family("exponential");
    private static final String LIVES = "days,km,status / 10,100,F / 30,150,F / 60,1200,S";

    @TempDir
    Path folder;

    private DataFile file(String rows) throws IOException {
        return DataFile.of(Files.writeString(Files.createTempFile(folder, "data", ".csv"), rows.replace(" / ", "\n")));
    }

    private static void assertRate(DataFile data, FitOptions options, double rate) {
        assertThat(Fixtures.ENGINE
                        .fit(data, options)
                        .models()
                        .get(0)
                        .parameters()
                        .get("rate"))
                .isCloseTo(rate, withinPercentage(1e-5));
    }

    @Test
    void coverLagAndDelayChangeTheTimeAtRisk() throws IOException {
        DataFile lives = file(LIVES);
        assertRate(lives, EXPONENTIAL, 2 / 100.0);
        assertRate(lives, EXPONENTIAL.warrantyPeriod(20), 1 / 50.0);
        assertRate(lives, EXPONENTIAL.usageLimit(800), 2 / 80.0);
        assertRate(lives, EXPONENTIAL.reportLag(10), 2 / 90.0);
        assertRate(lives, EXPONENTIAL.salesDelay(5), 2 / 85.0);
        assertRate(lives, EXPONENTIAL.timeUnit("weeks"), 14 / 100.0);
        assertRate(lives, EXPONENTIAL.column("time", "km"), 2 / 1450.0);
        assertRate(lives, EXPONENTIAL.column("status", "none"), 3 / 100.0);
        assertRate(lives, EXPONENTIAL.failureStatus("S"), 1 / 100.0);
    }

    @Test
    void eachLayoutTakesItsOptions() throws IOException {
        assertRate(file("month,shipped,2024-02,2024-03 / 2024-01,10,1,2"), EXPONENTIAL.exactReturns(), 3 / 19.0);
        assertRate(
                file("unit,days,event / a,5,failure / a,3,wash / a,4,end"),
                EXPONENTIAL.gaps().repairModel("minimal").preventiveStatus("wash"),
                1 / 12.0);
        DataFile claims = file("sold,failed / 01/02/24,11/02/24").dateOrder("dmy");
        DataFile fleet = file("date,count / 2024-02-01,3");
        FitOptions dated = EXPONENTIAL.asOf(LocalDate.of(2024, 2, 21));
        assertRate(claims, dated.fleet(fleet, false), 1 / 70.0);
        assertRate(claims, dated.fleet(fleet, true), 1 / 50.0);
    }

    @Test
    void fileTakesItsLocale() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path path =
                Files.writeString(folder.resolve("data.csv"), "время;статус\n1.500;отказ\n2.500;работает\n", cyrillic);
        assertRate(DataFile.of(path).encoding(cyrillic).decimalMark(','), EXPONENTIAL, 1 / 4000.0);
        assertRate(DataFile.of(path).decimalMark('.').encoding(cyrillic), EXPONENTIAL, 1 / 4.0);
    }

    /** At x times the estimate, k failures lose k (x − 1 − log x); the χ² quantile of 0.9 is 2.7055. */
    @Test
    void resultHoldsLimitsNotesAndAFileForAProblem() throws IOException {
        Fitting fitting =
                Fixtures.ENGINE.fit(file(LIVES), EXPONENTIAL.confidence(0.9).fix("usageExponent", 0));
        FittedModel best = fitting.models().get(0);
        Interval rate = best.intervals().get("rate");
        for (double x : new double[] {rate.lower() / 0.02, rate.upper() / 0.02}) {
            assertThat(2 * (x - 1 - Math.log(x))).isCloseTo(2.7055 / 2, within(1e-3));
        }
        assertThat(best.intervalMethod()).isEqualTo("profile likelihood");
        assertThat(best.aicc()).isCloseTo(6 - 2 * (2 * Math.log(0.02) - 2), within(1e-9));
        assertThat(fitting.usage().orElseThrow().parameters().get("usageMu")).isCloseTo(Math.log(10), within(1e-6));
        assertThat(fitting.timeUnit()).isEqualTo("day");
        assertThat(fitting.notes()).anyMatch(note -> note.contains("3 units, 2 failures"));
        Files.writeString(folder.resolve("fitted.yaml"), fitting.fittedFile());
        Path problem = Files.writeString(folder.resolve("problem.yaml"), """
    version: 1
    units: {time: week, usage: km}
    product: fitted.yaml
    warranty: {period: 10}
    costs: {repair: 1}
    strategies: [{name: patch}]
    """);
        assertThat(Fixtures.ENGINE
                        .evaluate(Problem.load(problem), "patch")
                        .expectedFailures()
                        .value())
                .isCloseTo(1.4, within(1e-5));
    }

    @Test
    void modelWithNoFitComesLastWithItsReason() throws IOException {
        Fitting fitting = Fixtures.ENGINE.fit(file("days,status / 4,S / 5,S / 9,F"), FitOptions.defaults());
        assertThat(fitting.models().get(0).family()).isEqualTo("exponential");
        assertThat(fitting.models().subList(1, 6))
                .allMatch(model ->
                        model.reason().isPresent() && model.parameters().isEmpty());
    }

    @Test
    void badOptionsAreInputExceptions() throws IOException {
        DataFile lives = file(LIVES);
        for (FitOptions options : new FitOptions[] {
            EXPONENTIAL.family("weibul"),
            EXPONENTIAL.confidence(95),
            EXPONENTIAL.reportLag(Double.NaN),
            EXPONENTIAL.fix("shape", 2),
            EXPONENTIAL.gaps()
        }) {
            assertThatThrownBy(() -> Fixtures.ENGINE.fit(lives, options)).isInstanceOf(InputException.class);
        }
        assertThatThrownBy(() -> EXPONENTIAL.column("tiem", "days"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'time'");
        assertThatThrownBy(() -> Fixtures.ENGINE.fit(lives.sheet("1"), EXPONENTIAL))
                .hasMessageContaining("not a workbook");
    }
}
