package org.warrantor.internal.availability;

import org.warrantor.internal.problem.Accounts;

/** The parts that a system's cost is shown in. */
public enum CostKind {
    REPAIRS(Accounts.REPAIRS),
    MAINTENANCE(Accounts.MAINTENANCE),
    DOWNTIME(EventLog.DOWNTIME_COST),
    OTHER(EventLog.OTHER_COST);

    /** Where a {@link EventLog} keeps it. */
    final int tally;

    CostKind(int tally) {
        this.tally = tally;
    }
}
