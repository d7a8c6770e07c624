package org.warrantor.benchmarks;

import java.io.IOException;
import java.util.List;

/** Times {@code evaluate} and {@code optimise} on products, through the launcher. */
final class ColdStarts {
    private static final int HEAP = 256;
    private static final String ONE =
            "optimise problems/bathtub-strategy-1.yaml --over b1=0.5,1,1.5,2,5 --over b2=0.5,1,2.5,5,7.5 --set q=";
    private static final String TWO =
            "optimise problems/bathtub-strategy-2.yaml --over b1=0.5,1,1.5,2 --over b2=3,4,5,7,10,20 --set q=";

    static final List<String> THESIS_TABLES = List.of(ONE + 1, ONE + 2, TWO + 0.5, TWO + 1);

    private ColdStarts() {}

    static void run(Scoreboard board) throws IOException, InterruptedException {
        board.starts("evaluate gearbox", 4, HEAP, "evaluate problems/gearbox.yaml");
        board.starts("the 98 optimisations of Tables 5.1 to 5.4", 100, HEAP, THESIS_TABLES.toArray(String[]::new));
        board.starts("optimise many-zones", 100, HEAP, "optimise problems/many-zones.yaml");
        board.starts("optimise vehicle", 30, HEAP, "optimise problems/vehicle.yaml");
        board.starts(
                "the 121 cells of Table 9.1",
                150,
                HEAP,
                "evaluate problems/bivariate-weibull.yaml --strategy same_degrees_throughout --over d=0:1:0.1 --over g=0:1:0.1");
        board.starts("optimise compressor", 60, HEAP, "optimise problems/compressor.yaml");
    }
}
