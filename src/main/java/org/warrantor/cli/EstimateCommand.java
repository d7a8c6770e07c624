package org.warrantor.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.warrantor.internal.availability.estimate.Estimator;
import org.warrantor.internal.availability.estimate.EstimatorResult;
import org.warrantor.internal.availability.estimate.Inquiry;
import org.warrantor.internal.availability.estimate.Prior;
import org.warrantor.internal.availability.estimate.UpDownLog;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.LogReader;
import org.warrantor.internal.io.table.Table;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.field.EstimatePresentation;

final class EstimateCommand implements Command {
    @Override
    public String name() {
        return "estimate";
    }

    @Override
    public String purpose() {
        return "Availability, with intervals, from a log of up and down times.";
    }

    @Override
    public String operands() {
        return "LOG";
    }

    @Override
    public String example() {
        return "estimate problems/compressor-log.csv --times 24,168 --prior meanUp=500,meanDown=20";
    }

    @Override
    public void declare(Arguments arguments) {
        arguments.declare("--times", "LIST", "Also at these times, as 1,2,5 or from:to:step.");
        arguments.declare("--confidence", "LEVEL", "Of the intervals; by default 0.9.");
        arguments.declare("--prior", "LIST", "Adds a Bayes estimate: meanUp=500,meanDown=20 weighs as one cycle.");
        arguments.declare("--estimator", "mle|bayes", "Only this one.");
        arguments.declare(
                "--model", "upDown|cycleUp", "Exponential up and down times (the default), or Erlang cycles.");
        arguments.declare("--interval", "exact|box", "box is wider; cycleUp has no other.");
        arguments.declare("--open-up", "TIME", "How long the unit has been up since the last row.");
        arguments.declare("--open-down", "TIME", "How long an unfinished repair has lasted.");
        arguments.declare("--cycle-shape", "N", "Of cycleUp. Default: auto, the likeliest.");
        arguments.declare("--up-shape", "N", "Likewise.");
        arguments.declare("--up-column", "NAME", "The column of up times, if it is not called up.");
        arguments.declare("--down-column", "NAME", "Likewise.");
        TableFlags.declareWithoutDates(arguments);
        arguments.declare(Shared.FORMAT, Shared.REPORT);
    }

    @Override
    public void run(Request request) throws IOException {
        Arguments arguments = request.arguments;
        Inquiry inquiry = inquiry(arguments);
        double openUp = open(arguments, "--open-up");
        double openDown = open(arguments, "--open-down");
        UpDownLog log = inquiry.prior().isStated() && arguments.operands(1).isEmpty()
                ? UpDownLog.empty(Place.of("the prior alone"))
                : log(request);
        List<EstimatorResult> results = Estimator.estimate(log.plusOpen(openUp, openDown), inquiry, List.of());
        request.write(
                log.place().file(), new Definition.Units(log.unit(), "", ""), results, new EstimatePresentation());
    }

    private static UpDownLog log(Request request) {
        Arguments arguments = request.arguments;
        Path path = request.input(arguments.operand("a table with the columns up and down"));
        Table table = Table.readEvenIfEmpty(path, TableFlags.read(arguments));
        try {
            return LogReader.read(table, arguments.value("--up-column"), arguments.value("--down-column"));
        } finally {
            table.notices().forEach(request::notice);
        }
    }

    private static Inquiry inquiry(Arguments arguments) {
        String times = arguments.value("--times");
        Place timesPlace = Place.of("--times");
        String estimator = given(arguments, "--estimator", "mle", "bayes", "traditionalBayes", "brender");
        return new Inquiry(
                arguments.choice("--model", Inquiry.MODELS),
                estimator.isEmpty() || estimator.equals("mle") ? estimator : "bayes",
                given(arguments, "--interval", "exact", "box"),
                arguments.number("--confidence", Inquiry.CONFIDENCE, Inquiry.DEFAULT_CONFIDENCE),
                times == null ? List.of() : Inquiry.times(Values.list(times, timesPlace), timesPlace),
                prior(arguments),
                shape(arguments, "--cycle-shape"),
                shape(arguments, "--up-shape"));
    }

    private static String given(Arguments arguments, String option, String... choices) {
        return arguments.value(option) == null ? "" : arguments.choice(option, List.of(choices));
    }

    private static double open(Arguments arguments, String option) {
        double time = arguments.number(option, Domain.NON_NEGATIVE, 0);
        return time == 0 ? 0 : Domain.POSITIVE.require(time, Place.of(option));
    }

    private static int shape(Arguments arguments, String option) {
        return "auto".equalsIgnoreCase(arguments.value(option)) ? 0 : (int) arguments.number(option, Inquiry.SHAPE, 0);
    }

    private static Prior prior(Arguments arguments) {
        Prior prior = Prior.none(Place.of("--prior"));
        for (String list : arguments.values("--prior")) {
            for (String item : list.split(",", -1)) {
                String[] sides = item.split("=", 2);
                if (sides.length != 2) {
                    throw new BadInput(
                            prior.place(), "write it as meanUp=500,meanDown=20, not " + Wording.quoted(list));
                }
                prior = prior.with(sides[0].strip(), Values.number(sides[1], Domain.ANY, prior.place()));
            }
        }
        return prior;
    }
}
