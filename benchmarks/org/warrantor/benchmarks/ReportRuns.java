package org.warrantor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a page adds to a command. The pictures of a sweep need no work of their own, so the difference is the writing. */
final class ReportRuns {
    private static final String SWEEP = "evaluate problems/gearbox.yaml --over k1=0:4:0.1";
    private static final int HEAP = 256;

    private ReportRuns() {}

    static void run(Scoreboard board) throws IOException, InterruptedException {
        Path page = Files.createTempFile("warrantor", ".html");
        try {
            board.atMost("writing a report", added(board, SWEEP, page), "starts", 3);
            board.note(
                    "the pictures and report of optimise gearbox",
                    added(board, "optimise problems/gearbox.yaml", page),
                    "starts");
            board.atMost("the size of that report", (double) Files.size(page) / 1e6, "MB", 2);
        } finally {
            Files.delete(page);
        }
    }

    private static double added(Scoreboard board, String command, Path page) throws IOException, InterruptedException {
        double[] starts = new double[3 * board.rounds];
        for (int round = 0; round < starts.length; round++) {
            double with = Scoreboard.seconds(command + " --report " + page, HEAP);
            starts[round] = (with - Scoreboard.seconds(command, HEAP)) / board.emptyStart();
        }
        return Scoreboard.median(starts);
    }
}
