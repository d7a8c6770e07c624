package org.warrantor.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.warrantor.DataFile;
import org.warrantor.FitOptions;
import org.warrantor.ForecastOptions;
import org.warrantor.Options;
import org.warrantor.Problem;
import org.warrantor.ReserveOptions;
import org.warrantor.Warrantor;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.result.Forecast;
import org.warrantor.result.InputException;
import org.warrantor.result.Reserve;

/**
 * How often a reserve or a forecast's limits, made from one synthetic Nevada chart, hold what goes on to happen. Units are
 * shipped monthly for two years under a three-year warranty. Each chart takes a user's way, through the library and a fitted
 * file; the future is drawn here, apart from the engine's simulator.
 */
final class CalibrationRuns {
    private static final int HISTORIES = 1000;
    private static final int SHORT_FORM = 4;
    private static final int[] MONTHLY_SHIPMENTS = {20, 60, 500};
    private static final int MONTHS = 24;
    private static final double COVER = 36;
    private static final double SHAPE = 1.5;
    private static final double SCALE = 200;
    private static final double CLAIM = 100;
    private static final double SIGMA = Math.sqrt(Math.log(1.25));

    /** Ample for a count of hits, and a twenty-fifth of the default's work. */
    private static final double PRECISION = 5e-3;

    private static final FitOptions ANY_FAMILY = FitOptions.defaults().warrantyPeriod(COVER);
    private static final FitOptions WEIBULL = ANY_FAMILY.family("weibull");

    private static final String PROBLEM = """
            version: 1
            units: {time: month}
            product: fitted.yaml
            warranty: {period: 36}
            costs: {repair: 100, variation: 0.5}
            strategies: [{name: patch}]
            """;

    private static final List<String> FIGURES = List.of(
            "reserve at 95 %",
            "forecast's reserve at 95 %",
            "forecast's 95 % limits",
            "forecast's reserve, family not stated",
            "forecast's limits, family not stated");

    /** The figures that take the true family as known, and so have a target. */
    private static final int TARGETED = 3;

    /** @param later the first claims that the chart's units go on to make within cover */
    private record SyntheticChart(String text, int failures, int later) {}

    private CalibrationRuns() {}

    static void run(Scoreboard board) {
        for (int monthly : MONTHLY_SHIPMENTS) {
            study(board, monthly, board.rounds == 1 ? SHORT_FORM : HISTORIES);
        }
    }

    static void study(Scoreboard board, int monthly, int histories) {
        List<double[]> outcomes = IntStream.range(0, histories)
                .parallel()
                .mapToObj(history -> follow(monthly, new SplittableRandom(1_000_003L * monthly + history)))
                .filter(outcome -> outcome.length > 0)
                .toList();
        double[] means = new double[2 * FIGURES.size() + 1];
        outcomes.forEach(outcome -> Vectors.add(means, 1.0 / outcomes.size(), outcome));
        board.note("charts of about " + Math.round(means[means.length - 1]) + " failures", histories, "");
        board.note("  of which had no fit", histories - outcomes.size(), "");
        for (int f = 0; f < FIGURES.size(); f++) {
            String work = "  " + FIGURES.get(f) + " held";
            if (histories == HISTORIES && f < TARGETED) {
                board.between(work, 100 * means[2 * f], "%", 93, 97);
            } else {
                board.note(work, 100 * means[2 * f], "%");
            }
            board.note("    the plug-in, without the fit's uncertainty", 100 * means[2 * f + 1], "%");
        }
    }

