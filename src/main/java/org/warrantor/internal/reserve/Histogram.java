package org.warrantor.internal.reserve;

/** A total's probabilities in equal cells. */
final class Histogram implements AggregateLaw {
    private final OutcomeGrid grid;
    private final double first;
    private final double mean;
    private final double variance;
    private final double clipped;

    /** Of the cells from each one on: their probability, and its moment about that cell, in cells. */
    private final double[] above;

    private final double[] moments;

    /**
     * @param first the centre of the first cell
     * @param clipped the part of the mean that the cells leave out, all of it from far in the upper tail
     */
    Histogram(OutcomeGrid grid, double first, double[] masses, double mean, double variance, double clipped) {
        this.grid = grid;
        this.first = first;
        this.mean = mean;
        this.variance = variance;
        this.clipped = clipped;
        above = new double[masses.length + 1];
        moments = new double[masses.length + 1];
        for (int i = masses.length - 1; i >= 0; i--) {
            above[i] = above[i + 1] + masses[i];
            moments[i] = moments[i + 1] + above[i + 1];
        }
    }

    /** A total that is known for sure. */
    static Histogram at(double value) {
        double cell = Math.max(1e-300, 1e-12 * value);
        return new Histogram(new OutcomeGrid(value, cell, cell), value, new double[] {1}, value, 0, 0);
    }

    @Override
    public double cdf(double x) {
        double position = (x - first) / grid.cell() + 0.5;
        return position <= 0 ? 0 : 1 - between(above, position);
    }

    @Override
    public double excess(double x) {
        double position = (x - first) / grid.cell();
        return clipped + grid.cell() * Math.max(0, position <= 0 ? moments[0] - position : between(moments, position));
    }

    private static double between(double[] values, double position) {
        if (position >= values.length - 1) {
            return 0;
        }
        int i = (int) position;
        return values[i] + (position - i) * (values[i + 1] - values[i]);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public double low() {
        return first - grid.cell() / 2;
    }

    @Override
    public double high() {
        return low() + (above.length - 1) * grid.cell();
    }

    @Override
    public OutcomeGrid grid() {
        return grid;
    }
}
