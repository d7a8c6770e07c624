package org.warrantor.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.internal.fit.data.CoverAndDelays;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.Layout;
import org.warrantor.internal.fit.data.LifeRecords;
import org.warrantor.internal.fit.data.Observations;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.fit.data.RepairHistories.Event;
import org.warrantor.internal.fit.data.RepairHistories.History;
import org.warrantor.internal.fit.model.LifeFamily;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.lifetime.Weibull;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.repair.RepairModel;
import org.warrantor.internal.repair.RepairModels;
import org.warrantor.internal.repair.Unit;

class FitFindingsTest {
    private static final DataSource SOURCE = new DataSource("data", Layout.LIFETIMES, "", "", null, 0, List.of(""));
    private static final double HALF_CHI = 3.841458820694124 / 2;

    private static FitFindings fit(FieldData data, LifeFamily family, RepairFamily repairs, boolean fraction) {
        return FitFindings.of(data, new ModelChoice(family, repairs, fraction, Map.of()), 0.95, new Workers(1));
    }

    private static void assertCovers(FitFindings.Entry entry, ModelTerm term, double truth, double width) {
        ConfidenceLimits interval = new ProfileLikelihood(entry.fit(), term).limits(0.999);
        assertThat(truth).as(term.word()).isBetween(interval.lower(), interval.upper());
        assertThat(interval.upper() - interval.lower()).as(term.word()).isLessThan(width);
    }

    /** For a given shape the best scale has a closed form, so the shape's profile does too. */
    @Test
    void profileLimitsAreTheRootsOfTheClosedForm() {
        Observations data = new Observations.Builder()
                .failed(2, 2, 1)
                .failed(3, 3, 1)
                .failed(5, 5, 2)
                .survived(9, 4e6)
                .build();
        DoubleUnaryOperator profile = k -> 4 * Math.log(k)
                + (k - 1) * Math.log(150)
                - 4 * Math.log((Math.pow(2, k) + Math.pow(3, k) + 2 * Math.pow(5, k) + 4e6 * Math.pow(9, k)) / 4)
                - 4;
        Fit fit = Fit.of(data, Model.of(LifeFamily.WEIBULL));
        ConfidenceLimits interval = new ProfileLikelihood(fit, ModelTerm.SHAPE).limits(0.95);
        double top = fit.value(ModelTerm.SHAPE);
        BrentSolver solver = new BrentSolver(1e-10);
        assertThat(interval.lower())
                .isCloseTo(
                        solver.solve(99, k -> profile.applyAsDouble(k) - fit.logLikelihood() + HALF_CHI, 0.01, top),
                        withinPercentage(0.02));
        assertThat(interval.upper())
                .isCloseTo(
                        solver.solve(99, k -> profile.applyAsDouble(k) - fit.logLikelihood() + HALF_CHI, top, 20),
                        withinPercentage(0.02));
        ConfidenceLimits scale = new ProfileLikelihood(fit, ModelTerm.SCALE).limits(0.95);
        for (double limit : new double[] {scale.lower(), scale.upper()}) {
            double best = Double.NEGATIVE_INFINITY;
            for (double k = 0.1; k < 5; k += 2e-5) {
                best = Math.max(best, data.logLikelihood(new Weibull(k, limit)));
            }
            assertThat(fit.logLikelihood() - best).isCloseTo(HALF_CHI, within(2e-3));
        }
    }

    /** 95 % of 400 is 380, with a standard deviation of 4.4. */
    @Test
    void intervalsCoverTheTruthAsOftenAsTheySay() {
        int[] covered = new int[2];
        for (int seed = 0; seed < 400; seed++) {
            Fit fit = Fit.of(FitTest.sample(new Weibull(1.5, 10), 300, 4, 1, seed), Model.of(LifeFamily.WEIBULL));
            for (int i = 0; i < 2; i++) {
                ConfidenceLimits interval =
                        new ProfileLikelihood(fit, fit.model().terms().get(i)).limits(0.95);
                double truth = i == 0 ? 1.5 : 10;
                covered[i] += interval.lower() < truth && truth < interval.upper() ? 1 : 0;
            }
        }
        assertThat(covered[0]).isBetween(367, 393);
        assertThat(covered[1]).isBetween(367, 393);
    }

    /** At risk: 3 at age 2; 3 at age 5, after one has entered and one failed; then 1. */
    @Test
    void kaplanMeierCountsLateEntry() {
        LifeRecords lives = new LifeRecords();
        lives.failed(2, 2, 1, 0, Double.NaN, Double.NaN);
        lives.failed(5, 5, 1, 2, Double.NaN, Double.NaN);
        lives.survived(5, 1, 0, Double.NaN);
        lives.failed(8, 8, 1, 0, Double.NaN, Double.NaN);
        List<GoodnessOfFit.Point> points = fit(
                        FieldData.of(SOURCE, lives, CoverAndDelays.NONE), LifeFamily.WEIBULL, null, false)
                .goodnessOfFit()
                .points();
        assertThat(points.stream().mapToDouble(GoodnessOfFit.Point::observed).toArray())
                .containsExactly(new double[] {1 / 3.0, 5 / 9.0, 1}, within(1e-12));
        double reach = 1.959963984540054 * Math.sqrt(1 / 6.0) / Math.log(1.5);
        assertThat(points.get(0).observedLimits().upper())
                .isCloseTo(1 - Math.pow(2 / 3.0, Math.exp(reach)), within(1e-9));
    }

