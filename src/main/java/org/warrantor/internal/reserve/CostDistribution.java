package org.warrantor.internal.reserve;

/** The law of a fleet's cost, as pictures and the library read it. */
public final class CostDistribution {
    private final AggregateLaw law;
    private final double price;

    /** @param price of one unit of the law's total: 1 if that is money, or the cost of a claim */
    CostDistribution(AggregateLaw law, double price) {
        this.law = law;
        this.price = price;
    }

    /** The step between the possible costs; 0 if they have none. */
    public double lattice() {
        return price * law.grid().lattice();
    }

    public double probabilityAtMost(double cost) {
        OutcomeGrid grid = law.grid();
        double total = cost / price;
        double edge = grid.lattice() > 0
                ? grid.least() + grid.lattice() * (Math.floor((total - grid.least()) / grid.lattice() + 1e-9) + 0.5)
                : Math.max(total, grid.least() + grid.cell() / 2);
        return total < grid.least() ? 0 : Math.max(0, Math.min(1, law.cdf(edge)));
    }
}
