package org.warrantor.internal.numerics;

/** A limit on work, counted in steps and never in time, so that a result does not depend on the machine. */
public final class Budget {
    /** The method at hand cannot answer within its limits; another may. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Exceeded() {
            super("the limit on work was reached", null, false, false);
        }
    }

    private final long limit;
    private long spent;

    public Budget(long limit) {
        this.limit = limit;
    }

    public long limit() {
        return limit;
    }

    public long spent() {
        return spent;
    }

    public void spend(long steps) {
        long before = spent;
        spent += steps;
        if (spent > limit) {
            throw new Exceeded();
        }
        if (before >> 16 != spent >> 16) {
            Workers.stopIfInterrupted();
        }
    }
}
