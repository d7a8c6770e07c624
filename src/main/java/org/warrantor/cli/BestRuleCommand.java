package org.warrantor.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.OutputFile;
import org.warrantor.internal.io.ProblemWriter;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.choice.RulePresentation;
import org.warrantor.internal.rule.BestRules;
import org.warrantor.internal.rule.SolvedRule;

final class BestRuleCommand implements Command {
    /** Each result holds a map of its rule. */
    private static final int MOST_RESULTS = 500;

    @Override
    public String name() {
        return "best-rule";
    }

    @Override
    public String purpose() {
        return "The least expected cost that any strategy can reach, and the rule that reaches it.";
    }

    @Override
    public String example() {
        return "best-rule problems/gearbox.yaml --out workshop.yaml";
    }

    @Override
    public void declare(Arguments arguments) {
        arguments.declare("--out", "FILE.yaml", "Write the problem with the workshop rule among its strategies.");
        arguments.declare(
                Shared.SET, Shared.OVER, Shared.PRECISION, Shared.SEED, Shared.THREADS, Shared.FORMAT, Shared.REPORT);
    }

    @Override
    public void run(Request request) throws IOException {
        OutputFile out = request.output("--out");
        Problems problems = request.problems();
        if (out != null && !problems.swept.isEmpty()) {
            throw new BadInput(
                    Place.of("--out"), "cannot be used with --over, since each value has a rule of its own; use --set");
        }
        if (out != null && out.path().toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new BadInput(Place.of("--out"), "writes YAML; choose a name that ends in .yaml");
        }
        if (problems.size() > MOST_RESULTS) {
            throw new BadInput(Place.of("--over"), "too many combinations: the limit for best-rule is " + MOST_RESULTS);
        }
        BestRules rules = new BestRules(request.evaluator);
        List<SolvedRule> results = request.watched(
                problems.size(),
                () -> request.evaluator.workers().map(problems.size(), p -> rules.solve(problems.get(p))));
        if (out != null) {
            save(request, results.get(0), out);
        }
        request.write(problems.stated.name(), problems.stated.units(), results, new RulePresentation());
    }

    private static void save(Request request, SolvedRule result, OutputFile out) throws IOException {
        if (result.workshop().isEmpty()) {
            throw new BadInput(
                    Place.of("--out"),
                    "there is nothing to write. "
                            + result.notes().get(result.notes().size() - 1));
        }
        Map<String, Double> fixed = new HashMap<>();
        for (String setting : request.arguments.values("--set")) {
            String name = TextFile.composed(setting).split("=", 2)[0].strip();
            fixed.put(name, result.parameters().getOrDefault(name, Double.NaN));
        }
        boolean alone = !canEvaluate(request.problems().stated);
        if (alone) {
            request.notice(out.path()
                    + ": the other strategies are commented out, since evaluate cannot run one of them as it stands");
        }
        Path source = Request.path(request.arguments.operand("a problem file"));
        String text = new ProblemWriter(TextFile.read(source))
                .fix(fixed)
                .move(source, out.path())
                .lead(result.workshop().get().yaml(), alone)
                .text();
        out.write(file -> file.write(text));
    }

    private static boolean canEvaluate(Definition problem) {
        try {
            Candidates.of(problem).forEach(Candidate::stated);
            return true;
        } catch (BadInput e) {
            return false;
        }
    }
}
