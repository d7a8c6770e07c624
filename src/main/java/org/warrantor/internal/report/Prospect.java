package org.warrantor.internal.report;

import java.util.List;
import java.util.Map;
import org.warrantor.internal.evaluate.Outlook;

/** The outlook for one unit with a stated history, at one value of the parameters. */
public record Prospect(Map<String, Double> parameters, List<Outlook.Point> points) {}
