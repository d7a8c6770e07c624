package org.warrantor.internal.fit.data;

/** The shapes that field data come in. */
public enum Layout {
    LIFETIMES("lifetimes"),
    INTERVALS("intervals"),
    NEVADA("Nevada chart"),
    HISTORIES("repair histories"),
    CLAIMS("dated claims");

    private final String word;

    Layout(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }
}
