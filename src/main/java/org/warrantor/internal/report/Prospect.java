package org.warrantor.internal.report;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.warrantor.internal.evaluate.Outlook;

/**
 * The outlook for one unit with a stated history, at one value of the parameters.
 *
 * @param points at the times that were asked for
 * @param outlook gives the points at any rising times
 */
public record Prospect(
        Map<String, Double> parameters,
        List<Outlook.Repair> repairs,
        List<Outlook.Point> points,
        Function<double[], List<Outlook.Point>> outlook) {}
