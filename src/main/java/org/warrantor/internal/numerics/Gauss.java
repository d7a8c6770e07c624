package org.warrantor.internal.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Gauss–Legendre rule on [0, 1], with the linear forms that measure how well its nodes resolve a function. */
public final class Gauss {
    private static final Map<Integer, Gauss> RULES = new ConcurrentHashMap<>();

    /** How far inside a panel its edges are probed, so that a jump on the edge itself is not taken for one inside. */
    static final double INSET = 1e-7;

    public final double[] nodes;
    public final double[] weights;

    /** Give the last two Legendre coefficients of the polynomial through the nodes. */
    final double[] last;

    final double[] nextToLast;

    /** Gives that polynomial's value at {@link #INSET}; reversed, at 1 − {@link #INSET}. */
    final double[] edge;

    public static Gauss of(int order) {
        Gauss rule = RULES.get(order);
        if (rule == null) {
            rule = new Gauss(order);
            RULES.put(order, rule);
        }
        return rule;
    }

    private Gauss(int n) {
        nodes = new double[n];
        weights = new double[n];
        last = new double[n];
        nextToLast = new double[n];
        edge = new double[n];
        double[] atEdge = legendre(n, 2 * INSET - 1);
        for (int i = 0; i < n; i++) {
            double x = -Math.cos(Math.PI * (i + 0.75) / (n + 0.5));
            double[] p = legendre(n, x);
            for (int newton = 0; newton < 5; newton++) {
                x -= p[n] * (x * x - 1) / (n * (x * p[n] - p[n - 1]));
                p = legendre(n, x);
            }
            nodes[i] = (x + 1) / 2;
            weights[i] = (1 - x * x) / (n * p[n - 1] * n * p[n - 1]);
            last[i] = (2 * n - 1) * weights[i] * p[n - 1];
            nextToLast[i] = (2 * n - 3) * weights[i] * p[n - 2];
            for (int k = 0; k < n; k++) {
                edge[i] += (2 * k + 1) * weights[i] * p[k] * atEdge[k];
            }
        }
    }

    private static double[] legendre(int n, double x) {
        double[] p = new double[n + 1];
        p[0] = 1;
        p[1] = x;
        for (int k = 2; k <= n; k++) {
            p[k] = ((2 * k - 1) * x * p[k - 1] - (k - 1) * p[k - 2]) / k;
        }
        return p;
    }
}
