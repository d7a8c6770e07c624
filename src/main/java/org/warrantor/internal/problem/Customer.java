package org.warrantor.internal.problem;

import java.util.List;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.strategy.Maintenance;

/** The numbers that may depend on a customer's usage rate. The rate is 0 where the product has none. */
public record Customer(
        double rate, List<Population> populations, List<Limits> zones, List<Maintenance.Trigger> triggers) {
    /** Where a zone ends. */
    public record Limits(double time, double usage, double age) {
        public boolean reached(double elapsed, double used, double virtualAge) {
            return elapsed >= time || used >= usage || virtualAge >= age;
        }
    }

    /** The zone that a point belongs to, starting the search from a zone already entered. */
    public int zoneAt(int from, double elapsed, double usage, double age) {
        int zone = from;
        while (zone < zones.size() - 1 && zones.get(zone).reached(elapsed, usage, age)) {
            zone++;
        }
        return zone;
    }
}
