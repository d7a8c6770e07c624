package org.warrantor.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.field.FleetReader;
import org.warrantor.internal.io.table.Column;
import org.warrantor.internal.io.table.Table;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.report.field.ReservePresentation;
import org.warrantor.internal.reserve.Fleet;
import org.warrantor.internal.reserve.Reserver;
import org.warrantor.result.Reserve;

final class ReserveCommand implements Command {
    private static final List<String> PERIODS = List.of("month", "quarter", "year");

    @Override
    public String name() {
        return "reserve";
    }

    @Override
    public String purpose() {
        return "The money to set aside for a fleet, and when it is paid.";
    }

    @Override
    public String example() {
        return "reserve problems/heat-pump/problem.yaml --strategy patch --units 1000";
    }

    @Override
    public void declare(Arguments arguments) {
        arguments.declare("--units", "N", "A fleet of so many new units.");
        arguments.declare("--fleet", "FILE", "Or a table of sale dates and counts, for the cost still to come.");
        arguments.declare("--as-of", "DATE", "With --fleet: the day from which to count, and to which to discount.");
        arguments.declare("--confidence", "LEVEL", "That the reserve is enough; by default 0.95.");
        arguments.declare(
                "--by", String.join("|", PERIODS), "The periods of the payments. The default suits the cover.");
        TableFlags.declare(arguments);
        arguments.declare(Shared.values());
    }

    @Override
    public void run(Request request) throws IOException {
        Arguments arguments = request.arguments;
        arguments.refuseTogether("--units", "--fleet");
        arguments.refuseTogether("--units", "--as-of");
        double confidence = arguments.number("--confidence", Reserver.CONFIDENCE, Reserver.DEFAULT_CONFIDENCE);
        Reserve.PaymentPeriod period = arguments.has("--by")
                ? Reserve.PaymentPeriod.valueOf(
                        arguments.choice("--by", PERIODS).toUpperCase(Locale.ROOT))
                : null;
        Problems problems = request.problems();
        String day = arguments.value("--as-of");
        LocalDate asOf =
                day == null ? null : LocalDate.ofEpochDay((long) Math.floor(Column.day(day, Place.of("--as-of"))));
        Reserver reserver = new Reserver(request.evaluator, fleet(request, asOf), confidence, period);
        request.answer(
                () -> problems.stream()
                        .map(problem -> Candidates.of(problem).stream()
                                .map(candidate -> reserver.reserve(candidate, List.of()))
                                .toList())
                        .toList(),
                new ReservePresentation(asOf));
    }

    private static Fleet fleet(Request request, @Nullable LocalDate asOf) {
        Arguments arguments = request.arguments;
        String name = arguments.value("--fleet");
        if (name == null) {
            if (!arguments.has("--units")) {
                throw new BadInput(
                        Place.of("warrantor reserve"),
                        "say how large the fleet is: --units N, or --fleet FILE with --as-of DATE");
            }
            return Fleet.ofNew(arguments.number("--units", Fleet.UNITS, 1), Place.of("--units"));
        }
        if (asOf == null) {
            throw new BadInput(Place.of("--fleet"), "needs --as-of DATE, the day on which the units' ages are taken");
        }
        Table table = Table.read(request.input(name), TableFlags.read(arguments));
        return FleetReader.read(table, asOf, request.problems().stated, request::notice);
    }
}
