package org.warrantor.internal.rank;

import java.util.BitSet;

/** Who leads to whom in a relation, by any number of steps (Warshall's algorithm). Everyone leads to themselves. */
final class Reach {
    private final BitSet[] from;

    /** Takes over the relation: {@code steps[k]} holds those that k leads to in one step. */
    Reach(BitSet[] steps) {
        from = steps;
        for (int via = 0; via < from.length; via++) {
            from[via].set(via);
            for (BitSet reached : from) {
                if (reached.get(via)) {
                    reached.or(from[via]);
                }
            }
        }
    }

    static BitSet[] noSteps(int size) {
        BitSet[] steps = new BitSet[size];
        for (int i = 0; i < size; i++) {
            steps[i] = new BitSet(size);
        }
        return steps;
    }

    boolean leads(int k, int l) {
        return from[k].get(l);
    }

    int count(int k) {
        return from[k].cardinality();
    }
}
