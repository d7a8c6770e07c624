package org.warrantor.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** Cold fits to large files of censored lives, against SciPy's on the same rows in memory. */
final class FitRuns {
    private static final int HEAP = 1024;

    private FitRuns() {}

    static void run(Scoreboard board) throws IOException, InterruptedException {
        Path file = Files.createTempFile("lives", ".csv");
        try {
            write(file, 1_000_000);
            String weibull = "fit " + file.toString().replace(' ', '_') + " --family weibull";
            double million = seconds(board.rounds, weibull);
            double[] peer = Peer.run("scipy", "weibull_fit.py", file.toString(), Integer.toString(board.rounds));
            String work = "SciPy's Weibull fit in memory over ours, cold, 1,000,000 rows";
            if (peer.length == 0) {
                board.skipped(work, "no Python here has SciPy");
            } else {
                board.atLeast(work, peer[0] / million, "times", 2);
            }
            board.note("cold Weibull fit, 1,000,000 rows", million, "s");
            if (board.rounds > 1) {
                board.note(
                        "all six families over the Weibull alone",
                        seconds(board.rounds, weibull.replace(" --family weibull", "")) / million,
                        "times");
                write(file, 10_000_000);
                board.atMost("10,000,000 rows over 1,000,000, in 1 GB", seconds(3, weibull) / million, "times", 12);
                Path page = Files.createTempFile("fit", ".html");
                try {
                    seconds(1, weibull + " --report " + page.toString().replace(' ', '_'));
                    board.atMost("the report of 10,000,000 rows", Files.size(page) / 1e6, "MB", 2);
                } finally {
                    Files.delete(page);
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    private static double seconds(int rounds, String command) throws IOException, InterruptedException {
        double[] times = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            times[round] = Scoreboard.seconds(command, HEAP);
        }
        return Scoreboard.median(times);
    }

    /** Weibull (1.7, 1000) lives, cut off uniformly by 1500. Six decimals leave almost no ties to merge. */
    private static void write(Path file, int rows) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("hours,failed\n");
            for (int row = 0; row < rows; row++) {
                double life = 1000 * Math.pow(random.nextExponential(), 1 / 1.7);
                double seen = random.nextDouble(1500);
                out.write(Math.ceil(1e6 * Math.min(life, seen)) / 1e6 + (life <= seen ? ",1\n" : ",0\n"));
            }
        }
    }
}
