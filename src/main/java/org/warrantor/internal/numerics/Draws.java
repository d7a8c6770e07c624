package org.warrantor.internal.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A stream of random numbers that is fixed by a seed and an index. One stream per simulated unit makes a result the
 * same on any number of threads, and gives every strategy the same units to work on.
 */
public final class Draws {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private final UniformRandomProvider source;
    private final ZigguratSampler.Exponential exponential;

    public Draws(long seed, long index) {
        long key = mix(seed);
        long state = mix(key + GOLDEN * index);
        source = new L64X128Mix(key, state, mix(state + GOLDEN), mix(state - GOLDEN));
        exponential = ZigguratSampler.Exponential.of(source);
    }

    /** Stafford's variant 13 of the 64-bit finaliser: near numbers give unrelated ones. */
    public static long mix(long z) {
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** In [0, 1). */
    public double uniform() {
        return source.nextDouble();
    }

    public double exponential() {
        return exponential.sample();
    }

    public double normal() {
        return ZigguratSampler.NormalizedGaussian.of(source).sample();
    }

    /** With scale 1. */
    public double gamma(double shape) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(source, shape, 1).sample();
    }
}
