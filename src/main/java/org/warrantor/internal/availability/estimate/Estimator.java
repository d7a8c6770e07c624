package org.warrantor.internal.availability.estimate;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.availability.estimate.EstimatorResult.Stage;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** Turns a log and a prior into laws for the rates. Maximum likelihood is the case of a prior with no weight. */
public final class Estimator {
    private static final List<GammaRate> NO_PRIOR = List.of(new GammaRate(0, 0), new GammaRate(0, 0));

    /** Each tail of the test for exponential times. */
    private static final double DOUBT = 0.005;

    private final UpDownLog log;
    private final Inquiry inquiry;
    private final boolean erlang;
    private final LoggedTimes up;

    /** The down times, or the whole cycles. */
    private final LoggedTimes second;

    private final List<String> notes = new ArrayList<>();

    /** The notes that it is given come first in each result. */
    public static List<EstimatorResult> estimate(UpDownLog log, Inquiry inquiry, List<String> notes) {
        Estimator estimator = new Estimator(log, inquiry, notes);
        boolean bayes = inquiry.estimator().isEmpty()
                ? inquiry.prior().isStated()
                : inquiry.estimator().equals("bayes");
        if (bayes && !inquiry.prior().isStated()) {
            throw new BadInput(
                    inquiry.prior().place(), "is needed for a Bayes estimate, as in meanUp=1000,meanDown=50");
        }
        List<EstimatorResult> results = new ArrayList<>();
        String lack = estimator.lack();
        if (lack.isEmpty() && !inquiry.estimator().equals("bayes")) {
            results.add(estimator.by("mle"));
        } else if (!bayes) {
            throw new BadInput(
                    log.place(),
                    "maximum likelihood needs " + lack
                            + "; with so little, give a prior: --prior meanUp=1000,meanDown=50");
        } else if (inquiry.estimator().isEmpty()) {
            estimator.notes.add("There is no estimate by maximum likelihood, which needs " + lack + ".");
        }
        if (bayes) {
            results.add(estimator.by("bayes"));
        }
        return results;
    }

    private Estimator(UpDownLog log, Inquiry inquiry, List<String> earlier) {
        this.log = log;
        this.inquiry = inquiry;
        this.erlang = inquiry.model().equals("cycleUp");
        notes.addAll(earlier);
        refuseUndefined();
        double[] ups = log.up().clone();
        double[] others = log.down().clone();
        for (int i = 0; erlang && i < ups.length; i++) {
            others[i] += ups[i];
            ups[i] = Double.isNaN(others[i]) ? Double.NaN : ups[i];
        }
        up = new LoggedTimes(ups, log.openUp());
        second = new LoggedTimes(others, log.openDown());
        if (!erlang) {
            doubtExponential("up", up);
            doubtExponential("down", second);
        } else if (up.count() < ups.length) {
            notes.add("Rows with a blank are not whole cycles, and were left out: " + (ups.length - up.count()) + ".");
        }
        if (log.openUp() + log.openDown() > 0) {
            notes.add("With an unfinished period, the confidence of a maximum-likelihood interval is approximate.");
        }
    }

    private void refuseUndefined() {
        if (erlang && log.openUp() + log.openDown() > 0) {
            throw new BadInput(log.place(), "the model cycleUp takes whole cycles only, and no unfinished period");
        }
        if (erlang && inquiry.interval().equals("exact")) {
            throw new BadInput(Place.of("--interval"), "the model cycleUp has only box intervals");
        }
        if (!erlang && inquiry.cycleShape() + inquiry.upShape() > 0) {
            throw new BadInput(Place.of("--model"), "only the model cycleUp has shapes");
        }
    }

    private void doubtExponential(String kind, LoggedTimes periods) {
        double share = periods.scatterAmongExponentials();
        if (share < DOUBT || share > 1 - DOUBT) {
            notes.add("The " + kind + " times vary " + (share < DOUBT ? "less" : "more")
                    + " than exponential times do (Bartlett's test at 1 %). The steady state does not rest on that,"
                    + " but its interval is too " + (share < DOUBT ? "wide" : "narrow")
                    + ", and values at a time are rough.");
        }
    }

    /** What maximum likelihood needs and this log has not, or the empty text. */
    private String lack() {
        if (up.count() > 0 && up.total() > 0 && second.count() > 0 && second.total() > 0) {
            return "";
        }
        return erlang
                ? "a whole cycle with an up time above 0"
                : "a finished " + (up.count() > 0 && up.total() > 0 ? "down" : "up") + " time, and a total above 0";
    }

    private EstimatorResult by(String estimator) {
        boolean bayes = estimator.equals("bayes");
        int upShape = shape(inquiry.upShape(), up, "--up-shape");
        int secondShape = shape(inquiry.cycleShape(), second, "--cycle-shape");
        List<GammaRate> prior = !bayes
                ? NO_PRIOR
                : erlang
                        ? inquiry.prior().cycleUp(upShape, secondShape)
                        : inquiry.prior().upDown();
        Stage first = stage("up", "failureRate", up, upShape, prior.get(0));
        Stage other = stage(
                erlang ? "cycle" : "down", erlang ? "cycleRate" : "repairRate", second, secondShape, prior.get(1));
        CycleModel cycles = erlang
                ? new CycleUp(secondShape, other.rate(), upShape, first.rate(), bayes)
                : new UpDown(
                        first.rate(), other.rate(), bayes, inquiry.interval().equals("box"));
        return new EstimatorResult(inquiry, estimator, cycles, List.of(first, other), notes);
    }

    private int shape(int stated, LoggedTimes periods, String option) {
        int shape = !erlang ? 1 : stated > 0 ? stated : periods.erlangShape();
        if (shape == 0) {
            throw new BadInput(
                    log.place(),
                    "an Erlang shape can be fitted only to two or more times that are above 0 and not nearly equal; give "
                            + option);
        }
        return shape;
    }

    private Stage stage(String name, String rateName, LoggedTimes periods, int phases, GammaRate prior) {
        GammaRate rate =
                new GammaRate(prior.shape() + (double) phases * periods.count(), prior.rate() + periods.total());
        double least = erlang ? 1 : 0.5;
        if (rate.shape() < least || rate.rate() == 0) {
            throw new BadInput(
                    inquiry.prior().place(),
                    "the prior and the log together say too little of the " + name + " times: " + rateName
                            + " needs a shape of at least " + Wording.number(least) + " and a rate above 0");
        }
        return new Stage(name, rateName, periods, phases, rate);
    }
}
