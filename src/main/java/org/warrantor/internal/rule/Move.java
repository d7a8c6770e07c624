package org.warrantor.internal.rule;

/** An action as one number: a degree from 0 to 1, or one of these. */
final class Move {
    static final double NONE = -1;
    static final double REPLACE = 2;
    static final double REFUND = 3;

    private Move() {}

    static String name(double move) {
        if (move < 0 || move > 1) {
            return move == NONE ? "none" : move == REPLACE ? "replace" : "refund";
        }
        return move == 0 ? "minimal" : move == 1 ? "perfect" : "imperfect";
    }

    /** NaN unless the move is a repair. */
    static double degree(double move) {
        return move >= 0 && move <= 1 ? move : Double.NaN;
    }
}
