package org.warrantor.internal.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.DataFile;
import org.warrantor.FitOptions;
import org.warrantor.Fixtures;
import org.warrantor.ForecastOptions;
import org.warrantor.result.Forecast;
import org.warrantor.result.InputException;
import org.warrantor.result.Reserve;

/** Most tests hold every parameter, so that a closed form gives the whole answer. In a table, " / " ends a row. */
class ForecasterTest {
    private static final Path HEAT_PUMP = Path.of("problems/heat-pump/returns.csv");

    /** 1,000 units shipped in each of three months, of which 990, 995 and 998 survive at the ages 3, 2 and 1. */
    private static final String CHART =
            "month,shipped,2024-02,2024-03,2024-04 / 2024-01,1000,2,3,5 / " + "2024-02,1000,,1,4 / 2024-03,1000,,,2";

    private static final FitOptions KNOWN =
            FitOptions.defaults().family("weibull").fix("shape", 2).fix("scale", 20);

    @TempDir
    Path folder;

    private Forecast forecast(String rows, ForecastOptions options) throws IOException {
        Path file = Files.writeString(folder.resolve("data.csv"), rows.replace(" / ", "\n") + "\n");
        return Fixtures.ENGINE.forecast(DataFile.of(file), options);
    }

    private static double hazard(double age) {
        return Math.pow(Math.max(0, age) / 20, 2);
    }

    /** The chance under {@link #KNOWN} that a unit which works at one age has failed by another. */
    private static double fails(double from, double to) {
        return -Math.expm1(hazard(from) - hazard(Math.max(from, to)));
    }

    private static Forecast.Count inAll(Forecast forecast) {
        return forecast.periods().get(forecast.periods().size() - 1).cumulativeFailures();
    }

