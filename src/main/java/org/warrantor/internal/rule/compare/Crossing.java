package org.warrantor.internal.rule.compare;

import java.util.Map;
import org.warrantor.internal.evaluate.figure.Figure;

/**
 * A value of a parameter at which one strategy takes the lead from another. An empty name stands for none.
 *
 * @param others the values of the other swept parameters
 * @param at its error covers the bracket that is left, and what the costs' errors make of the place
 */
public record Crossing(String parameter, Map<String, Double> others, Figure at, String below, String above) {}
