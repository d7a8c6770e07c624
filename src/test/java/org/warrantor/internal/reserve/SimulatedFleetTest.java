package org.warrantor.internal.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.warrantor.Fixtures;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.result.Estimate;
import org.warrantor.result.Reserve;

/** Reserves against whole fleets that are lived here, unit by unit and with independent draws. */
class SimulatedFleetTest {
    private static final int FLEETS = 40_000;
    private static final int BLOCKS = 20;
    private static final double[] AGES = {0, 0.4, 1.1, 1.9, 2.6};
    private static final double[] COUNTS = {2, 3, 1, 4, 2};

    private interface CostToCome {
        /** Of one unit after an age, discounted to that age. */
        double draw(double age, SplittableRandom random);
    }

    private static double life(SplittableRandom random) {
        return 2 * Math.sqrt(random.nextExponential());
    }

    @Test
    void renewingReplacementsWithVaryingCostsAndADiscount() {
        double sigma = Math.sqrt(Math.log(1 + 0.7 * 0.7));
        assertAgrees(
                Fixtures.text(
                        Fixtures.weibull(2, 2),
                        "period: 1.5, renewing: true",
                        "replacement: 400, variation: 0.7, discountRate: 0.1",
                        "zones: [{all: replace}]"),
                (age, random) -> {
                    double cost = 0;
                    double time = 0;
                    for (double life = life(random); life < 1.5; life = life(random)) {
                        time += life;
                        double paid = 400 * Math.exp(sigma * (random.nextGaussian() - sigma / 2) - 0.1 * (time - age));
                        cost += time > age ? paid : 0;
                    }
                    return cost;
                });
    }

    @Test
    void aUsageLimitThatEachCustomerReachesAtAnotherAge() {
        assertAgrees(
                Fixtures.text(
                        "lifetime: {type: exponential, rate: usageRate}, usageRate: {type: uniform, min: 0.5, max: 2}",
                        "period: 3, usageLimit: 3, terms: [{type: proRata, share: 1 - time/3}]",
                        "repair: 100",
                        "zones: [{}]"),
                (age, random) -> {
                    double rate = random.nextDouble(0.5, 2);
                    double cost = 0;
                    for (double time = age + random.nextExponential() / rate;
                            time < Math.min(3, 3 / rate);
                            time += random.nextExponential() / rate) {
                        cost += 100 * (1 - time / 3);
                    }
                    return cost;
                });
    }

    @Test
    void aSystemThatPaysForItsDowntime() {
        String text = """
                version: 1
                system:
                  type: quasiRenewal
                  lifetime: {type: weibull, shape: 2, scale: 2}
                  repairTime: {type: exponential, mean: 0.3}
                warranty: {period: 3}
                costs: {downtime: 500}
                """;
        assertAgrees(text, (age, random) -> {
            double down = 0;
            for (double time = life(random); time < 3; time += life(random)) {
                double repaired = time + 0.3 * random.nextExponential();
                down += Math.max(0, Math.min(3, repaired) - Math.max(age, time));
                time = repaired;
            }
            return 500 * down;
        });
    }

    private static void assertAgrees(String problem, CostToCome unit) {
        Reserve.Amounts found = ReserverTest.reserve(
                        problem, new Fleet(AGES, COUNTS), 0.95, ReserverTest.evaluator(Settings.Route.AUTO, 1, 1))
                .discounted();
        Estimate[] figures = {
            found.expectedCost(), found.standardDeviation(), found.quantile(), found.expectedShortfall()
        };
        SummaryStatistics[] blocks = new SummaryStatistics[figures.length];
        Arrays.setAll(blocks, i -> new SummaryStatistics());
        SplittableRandom random = new SplittableRandom(1);
        for (int block = 0; block < BLOCKS; block++) {
            double[] totals = new double[FLEETS / BLOCKS];
            Arrays.setAll(totals, i -> fleet(unit, random));
            Arrays.sort(totals);
            SummaryStatistics all = new SummaryStatistics();
            Arrays.stream(totals).forEach(all::addValue);
            int rank = totals.length * 19 / 20;
            blocks[0].addValue(all.getMean());
            blocks[1].addValue(all.getStandardDeviation());
            blocks[2].addValue((totals[rank - 1] + totals[rank]) / 2);
            blocks[3].addValue(
                    Arrays.stream(totals, rank, totals.length).average().orElseThrow());
        }
        for (int i = 0; i < figures.length; i++) {
            double error = Math.hypot(figures[i].error(), blocks[i].getStandardDeviation() / Math.sqrt(BLOCKS));
            assertThat(figures[i].value()).as("figure " + i).isCloseTo(blocks[i].getMean(), within(4 * error));
            assertThat(error).isLessThan(0.01 * figures[i].value());
        }
    }

    private static double fleet(CostToCome unit, SplittableRandom random) {
        double total = 0;
        for (int a = 0; a < AGES.length; a++) {
            for (int n = 0; n < COUNTS[a]; n++) {
                total += unit.draw(AGES[a], random);
            }
        }
        return total;
    }
}
