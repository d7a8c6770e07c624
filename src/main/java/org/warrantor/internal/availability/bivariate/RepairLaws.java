package org.warrantor.internal.availability.bivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.lifetime.Gap;
import org.warrantor.internal.lifetime.JointLife;
import org.warrantor.internal.lifetime.JointLives;
import org.warrantor.internal.numerics.Draws;

/** The joint laws that a repair can have. */
public final class RepairLaws {
    /** Those of a life, and one more. */
    public static final List<Family<JointLife>> FAMILIES = families();

    private RepairLaws() {}

    private static List<Family<JointLife>> families() {
        List<Family<JointLife>> families = new ArrayList<>(JointLives.FAMILIES);
        families.add(new Family<>("exponentialTimeOnly", List.of(JointLives.MEAN_TIME), a -> new TimeOnly(a[0])));
        return List.copyOf(families);
    }

    /** An exponential time in which the item gains no usage. */
    record TimeOnly(double expectedTime) implements JointLife {
        @Override
        public Gap draw(Draws draws) {
            return new Gap(expectedTime * draws.exponential(), 0);
        }

        @Override
        public DoubleFunction<double[]> cdf(double[] times) {
            double[] cdf = new double[times.length];
            Arrays.setAll(cdf, i -> -Math.expm1(-times[i] / expectedTime));
            return usage -> cdf;
        }

        @Override
        public Gap typical() {
            return new Gap(expectedTime, 0);
        }

        @Override
        public double effort() {
            return 1;
        }
    }

    /** The law of factor × (T, U). */
    record Scaled(JointLife law, double factor) implements JointLife {
        @Override
        public Gap draw(Draws draws) {
            return scaled(law.draw(draws));
        }

        @Override
        public DoubleFunction<double[]> cdf(double[] times) {
            double[] own = new double[times.length];
            Arrays.setAll(own, i -> times[i] / factor);
            DoubleFunction<double[]> cdf = law.cdf(own);
            return usage -> cdf.apply(usage / factor);
        }

        @Override
        public double expectedTime() {
            return factor * law.expectedTime();
        }

        @Override
        public Gap typical() {
            return scaled(law.typical());
        }

        @Override
        public Gap width() {
            return scaled(law.width());
        }

        @Override
        public double usageKink() {
            return factor * law.usageKink();
        }

        @Override
        public double effort() {
            return law.effort();
        }

        private Gap scaled(Gap gap) {
            return new Gap(factor * gap.time(), factor * gap.usage());
        }
    }
}
