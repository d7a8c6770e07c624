package org.warrantor.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.warrantor.Options;
import org.warrantor.Problem;
import org.warrantor.Warrantor;
import org.warrantor.result.BestRule;

/** Times {@code best-rule} through the launcher, and measures how near its workshop rules come. */
final class RuleRuns {
    private static final int HEAP = 512;

    private RuleRuns() {}

    static void run(Scoreboard board) throws IOException, InterruptedException {
        board.starts("best-rule gearbox", 10, HEAP, "best-rule problems/gearbox.yaml");
        for (String name : List.of("bathtub-strategy-1", "bathtub-strategy-2", "vehicle", "truck")) {
            board.starts("best-rule " + name, 100, HEAP, "best-rule problems/" + name + ".yaml");
        }
        Warrantor engine = Warrantor.with(Options.builder().build());
        for (String name : List.of("gearbox", "kijima-1", "kijima-2", "compressor", "bathtub-strategy-2", "truck")) {
            BestRule rule = engine.bestRule(Problem.load(Path.of("problems", name + ".yaml")));
            double gap = rule.workshopRule().orElseThrow().gap().value();
            board.atMost(
                    "gap of the workshop rule, " + name,
                    100 * gap / rule.expectedCost().value(),
                    "%",
                    2);
        }
    }
}
