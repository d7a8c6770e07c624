package org.warrantor.internal.lifetime;

/** The time and the usage from now to the next failure. */
public record Gap(double time, double usage) {}
