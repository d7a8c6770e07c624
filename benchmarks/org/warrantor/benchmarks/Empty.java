package org.warrantor.benchmarks;

/** The unit of the cold benchmarks: a JVM that starts and does nothing. */
public final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
}
