package org.warrantor.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times whole commands through the launcher. Each round times the empty JVM again, just before the work. */
final class ColdStarts {
    private static final String ONE =
            "optimise problems/bathtub-strategy-1.yaml --over b1=0.5,1,1.5,2,5 --over b2=0.5,1,2.5,5,7.5 --set q=";
    private static final String TWO =
            "optimise problems/bathtub-strategy-2.yaml --over b1=0.5,1,1.5,2 --over b2=3,4,5,7,10,20 --set q=";

    /** In a command, an underscore stands for a space within one argument. */
    private record Work(String name, int mostStarts, List<String> commands) {}

    private static final List<Work> WORKS = List.of(
            new Work("evaluate gearbox", 5, List.of("evaluate problems/gearbox.yaml")),
            new Work("the 98 optimisations of Tables 5.1 to 5.4", 100, List.of(ONE + 1, ONE + 2, TWO + 0.5, TWO + 1)),
            new Work("optimise many-zones", 100, List.of("optimise problems/many-zones.yaml")),
            new Work("optimise vehicle", 30, List.of("optimise problems/vehicle.yaml")),
            new Work(
                    "the 121 cells of Table 9.1",
                    150,
                    List.of(
                            "evaluate problems/bivariate-weibull.yaml --strategy same_degrees_throughout --over d=0:1:0.1 --over g=0:1:0.1")),
            new Work("optimise compressor", 60, List.of("optimise problems/compressor.yaml")));

    private ColdStarts() {}

    static void run(String classes, int rounds) throws IOException, InterruptedException {
        List<String> empty = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                classes,
                Empty.class.getName());
        double[] starts = new double[7];
        for (Work work : WORKS) {
            double[] ratios = new double[work.mostStarts < 10 ? 3 * rounds : rounds];
            for (int round = 0; round < ratios.length; round++) {
                for (int i = 0; i < starts.length; i++) {
                    starts[i] = milliseconds(empty);
                }
                for (String command : work.commands) {
                    ratios[round] += milliseconds(launch(command)) / Benchmarks.median(starts);
                }
            }
            double ratio = Benchmarks.median(ratios);
            Benchmarks.report(work.name, ratio, "starts", "at most " + work.mostStarts, ratio <= work.mostStarts);
        }
        Benchmarks.report("one start of an empty JVM", Benchmarks.median(starts), "ms", "", true);
    }

    private static List<String> launch(String command) {
        List<String> words = new ArrayList<>(List.of("./warrantor"));
        for (String word : command.split(" ", -1)) {
            words.add(word.replace('_', ' '));
        }
        return words;
    }

    private static double milliseconds(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("WARRANTOR_OPTS", "-Xmx256m");
        builder.environment().put("TERM", "dumb");
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IOException("failed: " + command);
        }
        return (double) (System.nanoTime() - start) / 1e6;
    }
}
