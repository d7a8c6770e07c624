package org.warrantor.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.warrantor.Options;
import org.warrantor.Problem;
import org.warrantor.Warrantor;

/** Time and memory at ten times the usual size, warm and on one thread. Work in proportion to the size would be 10 times. */
final class GrowthRuns {
    private static final Warrantor ENGINE =
            Warrantor.with(Options.builder().threads(1).build());

    private GrowthRuns() {}

    static void run(Scoreboard board) {
        compare(
                board,
                "80 zones with a repair against 8",
                evaluations(WarmRuns.zones(82), 50),
                evaluations(WarmRuns.zones(10), 50));
        compare(
                board,
                "renewals over 50 lives against 5",
                evaluations(everyFailure("replace", 50), 200),
                evaluations(everyFailure("replace", 5), 200));
        compare(
                board,
                "Kijima II over 50 lives against 5",
                evaluations(everyFailure("0.5", 50), 5),
                evaluations(everyFailure("0.5", 5), 5));
        compare(board, "a sweep of 3,000 values against 300", sweep(3000), sweep(300));
    }

    private static void compare(Scoreboard board, String work, Runnable large, Runnable usual) {
        board.atMost(work + ", time", board.ratio(large, usual), "times", 12);
        board.atMost(work + ", memory allocated", allocated(large) / allocated(usual), "times", 12);
    }

    private static double allocated(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return (double) (threads.getCurrentThreadAllocatedBytes() - before);
    }

    private static Problem everyFailure(String action, double period) {
        return Problem.parse(
                "{version: 1, product: {lifetime: {type: weibull, shape: 2, scale: 1}}, warranty: {period: " + period
                        + "}, costs: {repair: 1, replacement: 1}, strategies: [{name: s, zones: [{all: " + action
                        + "}]}]}");
    }

    private static Runnable evaluations(Problem problem, int count) {
        return () -> {
            for (int i = 0; i < count; i++) {
                ENGINE.evaluate(problem);
            }
        };
    }

    private static Runnable sweep(int count) {
        return WarmRuns.sweep("gearbox", "k1", count, 1);
    }
}