    private static double[] follow(int monthly, SplittableRandom random) {
        try {
            Path folder = Files.createTempDirectory("calibration");
            try {
                return follow(monthly, random, folder);
            } finally {
                try (Stream<Path> files = Files.list(folder)) {
                    for (Path file : files.toList()) {
                        Files.delete(file);
                    }
                }
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For each figure, 1 or 0 for whether it held, and the same for its plug-in; then the failures. Empty with no fit. */
    private static double[] follow(int monthly, SplittableRandom random, Path folder) throws IOException {
        SyntheticChart chart = chart(monthly, random);
        DataFile data = DataFile.of(Files.writeString(folder.resolve("chart.csv"), chart.text));
        Warrantor engine = Warrantor.with(Options.builder()
                .precision(PRECISION)
                .seed(random.nextInt(Integer.MAX_VALUE))
                .threads(1)
                .build());
        try {
            Files.writeString(
                    folder.resolve("fitted.yaml"), engine.fit(data, WEIBULL).fittedFile());
        } catch (InputException noFit) {
            return new double[0];
        }
        int units = MONTHS * monthly;
        Problem problem = Problem.load(Files.writeString(folder.resolve("problem.yaml"), PROBLEM));
        Reserve reserve = engine.reserve(problem, "patch", ReserveOptions.units(units));
        return Stream.of(
                        held(reserve.discounted(), newUnitsCost(units, random)),
                        forecastHeld(engine, data, WEIBULL, chart.later),
                        forecastHeld(engine, data, ANY_FAMILY, chart.later),
                        new double[] {chart.failures})
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static SyntheticChart chart(int monthly, SplittableRandom random) {
        YearMonth first = YearMonth.of(2020, 1);
        StringBuilder text = new StringBuilder("month,shipped");
        for (int month = 1; month <= MONTHS; month++) {
            text.append(',').append(first.plusMonths(month));
        }
        int failures = 0;
        int later = 0;
        for (int row = 0; row < MONTHS; row++) {
            int[] returns = new int[MONTHS - row];
            for (int unit = 0; unit < monthly; unit++) {
                double life = SCALE * Math.pow(random.nextExponential(), 1 / SHAPE);
                if (life < returns.length) {
                    returns[(int) life]++;
                    failures++;
                } else if (life < COVER) {
                    later++;
                }
            }
            text.append('\n').append(first.plusMonths(row)).append(',').append(monthly);
            text.append(",".repeat(row));
            Arrays.stream(returns).forEach(count -> text.append(',').append(count));
        }
        return new SyntheticChart(text.toString(), failures, later);
    }

    /** The reserve and then the limits. A forecast with every parameter held at its estimate has the plug-in limits. */
    private static double[] forecastHeld(Warrantor engine, DataFile data, FitOptions fit, int claims) {
        Forecast forecast = engine.forecast(data, toEndOfCover(fit).cost(CLAIM));
        FitOptions known = fit.family(forecast.model());
        for (String parameter : forecast.parameters().keySet()) {
            known = known.fix(parameter, forecast.parameters().get(parameter));
        }
        double[] reserve = held(forecast.reserve().orElseThrow(), CLAIM * claims);
        return new double[] {
            reserve[0], reserve[1], held(forecast, claims), held(engine.forecast(data, toEndOfCover(known)), claims)
        };
    }

    private static ForecastOptions toEndOfCover(FitOptions fit) {
        return ForecastOptions.of(fit).periods(1).periodLength(COVER);
    }

    /** Under minimal repair, a fleet's claims are a Poisson number. */
    private static double newUnitsCost(int units, SplittableRandom random) {
        double expected = units * Math.pow(COVER / SCALE, SHAPE);
        double cost = 0;
        for (double spent = random.nextExponential(); spent < expected; spent += random.nextExponential()) {
            cost += CLAIM * Math.exp(SIGMA * (random.nextGaussian() - SIGMA / 2));
        }
        return cost;
    }

    /** By the reserve, and by the plug-in; a cent allows for rounding in the sum. */
    private static double[] held(Reserve.Amounts amounts, double cost) {
        double plugIn = amounts.expectedCost().value() + amounts.chanceMargin();
        return new double[] {cost <= amounts.quantile().value() + 0.01 ? 1 : 0, cost <= plugIn + 0.01 ? 1 : 0};
    }

    private static double held(Forecast forecast, int claims) {
        Forecast.Count count = forecast.periods().get(0).cumulativeFailures();
        return claims >= count.lower() && claims <= count.upper() ? 1 : 0;
    }
}
