package org.warrantor.internal.rule;

/** Rising points, with a table that finds the cell of a value in a step or two. */
final class Ladder {
    final double[] points;
    private final int[] cells;
    private final double scale;

    Ladder(double[] points) {
        this.points = points;
        int last = points.length - 1;
        cells = new int[4 * last + 1];
        scale = last == 0 ? 0 : 4 * last / (points[last] - points[0]);
        for (int bucket = 1, cell = 0; bucket < cells.length; bucket++) {
            while (cell < last && points[cell] < points[0] + bucket / scale) {
                cell++;
            }
            cells[bucket] = cell;
        }
    }

    /** The first point at or above x, but none past {@code last}. */
    int above(double x, int last) {
        int cell = cells[Math.max(0, Math.min(cells.length - 1, (int) ((x - points[0]) * scale)))];
        while (cell < last && points[cell] < x) {
            cell++;
        }
        return Math.min(cell, last);
    }
}