    private static void assertExpects(Forecast.Count count, double claims) {
        assertThat(count.value()).isCloseTo(claims, within(4 * count.error() + 1e-11 * claims));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 10, 0.95",
        "1, 0.01, 0.9999",
        "30, 40, 0.95",
        "500, 2, 0.5",
        "1e8, 1e-6, 0.99",
        "1e8, 5, 0.9999",
        "1e8, 45, 0.9"
    })
    void unitsOfOneAgeGiveABinomialCount(double units, double time, double confidence) throws IOException {
        Forecast forecast = forecast(
                "time,status,count / 3,failed,1 / 5,survived," + (long) units,
                ForecastOptions.of(KNOWN.confidence(confidence))
                        .periods(1)
                        .periodLength(time)
                        .cost(7));
        BinomialDistribution law = new BinomialDistribution((int) units, fails(5, 5 + time));
        double smoothing = law.getNumericalVariance() > 1e4 ? 1 + 2e-3 * Math.sqrt(law.getNumericalVariance()) : 0;
        assertExpects(inAll(forecast), law.getNumericalMean());
        assertThat(inAll(forecast).lower())
                .isCloseTo(law.inverseCumulativeProbability((1 - confidence) / 2), within(smoothing));
        assertThat(inAll(forecast).upper())
                .isCloseTo(law.inverseCumulativeProbability((1 + confidence) / 2), within(smoothing));
        Reserve.Amounts reserve = forecast.reserve().orElseThrow();
        assertThat(reserve.quantile().value())
                .isCloseTo(
                        7.0 * law.inverseCumulativeProbability(confidence),
                        within(2 * reserve.quantile().error()));
        assertThat(reserve.standardDeviation().value())
                .isCloseTo(7 * Math.sqrt(law.getNumericalVariance()), withinPercentage(1e-6));
        assertThat(reserve.fitMargin()).isZero();
    }

    @Test
    void unitsThatAreSureToFailLeaveNoDoubt() throws IOException {
        Forecast forecast = forecast(CHART, ForecastOptions.of(KNOWN).periods(2).periodLength(1000));
        assertThat(List.of(inAll(forecast).lower(), inAll(forecast).upper())).containsOnly(2983.0);
        assertThat(forecast.periods().get(1).expectedFailures().upper()).isZero();
    }

    @Test
    void claimsStopWhereCoverDoes() throws IOException {
        Forecast forecast = forecast(CHART, ForecastOptions.of(KNOWN.warrantyPeriod(4)));
        assertThat(forecast.periods()).hasSize(3);
        assertExpects(inAll(forecast), 990 * fails(3, 4) + 995 * fails(2, 4) + 998 * fails(1, 4));
        assertExpects(forecast.periods().get(2).expectedFailures(), 998 * (fails(1, 4) - fails(1, 3)));
        assertThat(forecast(
                                CHART,
                                ForecastOptions.of(KNOWN.warrantyPeriod(4))
                                        .periods(2)
                                        .cost(1))
                        .notes())
                .anyMatch(note -> note.startsWith("After the last period, 17 more claims"));
    }

    @Test
    void aLongCoverGetsLongerPeriods() throws IOException {
        Forecast forecast = forecast(
                "time,status,count / 3,failed,1 / 5,survived,10", ForecastOptions.of(KNOWN.warrantyPeriod(5005)));
        assertThat(forecast.periodLength()).isEqualTo(100);
        assertThat(forecast.periods()).hasSize(50);
    }

    @Test
    void claimsOfTheReportLagAreUnreportedAndInTheReserve() throws IOException {
        Forecast forecast = forecast(
                CHART, ForecastOptions.of(KNOWN.reportLag(1)).periods(1).cost(10));
        assertExpects(forecast.unreported().orElseThrow(), 995 * fails(2, 3) + 999 * fails(1, 2) + 1000 * fails(0, 1));
        double whole = 995 * fails(2, 4) + 999 * fails(1, 3) + 1000 * fails(0, 2);
        assertExpects(
                inAll(forecast), whole - forecast.unreported().orElseThrow().value());
        assertThat(forecast.reserve().orElseThrow().expectedCost().value()).isCloseTo(10 * whole, within(1e-8));
    }

    @Test
    void unitsAndFutureSalesWaitOnTheShelf() throws IOException {
        Forecast forecast = forecast(
                CHART, ForecastOptions.of(KNOWN.salesDelay(0.5)).periods(2).sales(400));
        assertExpects(
                inAll(forecast),
                990 * fails(2.5, 4.5)
                        + 995 * fails(1.5, 3.5)
                        + 998 * fails(0.5, 2.5)
                        + 400 * (fails(0, 1.5) + fails(0, 0.5)));
    }

    @Test
    void intervalsForecastAsTheChartThatTheyRestate() throws IOException {
        ForecastOptions options =
                ForecastOptions.of(FitOptions.defaults().family("weibull")).periods(3);
        Forecast.Count chart = inAll(forecast(CHART, options));
        Forecast.Count intervals =
                inAll(forecast("start,end,count / 0,1,5 / 1,2,7 / 2,3,5 / 3,*,990 / 2,*,995 / 1,*,998", options));
        assertThat(intervals.value()).isCloseTo(chart.value(), withinPercentage(1e-4));
        assertThat(intervals.upper()).isEqualTo(chart.upper());
    }

    @Test
    void datedClaimsCountTheirSurvivorsFromTheLastDay() throws IOException {
        Forecast forecast = forecast(
                "sale date,claim date / 2024-03-01,2024-03-05 / 2024-03-01, / 2024-03-07, / 2024-03-07,",
                ForecastOptions.of(KNOWN.asOf(LocalDate.of(2024, 3, 11)))
                        .periods(1)
                        .periodLength(7));
        assertExpects(inAll(forecast), fails(10, 17) + 2 * fails(4, 11));
    }

    @Test
    void aUsageLimitEndsEachUnitsCoverAtItsOwnRate() throws IOException { // at the ages 10, 20 and 5
        Forecast forecast = forecast(
                "time,status,mileage,count / 2,failed,200,1 / 4,survived,400,50 / 4,survived,200,30 / 6,survived,1200,9",
                ForecastOptions.of(KNOWN.usageLimit(1000)).periods(1).periodLength(12));
        assertExpects(inAll(forecast), 50 * fails(4, 10) + 30 * fails(4, 16));
        assertThat(forecast.notes()).anyMatch(note -> note.startsWith("After the last period, 4.98 more claims"));
    }

    @Test
    void aBacktestIsTheForecastThatTheEarlierChartGave() throws IOException {
        List<String> lines = Files.readAllLines(HEAT_PUMP);
        String earlier = lines.subList(1, lines.size() - 1).stream()
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .collect(Collectors.joining("\n"));
        ForecastOptions options = ForecastOptions.of(FitOptions.defaults().family("weibull"));
        Forecast.Count then = inAll(forecast(earlier, options.periods(1).sales(520)));
        Forecast tested = Fixtures.ENGINE.forecast(DataFile.of(HEAT_PUMP), options.backtest(1));
        assertThat(inAll(tested).value()).isCloseTo(then.value(), withinPercentage(1e-4));
        assertThat(tested.periods().get(0).observedFailures())
                .hasValue(lines.stream()
                        .skip(2)
                        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                        .sum());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,status / 3,failed / 5,survived | 1   | 1 | needs to know when each claim was made
            CHART                               | 0.5 | 1 | cannot split a column
            CHART                               | 1   | 3 | leaves no failure to fit
            """)
    void aBacktestThatCannotBeMadeIsRefused(String rows, double length, int hidden, String reason) {
        ForecastOptions options = ForecastOptions.of(KNOWN).periodLength(length).backtest(hidden);
        assertThatThrownBy(() -> forecast(rows.replace("CHART", CHART), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    /** Unit a was last repaired at 25 and is 30 old; b never was, and is 12. */
    private static final String HISTORIES = "unit,time,event / a,10,failure / a,25,failure / a,30,end / b,12,end";

    @Test
    void minimalRepairsArePoisson() throws IOException {
        FitOptions fit = KNOWN.repairModel("minimal").warrantyPeriod(45).reportLag(2);
        Forecast forecast = forecast(
                HISTORIES, ForecastOptions.of(fit).periods(2).periodLength(10).sales(3));
        double claims = hazard(45) - hazard(30) + hazard(32) - hazard(12) + 3 * (hazard(20) + hazard(10));
        assertExpects(inAll(forecast), claims);
        assertExpects(forecast.unreported().orElseThrow(), hazard(30) - hazard(28) + hazard(12) - hazard(10));
        assertThat(inAll(forecast).upper())
                .isEqualTo(new PoissonDistribution(claims).inverseCumulativeProbability(0.975));
    }

    @Test
    void aBacktestOfHistoriesHidesEachUnitsLastStretch() throws IOException {
        Forecast forecast = forecast(
                HISTORIES,
                ForecastOptions.of(KNOWN.repairModel("minimal")).periodLength(7).backtest(2));
        assertThat(forecast.periods().stream()
                        .map(period -> period.observedFailures().orElseThrow()))
                .containsExactly(0.0, 1.0);
        assertExpects(inAll(forecast), hazard(30) - hazard(16) + hazard(12));
    }

    /** Against a plain simulation of the two units from their virtual ages, which are worked out by hand. */
    @ParameterizedTest
    @CsvSource({"perfect, 1, 5", "kijima1, 0.6, 15", "kijima2, 0.6, 12.6"})
    void otherRepairsGoOnFromEachUnitsVirtualAge(String model, double degree, double virtualAge) throws IOException {
        FitOptions fit = KNOWN.repairModel(model);
        Forecast forecast = forecast(
                HISTORIES,
                ForecastOptions.of(degree < 1 ? fit.fix("degree", degree) : fit)
                        .periods(1)
                        .periodLength(150)
                        .cost(1));
        SplittableRandom random = new SplittableRandom(1);
        boolean sinceLast = model.equals("kijima1");
        double[] totals = new double[40_000];
        Arrays.setAll(
                totals,
                i -> failures(virtualAge, virtualAge - 5, degree, sinceLast, random)
                        + failures(12, 0, degree, sinceLast, random));
        Arrays.sort(totals);
        double mean = Arrays.stream(totals).average().orElseThrow();
        double deviation = Math.sqrt(
                Arrays.stream(totals).map(x -> Math.pow(x - mean, 2)).average().orElseThrow());
        Forecast.Count count = inAll(forecast);
        assertThat(count.value()).isCloseTo(mean, within(4 * Math.hypot(count.error(), deviation / 200)));
        assertThat(forecast.reserve().orElseThrow().standardDeviation().value())
                .isCloseTo(deviation, withinPercentage(2));
        assertThat(count.lower()).isCloseTo(totals[1000], within(1.0));
        assertThat(count.upper()).isCloseTo(totals[39_000], within(1.0));
    }

    /** Perfect repairs of an exponential life are simulated, though they are a Poisson process. */
    @Test
    void largeSalesDoNotCrowdOutTheUnitsInTheField() throws IOException {
        StringBuilder rows = new StringBuilder(HISTORIES);
        for (int unit = 0; unit < 200; unit++) {
            rows.append(" / u").append(unit).append(',').append(10 + unit).append(",end");
        }
        FitOptions fit = FitOptions.defaults()
                .family("weibull")
                .repairModel("perfect")
                .fix("shape", 1)
                .fix("scale", 20);
        Forecast forecast = forecast(
                rows.toString(), ForecastOptions.of(fit.reportLag(2)).periods(1).sales(100_000_000));
        Forecast.Count unreported = forecast.unreported().orElseThrow();
        assertExpects(unreported, 202 * 2 / 20.0);
        assertThat(unreported.error()).isLessThan(0.2);
        assertExpects(inAll(forecast), (1e8 + 202) / 20);
    }

    @Test
    void endlessFailuresAreRefused() {
        ForecastOptions options =
                ForecastOptions.of(KNOWN.repairModel("perfect")).periodLength(1e7);
        assertThatThrownBy(() -> forecast(HISTORIES, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("which is the limit");
    }

    private static int failures(
            double start, double repaired, double degree, boolean sinceLast, SplittableRandom random) {
        double age = start;
        double afterLast = repaired;
        double time = 0;
        for (int failures = 0; ; failures++) {
            double failsAt = 20 * Math.sqrt(hazard(age) + random.nextExponential());
            time += failsAt - age;
            if (time > 150) {
                return failures;
            }
            age = sinceLast ? afterLast + (1 - degree) * (failsAt - afterLast) : (1 - degree) * failsAt;
            afterLast = age;
        }
    }

    /** After k failures of a Poisson process in a time T, Jeffreys's prior makes the next count negative binomial. */
    @ParameterizedTest
    @CsvSource({"5, 0.1", "5, 20", "40, 1", "40, 1000"})
    void theFitsUncertaintyGivesANegativeBinomialCount(int failures, double ahead) throws IOException {
        StringBuilder rows = new StringBuilder("unit,time,event / a,100,end");
        for (int k = 1; k <= failures; k++) {
            rows.append(" / a,").append(2 * k).append(",failure");
        }
        FitOptions fit = FitOptions.defaults().family("exponential").repairModel("minimal");
        Forecast forecast = forecast(
                rows.toString(),
                ForecastOptions.of(fit).periods(1).periodLength(100 * ahead).cost(1));
        double[] found = {
            inAll(forecast).lower(),
            forecast.reserve().orElseThrow().quantile().value(),
            inAll(forecast).upper()
        };
        double[] levels = {0.025, 0.95, 0.975};
        for (int i = 0; i < levels.length; i++) { // a quantile is right if the level lies in its step, or nearly
            double slack = 0.015 / failures;
            assertThat(levels[i])
                    .isBetween(
                            negativeBinomial(found[i] - 1, failures, ahead) - slack,
                            negativeBinomial(found[i], failures, ahead) + slack);
        }
        assertThat(forecast.notes().stream().anyMatch(note -> note.startsWith("The fit rests on")))
                .isEqualTo(failures < 10);
    }

    static double negativeBinomial(double atMost, double failures, double ahead) {
        return atMost < 0 ? 0 : Beta.regularizedBeta(1 / (1 + ahead), failures + 0.5, atMost + 1);
    }

    @Test
    void modelsThatFitAsWellWidenTheLimitsAndBringAWarning() {
        FitOptions fit = FitOptions.defaults().warrantyPeriod(60);
        Forecast any = Fixtures.ENGINE.forecast(
                DataFile.of(HEAT_PUMP), ForecastOptions.of(fit).periodLength(60));
        Forecast.Count best = inAll(Fixtures.ENGINE.forecast(
                DataFile.of(HEAT_PUMP),
                ForecastOptions.of(fit.family(any.model())).periodLength(60)));
        double truth = 7220 * -Math.expm1(-Math.pow(60 / 110.0, 1.7)) - 112; // by the law that the chart was drawn from
        assertThat(inAll(any).value()).isEqualTo(best.value());
        assertThat(truth)
                .isLessThan(best.lower())
                .isBetween(inAll(any).lower(), inAll(any).upper());
        assertThat(any.notes()).anyMatch(note -> note.startsWith("Warning: models that fit"));
    }

    /** Its covariance alone would put the upper limit near all 3,000 units. */
    @Test
    void aNormalLawThatTheDataHardlyDetermineIsHeldToItsLikelihood() throws IOException {
        String chart =
                "month,shipped,2024-02,2024-03,2024-04 / 2024-01,1000,3,3,4 / 2024-02,1000,,3,3 / 2024-03,1000,,,3";
        double[] uppers = new double[2];
        for (int i = 0; i < 2; i++) {
            FitOptions fit = FitOptions.defaults().family(i == 0 ? "normal" : "weibull");
            uppers[i] =
                    inAll(forecast(chart, ForecastOptions.of(fit).periods(2))).upper();
        }
        assertThat(uppers[0]).isBetween(uppers[1], 3 * uppers[1]);
    }
}
