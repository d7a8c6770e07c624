package org.warrantor.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.internal.fit.data.AgeCounts;
import org.warrantor.internal.fit.data.Observations;
import org.warrantor.internal.fit.model.LifeFamily;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.Weibull;

class FitTest {
    /** Lives drawn from a law, each cut off at an age that is uniform up to a limit. */
    static Observations sample(Law law, int units, double longest, double unit, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Observations.Builder data = new Observations.Builder();
        for (int i = 0; i < units; i++) {
            double life = unit * law.ageAt(-Math.log(random.nextDouble()));
            double seen = unit * longest * random.nextDouble();
            if (life <= seen) {
                data.failed(life, life, 1);
            } else {
                data.survived(seen, 1);
            }
        }
        return data.build();
    }

    @Test
    void exponentialRateIsFailuresOverTimeAtRisk() {
        Observations data = new Observations.Builder()
                .failed(3, 3, 2)
                .failed(7, 7, 1)
                .entered(2, 1)
                .survived(10, 5)
                .build();
        Fit fit = Fit.of(data, Model.of(LifeFamily.EXPONENTIAL));
        assertThat(fit.value(ModelTerm.RATE)).isCloseTo(3 / 61.0, withinPercentage(1e-6));
        assertThat(fit.logLikelihood()).isCloseTo(3 * Math.log(3 / 61.0) - 3, within(1e-12));
        assertThat(fit.covariance()[0][0]).isCloseTo(1 / 3.0, within(1e-5));
    }

    @Test
    void lognormalOfCompleteDataHasTheMomentsOfTheLogarithms() {
        Observations.Builder data = new Observations.Builder();
        for (double log : new double[] {-6, -1, 2, 9}) {
            data.failed(Math.exp(log), Math.exp(log), 1);
        }
        Fit fit = Fit.of(data.build(), Model.of(LifeFamily.LOGNORMAL));
        assertThat(fit.value(ModelTerm.MU)).isCloseTo(1, within(1e-6));
        assertThat(fit.value(ModelTerm.SIGMA)).isCloseTo(Math.sqrt(118 / 4.0), within(1e-6));
    }

    /** The early failure's density is e^−2500, which no double holds. */
    @Test
    void outlierAmongHeavyTiesKeepsItsWeight() {
        Fit fit = Fit.of(
                new Observations.Builder()
                        .failed(1, 1, 1)
                        .failed(Math.E, Math.E, 4999)
                        .build(),
                Model.of(LifeFamily.LOGNORMAL));
        assertThat(fit.value(ModelTerm.SIGMA)).isCloseTo(Math.sqrt(4999) / 5000, withinPercentage(1e-4));
        assertThat(Observations.logChance(new Weibull(500, 10), 1, 1.001))
                .isCloseTo(-500 * Math.log(10) + Math.log(Math.pow(1.001, 500) - 1), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1, 3, 40, 900})
    void weibullSolvesItsScoreEquationsOnCondensedData(double shape) {
        Observations data = sample(new Weibull(shape, 1), 40_000, 1.5, 1, 5);
        Fit fit = Fit.of(data, Model.of(LifeFamily.WEIBULL));
        double k = fit.value(ModelTerm.SHAPE);
        double spent = 0;
        double score = data.failures() / k;
        for (AgeCounts counts : List.of(data.exact(), data.survivors())) {
            for (int i = 0; i < counts.size(); i++) {
                double log = Math.log(counts.age(i) / fit.value(ModelTerm.SCALE));
                spent += counts.count(i) * Math.exp(k * log);
                score += counts.count(i) * log * ((counts == data.exact() ? 1 : 0) - Math.exp(k * log));
            }
        }
        assertThat(spent / data.failures()).isCloseTo(1, within(1e-6));
        assertThat(score * k / data.failures()).isCloseTo(0, within(1e-6));
        assertThat(fit.logLikelihood()).isCloseTo(data.logLikelihood(fit.law()), within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(LifeFamily.class)
    void unitOfTimeChangesNothingButTheUnit(LifeFamily family) {
        Fit hours = Fit.of(sample(new Weibull(1.7, 9), 2000, 1, 1e6, 3), Model.of(family));
        Fit thousands = Fit.of(sample(new Weibull(1.7, 9), 2000, 1, 1e-3, 3), Model.of(family));
        Estimates converted = hours.estimates().stretched(1e-9);
        for (int i = 0; i < converted.values().length; i++) {
            assertThat(converted.values()[i]).isCloseTo(thousands.estimates().values()[i], withinPercentage(1e-5));
            assertThat(converted.covariance()[i][i]).isCloseTo(thousands.covariance()[i][i], withinPercentage(0.1));
        }
        assertThat(hours.logLikelihoodAt(hours.point())).isCloseTo(hours.logLikelihood(), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(value = LifeFamily.class, mode = EnumSource.Mode.EXCLUDE, names = "EXPONENTIAL")
    void dataThatSetNoFormGiveAReason(LifeFamily family) {
        for (Observations.Builder data : List.of(
                new Observations.Builder().survived(8, 3).failed(15, 15, 1),
                new Observations.Builder().failed(4, 4, 50),
                new Observations.Builder().failed(0, 4, 5).survived(4, 100),
                new Observations.Builder().failed(2, 4, 5).failed(3, 6, 5),
                new Observations.Builder().failed(0, 4, 5),
                new Observations.Builder().survived(4, 100))) {
            assertThatThrownBy(() -> Fit.of(data.build(), Model.of(family))).isInstanceOf(NoFit.class);
        }
    }
}
