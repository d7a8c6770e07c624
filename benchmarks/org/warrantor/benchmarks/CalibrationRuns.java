package org.warrantor.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.ModelChoice;
import org.warrantor.internal.fit.NoFit;
import org.warrantor.internal.fit.data.CoverAndDelays;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.Layout;
import org.warrantor.internal.fit.data.LifeRecords;
import org.warrantor.internal.fit.model.LifeFamily;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.reserve.Fleet;
import org.warrantor.internal.reserve.Forecasted;
import org.warrantor.internal.reserve.Forecaster;
import org.warrantor.internal.reserve.Horizon;
import org.warrantor.internal.reserve.Reserver;
import org.warrantor.result.Forecast;
import org.warrantor.result.Reserve;

/**
 * How often a reserve or a forecast's limits, made from one synthetic history, hold what that history goes on to do. Units
 * are sold monthly for two years under a three-year warranty. The future is drawn here, apart from the engine's simulator.
 */
final class CalibrationRuns {
    private static final int HISTORIES = 2000;
    private static final int MONTHS = 24;
    private static final double COVER = 36;
    private static final double SHAPE = 1.5;
    private static final double SCALE = 200;
    private static final double CLAIM = 100;
    private static final double SIGMA = Math.sqrt(Math.log(1.25));
    private static final Place HERE = Place.of("calibration");
    private static final DataSource SOURCE =
            new DataSource("synthetic", Layout.LIFETIMES, "month", "", null, 0, List.of());

    /** For new units, repaired minimally. */
    private static final String PROBLEM = """
            version: 1
            parameters: {fittedShape: 1, fittedScale: 1}
            product: {lifetime: {type: weibull, shape: fittedShape, scale: fittedScale}}
            warranty: {period: 36}
            costs: {repair: 100, variation: 0.5}
            strategies: [{name: patch}]
            """;

    private static final List<String> FIGURES =
            List.of("reserve at 95 %", "forecast's reserve at 95 %", "forecast's 95 % limits");

    private CalibrationRuns() {}

    public static void main(String[] a) {
        for (int i = 1; i < a.length; i++) study(new Scoreboard(3), Integer.parseInt(a[i]), Integer.parseInt(a[0]));
    }

    static void run(Scoreboard board) {
        for (int monthly : new int[] {20, 60, 500}) {
            study(board, monthly, board.rounds == 1 ? 10 : HISTORIES);
        }
    }

    private static void study(Scoreboard board, int monthly, int histories) {
        Definition problem = ProblemReader.read(TextFile.of("problem", PROBLEM));
        List<double[]> outcomes = new Workers(Settings.defaultThreads())
                .map(
                        histories,
                        history -> follow(problem, monthly, new SplittableRandom(1_000_003L * monthly + history)));
        double[] means = new double[2 * FIGURES.size() + 1];
        List<double[]> fitted =
                outcomes.stream().filter(outcome -> outcome.length > 0).toList();
        fitted.forEach(outcome -> Vectors.add(means, 1.0 / fitted.size(), outcome));
        board.note(
                "histories of about " + Math.round(means[means.length - 1]) + " failures that could be fitted",
                fitted.size(),
                "");
        for (int f = 0; f < FIGURES.size(); f++) {
            String work = "  " + FIGURES.get(f) + " held";
            if (histories < 1000) {
                board.note(work, 100 * means[2 * f], "%");
            } else {
                board.between(work, 100 * means[2 * f], "%", 93, 97);
            }
            board.note("    without the fit's uncertainty", 100 * means[2 * f + 1], "%");
        }
    }

    /** For each figure, 1 or 0 for whether it held, and the same for its plug-in; then the failures. Empty with no fit. */
    private static double[] follow(Definition problem, int monthly, SplittableRandom random) {
        LifeRecords lives = new LifeRecords();
        double later = 0;
        for (int age = 1; age <= MONTHS; age++) {
            int survivors = 0;
            for (int unit = 0; unit < monthly; unit++) {
                double life = SCALE * Math.pow(random.nextExponential(), 1 / SHAPE);
                if (life < age) {
                    lives.failed(life, life, 1, 0, age, Double.NaN);
                } else {
                    survivors++;
                    later += life < COVER ? 1 : 0;
                }
            }
            lives.survived(age, survivors, 0, Double.NaN);
        }
        FieldData data = FieldData.of(SOURCE, lives, new CoverAndDelays(COVER, Double.POSITIVE_INFINITY, 0, 0));
        Evaluator evaluator = new Evaluator(new Settings(Settings.Route.AUTO, 5e-3, random.nextLong(), 1, 0));
        Fit fit;
        try {
            fit = Fit.of(data.observations(), Model.of(LifeFamily.WEIBULL));
        } catch (NoFit e) {
            return new double[0];
        }
        int units = MONTHS * monthly;
        Reserve.Amounts reserve = new Reserver(evaluator, Fleet.ofNew(units, HERE), 0.95, null)
                .reserve(withFit(problem, fit))
                .discounted();
        double cost = newUnitsCost(units, random);
        Forecast forecast = Forecaster.forecast(
                data,
                new ModelChoice(LifeFamily.WEIBULL, null, false, Map.of()),
                new Horizon(1, COVER, 0, CLAIM, 0, 0.95),
                evaluator);
        Reserve.Amounts toCome = forecast.reserve().orElseThrow();
        Forecasted.Predicted claims =
                (Forecasted.Predicted) forecast.periods().get(0).cumulativeFailures();
        return new double[] {
            held(0, cost, reserve.quantile().value()),
            held(0, cost, reserve.quantile().value() - reserve.fitMargin()),
            held(0, CLAIM * later, toCome.quantile().value()),
            held(0, CLAIM * later, toCome.quantile().value() - toCome.fitMargin()),
            held(claims.lower(), later, claims.upper()),
            held(claims.plugInLower(), later, claims.plugInUpper()),
            fit.failures()
        };
    }

    private static Candidate withFit(Definition problem, Fit fit) {
        Definition.Subject subject = new Definition.Serviced(
                problem.product(),
                problem.warranty(),
                problem.costs(),
                problem.strategies(),
                fit.estimates().uncertainty(fit.failures()));
        Definition fitted = new Definition(
                        problem.name(), problem.units(), problem.parameters(), subject, List.of(), HERE)
                .with("fittedShape", fit.value(ModelTerm.SHAPE), HERE)
                .with("fittedScale", fit.value(ModelTerm.SCALE), HERE);
        return Candidates.of(fitted).get(0);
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

    private static double held(double lower, double outcome, double upper) {
        return outcome >= lower && outcome <= upper ? 1 : 0;
    }
}
