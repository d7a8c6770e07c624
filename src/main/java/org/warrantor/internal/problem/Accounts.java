package org.warrantor.internal.problem;

/**
 * The layout of the vector that every evaluator adds up: the failures, then money by kind. A search needs only the
 * total, and uses a vector of length {@link #BRIEF} with all of the warrantor's money in its second place.
 */
public final class Accounts {
    public static final int FAILURES = 0;
    public static final int REPAIRS = 1;
    public static final int REPLACEMENTS = 2;
    public static final int MAINTENANCE = 3;
    public static final int REFUNDS = 4;
    public static final int CUSTOMER = 5;

    public static final int BRIEF = 2;
    public static final int FULL = 6;

    private Accounts() {}

    /** What the warrantor pays. */
    public static double cost(double[] accounts) {
        return accounts.length == BRIEF
                ? accounts[1]
                : accounts[REPAIRS] + accounts[REPLACEMENTS] + accounts[MAINTENANCE] + accounts[REFUNDS];
    }
}
