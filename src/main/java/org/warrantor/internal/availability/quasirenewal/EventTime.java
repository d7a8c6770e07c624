package org.warrantor.internal.availability.quasirenewal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The chance that some event, such as the start of the third repair, has come by each time.
 *
 * <p>It has three parts, by the number of random durations that lead to it. With none it comes at one instant. With
 * one, it has the kinks and the infinite slopes of that duration's law, and is kept as a formula beside its values at
 * the nodes. With more it is smooth enough to be read between the nodes. Short visits before any failure do not count
 * as durations; they are a {@link MaintenanceDelay}.
 *
 * @param spread at the nodes, all but the instants
 * @param smooth at the nodes, the last part alone
 * @param exact the first two parts
 */
record EventTime(NodeMasses spread, NodeMasses smooth, List<Piece> exact) {
    static final EventTime NEVER = new EventTime(NodeMasses.NONE, NodeMasses.NONE, List.of());
    static final EventTime START =
            new EventTime(NodeMasses.NONE, NodeMasses.NONE, List.of(new Piece(1, 0, null, null)));

    /** In the units of the budget, which so bounds the memory that pieces take. */
    static final int PIECE_COST = 2000;

    /** With some chance: an instant, then perhaps a delay, then perhaps a duration. */
    record Piece(
            double chance,
            double time,
            @Nullable MaintenanceDelay delay,
            @Nullable ScaledDuration duration) {
        /** Its chance, times the mean of a function of the time that is left before the duration starts. */
        double mean(double horizon, DoubleUnaryOperator function) {
            double left = horizon - time;
            return chance * (delay != null ? delay.mean(left, function) : left > 0 ? function.applyAsDouble(left) : 0);
        }
    }

    EventTime after(ScaledDuration duration, TimeGrid grid) {
        if (duration.fixed()) {
            return duration.length() == 0 ? this : later(duration.length(), 1, duration.weights(), grid);
        }
        NodeMasses convolved = spread.values().length == 0 ? spread : spread.convolved(duration.weights(), grid);
        NodeMasses all = convolved;
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : exact) {
            if (piece.duration == null) {
                NodeMasses ends = duration.from(piece.time, piece.chance);
                all = all.plus(piece.delay == null ? ends : ends.convolved(piece.delay.coarse, grid));
                pieces.add(new Piece(piece.chance, piece.time, piece.delay, duration));
            }
        }
        return new EventTime(all, convolved, pieces);
    }

    /** After a short random visit, which is given on the main grid and on a finer one. */
    EventTime after(ScaledDuration visit, ScaledDuration finely) {
        NodeMasses convolved = spread.convolved(visit.weights(), visit.grid);
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : exact) {
            if (piece.duration == null) {
                pieces.add(new Piece(piece.chance, piece.time, new MaintenanceDelay(piece.delay, visit, finely), null));
            }
        }
        return new EventTime(convolved, convolved, pieces);
    }

    /** After a whole number of steps, with some chance. */
    EventTime after(double time, double chance, TimeGrid grid) {
        double steps = Math.rint(time / grid.step);
        return steps >= grid.nodes
                ? NEVER
                : later(time, chance, new NodeMasses((int) steps, new double[] {chance}), grid);
    }

    private EventTime later(double time, double chance, NodeMasses weights, TimeGrid grid) {
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : exact) {
            if (piece.time + time < grid.nodes * grid.step && piece.chance * chance > grid.negligible / 100) {
                pieces.add(new Piece(piece.chance * chance, piece.time + time, piece.delay, piece.duration));
            }
        }
        return new EventTime(spread.convolved(weights, grid), smooth.convolved(weights, grid), pieces);
    }

    EventTime plus(EventTime other) {
        List<Piece> pieces = new ArrayList<>(exact);
        pieces.addAll(other.exact);
        return new EventTime(spread.plus(other.spread), smooth.plus(other.smooth), pieces);
    }

    /** The chance that the event comes within the grid at all. */
    double size() {
        double size = spread.size();
        for (Piece piece : exact) {
            size += piece.duration == null ? piece.chance : 0;
        }
        return size;
    }
}
