package org.warrantor.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.formula.Wording;

/** Runs every benchmark. Each figure of speed is a ratio of times taken in this run. */
public final class Benchmarks {
    private interface Group {
        void run(Scoreboard board) throws Exception;
    }

    private Benchmarks() {}

    /** The arguments are the number of rounds, and then the groups to run; by default all. */
    public static void main(String[] args) throws Exception {
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("commands", ColdStarts::run);
        groups.put("warm", WarmRuns::run);
        groups.put("simulation", SimulationRuns::run);
        groups.put("rule", RuleRuns::run);
        groups.put("systems", SystemRuns::run);
        groups.put("fit", FitRuns::run);
        groups.put("reserve", ReserveRuns::run);
        groups.put("calibration", CalibrationRuns::run);
        groups.put("reports", ReportRuns::run);
        groups.put("search", SearchRuns::run);
        groups.put("peers", PeerRuns::run);
        groups.put("growth", GrowthRuns::run);
        List<String> chosen = args.length > 1 ? List.of(args).subList(1, args.length) : List.copyOf(groups.keySet());
        Scoreboard board = new Scoreboard(Integer.parseInt(args[0]));
        System.out.println("Java " + Runtime.version() + ", "
                + Runtime.getRuntime().availableProcessors() + " cores, " + board.rounds + " rounds");
        board.note("one start of an empty JVM", 1000 * board.emptyStart(), "ms");
        for (String name : chosen) {
            Group group = groups.get(name);
            if (group == null) {
                throw new IllegalArgumentException(Wording.unknown("group", name, groups.keySet()));
            }
            System.out.println("\n" + name);
            group.run(board);
        }
    }
}
