package org.warrantor.result;

import java.util.List;
import java.util.Optional;

/** What the search found, beyond the least cost itself. */
public interface Optimum {
    /** False if no point that was tried meets the constraints. */
    boolean feasible();

    /** The ranges that were searched, in the file's order. */
    List<BestValue> ranges();

    /** The cost of minimal repair alone less the least cost. Empty if minimal repair has no finite cost. */
    Optional<Estimate> savingOverMinimalRepair();

    /** For a system with maintenance: the least cost without any, less the least cost. */
    Optional<Estimate> savingOverNoMaintenance();

    /** True if the strategy has maintenance to optimise and leaving it all out costs least. */
    boolean noMaintenance();

    /** The number of points at which the cost was computed. */
    int evaluations();
}
