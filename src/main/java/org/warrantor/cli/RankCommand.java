package org.warrantor.cli;

import java.io.IOException;
import org.warrantor.internal.io.MatrixReader;
import org.warrantor.internal.io.table.Table;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.rank.Criterion;
import org.warrantor.internal.rank.Preferences;
import org.warrantor.internal.rank.Ranked;
import org.warrantor.internal.rank.Ranker;
import org.warrantor.internal.report.choice.RankPresentation;

final class RankCommand implements Command {
    @Override
    public String name() {
        return "rank";
    }

    @Override
    public String purpose() {
        return "Any table of alternatives, ranked on several criteria.";
    }

    @Override
    public String operands() {
        return "TABLE";
    }

    @Override
    public String example() {
        return "rank problems/suppliers.csv --weights 5,2,1,1 --goals min,min,min,max";
    }

    @Override
    public void declare(Arguments arguments) {
        arguments.declare("--goals", "LIST", "min or max for each criterion, in order or as price=min,life=max.");
        RankFlags.declare(arguments, "In order, as 5,2,1, or as price=5,life=2 with 0 for the rest. Default: equal.");
        arguments.declare("--scaling", "LIST", "For the weighted sum: ratio (the default), range or none for each.");
        TableFlags.declareWithoutDates(arguments);
        arguments.declare(Shared.FORMAT, Shared.REPORT);
    }

    @Override
    public void run(Request request) throws IOException {
        Arguments arguments = request.arguments;
        Preferences preferences = RankFlags.read(arguments);
        Table table = Table.read(
                request.input(arguments.operand("a table with a row for each alternative")),
                TableFlags.read(arguments));
        MatrixReader reader = new MatrixReader(
                table,
                RankFlags.perCriterion(arguments, "--goals", Criterion.Goal::parse),
                RankFlags.perCriterion(arguments, "--scaling", Criterion.Scaling::parse),
                preferences);
        Ranked ranked;
        try {
            ranked = Ranker.rank(reader.read(), preferences);
        } finally { // what was skipped may be why the table is refused
            table.notices().forEach(request::notice);
        }
        request.write(table.name(), new Definition.Units("", "", ""), ranked.placings(), new RankPresentation(ranked));
    }
}
