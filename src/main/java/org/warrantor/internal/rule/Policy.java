package org.warrantor.internal.rule;

/** What is done in the state at the cursor of some {@link LatticeStates}, and what that costs from then on. */
abstract class Policy {
    final LatticeStates states;
    final ActionPrices prices;
    final PricedActions actions;

    /** The price of a repair that leaves the state as it is, after {@link #atFailure}; infinite if there is none. */
    double standing;

    Policy(LatticeStates states) {
        this.states = states;
        prices = new ActionPrices(states.lattice.customer);
        actions = prices.actions;
    }

    /**
     * The price of the action at a failure, plus the cost to come after it. The state's own cost will be (base + weight ×
     * the result) / (1 + weight), which matters where the action leads back to it or near it.
     */
    abstract double atFailure(double base, double weight);

    /** Whether a visit is made wherever it lowers the cost to come. */
    boolean choosesVisits() {
        return false;
    }

    /** The price of a visit now, plus the cost to come after it. */
    double atVisit() {
        return Double.POSITIVE_INFINITY;
    }

    /** Told of each state when its cost is known. */
    void settled(boolean visited) {}

    /** Makes the visits that are due at this time whatever the state. Returns whether there were any. */
    boolean makeTimedVisits() {
        return false;
    }

    /** A failure's cost to come if the unit is replaced. */
    final double replaced(double base, double weight) {
        return states.replaced(prices.of(prices.replacement, 1), base, weight);
    }
}
