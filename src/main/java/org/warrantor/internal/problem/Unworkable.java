package org.warrantor.internal.problem;

import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;

/**
 * Bad input that belongs to these values of the parameters and not to the file, such as more claims or visits than can
 * be followed. A search passes over such a point.
 */
public final class Unworkable extends BadInput {
    private static final long serialVersionUID = 1;

    public static final int MOST_EVENTS = 1_000_000;
    public static final int MOST_VISITS = 100_000;

    public Unworkable(Place place, String reason) {
        super(place, reason);
    }
}
