package org.warrantor.internal.evaluate.recursion;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Quadrature;
import org.warrantor.internal.numerics.Warp;
import org.warrantor.internal.problem.Accounts;
import org.warrantor.internal.problem.Response;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.warranty.Slots;

/** The integrand over one piece of an age line, on which the zone and the phase stay the same. */
final class Stretch implements Quadrature.Integrand {
    private final Recursion.Valuation valuation;
    private final Timeline line;
    private final ZoneTraits traits;
    private final Walk walk;
    private final Law law;
    private final Onset onset;
    private final double age;
    private final Response response;
    private final @Nullable Sequel sequel;

    /** If so every failure counts, and the density is the hazard; otherwise it is that of the first failure. */
    private final boolean passes;

    private final double spentAtStart;
    private final double spentOverAll;

    /** Shorter than the piece if the unit has all but surely failed by then. */
    private final double length;

    private final double spentOverLength;

    Stretch(Recursion.Valuation valuation, Walk walk, double whole) {
        this.valuation = valuation;
        this.walk = walk;
        line = valuation.recursion().line;
        traits = valuation.recursion().traits;
        law = walk.unit.law();
        onset = valuation.recursion().onset;
        age = walk.unit.age();
        response = line.plan.responses().claim(walk.phase, walk.zone, walk.used);
        passes = traits.passes(walk.phase, walk.zone, walk.used);
        sequel = passes ? null : valuation.sequelOf(walk.zone);
        spentAtStart = law.cumulativeHazard(age);
        spentOverAll = Math.max(0, law.cumulativeHazard(age + whole) - spentAtStart);
        double enough = passes || spentOverAll < 20 ? Double.POSITIVE_INFINITY : -Math.log(negligible());
        length = spentOverAll > enough ? Math.min(whole, law.timeToFailure(age, enough, whole)) : whole;
        spentOverLength = length == whole ? spentOverAll : law.cumulativeHazard(age + length) - spentAtStart;
        if (!Double.isFinite(spentOverLength) || (!passes && spentAtStart > 1e12)) {
            throw new Budget.Exceeded();
        }
    }

    /** A probability that is lost even when a million renewals each drop it. */
    double negligible() {
        return 1e-6 * valuation.recursion().resolution.tolerance();
    }

    double length() {
        return length;
    }

    double survival() {
        return passes ? 1 : Math.exp(-spentOverAll);
    }

    /**
     * Adds the integral if it has a closed form, and says whether it had. A straight line's integral is the mass times
     * its value at the mean time of failure, which follows from ∫ x h = x H − ∫ H. The line is drawn through both ends, so
     * that a formula which goes wrong anywhere on the stretch is seen.
     */
    boolean addClosedForm(double[] sum) {
        if (!traits.linear(walk.phase, walk.zone, walk.used)) {
            return false;
        }
        double mass = walk.weight * spentOverLength;
        double late = 0;
        if (response.mask() != 0 && mass > 0) {
            double area = law.integratedCumulativeHazard(age + length) - law.integratedCumulativeHazard(age);
            if (Double.isNaN(area)) {
                return false;
            }
            late = Math.max(0, Math.min(1, 1 - (area / length - spentAtStart) / spentOverLength));
            charge(variablesAt(length * (1 - 1e-14)), mass * late, sum);
        }
        charge(variablesAt(0), mass * (1 - late), sum);
        return true;
    }

    /** The ends of the panels on which the integrand is smooth, as far as that is known. */
    double[] cuts() {
        double[] changePoints = line.changePoints(law);
        if (changePoints.length == 0
                && sequel == null
                && line.plan.responses().switches().isEmpty()) {
            return new double[] {length};
        }
        Cuts cuts = new Cuts();
        cuts.addWithin(changePoints, -age, length);
        cuts.addWithin(line.kinks.inAge, -age, length);
        cuts.addWithin(line.kinks.inTime, -walk.time, length);
        for (Expression change : line.kinks.mixedSwitches(response)) {
            valuation.spend(8);
            cuts.addChanges(x -> change.value(settled(x)), 1e-12 * length, (1 - 1e-12) * length, 8);
        }
        if (sequel != null) {
            double from = 0;
            for (double to : cuts.upTo(0, length, 1e-13 * length)) {
                addSequelCuts(sequel, from, to, cuts);
                from = to;
            }
        }
        double[] ends = cuts.upTo(0, length, 1e-13 * length);
        if (sequel == null || onset.smooth() || !sequel.unknown(walk.zone, walk.time)) {
            return ends;
        }
        // No test can see the unknown values, so each warp gets a panel short enough to need none.
        double from = 0;
        for (double to : ends) {
            if (sequel.unknown(walk.zone, walk.time + (from + to) / 2)) {
                double quarter = (to - from) / 4;
                cuts.add(age + from < quarter ? from + quarter : 0);
                cuts.add(
                        sequel.nextCusp(walk.zone, walk.time + from + quarter) - walk.time - to < quarter
                                ? to - quarter
                                : 0);
            }
            from = to;
        }
        return cuts.upTo(0, length, 1e-13 * length);
    }

