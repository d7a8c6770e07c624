package org.warrantor.internal.problem;

import java.math.BigDecimal;

/**
 * A range with its numbers worked out.
 *
 * @param step 0 for a continuous range
 * @param value NaN if the file gives none
 */
public record Range(String name, int slot, double min, double max, double step, double value) {
    static final int MOST_STEPS = 1_000_000_000;

    public boolean grid() {
        return step > 0;
    }

    /** How many steps of the grid fit between the bounds. */
    public int steps() {
        return (int) Math.floor((max - min) / step + 1e-9);
    }

    /** In decimal arithmetic, so that three steps of 0.1 are 0.3. */
    public double gridValue(long index) {
        BigDecimal offset = BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(index));
        return Math.min(max, BigDecimal.valueOf(min).add(offset).doubleValue());
    }

    /** The allowed value that is nearest to this one. */
    public double nearest(double wanted) {
        double within = Math.max(min, Math.min(max, wanted));
        return grid() ? gridValue(Math.min(steps(), Math.round((within - min) / step))) : within;
    }
}
