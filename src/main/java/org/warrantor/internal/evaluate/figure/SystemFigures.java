package org.warrantor.internal.evaluate.figure;

import java.util.Map;
import org.warrantor.internal.warranty.Slots;
import org.warrantor.result.Estimate;
import org.warrantor.result.SystemMeasures;

/**
 * What a system has beyond a product's figures.
 *
 * @param averageAvailability 1 less the downtime's share of the period
 */
public record SystemFigures(
        boolean longRun,
        Figure expectedMaintenance,
        Figure downtime,
        Figure availability,
        Figure averageAvailability,
        Figure downtimeCost,
        Figure otherCost,
        Map<String, Estimate> others)
        implements SystemMeasures {
    public Map<Integer, Figure> bySlot() {
        return Map.of(
                Slots.EXPECTED_MAINTENANCE, expectedMaintenance,
                Slots.DOWNTIME, downtime,
                Slots.AVAILABILITY, availability,
                Slots.AVERAGE_AVAILABILITY, averageAvailability);
    }
}
