package org.warrantor.internal.availability;

/** The keys of a system's {@code costs}: five per event, then four per unit of time. */
public enum Price {
    REPAIR("repair"),
    MAINTENANCE("maintenance"),
    CALL_OUT("callOut"),
    SYSTEM_FAILURE("systemFailure"),
    BODY("body"),
    DOWNTIME("downtime"),
    MAINTENANCE_DOWNTIME("maintenanceDowntime"),
    OPERATING("operating"),
    CREW("crew");

    public final String key;

    Price(String key) {
        this.key = key;
    }
}
