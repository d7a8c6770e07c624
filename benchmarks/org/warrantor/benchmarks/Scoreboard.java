package org.warrantor.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.warrantor.internal.formula.Wording;

/** Prints each figure beside its target, and takes the measurements that every benchmark shares. */
final class Scoreboard {
    /** Each figure is a median over this many rounds. With one round, long studies run in a short form. */
    final int rounds;

    private final List<String> empty;

    Scoreboard(int rounds) {
        this.rounds = rounds;
        empty = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path").split(File.pathSeparator, -1)[0],
                Empty.class.getName());
    }

    void atMost(String work, double figure, String unit, double target) {
        print(work, figure, unit, "at most " + Wording.number(target), figure <= target);
    }

    void atLeast(String work, double figure, String unit, double target) {
        print(work, figure, unit, "at least " + Wording.number(target), figure >= target);
    }

    void between(String work, double figure, String unit, double least, double most) {
        print(
                work,
                figure,
                unit,
                Wording.number(least) + " to " + Wording.number(most),
                figure >= least && figure <= most);
    }

    /** A figure that has no target. */
    void note(String work, double figure, String unit) {
        print(work, figure, unit, "", true);
    }

    void skipped(String work, String why) {
        System.out.printf(Locale.ROOT, "%-62s skipped: %s%n", work, why);
    }

    private static void print(String work, double figure, String unit, String target, boolean met) {
        String verdict = target.isEmpty() ? "" : met ? "met" : "MISSED";
        System.out.println(String.format(
                        Locale.ROOT, "%-62s %9s %-8s %-16s %s", work, Wording.number(figure, 3), unit, target, verdict)
                .stripTrailing());
    }

    /** Reports the commands' time together, through the launcher, in starts of an empty JVM. */
    void starts(String work, int most, int heapMegabytes, String... commands) throws IOException, InterruptedException {
        double[] ratios = new double[most <= 10 ? 3 * rounds : rounds];
        for (int round = 0; round < ratios.length; round++) {
            double start = emptyStart();
            for (String command : commands) {
                ratios[round] += seconds(command, heapMegabytes) / start;
            }
        }
        atMost(work, median(ratios), "starts", most);
    }

    /** In seconds. It drifts, so it is timed again just before each piece of work. */
    double emptyStart() throws IOException, InterruptedException {
        double[] starts = new double[7];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = seconds(new ProcessBuilder(empty));
        }
        return median(starts);
    }

    /** One cold run through the launcher. In the command, an underscore stands for a space within one argument. */
    static double seconds(String command, int heapMegabytes) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("./warrantor"));
        for (String word : command.split(" ", -1)) {
            words.add(word.replace('_', ' '));
        }
        ProcessBuilder builder = new ProcessBuilder(words);
        builder.environment().put("WARRANTOR_OPTS", "-Xmx" + heapMegabytes + "m");
        return seconds(builder);
    }

    private static double seconds(ProcessBuilder builder) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process =
                builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(builder.command() + " failed: " + said);
        }
        return (double) (System.nanoTime() - start) / 1e9;
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (double) (System.nanoTime() - start) / 1e9;
    }

    /** The first's time over the second's in this JVM, after two rounds to warm up. */
    double ratio(Runnable first, Runnable second) {
        double[] ratios = new double[rounds];
        for (int round = -2; round < rounds; round++) {
            ratios[Math.max(0, round)] = seconds(first) / seconds(second);
        }
        return median(ratios);
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
