package org.warrantor.internal.formula;

/** The operations on two numbers. A comparison gives 1 or 0, and NaN passes through all of them. */
enum Operator {
    PLUS,
    MINUS,
    TIMES,
    OVER,
    POWER,
    MIN,
    MAX,
    LESS,
    AT_MOST,
    EQUAL,
    UNEQUAL;

    double apply(double a, double b) {
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case POWER -> Double.isNaN(a) ? a : Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
        };
    }

    boolean compares() {
        return compareTo(LESS) >= 0;
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }
}
