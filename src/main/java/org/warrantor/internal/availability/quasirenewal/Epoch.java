package org.warrantor.internal.availability.quasirenewal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chance that some event, such as the start of the third repair, has come by each time.
 *
 * <p>It has three parts, by the number of random spells that lead to it. With none it comes at one instant. With one, it
 * has the kinks and the infinite slopes of that spell's law, and is kept as a formula beside its values at the nodes.
 * With more it is smooth enough to be read between the nodes.
 *
 * @param spread at the nodes, all but the instants
 * @param smooth at the nodes, the last part alone
 * @param exact the first two parts
 */
record Epoch(Masses spread, Masses smooth, List<Piece> exact) {
    static final Epoch NEVER = new Epoch(Masses.NONE, Masses.NONE, List.of());
    static final Epoch START = new Epoch(Masses.NONE, Masses.NONE, List.of(new Piece(1, 0, null)));

    /** With some chance, an instant, or the end of a spell that starts at that instant. */
    record Piece(double chance, double time, @Nullable Spell spell) {}

    Epoch after(Spell spell, TimeGrid grid) {
        if (spell.fixed()) {
            return spell.length() == 0 ? this : later(spell.length(), 1, spell.weights(), grid);
        }
        Masses convolved = spread.values().length == 0 ? spread : spread.convolved(spell.weights(), grid);
        Masses all = convolved;
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : exact) {
            if (piece.spell == null) {
                all = all.plus(spell.from(piece.time, piece.chance));
                pieces.add(new Piece(piece.chance, piece.time, spell));
            }
        }
        return new Epoch(all, convolved, pieces);
    }

    /** After a whole number of steps, with some chance. */
    Epoch after(double delay, double chance, TimeGrid grid) {
        double steps = Math.rint(delay / grid.step);
        return steps >= grid.nodes ? NEVER : later(delay, chance, new Masses((int) steps, new double[] {chance}), grid);
    }

    private Epoch later(double delay, double chance, Masses weights, TimeGrid grid) {
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : exact) {
            if (piece.time + delay < grid.nodes * grid.step && piece.chance * chance > grid.negligible / 100) {
                pieces.add(new Piece(piece.chance * chance, piece.time + delay, piece.spell));
            }
        }
        return new Epoch(spread.convolved(weights, grid), smooth.convolved(weights, grid), pieces);
    }

    Epoch plus(Epoch other) {
        List<Piece> pieces = new ArrayList<>(exact);
        pieces.addAll(other.exact);
        return new Epoch(spread.plus(other.spread), smooth.plus(other.smooth), pieces);
    }

    /** The chance that the event comes within the grid at all. */
    double size() {
        double size = spread.size();
        for (Piece piece : exact) {
            size += piece.spell == null ? piece.chance : 0;
        }
        return size;
    }
}
