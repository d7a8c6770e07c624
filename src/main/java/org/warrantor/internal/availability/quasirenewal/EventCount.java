package org.warrantor.internal.availability.quasirenewal;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.warranty.Cover;

/** The sum of the {@link EventTime}s of one kind: the expected number N(s) of such events by each time s. */
final class EventCount {
    private final TimeGrid grid;
    private final double[] spread;
    private final double[] smooth;
    private final List<EventTime.Piece> pieces = new ArrayList<>();

    /** At the horizon, those pieces that are not at one instant. */
    private double exactCount;

    EventCount(TimeGrid grid) {
        this.grid = grid;
        spread = new double[grid.nodes];
        smooth = new double[grid.nodes];
    }

    EventTime add(EventTime event) {
        event.spread().addTo(spread, 0);
        event.smooth().addTo(smooth, 0);
        for (EventTime.Piece piece : event.exact()) {
            grid.budget.spend(EventTime.PIECE_COST);
            pieces.add(piece);
            ScaledDuration duration = piece.duration();
            MaintenanceDelay delay = piece.delay();
            exactCount += duration != null
                    ? piece.mean(grid.horizon, duration::cdf)
                    : delay != null ? piece.chance() * delay.cdf(grid.horizon - piece.time()) : 0;
        }
        return event;
    }

    /** N at the horizon, with the events that fall exactly on it. */
    double upToEnd() {
        return spreadCount() + instantCount(1 + Cover.SAME_INSTANT);
    }

    /** ∫ exp(−rate × s) dN(s) without those events, by parts. */
    double discounted(double rate) {
        double count = spreadCount() + instantCount(1 - Cover.SAME_INSTANT);
        return rate == 0 ? count : Math.exp(-rate * grid.horizon) * count + rate * integral(rate);
    }

    /**
     * ∫ exp(−rate × s) N(s) ds, by the trapezoid rule for what is at the nodes. Between the starts and the ends of a
     * job, the difference is the time that it takes.
     */
    double integral(double rate) {
        double[] integral = new double[grid.nodes];
        double decay = Math.exp(-rate * grid.step);
        double discount = 1;
        double count = spread[0];
        for (int i = 1; i < integral.length; i++) {
            double before = discount * count;
            discount *= decay;
            count += spread[i];
            integral[i] = integral[i - 1] + grid.step * (before + discount * count) / 2;
        }
        double sum = grid.valueAtEnd(integral);
        double end = grid.horizon;
        for (EventTime.Piece piece : pieces) {
            sum += piece.duration() == null ? piece.mean(end, left -> Terms.discounted(rate, end - left, end)) : 0;
        }
        return sum;
    }

    /** N′ just before the horizon, for events that end a random duration. */
    double intensity() {
        double sum = grid.slopeAtEnd(cumulative(smooth));
        for (EventTime.Piece piece : pieces) {
            ScaledDuration duration = piece.duration();
            sum += duration == null ? 0 : piece.mean(grid.horizon, duration::density);
        }
        return sum;
    }

    private double spreadCount() {
        return exactCount + grid.valueAtEnd(cumulative(smooth));
    }

    private double instantCount(double reach) {
        double sum = 0;
        for (EventTime.Piece piece : pieces) {
            boolean instant = piece.duration() == null && piece.delay() == null;
            sum += instant && piece.time() < reach * grid.horizon ? piece.chance() : 0;
        }
        return sum;
    }

    private static double[] cumulative(double[] masses) {
        double[] sums = masses.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
