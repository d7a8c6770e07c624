package org.warrantor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs every command once, so that the launcher can list the classes for its class data archive. */
final class Rehearsal {
    private static final String PAGE = "PAGE";
    private static final List<String> RUNS = List.of(
            "evaluate gearbox --report PAGE",
            "evaluate gearbox --over k1=1,2 --report PAGE",
            "evaluate battery-renewing --format csv",
            "evaluate bivariate-weibull --precision 0.01 --over d=0:1:0.5 --format json",
            "evaluate truck --report PAGE",
            "evaluate region-l-shape",
            "evaluate kijima-2",
            "optimise bathtub-strategy-2 --set q=0.5 --over b1=1,2",
            "optimise vehicle --set patch=0.5 --format json --report PAGE",
            "optimise compressor --strategy periodic",
            "optimise many-zones --set k3=4 --set k4=5 --set k5=6 --set k6=7 --set d2=1 --set d3=1 --set d4=1 --set d5=1",
            "best-rule gearbox --report PAGE",
            "best-rule gearbox",
            "best-rule vehicle --precision 0.01 --format json",
            "best-rule compressor --precision 0.01 --format csv",
            "compare gearbox --weights 1,1,1 --report PAGE",
            "compare labour-rate --over labour=300,400 --report PAGE",
            "evaluate ageing-machine",
            "evaluate twin-pumps --format json",
            "evaluate bivariate-downtime",
            "optimise age-replacement --report PAGE",
            "optimise ageing-machine --format json",
            "curve twin-pumps --points 2 --report PAGE",
            "evaluate twin-pumps --method simulation --precision 0.05",
            "fit pump-lives.csv --report PAGE",
            "fit pump-lives.csv --family weibull --format json",
            "fit press-repairs.csv --family weibull --report PAGE",
            "forecast heat-pump/returns.csv --warranty-period 60 --family weibull --cost 640 --report PAGE",
            "reserve washer --units 1000 --precision 0.02 --report PAGE",
            "reserve heat-pump/problem.yaml --strategy patch --fleet heat-pump/sales.csv --as-of 2026-01-31 --precision 0.05",
            "benchmark gearbox --budget 20 --seeds 1 --report PAGE",
            "rank suppliers.csv --goals min,min,min,max --report PAGE",
            "estimate compressor-log.csv --times 24 --prior meanUp=500,meanDown=20",
            "curve gearbox --points 2 --report PAGE",
            "curve gearbox --history 1:0.5 --report PAGE");

    private Rehearsal() {}

    /** The one argument is the folder of the examples. One that a user has changed must not fail the build. */
    public static void main(String[] args) throws IOException {
        rehearse(Path.of(args[0])).forEach(System.err::println);
    }

    /** What the runs that failed had to say. */
    static List<String> rehearse(Path examples) throws IOException {
        List<String> failures = new ArrayList<>();
        Path page = Files.createTempFile("warrantor", ".html");
        try {
            for (String run : RUNS) {
                String[] words = run.split(" ", -1);
                words[1] += words[1].contains(".") ? "" : ".yaml";
                for (int i = 1; i < words.length; i++) {
                    if (words[i].endsWith(".yaml") || words[i].endsWith(".csv")) {
                        words[i] = examples.resolve(words[i]).toString();
                    } else if (words[i].equals(PAGE)) {
                        words[i] = page.toString();
                    }
                }
                StringWriter said = new StringWriter();
                if (Main.run(words, Writer.nullWriter(), new PrintWriter(said)) != 0) {
                    failures.add(run + ": " + said);
                }
            }
        } finally {
            Files.delete(page);
        }
        return failures;
    }
}
