package org.warrantor.internal.formula;

/** The operations on one number. */
enum Builtin {
    NEGATE,
    SQUARE,
    ABS,
    EXP,
    LOG,
    SQRT,
    FLOOR;

    double apply(double x) {
        return switch (this) {
            case NEGATE -> -x;
            case SQUARE -> x * x;
            case ABS -> Math.abs(x);
            case EXP -> Math.exp(x);
            case LOG -> Math.log(x);
            case SQRT -> Math.sqrt(x);
            case FLOOR -> Math.floor(x);
        };
    }
}
