package org.warrantor.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds x = g(x) by Anderson's acceleration: each guess combines the earlier images so that the same combination of their
 * residuals is least. For a linear map this is GMRES, which needs few steps even where plain iteration needs thousands. A
 * sum that the map keeps is kept.
 */
public final class Anderson {
    /** The history is dropped at this length. */
    private static final int DEPTH = 80;

    private Anderson() {}

    /**
     * The fixed point of the map.
     *
     * @param map it was last called with the point that is returned, and may return arrays of one length only
     * @return null if the sizes of the residual's components do not add up to less than the tolerance within the cap
     */
    public static double @Nullable [] solve(
            UnaryOperator<double[]> map, double[] start, double tolerance, int mostSteps) {
        List<double[]> directions = new ArrayList<>(); // orthonormal changes of the residual
        List<double[]> moves = new ArrayList<>(); // the changes of the image that go with them
        double[] x = start;
        double[] lastImage = start;
        double[] lastResidual = start;
        for (int step = 0; step < mostSteps; step++) {
            double[] image = map.apply(x);
            double[] residual = minus(image, x);
            double size = 0;
            for (double component : residual) {
                size += Math.abs(component);
            }
            if (!(size > tolerance)) {
                return size <= tolerance ? x : null;
            }
            if (directions.size() == DEPTH) {
                directions.clear();
                moves.clear();
            }
            if (step > 0) {
                extend(directions, moves, minus(residual, lastResidual), minus(image, lastImage));
            }
            x = image.clone();
            for (int i = 0; i < directions.size(); i++) {
                Vectors.add(x, -dot(directions.get(i), residual), moves.get(i));
            }
            lastImage = image;
            lastResidual = residual;
        }
        return null;
    }

    private static void extend(List<double[]> directions, List<double[]> moves, double[] direction, double[] move) {
        double before = dot(direction, direction);
        for (int i = 0; i < directions.size(); i++) {
            double along = dot(directions.get(i), direction);
            Vectors.add(direction, -along, directions.get(i));
            Vectors.add(move, -along, moves.get(i));
        }
        double after = dot(direction, direction);
        if (after > 1e-16 * before) {
            double scale = 1 / Math.sqrt(after);
            for (int c = 0; c < move.length; c++) {
                direction[c] *= scale;
                move[c] *= scale;
            }
            directions.add(direction);
            moves.add(move);
        } else { // nothing new: the history has gone stale
            directions.clear();
            moves.clear();
        }
    }

    private static double[] minus(double[] a, double[] b) {
        double[] difference = a.clone();
        Vectors.add(difference, -1, b);
        return difference;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int c = 0; c < a.length; c++) {
            sum += a[c] * b[c];
        }
        return sum;
    }
}
