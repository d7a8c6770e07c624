package org.warrantor.internal.evaluate;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Range;

/**
 * One thing to be priced, with its ranges still open: a product under one strategy, or a system with downtime. The
 * commands ask their questions of this and of {@link Case}, and so treat both alike.
 */
public interface Candidate {
    String name();

    Definition definition();

    /** The slots of the ranges that the cost depends on; the caller may change the set. */
    BitSet rangeSlots();

    Case at(List<Range> ranges, double[] point);

    /** That of the deterministic methods, where none is asked for. */
    double defaultPrecision();

    boolean maintained();

    /** True if the maintenance depends on a range. */
    boolean optimisesMaintenance();

    Candidate withoutMaintenance();

    /** The formulas that must come out whole. */
    List<@Nullable Formula> counts();

    /** Lists of limits that are of use only in rising order, such as the ends of successive zones. */
    List<List<Formula>> chains();

    default List<Range> ranges() {
        return definition().parameters().ranges(rangeSlots());
    }

    /** With every range at its {@code value}. */
    default Case stated() {
        List<Range> ranges = ranges();
        return at(ranges, definition().parameters().statedPoint(ranges));
    }
}