    /** The likelihood p q² (p + q)³ (1 − p − q)⁴ is greatest at p + q = 0.6, shared 1 to 2. */
    @Test
    void turnbullSharesOverlappingIntervals() {
        LifeRecords lives = new LifeRecords();
        lives.failed(0, 1, 1, 0, Double.NaN, Double.NaN);
        lives.failed(1, 2, 2, 0, Double.NaN, Double.NaN);
        lives.failed(0, 2, 3, 0, Double.NaN, Double.NaN);
        lives.survived(2, 4, 0, Double.NaN);
        GoodnessOfFit goodnessOfFit = fit(
                        FieldData.of(SOURCE, lives, CoverAndDelays.NONE), LifeFamily.WEIBULL, null, false)
                .goodnessOfFit();
        assertThat(goodnessOfFit.method()).isEqualTo("Turnbull");
        for (int i = 0; i < 2; i++) { // two parameters fit two probabilities exactly
            assertThat(goodnessOfFit.points().get(i).observed()).isCloseTo(0.2 + 0.4 * i, within(1e-7));
            assertThat(goodnessOfFit.points().get(i).fitted()).isCloseTo(0.2 + 0.4 * i, within(1e-7));
        }
    }

    private static History history(double... ages) {
        Event[] events = new Event[ages.length];
        Arrays.setAll(events, i -> i + 1 < ages.length ? Event.FAILURE : Event.END);
        return new History(0, ages, events, 1);
    }

    /** The power-law process on (0, T] has shape n / Σ log(T / t), and expects of each unit just what was seen. */
    @Test
    void minimalRepairHasItsClosedFormAndRepeatsDoNotSpoilTheDegree() {
        FieldData data = FieldData.of(
                SOURCE,
                new RepairHistories(List.of(history(4, 7, 7, 9, 10), history(6, 8, 10, 10), history(10))),
                CoverAndDelays.NONE);
        FitFindings findings = fit(data, LifeFamily.WEIBULL, RepairFamily.MINIMAL, false);
        assertThat(findings.best().value(ModelTerm.SHAPE))
                .isCloseTo(7 / Math.log(1e7 / (4 * 7 * 7 * 9 * 6 * 8 * 10)), within(1e-6));
        GoodnessOfFit.Point last = findings.goodnessOfFit().points().get(5);
        assertThat(last.observed()).isCloseTo(7 / 3.0, within(1e-12));
        assertThat(last.fitted()).isCloseTo(7 / 3.0, within(1e-6));
        double error = Math.sqrt(25 + 4 + 49) / 9; // the counts 4, 3 and 0 about their mean, each over 3
        assertThat(last.observedLimits().upper())
                .isCloseTo(7 / 3.0 * Math.exp(1.959963984540054 * error * 3 / 7), within(1e-9));
        assertThat(fit(data, LifeFamily.WEIBULL, RepairFamily.KIJIMA1, false)
                        .best()
                        .value(ModelTerm.DEGREE))
                .isZero();
        assertThat(DataNotes.reading(data)).anyMatch(line -> line.contains("unbounded"));
    }

    /** The histories come from the evaluators' own repair models. */
    @ParameterizedTest
    @CsvSource({"KIJIMA1, DEGREE, 0.7", "KIJIMA2, DEGREE, 0.3", "KIJIMA2, DEGREE, 1", "QUASI_RENEWAL, RATIO, 0.9"})
    void repairModelIsRecoveredAndRankedFirst(RepairFamily repairs, ModelTerm term, double truth) {
        RepairModel model = RepairModels.FAMILIES.stream()
                .filter(family -> family.name().equals(repairs.word()))
                .findFirst()
                .orElseThrow()
                .builder()
                .apply(new double[] {truth});
        SplittableRandom random = new SplittableRandom(4);
        List<History> histories = new ArrayList<>();
        while (histories.size() < 150) {
            Unit unit = Unit.at(new Weibull(2.5, 1), 0);
            double[] ages = new double[7];
            for (int i = 0; i < 6; i++) {
                double run = unit.law().timeToFailure(unit.age(), random.nextExponential(), 1e9);
                ages[i] = (i == 0 ? 0 : ages[i - 1]) + run;
                unit = model.after(unit.older(run), term == ModelTerm.DEGREE ? truth : 1);
            }
            ages[6] = ages[5];
            histories.add(history(ages));
        }
        List<FitFindings.Entry> entries = fit(
                        FieldData.of(SOURCE, new RepairHistories(histories), CoverAndDelays.NONE),
                        LifeFamily.WEIBULL,
                        null,
                        false)
                .entries();
        assertThat(entries.get(0).model().repairs()).isEqualTo(truth == 1 ? RepairFamily.PERFECT : repairs);
        FitFindings.Entry entry = entries.stream()
                .filter(each -> each.model().repairs() == repairs)
                .findFirst()
                .orElseThrow();
        assertCovers(entry, term, truth, 0.3);
        assertCovers(entry, ModelTerm.SHAPE, 2.5, 0.8);
    }

