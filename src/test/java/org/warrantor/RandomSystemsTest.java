package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.engine;
import static org.warrantor.Systems.measures;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;

/** On seeded random systems, each error covers the distance to a finer solution and to a simulation. */
class RandomSystemsTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("randomSystems", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void quasiRenewal(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertErrorsHold(
                "quasiRenewal, lifetime: " + law(random, 10) + ", repairTime: " + law(random, random.nextDouble(0.2, 3))
                        + ", maintenanceTime: " + law(random, 0.5) + ", maintenanceAge: " + random.nextDouble(4, 14)
                        + ", ratio: " + random.nextDouble(0.85, 1.05) + ", repairGrowth: " + random.nextDouble(1, 1.2),
                "period: " + random.nextDouble(10, 30),
                1e-7);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void twoUnit(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertErrorsHold(
                "twoUnit, crews: " + random.nextInt(1, 3) + ", commonCauseRate: " + random.nextDouble(0.05)
                        + ", units: [{lifetime: " + law(random, 8) + ", repairTime: "
                        + law(random, random.nextDouble(1, 3))
                        + ", maintenanceAge: " + random.nextDouble(4, 14) + ", opportunityAge: "
                        + random.nextDouble(3, 14) + "}]",
                "period: " + random.nextDouble(10, 20),
                2e-4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bivariateRenewal(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String life = switch (seed % 3) {
            case 0 -> "fgmExponential, meanUsage: 20, rho: " + random.nextDouble(-1, 1);
            case 1 -> "downtonExponential, meanUsage: 20, rho: " + random.nextDouble(0.8);
            default -> "bivariateNormal, meanUsage: 20, sdTime: 2, sdUsage: 5, rho: " + random.nextDouble(-0.7, 0.7);
        };
        assertErrorsHold(
                "bivariateRenewal, lifetime: {meanTime: 10, type: " + life + "}, repairScale: "
                        + random.nextDouble(0.05, 0.3),
                "period: " + random.nextDouble(12, 30) + ", usageLimit: " + random.nextDouble(25, 60),
                2e-5);
    }

    private static String law(SplittableRandom random, double typical) {
        double shape = random.nextDouble(0.8, 4);
        return switch (random.nextInt(3)) {
            case 0 -> "{type: weibull, shape: " + shape + ", scale: " + typical + "}";
            case 1 -> "{type: gamma, shape: " + shape + ", scale: " + typical / shape + "}";
            default -> "{type: lognormal, mu: " + Math.log(typical) + ", sigma: " + 0.7 / shape + "}";
        };
    }

    private static void assertErrorsHold(String system, String warranty, double finer) {
        Problem problem = Problem.parse("version: 1\nsystem: {type: " + system + "}\nwarranty: {" + warranty
                + "}\ncosts: {repair: 100, downtime: 30, discountRate: 0.03}");
        Evaluation result = ENGINE.evaluate(problem).get(0);
        assertThat(result.method()).as(system).isNotEqualTo("simulation");
        for (Options.Method method : new Options.Method[] {Options.Method.DETERMINISTIC, Options.Method.SIMULATION}) {
            boolean simulated = method == Options.Method.SIMULATION;
            Map<String, Estimate> other = measures(
                    engine(method, simulated ? 1e-2 : finer).evaluate(problem).get(0));
            other.keySet().retainAll(measures(result).keySet());
            Systems.assertAgree(other, simulated ? 4 : 1, measures(result));
        }
    }
}
