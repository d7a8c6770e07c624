package org.warrantor.internal.rule;

/** The cost to come at one time, for every state of a lattice, with a cursor at the state that is being computed. */
final class LatticeStates {
    private static final Nodes CHANCE = new Nodes(new double[] {0, 1});

    final AgeLattice lattice;
    final PricedActions.StateKind kind;
    /** Cover is taken to end at this many claims; 0 if they are not counted. */
    final int mostClaims;
    /** By claims, layer and line. After the last claim all are 0. */
    final double[][][] value;

    private final CostProfile[][] acrossLines;
    private final CostProfile[][] acrossLayers;
    private final CostProfile luck = new CostProfile(CHANCE);
    private final double[] offsets;
    private final double[] delays;
    private final double earlyUntil;
    private final double fraction;

    int slice;
    int line;
    int layer;
    int claims;
    double time;
    double age;

    /** A repair of degree δ leads to {@code target} at origin − δ × span. */
    private CostProfile target = luck;

    private double origin;
    private double span;

    LatticeStates(AgeLattice lattice, int mostClaims) {
        this.lattice = lattice;
        this.mostClaims = mostClaims;
        kind = lattice.customer.actions().state;
        offsets = lattice.lines.points;
        delays = lattice.delays.points;
        earlyUntil = lattice.customer.earlyUntil();
        fraction = lattice.customer.fraction();
        value = array();
        acrossLines = new CostProfile[mostClaims + 1][delays.length];
        acrossLayers = new CostProfile[mostClaims + 1][delays.length > 1 ? offsets.length : 0];
        for (int k = 0; k <= mostClaims; k++) {
            for (int l = 0; l < delays.length; l++) {
                acrossLines[k][l] = new CostProfile(lattice.lines);
            }
            for (int j = 0; j < acrossLayers[k].length; j++) {
                acrossLayers[k][j] = new CostProfile(lattice.delays);
            }
        }
    }

    /** One number for each state. */
    double[][][] array() {
        return new double[mostClaims + 1]
                [kind == PricedActions.StateKind.KIJIMA_1 ? lattice.times.length : delays.length][offsets.length];
    }

    /** The line of age 0. */
    int firstLine() {
        return lattice.steps - slice;
    }

    /**
     * A line's layers run from here to {@link #lastLayer}, in the order in which they are computed. Under Kijima I layer
     * l had its last action at the time at which line l starts.
     */
    int firstLayer() {
        return kind == PricedActions.StateKind.KIJIMA_1 ? firstLine() : 0;
    }

    int lastLayer() {
        return kind == PricedActions.StateKind.KIJIMA_1 ? Math.min(line, lattice.steps) : delays.length - 1;
    }

    /** The layer of a unit that is new at this time. */
    int newLayer() {
        return kind == PricedActions.StateKind.KIJIMA_1 ? firstLine() : delays.length - 1;
    }

    double delay() {
        return kind == PricedActions.StateKind.BATHTUB ? -delays[layer] : 0;
    }

    /** The time since the previous action, under Kijima I. */
    double wear() {
        return time + offsets[layer];
    }

    void enter(int toLine, int toLayer) {
        line = toLine;
        layer = toLayer;
        age = time + offsets[line] + delay();
    }

    /** Whether a minimal repair leads back to this very state. */
    boolean recurs() {
        return mostClaims == 0 && (kind != PricedActions.StateKind.KIJIMA_1 || layer == firstLine());
    }

    int claimsAfterFailure() {
        return mostClaims == 0 ? 0 : claims + 1;
    }

    void store(double cost) {
        value[claims][layer][line] = cost;
        if (kind != PricedActions.StateKind.KIJIMA_1) {
            acrossLines[claims][layer].set(firstLine(), line, cost);
        } else if (layer == firstLine()) {
            acrossLines[claims][0].set(firstLine(), line, cost);
        }
        if (delays.length > 1) {
            acrossLayers[claims][line].set(0, layer, cost);
        }
    }

    /** Prepares {@link #repaired} for a repair from this state, after which there have been so many claims. */
    void aim(int after) {
        origin = offsets[line];
        if (kind == PricedActions.StateKind.BROWN_PROSCHAN) {
            luck.set(0, 0, renewed(after));
            luck.set(0, 1, value[after][0][line]);
            target = luck;
            origin = 1;
            span = 1;
        } else if (kind == PricedActions.StateKind.KIJIMA_1) {
            target = acrossLines[after][0];
            span = wear();
        } else if (age < earlyUntil) {
            target = acrossLayers[after][line];
            origin = delays[layer];
            span = earlyUntil - age;
        } else {
            target = acrossLines[after][layer];
            span = age - earlyUntil;
        }
    }

    double repaired(double degree) {
        return target.at(origin - degree * span);
    }

    /** No degree leads to a cost to come below this. */
    double lowestRepaired() {
        return target.lowest();
    }

    /** The cost to come with a new unit. */
    double renewed(int after) {
        return fraction * value[after][newLayer()][firstLine()];
    }

    /** The price of a replacement plus the cost to come, where this state's own cost is (base + weight × that) / (1 + weight). */
    double replaced(double price, double base, double weight) {
        return mostClaims == 0 && line == firstLine() && layer == newLayer()
                ? price + fraction * (base + weight * price) / (1 + weight * (1 - fraction))
                : price + renewed(claimsAfterFailure());
    }
}