    /** Claims stop at a usage of 3, and only failures show an odometer: both bend the rates that are seen. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void usageIsRecoveredThroughALimit(boolean survivorsRead) {
        SplittableRandom random = new SplittableRandom(8);
        LifeRecords lives = new LifeRecords();
        for (int unit = 0; unit < 6000; unit++) {
            double rate = Math.exp(0.2 + 0.6 * random.nextGaussian());
            double life = 3 * Math.pow(Math.exp(0.2) / rate, 0.8) * Math.sqrt(random.nextExponential());
            double age = random.nextDouble(4);
            if (life < Math.min(age, 3 / rate)) {
                lives.failed(life, life, 1, 0, age, rate);
            } else {
                lives.survived(age, 1, 0, survivorsRead ? rate : Double.NaN);
            }
        }
        FitFindings findings = fit(
                FieldData.of(SOURCE, lives, new CoverAndDelays(Double.POSITIVE_INFINITY, 3, 0, 0)),
                LifeFamily.WEIBULL,
                null,
                false);
        assertCovers(findings.usage(), ModelTerm.USAGE_EXPONENT, 0.8, survivorsRead ? 0.3 : 1);
        assertCovers(findings.usage(), ModelTerm.USAGE_MU, 0.2, survivorsRead ? 0.1 : 0.6);
        assertCovers(findings.usage(), ModelTerm.SHAPE, 2, 0.5);
        assertThat(String.join(" ", FitNotes.onUsage(findings)).contains("biased sample"))
                .isNotEqualTo(survivorsRead);
    }

    @Test
    void fractionIsPointedOutButRankedOnlyWhenAskedFor() {
        SplittableRandom random = new SplittableRandom(2);
        LifeRecords lives = new LifeRecords();
        lives.survived(5, 9600, 0, Double.NaN);
        for (int unit = 0; unit < 400; unit++) {
            double life = Math.sqrt(random.nextExponential());
            lives.failed(life, life, 1, 0, Double.NaN, Double.NaN);
        }
        FieldData data = FieldData.of(SOURCE, lives, CoverAndDelays.NONE);
        FitFindings plain = fit(data, null, null, false);
        assertThat(plain.entries()).noneMatch(entry -> entry.model().has(ModelTerm.FRACTION));
        assertThat(FitNotes.onFit(plain)).anyMatch(line -> line.contains("--fraction"));
        assertThat(fit(data, LifeFamily.WEIBULL, null, true).best().value(ModelTerm.FRACTION))
                .isCloseTo(0.04, within(1e-7));
    }

    /** Few rows over many decades, with ties, zeros, intervals and late entry. */
    @Test
    void awkwardDataGiveAFiniteMaximumOrAReason() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            LifeRecords lives = new LifeRecords();
            double spread = Math.exp(random.nextDouble(-4, 2));
            for (int row = random.nextInt(1, 9); row >= 0; row--) {
                double age = random.nextInt(12) == 0 ? 0 : 50 * Math.exp(spread * random.nextInt(-3, 4));
                double to = row == 0
                        ? age
                        : new double[] {age, age, 2 * age + 1, Double.POSITIVE_INFINITY}[random.nextInt(4)];
                lives.failed(
                        age,
                        to,
                        random.nextInt(4) == 0 ? 5000 : 1,
                        random.nextInt(6) == 0 ? age / 2 : 0,
                        Double.NaN,
                        Double.NaN);
            }
            FieldData data = FieldData.of(SOURCE, lives, CoverAndDelays.NONE);
            FitFindings findings;
            try {
                findings = fit(data, null, null, false);
            } catch (BadInput refusal) {
                assertThat(refusal).hasMessageContaining("--fix");
                continue;
            }
            for (FitFindings.Entry entry : findings.entries()) {
                String name = "seed " + seed + ", " + entry.model().name();
                assertThat(entry.reason().isEmpty()).as(name).isEqualTo(entry.fit() != null);
                entry.intervals()
                        .forEach((term, interval) -> assertThat(entry.fit().value(term))
                                .as(name)
                                .isFinite()
                                .isBetween(interval.lower(), interval.upper()));
                for (int trial = 0; entry.fit() != null && trial < 20; trial++) {
                    double[] point = entry.fit().point();
                    Arrays.setAll(point, i -> point[i] + random.nextGaussian() / 3);
                    assertThat(entry.fit().logLikelihoodAt(point))
                            .as(name)
                            .isLessThan(entry.fit().logLikelihood() + 1e-6);
                }
            }
            for (GoodnessOfFit.Point point : findings.goodnessOfFit().points()) {
                for (double share : new double[] {
                    point.observed(),
                    point.fitted(),
                    point.fittedLimits().lower(),
                    point.fittedLimits().upper()
                }) {
                    assertThat(share).as("seed " + seed).isBetween(0.0, 1.0);
                }
            }
        }
    }
}
