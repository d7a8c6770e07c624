package org.warrantor.benchmarks;

import java.io.IOException;
import java.util.List;

/** That the work of a reserve does not grow with the fleet. */
final class ReserveRuns {
    private ReserveRuns() {}

    static void run(Scoreboard board) throws IOException, InterruptedException {
        for (String problem :
                List.of("washer.yaml", "washer.yaml --set variation=0.8", "heat-pump/problem.yaml --strategy patch")) {
            String command = "reserve problems/" + problem + " --units ";
            double[] ratios = new double[board.rounds];
            for (int round = 0; round < ratios.length; round++) {
                ratios[round] =
                        Scoreboard.seconds(command + 100_000_000, 256) / Scoreboard.seconds(command + 1000, 256);
            }
            board.atMost(
                    "reserve, 10^8 units against 1,000: " + problem.replaceAll("(/problem)?\\.yaml( --\\w+)?", ""),
                    Scoreboard.median(ratios),
                    "times",
                    2);
        }
    }
}
