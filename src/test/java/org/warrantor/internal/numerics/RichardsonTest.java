package org.warrantor.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class RichardsonTest {
    /** (1 + h)^(1/h), which tends to e with every power of h in its error. */
    private static double[] compounded(int halvings) {
        double steps = 8 << halvings;
        return new double[] {Math.pow(1 + 1 / steps, steps)};
    }

    @Test
    void errorCoversTheMiss() {
        Richardson limit = new Richardson(1, 2).refine(RichardsonTest::compounded, 20, r -> r.error(0) < 1e-7);
        assertThat(limit.error(0)).isLessThan(1e-7);
        assertThat(limit.value(0)).isCloseTo(Math.E, within(limit.error(0)));
    }

    @Test
    void workThatRunsOutLeavesTheLastResultUnlessThereIsNone() {
        Budget budget = new Budget(3);
        IntFunction<double[]> grid = halvings -> {
            budget.spend(1);
            return compounded(halvings);
        };
        Richardson limit = new Richardson(1).refine(grid, 20, r -> false);
        assertThat(limit.grids()).isEqualTo(3);
        assertThat(limit.value(0)).isCloseTo(Math.E, within(limit.error(0)));
        assertThatThrownBy(() -> new Richardson(1).refine(grid, 20, r -> false)).isInstanceOf(Budget.Exceeded.class);
    }
}
