package org.warrantor.internal.evaluate.figure;

import java.util.Locale;

/** The methods, from the simplest up. A figure averaged over customers is named after the last that any of them took. */
public enum Scheme {
    QUADRATURE,
    VOLTERRA,
    SWEEP,
    SERIES,
    SIMULATION,
    ANALYSIS;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
