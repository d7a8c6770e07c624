package org.warrantor.internal.formula;

/** The values that a formula may take. NaN is in no domain. */
public record Domain(double least, double most, boolean whole, String wording) {
    /** Beyond this size, the squares in a variance would overflow. */
    public static final double LARGEST = 1e100;

    public static final Domain ANY = new Domain(-LARGEST, LARGEST, false, "a number");
    public static final Domain POSITIVE = new Domain(1 / LARGEST, LARGEST, false, "greater than 0");
    public static final Domain NON_NEGATIVE = new Domain(0, LARGEST, false, "0 or more");
    public static final Domain UNIT = between(0, 1);
    public static final Domain COUNT = new Domain(0, LARGEST, true, "a whole number, 0 or more");
    public static final Domain POSITIVE_COUNT = new Domain(1, LARGEST, true, "a whole number, 1 or more");

    public static Domain between(double least, double most) {
        return new Domain(least, most, false, "between " + Wording.number(least) + " and " + Wording.number(most));
    }

    public boolean contains(double value) {
        return value >= least && value <= most && (!whole || value == Math.rint(value));
    }

    String complaint(double value) {
        if (Double.isNaN(value)) {
            return "is not a number";
        }
        boolean extreme = Math.abs(value) > LARGEST || (value > 0 && value < least && least == 1 / LARGEST);
        return "must be " + (extreme ? "finite, with a size between 1e-100 and 1e100" : wording) + ", but is "
                + Wording.number(value, 12);
    }

    /** Returns the value if it is in the domain. */
    public double require(double value, Place place) {
        if (!contains(value)) {
            throw new BadInput(place, complaint(value));
        }
        return value;
    }
}
