package org.warrantor.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Sets the evaluators against other tools. An absent tool is skipped. */
final class PeerRuns {
    private PeerRuns() {}

    static void run(Scoreboard board) throws IOException, InterruptedException, RunnerException {
        for (Kernels.Kernel kernel : Kernels.Kernel.values()) {
            kernel(board, kernel);
        }
        thesisTables(board);
    }

    private static void kernel(Scoreboard board, Kernels.Kernel kernel)
            throws IOException, InterruptedException, RunnerException {
        Kernels once = new Kernels();
        once.kernel = kernel;
        once.load();
        board.atMost(kernel.work + ", miss", Math.abs(once.failures() / kernel.truth - 1), "", kernel.precision);
        double seconds = warmSeconds(kernel, board.rounds);
        board.note(kernel.work + ", warm", 1000 * seconds, "ms");
        boolean renewal = kernel == Kernels.Kernel.RENEWAL || kernel == Kernels.Kernel.STEEP_RENEWAL;
        String name = renewal ? "ReLife" : "SurPyval";
        double[] peer = renewal
                ? Peer.run("relife", "relife_renewal.py", String.valueOf(kernel.shape))
                : Peer.run("surpyval", "surpyval_kijima.py", kernel == Kernels.Kernel.KIJIMA_1 ? "i" : "ii");
        if (peer.length == 0) {
            board.skipped(kernel.work + ", speed against " + name, name + " is not installed");
        } else {
            board.note(kernel.work + ", " + name + "'s miss", Math.abs(peer[1] / kernel.truth - 1), "");
            board.atLeast(kernel.work + ", speed against " + name, peer[0] / seconds, "times", renewal ? 50 : 100);
        }
    }

    private static double warmSeconds(Kernels.Kernel kernel, int rounds) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Kernels.class.getName())
                        .param("kernel", kernel.name())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.SECONDS)
                        .forks(1)
                        .warmupIterations(rounds)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(rounds)
                        .measurementTime(TimeValue.milliseconds(500))
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    private static void thesisTables(Scoreboard board) throws IOException, InterruptedException {
        String work = "the 98 optimisations, speed against NumPy and SciPy";
        double[] peer = board.rounds == 1 ? new double[0] : Peer.run("scipy", "thesis_tables.py");
        if (peer.length == 0) {
            board.skipped(work, board.rounds == 1 ? "takes a minute; ask for more rounds" : "SciPy is not installed");
            return;
        }
        double[] seconds = new double[board.rounds];
        for (int round = 0; round < seconds.length; round++) {
            for (String command : ColdStarts.THESIS_TABLES) {
                seconds[round] += Scoreboard.seconds(command, 256);
            }
        }
        board.atLeast(work, peer[0] / Scoreboard.median(seconds), "times", 30);
    }
}
