package org.warrantor.internal.fit.model;

/** What the repairs in a history are taken to do. */
public enum RepairFamily {
    MINIMAL("minimal"),
    PERFECT("perfect"),
    KIJIMA1("kijima1"),
    KIJIMA2("kijima2"),
    QUASI_RENEWAL("quasiRenewal");

    private final String word;

    RepairFamily(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }

    /** True if the degrees are estimated. */
    public boolean isKijima() {
        return this == KIJIMA1 || this == KIJIMA2;
    }
}
