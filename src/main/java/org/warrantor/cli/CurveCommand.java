package org.warrantor.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Curves;
import org.warrantor.internal.evaluate.Outlook;
import org.warrantor.internal.evaluate.ProductCase;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.report.Prospect;
import org.warrantor.internal.report.evaluation.CurvePictures;
import org.warrantor.internal.report.evaluation.CurvePresentation;
import org.warrantor.internal.report.evaluation.ProspectPresentation;
import org.warrantor.result.Curve;

final class CurveCommand implements Command {
    @Override
    public String name() {
        return "curve";
    }

    @Override
    public String purpose() {
        return "Failures, cost and intensity over time; or the outlook after a stated history of repairs.";
    }

    @Override
    public String example() {
        return "curve problems/gearbox.yaml --points 5";
    }

    @Override
    public void declare(Arguments arguments) {
        arguments.declare("--points", "N", "How many equal steps of time; by default 20.");
        arguments.declare("--times", "LIST", "The times, as 1,2,5 or from:to:step.");
        arguments.declare(
                "--history",
                "LIST",
                "One unit's repairs, as 1.5:0.3,4:replace, or none.\nUnder a joint law each is time/usage:degree/usageDegree.");
        arguments.declare("--usage-rate", "RATE", "With --history: this customer's usage per unit of time.");
        arguments.declare(Shared.values());
    }

    @Override
    public void run(Request request) throws IOException {
        request.arguments.refuseTogether("--points", "--times");
        request.arguments.refuseTogether("--strategy", "--history");
        String history = request.arguments.value("--history");
        if (history != null) {
            request.answer(
                    () -> List.of(request.problems().stream()
                            .map(problem -> prospect(request, problem, history))
                            .toList()),
                    new ProspectPresentation());
        } else if (request.arguments.value("--usage-rate") != null) {
            throw new BadInput(Place.of("--usage-rate"), "goes only with --history");
        } else {
            request.answer(
                    () -> request.problems().stream()
                            .map(problem -> curves(request, problem))
                            .toList(),
                    new CurvePresentation(report ->
                            CurvePictures.of(report, request.problems().get(0), request.evaluator)));
        }
    }

    private static List<Curve> curves(Request request, Definition problem) {
        List<Curve> curves = new ArrayList<>();
        for (Candidate candidate : Candidates.of(problem)) {
            Case stated = candidate.stated();
            curves.add(stated.curve(request.evaluator, times(request, stated)));
        }
        return curves;
    }

    private static Prospect prospect(Request request, Definition problem, String history) {
        Place place = Place.of("--history");
        Plan plan = Scenario.ofProduct(problem).statedPlan();
        String stated = request.arguments.value("--usage-rate");
        Place ratePlace = Place.of("--usage-rate");
        if (stated == null ? plan.rates() != null : plan.rates() == null && plan.joint() == null) {
            throw new BadInput(
                    ratePlace,
                    stated == null
                            ? "is needed, since this product depends on the customer's rate"
                            : "has no meaning, since this product has no model of usage");
        }
        double rate = stated == null ? plan.typicalRate() : Values.number(stated, Domain.POSITIVE, ratePlace);
        List<Outlook.Repair> repairs = History.parse(history, plan.joint() != null, place);
        Function<double[], List<Outlook.Point>> outlook = times -> Outlook.of(plan, repairs, rate, times, place);
        return new Prospect(plan.parameters(), repairs, outlook.apply(times(request, new ProductCase(plan))), outlook);
    }

    private static double[] times(Request request, Case stated) {
        String times = request.arguments.value("--times");
        if (times != null) {
            return Curves.checked(Values.list(times, Place.of("--times")), Place.of("--times"));
        }

        Domain allowed = new Domain(1, Curves.MOST_POINTS, true, "a whole number from 1 to " + Curves.MOST_POINTS);
        return stated.times((int) request.arguments.number("--points", allowed, Curves.DEFAULT_POINTS));
    }
}
