package org.warrantor.benchmarks;

import java.io.IOException;

/** The cold time of each example of a system with downtime. */
final class SystemRuns {
    private static final int HEAP_MEGABYTES = 512;

    private SystemRuns() {}

    static void run(Scoreboard board) throws IOException, InterruptedException {
        time(board, "evaluate", "ageing-machine", 10);
        time(board, "evaluate", "bivariate-downtime", 10);
        time(board, "evaluate", "twin-pumps", 30);
        time(board, "optimise", "ageing-machine", 30);
        time(board, "optimise", "age-replacement", 8);
        time(board, "optimise", "twin-pumps", 150);
    }

    private static void time(Scoreboard board, String command, String problem, int mostStarts)
            throws IOException, InterruptedException {
        board.starts(command + " " + problem, mostStarts, HEAP_MEGABYTES, command + " problems/" + problem + ".yaml");
    }
}
