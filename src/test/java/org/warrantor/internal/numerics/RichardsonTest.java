package org.warrantor.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RichardsonTest {
    /** (1 + h)^(1/h), which tends to e with every power of h in its error. */
    private static double[] compounded(int halvings) {
        double steps = 8 << halvings;
        return new double[] {Math.pow(1 + 1 / steps, steps)};
    }

    @Test
    void errorCoversTheMissOnEveryGrid() {
        Richardson limit = new Richardson(1, 2);
        for (int halvings = 0; halvings < 8; halvings++) {
            limit.add(compounded(halvings));
            assertThat(limit.value(0)).isCloseTo(Math.E, within(limit.error(0)));
        }
        assertThat(limit.error(0)).isLessThan(1e-6);
    }
}
