package org.warrantor.internal.fit;

import java.util.List;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.RepairHistories;

/**
 * What the data say with no model, beside the best model: the share failed by each age, or for repair histories the mean
 * number of failures per unit.
 *
 * @param method the name of the estimate that needs no model
 * @param points at no more than {@link #MOST_POINTS} rising ages
 * @param settled false if an iteration stopped at its cap
 */
public record GoodnessOfFit(String method, List<Point> points, boolean settled) {
    static final int MOST_POINTS = 200;

    /** Limits that cannot be had are NaN. */
    public record Point(
            double age,
            double observed,
            ConfidenceLimits observedLimits,
            double fitted,
            ConfidenceLimits fittedLimits) {}

    static final ConfidenceLimits NO_LIMITS = new ConfidenceLimits(Double.NaN, Double.NaN);

    static GoodnessOfFit of(FieldData data, Fit fit, double confidence) {
        RepairHistories histories = data.histories();
        double z = ProfileLikelihood.quantile(confidence);
        return histories == null
                ? new KaplanMeier(data.observations()).beside(fit, z)
                : new MeanCumulative(histories).beside(fit, z);
    }

    /** Indices below the size: all of them, or else the first few and then an even spread, to suit a logarithmic axis. */
    static int[] thinned(int size) {
        int[] kept = new int[Math.min(size, MOST_POINTS)];
        int early = MOST_POINTS / 4;
        for (int i = 0; i < kept.length; i++) {
            double even = (size - 1.0) * (i - early + 1) / (MOST_POINTS - early);
            double index = i < early ? Math.pow(size / (MOST_POINTS - early + 0.0), (double) i / early) - 1 : even;
            kept[i] = size == kept.length ? i : Math.max(i == 0 ? 0 : kept[i - 1] + 1, (int) Math.round(index));
        }
        return kept;
    }
}