    /** With a fixed degree, the age after the action is a straight line in the time of the failure. */
    private void addSequelCuts(Sequel after, double from, double to, Cuts cuts) {
        double early = from + (to - from) / 4;
        double late = to - (to - from) / 4;
        List<Timeline.Outcome> first = outcomes(early);
        List<Timeline.Outcome> second = outcomes(late);
        Cuts found = new Cuts();
        after.addCuts(walk.zone, walk.time + from, to - from, Double.NaN, 0, found);
        for (int i = 0; i < first.size() && first.size() == second.size(); i++) {
            double slope = (second.get(i).unit().age() - first.get(i).unit().age()) / (late - early);
            if (first.get(i).unit().age() > 0) {
                after.addCuts(
                        walk.zone,
                        walk.time + from,
                        to - from,
                        first.get(i).unit().age() - slope * (early - from),
                        slope,
                        found);
            }
        }
        cuts.addWithin(found.toArray(), from, length);
    }

    /** The variables at a failure at x, with its degrees, in an array that the next call overwrites. */
    private double[] settled(double x) {
        double[] variables = variablesAt(x);
        response.settle(variables);
        return variables;
    }

    private double[] variablesAt(double x) {
        return line.variables(walk.phase, walk.time + x, age + x);
    }

    private List<Timeline.Outcome> outcomes(double x) {
        double[] variables = variablesAt(x);
        return outcomes(response.settle(variables), variables, x);
    }

    /** None if the claim ends the cover. */
    private List<Timeline.Outcome> outcomes(Settlement settlement, double[] variables, double x) {
        return traits.continues(settlement)
                ? line.outcomes(settlement, variables[Slots.DEGREE], walk.unit.older(x))
                : List.of();
    }

    private double spent(double x) {
        return x == 0 ? 0 : x == length ? spentOverLength : law.cumulativeHazard(age + x) - spentAtStart;
    }

    @Override
    public double density(double x) {
        return walk.weight * law.hazard(age + x) * (passes ? 1 : Math.exp(-spent(x)));
    }

    @Override
    public double mass(double a, double b) {
        double before = spent(a);
        double gained = spent(b) - before;
        return walk.weight * (passes ? gained : -Math.exp(-before) * Math.expm1(-gained));
    }

    @Override
    public double noise(double x) {
        return walk.weight * 1e-14 * (spentAtStart + (passes ? spentOverLength : Math.min(1, spentOverLength)));
    }

    /** What follows a claim is counted beside that claim, so a sliver of a failure needs no digits of its own. */
    @Override
    public double floor() {
        return valuation.afterClaim() ? 0.5 : 0;
    }

    @Override
    public boolean singularAt(double x) {
        return x == 0 && age < 1e-3 * length;
    }

    @Override
    public Warp warp(double a, double b) {
        if (onset.smooth()) {
            return Warp.NONE;
        }
        double near = (b - a) / 5;
        if (age + a < near) {
            return new Warp(-age, onset.atStart());
        }
        double cusp = sequel == null
                ? Double.POSITIVE_INFINITY
                : sequel.nextCusp(walk.zone, walk.time + (a + b) / 2) - walk.time;
        return cusp - b < near ? new Warp(Math.max(b, cusp), onset.atCusp()) : Warp.NONE;
    }

    @Override
    public void addValue(double x, double[] value) {
        double[] variables = variablesAt(x);
        Settlement settlement = charge(variables, 1, value);
        if (!passes) {
            List<Timeline.Outcome> outcomes = outcomes(settlement, variables, x);
            for (int i = 0; i < outcomes.size(); i++) {
                valuation.addSequel(walk, walk.time + x, outcomes.get(i), value);
            }
        }
    }

    /** Adds so many failures at one moment, and what is paid for them. */
    private Settlement charge(double[] variables, double failures, double[] sum) {
        Settlement settlement = response.settle(variables);
        sum[Accounts.FAILURES] += failures;
        settlement.charge(variables, failures * line.plan.discount(variables[Slots.TIME]), sum);
        return settlement;
    }

    @Override
    public void accepted(double x, double weight) {
        if (sequel != null && sequel.unknown(walk.zone, walk.time + x)) {
            List<Timeline.Outcome> outcomes = outcomes(x);
            valuation.ended += outcomes.isEmpty() ? weight : 0;
            for (Timeline.Outcome outcome : outcomes) {
                sequel.link(walk.time + x, outcome.unit(), weight * outcome.chance());
            }
        }
    }
}
