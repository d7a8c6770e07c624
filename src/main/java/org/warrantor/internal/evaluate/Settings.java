package org.warrantor.internal.evaluate;

import org.warrantor.internal.formula.Domain;

/**
 * How the work is to be done.
 *
 * @param algorithm the name of the search that optimises
 * @param precision relative; NaN for each method's default
 */
public record Settings(Route route, double precision, long seed, int threads, long cacheBytes, String algorithm) {
    public static final String DEFAULT_ALGORITHM = "default";
    public static final long DEFAULT_SEED = 1;
    public static final long DEFAULT_CACHE_BYTES = 16 << 20;
    public static final Domain PRECISION = Domain.between(1e-12, 0.5);
    public static final Domain THREADS = new Domain(1, 256, true, "a whole number from 1 to 256");

    public enum Route {
        AUTO,
        DETERMINISTIC,
        SIMULATION
    }

    public Settings(Route route, double precision, long seed, int threads, long cacheBytes) {
        this(route, precision, seed, threads, cacheBytes, DEFAULT_ALGORITHM);
    }

    public static int defaultThreads() {
        return Math.min((int) THREADS.most(), Runtime.getRuntime().availableProcessors());
    }

    public double deterministicPrecision() {
        return Double.isNaN(precision) ? 1e-6 : precision;
    }

    public double simulationPrecision() {
        return Double.isNaN(precision) ? 1e-3 : precision;
    }
}
