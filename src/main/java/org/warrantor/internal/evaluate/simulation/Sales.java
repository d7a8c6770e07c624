package org.warrantor.internal.evaluate.simulation;

import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.problem.Plan;

/**
 * Units of a product, sold and serviced under one plan.
 *
 * @param window see {@link Trial#Trial}
 */
public record Sales(Plan plan, double window) implements Experiment {
    @Override
    public int width() {
        return LEAST_WIDTH;
    }

    @Override
    public Run start(int mostEvents) {
        Trial trial = new Trial(plan, window, mostEvents);
        return new Run() {
            @Override
            public double[] next(Draws draws) {
                return trial.run(draws);
            }

            @Override
            public long events() {
                return trial.events;
            }

            @Override
            public double rate() {
                return trial.rate();
            }
        };
    }

    @Override
    public boolean canFail() {
        if (plan.joint() != null) {
            return plan.joint().fraction() > 0;
        }
        double rate = plan.typicalRate();
        for (Population population : plan.customer(rate).populations()) {
            if (population
                            .law()
                            .cumulativeHazard(plan.initialAge() + plan.cover().length(rate))
                    > 0) {
                return true;
            }
        }
        return plan.rates() != null;
    }
}
