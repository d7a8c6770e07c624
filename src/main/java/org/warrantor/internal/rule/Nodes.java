package org.warrantor.internal.rule;

/** Rising points, with a table that finds the cell of a value in a step or two. */
final class Nodes {
    final double[] points;
    /** One over the width of the cell that ends at each point. */
    final double[] perCell;
    /** The same for the two cells that end there; 0 if the first is so narrow that its slope is mostly noise. */
    final double[] perTwoCells;

    private final int[] cells;
    private final double scale;

    Nodes(double[] points) {
        this.points = points;
        int last = points.length - 1;
        perCell = new double[points.length];
        perTwoCells = new double[points.length];
        for (int i = 1; i <= last; i++) {
            perCell[i] = 1 / (points[i] - points[i - 1]);
            perTwoCells[i] = i > 1 && perCell[i - 1] < 10 * perCell[i] ? 1 / (points[i] - points[i - 2]) : 0;
        }
        cells = new int[4 * last + 1];
        scale = last == 0 ? 0 : 4 * last / (points[last] - points[0]);
        for (int bucket = 0, cell = 0; bucket < cells.length; bucket++) {
            while (cell < last && points[cell] < points[0] + (bucket + 1e-9) / scale) {
                cell++;
            }
            cells[bucket] = cell;
        }
    }

    /** The first point above x, or at it within rounding, but none past {@code last}. */
    int above(double x, int last) {
        int cell = cells[Math.max(0, Math.min(cells.length - 1, (int) ((x - points[0]) * scale)))];
        while (cell < last && points[cell] < x) {
            cell++;
        }
        return Math.min(cell, last);
    }
}
