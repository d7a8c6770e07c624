package org.warrantor.internal.strategy;

import java.util.List;
import org.warrantor.internal.formula.Place;

/** A way to service the warranty. There is always at least one zone. */
public record Strategy(String name, List<Zone> zones, List<Maintenance> maintenance, Place place) {
    public static Strategy minimalRepair(Place place) {
        return new Strategy("minimal repair", List.of(Zone.minimal(place)), List.of(), place);
    }

    public Strategy withoutMaintenance() {
        return new Strategy(name, zones, List.of(), place);
    }
}
