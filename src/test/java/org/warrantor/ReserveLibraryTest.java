package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.warrantor.result.Forecast;
import org.warrantor.result.InputException;
import org.warrantor.result.Reserve;

/** {@link Warrantor#forecast} and {@link Warrantor#reserve}, as the manual shows them. */
class ReserveLibraryTest {
    private static final Path RETURNS = Path.of("problems/heat-pump/returns.csv");

    private final Warrantor engine = Fixtures.engine(Options.Method.AUTO, 3e-3);

    @Test
    void aForecastEndsWithTheReserveAndSaysWhatItAssumed() {
        FitOptions fit = FitOptions.defaults().family("weibull").warrantyPeriod(60);
        Forecast forecast = engine.forecast(
                DataFile.of(Path.of("problems/heat-pump/returns.csv")),
                ForecastOptions.of(fit).periodLength(12).cost(640));
        double reserve = forecast.reserve().orElseThrow().quantile().value();

        Forecast.Count all = forecast.periods().get(4).cumulativeFailures();
        assertThat(forecast.periods()).hasSize(5);
        assertThat(forecast.timeUnit()).isEqualTo("month");
        assertThat(reserve).isBetween(640 * all.value(), 640 * all.upper());
        assertThat(forecast.notes().get(0)).contains("7,220 units, 112 failures");
        assertThat(forecast.notes()).anyMatch(note -> note.startsWith("No report lag"));
    }

    @Test
    void theConfidenceOfAForecastIsThatOfItsFit() {
        FitOptions fit = FitOptions.defaults().family("weibull").confidence(0.8);
        assertThat(engine.forecast(DataFile.of(RETURNS), ForecastOptions.of(fit).periods(1))
                        .confidence())
                .isEqualTo(0.8);
    }

    @Test
    void aFleetOfMixedAgesHasAProvisionAndALaw() {
        Problem heatPump = Problem.load(Path.of("problems/heat-pump/problem.yaml"));
        DataFile sales = DataFile.of(Path.of("problems/heat-pump/sales.csv"));
        Reserve reserve = engine.reserve(
                heatPump,
                "patch",
                ReserveOptions.fleet(sales, LocalDate.of(2026, 1, 31)).confidence(0.99));
        double provision = reserve.discounted().expectedCost().value();
        double chanceOfEnough = reserve.probabilityAtMost(1_500_000);

        assertThat(provision).isLessThan(reserve.undiscounted().expectedCost().value());
        assertThat(chanceOfEnough).isBetween(reserve.probabilityAtMost(provision), 0.99);
        assertThat(reserve.probabilityAtMost(reserve.discounted().quantile().value()))
                .isCloseTo(0.99, within(1e-5));
        assertThat(reserve.notes().get(0)).contains("7,220 units");
    }

    @Test
    void newUnitsArePaidForInThePeriodsAskedFor() { // 180 (t / 8)^1.5 for each unit up to time t
        Problem washer = Problem.parse("units: {time: year}\n"
                + Fixtures.text(Fixtures.weibull(1.5, 8), "period: 2", "repair: 180", "zones: [{}]"));
        Reserve reserve =
                engine.reserve(washer, "s", ReserveOptions.units(1000).paymentsBy(Reserve.PaymentPeriod.YEAR));
        assertThat(reserve.payments()).hasSize(2);
        assertThat(reserve.payments().get(0).amount().value())
                .isCloseTo(180_000 / Math.pow(8, 1.5), withinPercentage(0.3));
    }

    @Test
    void theExamplesFittedFileIsWhatFitWrites(@TempDir Path folder) throws IOException {
        FitOptions options = FitOptions.defaults().family("weibull").warrantyPeriod(60);
        Files.writeString(
                folder.resolve("fitted.yaml"),
                engine.fit(DataFile.of(RETURNS), options).fittedFile());
        Path kept = RETURNS.resolveSibling("problem.yaml");
        Path fresh = Files.copy(kept, folder.resolve("problem.yaml"));
        assertThat(quantile(kept)).isCloseTo(quantile(fresh), withinPercentage(0.01));
    }

    private double quantile(Path problem) {
        return engine.reserve(Problem.load(problem), "patch", ReserveOptions.units(1_000_000))
                .discounted()
                .quantile()
                .value();
    }

    @Test
    void badOptionsAreInputErrors() {
        assertThatThrownBy(() -> ReserveOptions.units(0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> ReserveOptions.units(5).confidence(Double.NaN)).isInstanceOf(InputException.class);
        ForecastOptions options = ForecastOptions.of(FitOptions.defaults());
        for (ForecastOptions bad : new ForecastOptions[] {
            options.periods(0),
            options.periodLength(Double.NaN),
            options.periodLength(Double.POSITIVE_INFINITY),
            options.sales(-1),
            options.cost(0),
            options.backtest(18)
        }) {
            assertThatThrownBy(() -> engine.forecast(DataFile.of(RETURNS), bad)).isInstanceOf(InputException.class);
        }
    }
}
