package org.warrantor.internal.availability.twounit;

import java.util.Optional;
import org.warrantor.internal.availability.Stencil;
import org.warrantor.internal.lifetime.Duration;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;

/** Which lattices suit a pair: the coarsest step, and the times at which its measures are not smooth. */
final class StepSizes {
    static final int MOST_CELLS = 100_000;
    private static final int LEAST_CELLS = 16;

    /**
     * A repair is resolved if that takes no more than this many times the steps; a shorter one is left to
     * {@link #shortRepairError}.
     */
    private static final double MOST_REFINEMENT = 20;

    private final Pair pair;
    private final double coarsest;

    /** Where a measure may jump, and where only its slope may. */
    private final Cuts jumps = new Cuts();

    private final Cuts kinks = new Cuts();

    StepSizes(Pair pair, double horizon) {
        this.pair = pair;
        double step = Math.min(horizon / LEAST_CELLS, 0.5 / pair.shockRate());
        for (int u = 0; u < 2; u++) {
            step = Math.min(step, finestFeature(u));
        }
        double unresolved = step;
        for (Pair.Member unit : pair.kinds()) {
            double resolving = resolving(unit.repair());
            step = resolving * MOST_REFINEMENT >= unresolved ? Math.min(step, resolving) : step;
        }
        double anchor = pair.firstDue();
        for (int u = 0; u < 2; u++) {
            Duration repair = pair.unit(u).repair();
            if (repair.fixed() && repair.value() >= step) {
                anchor = Math.min(anchor, repair.value());
                jumps.add(repair.value());
            }
            if (Double.isFinite(pair.unit(u).maintenanceAge())) {
                jumps.add(pair.unit(u).maintenanceAge());
            }
            kinks.add(pair.unit(u).opportunityAge());
        }
        double[] times = jumps.toArray();
        for (double one : times) {
            for (double other : times) {
                kinks.add(one + other);
                step = one > other ? Math.min(step, one - other) : step;
            }
        }
        anchor = Double.isFinite(anchor) ? anchor : Double.isFinite(horizon) ? horizon : step;
        coarsest = anchor / Math.ceil(cells(anchor, step));
    }

    /** Why no lattice serves, as the end of a sentence. */
    static Optional<String> obstacle(Pair pair) {
        if (pair.body() != null || pair.shockLife() != null) {
            return Optional.of("a body or a commonCauseLifetime adds a third clock");
        }
        for (Pair.Member unit : pair.kinds()) {
            if (unit.life().fixed()) {
                return Optional.of("a fixed lifetime makes events fall at one instant");
            }
            if (unit.repair().fixed() && Double.isFinite(pair.firstDue())) {
                return Optional.of("a fixed repairTime with a maintenanceAge makes events fall at one instant");
            }
        }
        return Optional.empty();
    }

    /** A lattice that is coarser than this can miss something at every one of its halvings, and show no error. */
    private double finestFeature(int u) {
        Pair.Member unit = pair.unit(u);
        Duration repair = unit.repair();
        double step = Math.min(unit.life().width() / 2, Math.min(unit.maintenanceAge() / 4, unit.opportunityAge() / 2));
        double spread = repair.fixed() ? 0 : repair.width();
        if (!repair.zero() && (pair.twoCrews() || pair.looksAhead() || Double.isFinite(pair.firstDue()))) {
            step = Math.min(step, repair.fixed() ? repair.value() : Math.min(2 * spread, resolving(repair)));
        }
        double margin = Math.abs(pair.unit(1 - u).opportunityAge() - repair.quantile(0.5));
        return Math.min(step, Math.max(spread, margin / 2));
    }

    private static double resolving(Duration repair) {
        return repair.fixed() ? repair.value() : 1.5 * repair.quantile(0.5);
    }

    /**
     * A relative error in all that follows from outages. Steps far longer than a repair agree on the leading term in
     * its length, and all miss the next: about the chance that the other unit fails during one repair.
     */
    double shortRepairError(double step) {
        double shortRepairError = 0;
        for (int u = 0; u < 2; u++) {
            Duration repair = pair.unit(u).repair();
            if (4 * step > resolving(repair) * (1 + 1e-9)) {
                double pace = 1 / pair.unit(1 - u).life().width() + pair.shockRate();
                shortRepairError = Math.max(shortRepairError, 2 * pace * Math.min(step, repair.quantile(0.9)));
            }
        }
        return shortRepairError;
    }

    /** @throws Budget.Exceeded if there is no such lattice */
    double step(int halvings) {
        if (!(coarsest > 0 && Double.isFinite(coarsest))) {
            throw new Budget.Exceeded();
        }
        return Math.scalb(coarsest, -halvings);
    }

    /** How many steps make a length; a whole number if only rounding keeps it from being one. */
    static double cells(double length, double step) {
        double cells = length / step;
        return Math.abs(cells - Math.rint(cells)) < 1e-11 * cells ? Math.rint(cells) : cells;
    }

    /** Reads the value just before a time from cells that no jump parts from it; and no kink, if enough are left. */
    Stencil at(double time, double step) {
        double place = cells(time, step);
        if (pair.reach(time) / step > MOST_CELLS) {
            throw new Budget.Exceeded();
        }
        double[] span = {0, Integer.MAX_VALUE};
        narrow(span, jumps, place, step);
        double[] smooth = span.clone();
        narrow(smooth, kinks, place, step);
        span = Math.floor(smooth[1]) - Math.ceil(smooth[0]) >= Stencil.POINTS - 1 ? smooth : span;
        return Stencil.ofCells(place, span[0], span[1]);
    }

    private static void narrow(double[] span, Cuts times, double place, double step) {
        for (double time : times.toArray()) {
            double cut = cells(time, step);
            if (cut < place) {
                span[0] = Math.max(span[0], cut);
            } else {
                span[1] = Math.min(span[1], cut);
            }
        }
    }
}
