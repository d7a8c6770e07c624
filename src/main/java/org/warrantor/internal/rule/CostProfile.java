package org.warrantor.internal.rule;

/**
 * The cost to come along one axis, known from its first point up to the one that was last set. Each cell is the
 * parabola through its ends and the point before, so it needs no point that is still to be computed. It is held between
 * the values at the cell's ends, or a search for the least would feed on its overshoots.
 */
final class CostProfile {
    // What is kept of each point, side by side. The slope and the bend are those of the cell that ends there.
    private static final int VALUE = 0;
    private static final int SLOPE = 1;
    private static final int BEND = 2;
    private static final int UNLIMITED_BEND = 3;
    private static final int LOWEST_SO_FAR = 4;
    private static final int WIDTH = 5;

    private final Nodes nodes;
    private final double[] x;
    private final double[] cells;
    private int first;
    private int last;

    CostProfile(Nodes nodes) {
        this.nodes = nodes;
        x = nodes.points;
        cells = new double[WIDTH * x.length];
    }

    /** Points are set in order from {@code start}; the latest may be set again. */
    void set(int start, int i, double value) {
        first = start;
        last = i;
        int own = WIDTH * i;
        int before = own - WIDTH;
        cells[own + VALUE] = value;
        cells[own + LOWEST_SO_FAR] = i > start ? Math.min(value, cells[before + LOWEST_SO_FAR]) : value;
        if (i > start) {
            double slope = (value - cells[before + VALUE]) * nodes.perCell[i];
            double bend = i > start + 1 ? (slope - cells[before + SLOPE]) * nodes.perTwoCells[i] : 0;
            // A sudden rise in curvature is a kink at the point before, and says nothing of this cell.
            double most = 3 * Math.abs(cells[before + UNLIMITED_BEND]);
            cells[own + SLOPE] = slope;
            cells[own + UNLIMITED_BEND] = bend;
            cells[own + BEND] = i > start + 2 && bend > most ? most : bend;
            if (i == start + 2) {
                cells[before + BEND] = bend;
            }
        }
    }

    /** No value of {@link #at} is below this. */
    double lowest() {
        return cells[WIDTH * last + LOWEST_SO_FAR];
    }

    double at(double point) {
        int i = nodes.above(point, last);
        if (i <= first) {
            return cells[WIDTH * first + VALUE];
        }
        double left = cells[WIDTH * (i - 1) + VALUE];
        double right = cells[WIDTH * i + VALUE];
        double value =
                right + (point - x[i]) * (cells[WIDTH * i + SLOPE] + cells[WIDTH * i + BEND] * (point - x[i - 1]));
        return (value - left) * (value - right) <= 0
                ? value
                : Math.abs(value - left) < Math.abs(value - right) ? left : right;
    }
}
