package org.warrantor.result;

import java.util.Map;

/** What the result of a system with downtime has beyond its cost and failures. */
public interface SystemMeasures {
    /** True if there is no warranty. Counts, times and costs are then per unit of time, and chances are limits. */
    boolean longRun();

    /** The number of preventive actions. */
    Estimate expectedMaintenance();

    /** The time for which the system is down. */
    Estimate downtime();

    /** The chance that the system is up at the end of cover. */
    Estimate availability();

    /** The measures that belong to the system's type, under their JSON names. A value that does not exist is NaN. */
    Map<String, Estimate> others();
}
