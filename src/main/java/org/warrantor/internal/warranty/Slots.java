package org.warrantor.internal.warranty;

import java.util.Arrays;
import java.util.List;

/** Where each variable of a formula stands in the array of values. The parameters follow the variables. */
public final class Slots {
    public static final int TIME = 0;
    public static final int USAGE = 1;
    public static final int ELAPSED = 2;
    public static final int AGE = 3;
    public static final int DEGREE = 4;
    public static final int USAGE_DEGREE = 5;
    public static final int CLAIMS = 6;
    public static final int USAGE_RATE = 7;
    public static final int EXPECTED_COST = 8;
    public static final int EXPECTED_FAILURES = 9;

    public static final int EXPECTED_MAINTENANCE = 10;
    public static final int DOWNTIME = 11;
    public static final int AVAILABILITY = 12;
    public static final int AVERAGE_AVAILABILITY = 13;

    /** The default pro-rata share, which has no name in a file. */
    public static final int STRAIGHT_SHARE = 14;

    public static final int VARIABLES = 15;

    /** The variables that are results, as a mask. A product has only the first two. */
    public static final int RESULTS = (1 << STRAIGHT_SHARE) - (1 << EXPECTED_COST);

    public static final List<String> NAMES = List.of(
            "time",
            "usage",
            "elapsed",
            "age",
            "degree",
            "usageDegree",
            "claims",
            "usageRate",
            "expectedCost",
            "expectedFailures",
            "expectedMaintenance",
            "downtime",
            "availability",
            "averageAvailability");

    private Slots() {}

    public static int bit(int slot) {
        return 1 << slot;
    }

    /** An array in which nothing has a value yet. */
    public static double[] unbound(int size) {
        double[] slots = new double[size];
        Arrays.fill(slots, Double.NaN);
        return slots;
    }

    /** The variables at one moment of a customer's warranty, with the whole of any pro-rata share. */
    public static double[] moment(double time, double elapsed, double age, double rate, double claims) {
        double[] variables = new double[VARIABLES];
        variables[TIME] = time;
        variables[USAGE] = rate * time;
        variables[ELAPSED] = elapsed;
        variables[AGE] = age;
        variables[CLAIMS] = claims;
        variables[USAGE_RATE] = rate;
        variables[STRAIGHT_SHARE] = 1;
        return variables;
    }
}
