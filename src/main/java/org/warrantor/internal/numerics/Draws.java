package org.warrantor.internal.numerics;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/**
 * The random numbers of one group of simulated units, fixed by a seed and the group's number. That makes a result the
 * same on any number of threads, and gives every strategy the same units to work on.
 *
 * <p>The group is a randomly shifted Korobov lattice: the k-th draw of member i is frac(shift_k + i g^k / GROUP). One
 * member's draws are independent and uniform, so nothing is biased. Across the group, each draw and each pair of near
 * draws is spread evenly, which removes the variance that they explain. Members are not independent of one another, but
 * groups are: errors must be measured between groups.
 */
public final class Draws {
    /** A prime, so that every draw visits every slice of [0, 1). */
    public static final int GROUP = 251;

    /** Of the generators tried, this one left the least variance in the failures under a joint law. */
    private static final int GENERATOR = 104;

    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private final UniformRandomProvider source;

    /** For samplers that reject, whose varying use of numbers must not disturb the shifts. */
    private final UniformRandomProvider spare;

    private double[] shifts = new double[32];

    private int known;
    private int slice;
    private int next;
    private int shrunk = -1;
    private double factor;

    public Draws(long seed, long group) {
        long key = mix(seed);
        long state = mix(key + GOLDEN * group);
        source = new L64X128Mix(key, state, mix(state + GOLDEN), mix(state - GOLDEN));
        spare = new L64X128Mix(source.nextLong(), source.nextLong(), source.nextLong(), source.nextLong());
    }

    /** Stafford's variant 13 of the 64-bit finaliser: near numbers give unrelated ones. */
    public static long mix(long z) {
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Starts the draws of one member, from 0 to {@link #GROUP} − 1. */
    public void startMember(int index) {
        slice = index;
        next = 0;
        shrunk = -1;
    }

    /** How many uniform draws this member has used. */
    public int used() {
        return next;
    }

    /** For importance sampling: multiplies one coming uniform draw of this member by a factor. The next is number 0. */
    public void shrink(int draw, double by) {
        shrunk = next + draw;
        factor = by;
    }

    /** In [0, 1). */
    public double uniform() {
        if (next == known) {
            addDraw();
        }
        double sum = shifts[next] + slice * (1.0 / GROUP);
        slice = slice * GENERATOR % GROUP;
        double uniform = sum - (int) sum;
        return next++ == shrunk ? uniform * factor : uniform;
    }

    private void addDraw() {
        if (known == shifts.length) {
            shifts = Arrays.copyOf(shifts, 2 * known);
        }
        shifts[known++] = source.nextDouble();
    }

    public double exponential() {
        return exponential(uniform());
    }

    public static double exponential(double uniform) {
        return 1e-17 - Math.log(1 - uniform); // never exactly 0
    }

    public double normal() {
        return Normal.inverseCumulativeHazard(exponential());
    }

    /** With scale 1. */
    public double gamma(double shape) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(spare, shape, 1).sample();
    }
}
