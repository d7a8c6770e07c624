package org.warrantor.internal.numerics;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** A growing list of points at which an interval is to be cut. */
public final class Cuts {
    private static final int MOST_CHANGES = 2000;

    private double[] points = new double[8];
    private int size;

    public void add(double point) {
        if (size == points.length) {
            points = Arrays.copyOf(points, 2 * size);
        }
        points[size++] = point;
    }

    public void addAll(double[] more) {
        for (double point : more) {
            add(point);
        }
    }

    /** Adds a point if it is in (0, length). */
    public void addWithin(double point, double length) {
        if (point > 0 && point < length) {
            add(point);
        }
    }

    /** Adds those of the shifted points that are in (0, length). */
    public void addWithin(double[] more, double shift, double length) {
        for (double point : more) {
            addWithin(point + shift, length);
        }
    }

    public int size() {
        return size;
    }

    public double[] toArray() {
        return Arrays.copyOf(points, size);
    }

    /** The points strictly between the ends, in order and more than {@code gap} apart, followed by {@code to}. */
    public double[] upTo(double from, double to, double gap) {
        if (size > 1) {
            Arrays.sort(points, 0, size);
        }
        double[] kept = new double[size + 1];
        int count = 0;
        double last = from;
        for (int i = 0; i < size; i++) {
            if (points[i] > last + gap && points[i] < to - gap) {
                last = points[i];
                kept[count++] = last;
            }
        }
        kept[count++] = to;
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    /** The same without {@code to}. */
    public double[] between(double from, double to, double gap) {
        double[] withEnd = upTo(from, to, gap);
        return Arrays.copyOf(withEnd, withEnd.length - 1);
    }

    /**
     * Adds the points at which a piecewise constant function changes. A change that is undone within one of the
     * {@code samples} steps is not seen.
     */
    public void addChanges(DoubleUnaryOperator function, double from, double to, int samples) {
        double a = from;
        double atA = function.applyAsDouble(a);
        for (int i = 1; i <= samples; i++) {
            double b = i == samples ? to : from + (to - from) * i / samples;
            double atB = function.applyAsDouble(b);
            while (Double.compare(atA, atB) != 0 && size < MOST_CHANGES) {
                double before = atA;
                a = boundary(x -> Double.compare(function.applyAsDouble(x), before) != 0, b, a, 1e-16 * (to - from));
                atA = function.applyAsDouble(a);
                add(a);
            }
            a = b;
            atA = atB;
        }
    }

    /** By bisection, the point nearest to {@code outside} at which a test that holds at {@code inside} still holds. */
    public static double boundary(DoublePredicate test, double inside, double outside, double gap) {
        while (true) {
            double middle = inside + (outside - inside) / 2;
            if (!(Math.abs(outside - inside) > gap) || middle == inside || middle == outside) {
                return inside;
            }
            if (test.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
    }

    /** How many of the sorted points are at most x. */
    public static int countUpTo(double[] sorted, double x) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
