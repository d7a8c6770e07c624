package org.warrantor.internal.problem;

import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;

/** One unit has more claims or visits than can be followed. A search passes over such a point. */
public final class TooManyEvents extends BadInput {
    private static final long serialVersionUID = 1;

    public static final int MOST_EVENTS = 1_000_000;
    public static final int MOST_VISITS = 100_000;

    public TooManyEvents(Place place, String reason) {
        super(place, reason);
    }
}
