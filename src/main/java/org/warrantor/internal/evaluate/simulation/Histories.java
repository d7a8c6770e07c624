package org.warrantor.internal.evaluate.simulation;

import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Unworkable;

/** The random histories of one unit, from its sale to the end of its cover. Any thread may ask for a {@link Sampler}. */
public interface Histories {
    /** Lives one history after another, on one thread. */
    interface Sampler {
        /**
         * Writes one unit's failures and payments into an empty ledger. All chance comes from the draws, and a small
         * uniform draw should mean an early failure, since that is where rare failures are looked for.
         */
        void live(Draws draws, Ledger ledger);
    }

    Sampler sampler();

    /** Continuous, per unit of time. A ledger holds money as it is paid, before any discount. */
    double discountRate();

    /** A product's histories under a strategy. */
    static Histories of(Plan plan) {
        return new Histories() {
            @Override
            public Sampler sampler() {
                return new Trial(plan, 0, Unworkable.MOST_EVENTS);
            }

            @Override
            public double discountRate() {
                return plan.discountRate();
            }
        };
    }
}
