package org.warrantor.internal.rule;

/**
 * The cost to come along one axis, known from its first point up to the one that was last set. Each cell is the
 * parabola through its ends and the point before, so it needs no point that is still to be computed. It is held between
 * the values at the cell's ends, or a search for the least would feed on its overshoots.
 */
final class Profile {
    private final Ladder ladder;
    private final double[] x;
    private final double[] value;
    private final double[] slope;
    private final double[] bend;
    /** The second divided difference at the point before, as it was found. */
    private final double[] stated;

    private int first;
    private int last;

    Profile(Ladder ladder) {
        this.ladder = ladder;
        x = ladder.points;
        value = new double[x.length];
        slope = new double[x.length];
        bend = new double[x.length];
        stated = new double[x.length];
    }

    /** Points are set in order from {@code start}; the latest may be set again. */
    void set(int start, int i, double v) {
        first = start;
        last = i;
        value[i] = v;
        if (i > start) {
            double width = x[i] - x[i - 1];
            slope[i] = (v - value[i - 1]) / width;
            // The slope of a far narrower cell is mostly noise.
            boolean curved = i > start + 1 && x[i - 1] - x[i - 2] > 0.1 * width;
            stated[i] = curved ? (slope[i] - slope[i - 1]) / (x[i] - x[i - 2]) : 0;
            // A sudden rise in curvature is a kink at the point before, and says nothing of this cell.
            boolean kinked = i > start + 2 && stated[i] > 3 * Math.abs(stated[i - 1]);
            bend[i] = kinked ? 3 * Math.abs(stated[i - 1]) : stated[i];
            if (i == start + 2) {
                bend[i - 1] = bend[i];
            }
        }
    }

    double at(double point) {
        int i = ladder.above(point, last);
        if (i <= first) {
            return value[first];
        }
        double left = value[i - 1];
        double right = value[i];
        double v = right + (point - x[i]) * (slope[i] + bend[i] * (point - x[i - 1]));
        double low = left < right ? left : right;
        double high = left < right ? right : left;
        return v < low ? low : v > high ? high : v;
    }
}
