package org.warrantor.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Sample;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.problem.Definition;

/** One simulated Weibull failure, against a bare loop of the quickest exponential draws and the fewest powers that it needs. */
final class SimulationRuns {
    private static final double SHAPE = 1.7;
    private static final double PERIOD = 4;
    private static final int UNITS = 200_000;

    /** Keeps the bare loop's result alive. */
    static volatile long failures;

    private SimulationRuns() {}

    static void run(Scoreboard board) {
        Evaluator evaluator = new Evaluator(new Settings(Settings.Route.SIMULATION, Double.NaN, 1, 1, 0));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (double degree : new double[] {0, 0.5}) {
            Definition problem = ProblemReader.read(TextFile.of("problem", """
                    version: 1
                    product: {lifetime: {type: weibull, shape: %s, scale: 1}}
                    warranty: {period: %s}
                    costs: {repair: 100}
                    strategies: [{name: repair, zones: [{all: %s}]}]
                    """.formatted(SHAPE, PERIOD, degree)));
            Experiment experiment = Candidates.of(problem).get(0).stated().experiment();
            Supplier<Sample> simulation = () -> evaluator.simulator().run(experiment, 1, UNITS, Long.MAX_VALUE);
            String work = "a simulated failure, " + (degree == 0 ? "minimal repair" : "Kijima II");
            board.atMost(
                    work + ", against its floor",
                    board.ratio(() -> failures = simulation.get().events(), () -> failures = bareLoop(degree)),
                    "times",
                    2.5);
            long before = threads.getCurrentThreadAllocatedBytes();
            long events = simulation.get().events();
            // An object takes 16 bytes at least. What is left belongs to whole groups of units.
            board.atMost(
                    "  memory allocated for it",
                    (double) (threads.getCurrentThreadAllocatedBytes() - before) / (double) events,
                    "bytes",
                    2);
        }
    }

    /** Minimal repair needs one power for each failure, and a repair that moves the age needs two. */
    private static long bareLoop(double degree) {
        ZigguratSampler.Exponential draws = ZigguratSampler.Exponential.of(new L64X128Mix(1, 2, 3, 4));
        long count = 0;
        for (int unit = 0; unit < UNITS; unit++) {
            double age = 0;
            double spent = 0;
            for (double time = 0; time < PERIOD; count++) {
                spent += draws.sample();
                double reached = Math.pow(spent, 1 / SHAPE);
                time += reached - age;
                age = (1 - degree) * reached;
                spent = degree == 0 || time >= PERIOD ? spent : Math.pow(age, SHAPE);
            }
        }
        return count;
    }
}
