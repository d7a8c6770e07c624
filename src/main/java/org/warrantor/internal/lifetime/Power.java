package org.warrantor.internal.lifetime;

/** x^p for x ≥ 0, which is where most of the engine's time goes. */
final class Power {
    private Power() {}

    static double of(double x, double p) {
        if (p == 2) {
            return x * x;
        }
        if (p == 3) {
            return x * x * x;
        }
        return p == 1 ? x : p == 0 ? 1 : Math.pow(x, p);
    }
}
