package org.warrantor.internal.report.chart;

import java.util.List;

/** What a report opens with: the answer in a sentence, and the pictures. */
public record Illustration(String answer, List<Chart> charts) {
    public Illustration {
        charts = List.copyOf(charts);
    }

    public static Illustration of(String answer, Chart... charts) {
        return new Illustration(answer, List.of(charts));
    }
}
