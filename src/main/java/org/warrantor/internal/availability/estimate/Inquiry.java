package org.warrantor.internal.availability.estimate;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;

/**
 * What a user asks of a log.
 *
 * @param estimator mle or bayes; empty for each that the log and the prior allow
 * @param interval exact or box; empty for the model's best
 * @param cycleShape of the model cycleUp; 0, like the other shape, for the likeliest
 */
public record Inquiry(
        String model,
        String estimator,
        String interval,
        double confidence,
        List<Double> times,
        Prior prior,
        int cycleShape,
        int upShape) {
    public static final List<String> MODELS = List.of("upDown", "cycleUp");
    public static final double DEFAULT_CONFIDENCE = 0.9;
    public static final Domain CONFIDENCE = new Domain(1e-6, 1 - 1e-6, false, "between 0 and 1, such as 0.9");
    public static final Domain SHAPE =
            new Domain(1, LoggedTimes.LARGEST_SHAPE, true, "a whole number from 1 to " + LoggedTimes.LARGEST_SHAPE);
    private static final int MOST_TIMES = 1000;

    public static List<Double> times(double[] times, Place place) {
        if (times.length > MOST_TIMES) {
            throw new BadInput(place, "may have at most " + MOST_TIMES + " times");
        }
        List<Double> checked = new ArrayList<>();
        for (double time : times) {
            checked.add(time == 0 ? 0 : (time < 0 ? Domain.NON_NEGATIVE : Domain.POSITIVE).require(time, place));
        }
        return List.copyOf(checked);
    }
}
