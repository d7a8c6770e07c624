package org.warrantor.internal.availability.quasirenewal;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.warranty.Cover;

/** The sum of the {@link Epoch}s of one kind: the expected number N(s) of such events by each time s. */
final class EventCount {
    private final TimeGrid grid;
    private final double[] spread;
    private final double[] smooth;
    private final List<Epoch.Piece> instants = new ArrayList<>();
    private double exactCount;
    private double exactRate;

    EventCount(TimeGrid grid) {
        this.grid = grid;
        spread = new double[grid.nodes];
        smooth = new double[grid.nodes];
    }

    Epoch add(Epoch epoch) {
        epoch.spread().addTo(spread, 0);
        epoch.smooth().addTo(smooth, 0);
        for (Epoch.Piece piece : epoch.exact()) {
            Spell spell = piece.spell();
            if (spell == null) {
                instants.add(piece);
            } else {
                exactCount += piece.chance() * spell.cdf(grid.horizon - piece.time());
                exactRate += piece.chance() * spell.density(grid.horizon - piece.time());
            }
        }
        return epoch;
    }

    /** N at the horizon, with the events that fall exactly on it. */
    double upToEnd() {
        return spreadCount() + instantCount(1 + Cover.SAME_INSTANT, 0);
    }

    /** ∫ exp(−rate × s) dN(s), without those events. */
    double discounted(double rate) {
        double early = rate == 0 ? 0 : rate * spreadIntegral(rate);
        return Math.exp(-rate * grid.horizon) * spreadCount() + early + instantCount(1 - Cover.SAME_INSTANT, rate);
    }

    /** ∫ exp(−rate × s) N(s) ds. Between the starts and the ends of a job, the difference is the time that it takes. */
    double integral(double rate) {
        double sum = spreadIntegral(rate);
        for (Epoch.Piece instant : instants) {
            sum += instant.chance() * Terms.discounted(rate, Math.min(instant.time(), grid.horizon), grid.horizon);
        }
        return sum;
    }

    /** N′ just before the horizon. */
    double intensity() {
        return exactRate + grid.slopeAtEnd(cumulative(smooth));
    }

    private double spreadCount() {
        return exactCount + grid.valueAtEnd(cumulative(smooth));
    }

    private double instantCount(double reach, double rate) {
        double sum = 0;
        for (Epoch.Piece instant : instants) {
            sum += instant.time() < reach * grid.horizon ? instant.chance() * Math.exp(-rate * instant.time()) : 0;
        }
        return sum;
    }

    /** By the trapezoid rule. */
    private double spreadIntegral(double rate) {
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
        return grid.valueAtEnd(integral);
    }

    private static double[] cumulative(double[] masses) {
        double[] sums = masses.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
