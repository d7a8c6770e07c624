package org.warrantor.internal.fit;

import java.util.Arrays;
import org.warrantor.internal.fit.model.Coordinates;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Normal;
import org.warrantor.internal.numerics.Vectors;

/**
 * The profile likelihood of one term: its maximum over the other terms, at each value of this one.
 *
 * <p>A confidence limit is where the root of twice the drop from the maximum reaches the normal quantile. That root is
 * nearly straight in the term's coordinate, so secant steps from the normal approximation find it to 1e-4 of the
 * interval's width in two or three fits.
 */
public final class ProfileLikelihood {
    private static final int MOST_STEPS = 60;
    private static final double TOLERANCE = 1e-6;
    private static final double NUDGE = 1e-5;

    /** A limit further out than this in the coordinate, a factor of 1e26, is none. */
    private static final double FARTHEST = 60;

    private final Fit fit;
    private final ModelTerm term;
    private final int index;
    private final double referenceAge;
    private final double centre;
    private final double standardError;

    /** How the other terms' coordinates move with this one's, under the normal approximation. */
    private final double[] drift;

    public ProfileLikelihood(Fit fit, ModelTerm term) {
        this.fit = fit;
        this.term = term;
        index = fit.model().terms().indexOf(term);
        Coordinates coordinates = fit.estimates().coordinates();
        referenceAge = coordinates.referenceAge();
        centre = coordinate(fit.estimates().values());
        double[] gradient = fit.estimates().gradient(this::coordinate);
        standardError = fit.estimates().standardError(gradient);
        double[] moved = fit.point();
        for (int i = 0; standardError > 0 && i < moved.length; i++) {
            Vectors.add(moved, NUDGE * gradient[i] / (standardError * standardError), fit.covariance()[i]);
        }
        Coordinates others = at(centre);
        double[] here = others.point(fit.estimates().values());
        double[] there = others.point(coordinates.values(moved));
        drift = new double[here.length];
        Arrays.setAll(drift, i -> (there[i] - here[i]) / NUDGE);
    }

    /** The normal quantile for a two-sided interval. */
    public static double quantile(double confidence) {
        return Normal.inverseCumulativeHazard(-Math.log((1 - confidence) / 2));
    }

    /** Covers every other local maximum that is high enough to belong to it. */
    public ConfidenceLimits limits(double confidence) {
        double floor = fit.logLikelihood() - Math.pow(quantile(confidence), 2) / 2;
        double lower = limit(-1, floor);
        double upper = limit(1, floor);
        for (Fit other : fit.otherMaxima()) {
            if (other.logLikelihood() > floor) {
                ProfileLikelihood beside = new ProfileLikelihood(other, term);
                lower = Math.min(lower, beside.limit(-1, floor));
                upper = Math.max(upper, beside.limit(1, floor));
            }
        }
        return new ConfidenceLimits(lower, upper);
    }

    /** From the normal approximation in the term's coordinate. */
    ConfidenceLimits normalLimits(double confidence) {
        double reach = quantile(confidence) * standardError;
        return new ConfidenceLimits(
                value(centre - Math.min(reach, room(-1))), value(centre + Math.min(reach, room(1))));
    }

    /** The profile log-likelihood at rising values, followed outwards from the maximum. */
    public double[] logLikelihoods(double[] values) {
        double[] heights = new double[values.length];
        int split = Cuts.countUpTo(values, fit.value(term));
        for (int side = -1; side <= 1; side += 2) {
            double[] start = fit.estimates().values();
            for (int i = side < 0 ? split - 1 : split; i >= 0 && i < values.length; i += side) {
                LocalMaximum maximum = fit.likelihood.maximum(fit.model().holding(term, values[i]), start, TOLERANCE);
                heights[i] = maximum.logLikelihood();
                start = maximum.values();
            }
        }
        return heights;
    }

    private double coordinate(double[] values) {
        return term.coordinate(term.stretched(values[index], 1 / referenceAge));
    }

    private double value(double coordinate) {
        return term.stretched(term.value(coordinate), referenceAge);
    }

    private Coordinates at(double coordinate) {
        return new Coordinates(fit.model().holding(term, value(coordinate)), referenceAge);
    }

    /** How far the coordinate can go on one side. */
    private double room(int side) {
        if (side < 0 && (term.isShare() || term == ModelTerm.MEAN)) {
            return centre;
        }
        double end = side < 0 ? term.domain().least() : term.domain().most();
        return Math.min(FARTHEST, Math.abs(term.coordinate(end) - (term.stretched(1, 2) == 1 ? centre : 0)));
    }

    private double limit(int side, double floor) {
        double target = Math.sqrt(2 * (fit.logLikelihood() - floor));
        double room = room(side);
        double inside = 0;
        double rootInside = 0;
        double outside = Double.NaN;
        double rootOutside = Double.NaN;
        double[] known = fit.estimates().values();
        double distance = Math.min(
                room, standardError > 1e-9 ? Math.min(term.isShare() ? 0.3 : 2, target * standardError) : 0.02);
        for (int step = 0; step < MOST_STEPS && inside < room; step++) {
            LocalMaximum maximum = follow(known, centre + side * inside, centre + side * distance);
            double root = Math.sqrt(2 * Math.max(0, fit.logLikelihood() - maximum.logLikelihood()));
            double secant = distance + (target - root) * (distance - inside) / (root - rootInside);
            if (Math.abs(root - target) < 3e-4 * target || Math.abs(outside - inside) < 1e-9) {
                return value(centre
                        + side * Math.min(room, Math.abs(secant - distance) < 0.01 * distance ? secant : distance));
            }
            if (root < target) {
                inside = distance;
                rootInside = root;
                known = maximum.values();
            } else {
                outside = distance;
                rootOutside = root;
            }
            if (Double.isNaN(outside)) {
                distance = Math.min(room, secant > distance ? Math.min(secant, 2 * distance) : 2 * distance);
            } else {
                double share = (target - rootInside) / (rootOutside - rootInside);
                distance = inside + (outside - inside) * (share > 0 && (step < 6 || step % 2 == 0) ? share : 0.5);
            }
        }
        if (!Double.isNaN(outside)) {
            return value(centre + side * outside);
        }
        boolean signed = term.domain().least() < 0;
        return side < 0 ? (signed ? Double.NEGATIVE_INFINITY : 0) : term.isShare() ? 1 : Double.POSITIVE_INFINITY;
    }

    /** Climbs at one coordinate, from values that are best at another. */
    private LocalMaximum follow(double[] values, double from, double to) {
        Coordinates coordinates = at(to);
        double[] stayed = at(from).point(values);
        double[] drifted = stayed.clone();
        Vectors.add(drifted, to - from, drift);
        double[] start =
                fit.likelihood.at(coordinates, drifted) > fit.likelihood.at(coordinates, stayed) ? drifted : stayed;
        return fit.likelihood.maximum(coordinates.model(), coordinates.values(start), TOLERANCE);
    }
}
