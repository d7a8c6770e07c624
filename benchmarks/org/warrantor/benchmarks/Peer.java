package org.warrantor.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs another tool's way of doing the same work: a script in benchmarks/peers, in whichever Python has its module. */
final class Peer {
    private Peer() {}

    /** The numbers on the script's last line of output; none if no Python here has the module. */
    static double[] run(String module, String script, String... arguments) throws IOException, InterruptedException {
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (has(python, module)) {
                List<String> words = new ArrayList<>(List.of(python, "-B", "benchmarks/peers/" + script));
                words.addAll(List.of(arguments));
                ProcessBuilder builder = new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT);
                // Settings that hold OpenBLAS to an old kernel would slow the peer.
                builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
                Process process = builder.start();
                String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
                if (process.waitFor() != 0) {
                    throw new IOException(words + " failed");
                }
                return Arrays.stream(said.substring(said.lastIndexOf('\n') + 1).split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
            }
        }
        return new double[0];
    }

    private static boolean has(String python, String module) throws InterruptedException {
        try {
            return new ProcessBuilder(python, "-c", "import " + module)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false; // there is no such Python
        }
    }
}
