package org.warrantor.internal.numerics;

import java.util.function.DoubleUnaryOperator;

/** The integral of a plain function, by Gauss panels that are halved until their halves agree with them. */
public final class Panels {
    private static final int DEEPEST = 16;
    private static final Gauss RULE = Gauss.of(7);

    private Panels() {}

    /** The tolerance is relative to the integral's size plus the floor. */
    public static double integral(DoubleUnaryOperator f, double a, double b, double tolerance, double floor) {
        double whole = rule(f, a, b);
        return halved(f, a, b, whole, tolerance * (Math.abs(whole) + floor), 0);
    }

    private static double halved(DoubleUnaryOperator f, double a, double b, double whole, double allowed, int depth) {
        double middle = (a + b) / 2;
        double left = rule(f, a, middle);
        double right = rule(f, middle, b);
        double change = Math.abs(left + right - whole);
        return depth >= DEEPEST || !(change > allowed + 1e-14 * Math.abs(whole))
                ? left + right
                : halved(f, a, middle, left, allowed, depth + 1) + halved(f, middle, b, right, allowed, depth + 1);
    }

    private static double rule(DoubleUnaryOperator f, double a, double b) {
        double sum = 0;
        for (int i = 0; i < RULE.nodes.length; i++) {
            sum += RULE.weights[i] * f.applyAsDouble(a + (b - a) * RULE.nodes[i]);
        }
        return sum * (b - a);
    }
}
