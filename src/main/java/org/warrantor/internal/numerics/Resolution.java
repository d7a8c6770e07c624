package org.warrantor.internal.numerics;

/**
 * How finely one deterministic pass works. The order rises with the tolerance, so that two passes share no nodes and
 * their difference is a fair measure of the coarser one's error.
 *
 * <p>Vectors are judged in two groups: the first component by itself, and the others as parts of one total.
 *
 * @param careful whether to probe the edges of each panel for a jump that the nodes cannot see
 */
public record Resolution(double tolerance, int order, boolean careful) {
    /** Rounding in sums of some thousand terms. */
    public static final double FINEST = 1e-13;

    public static Resolution of(double tolerance, boolean careful) {
        double bounded = Math.max(FINEST, tolerance);
        return new Resolution(bounded, (int) Math.round(3 - Math.log10(bounded)), careful);
    }

    /** The sum of the sizes of the second group. */
    public static double rest(double[] vector) {
        double sum = 0;
        for (int c = 1; c < vector.length; c++) {
            sum += Math.abs(vector[c]);
        }
        return sum;
    }

    /** The larger of the two groups' relative errors. */
    public static double relative(double[] error, double first, double rest) {
        return Math.max(Math.abs(error[0]) / (first + 1e-290), rest(error) / (rest + 1e-290));
    }

    /** The same, with both sizes scaled up until the first is at least the floor. */
    public static double relative(double[] error, double first, double rest, double floor) {
        return relative(error, first, rest) * (first < floor ? Math.max(first / floor, 1e-200) : 1);
    }
}
