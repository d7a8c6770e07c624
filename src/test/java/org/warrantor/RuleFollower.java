package org.warrantor;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.warrantor.result.BestRule.Decision;

/** Simulates units that are serviced by the nearest of a rule's decisions. It shares no code with the engine. */
final class RuleFollower {
    enum Event {
        REPAIR,
        REPLACEMENT,
        VISIT
    }

    /** What the warrantor pays, discounted. */
    interface Outlay {
        double of(Event event, double time, double age, double degree);
    }

    /**
     * One customer's problem, stated a second time.
     *
     * @param cumulativeHazard by age and delay of wear-out
     * @param earlyUntil where a repair leads: a bathtub's end of early failures, and otherwise 0
     */
    record Model(
            DoubleBinaryOperator cumulativeHazard, double earlyUntil, double cover, int maxClaims, Outlay payment) {}

    private final List<Decision> decisions;
    private final Model model;
    private final boolean kijima1;
    private final double step;
    private final Map<Long, Decision> nearest = new HashMap<>();
    private final SplittableRandom random = new SplittableRandom(1);

    private double time;
    private double age;
    private double previousAge;
    private double delay;
    private int claims;
    private double paid;

    private RuleFollower(List<Decision> decisions, Model model) {
        this.decisions = decisions;
        this.model = model;
        kijima1 = !Double.isNaN(decisions.get(0).previousAge());
        step = model.cover
                / decisions.stream().mapToDouble(Decision::time).distinct().count();
    }

    static SummaryStatistics costs(List<Decision> decisions, Model model, int units) {
        RuleFollower follower = new RuleFollower(decisions, model);
        SummaryStatistics costs = new SummaryStatistics();
        for (int unit = 0; unit < units; unit++) {
            costs.addValue(follower.live());
        }
        return costs;
    }

    private double live() {
        time = age = previousAge = delay = paid = claims = 0;
        boolean visits = model.payment.of(Event.VISIT, 0, 0, 1) > 0;
        double draw = random.nextExponential();
        for (int n = 1; time < model.cover * (1 - 1e-9) && claims < model.maxClaims; ) {
            for (int again = 0; visits && again < 3 && !decision().maintenance().equals("none"); again++) {
                act(Event.VISIT, decision().maintenance(), decision().maintenanceDegree());
            }
            double wait = n * step - time;
            boolean fails = hazardOver(wait) > draw;
            if (fails) {
                double low = 0;
                for (int halving = 0; halving < 20; halving++) {
                    wait /= 2;
                    low += hazardOver(low + wait) < draw ? wait : 0;
                }
                wait = low;
                draw = random.nextExponential();
            } else {
                draw -= hazardOver(wait);
                n++;
            }
            time += wait;
            age += wait;
            if (fails) {
                Decision decision = decision();
                act(
                        decision.action().equals("replace") ? Event.REPLACEMENT : Event.REPAIR,
                        decision.action(),
                        decision.degree());
                claims++;
            }
        }
        return paid;
    }

    private double hazardOver(double wait) {
        return model.cumulativeHazard.applyAsDouble(age + wait, delay)
                - model.cumulativeHazard.applyAsDouble(age, delay);
    }

    private void act(Event event, String action, double degree) {
        paid += model.payment.of(event, time, age, action.equals("replace") ? 1 : degree);
        if (action.equals("replace")) {
            age = delay = 0;
        } else {
            delay += degree * Math.max(0, model.earlyUntil - age);
            age -= degree * (age - (kijima1 ? previousAge : model.earlyUntil));
        }
        previousAge = age;
    }

    /** States within a third of a step of each other share one search. */
    private Decision decision() {
        long key = claims;
        for (double coordinate : new double[] {time, age, kijima1 ? previousAge : delay}) {
            key = 1000 * key + Math.round(3 * coordinate / step);
        }
        return nearest.computeIfAbsent(
                key, unused -> Collections.min(decisions, Comparator.comparingDouble(this::distance)));
    }

    private double distance(Decision decision) {
        double third = kijima1
                ? decision.previousAge() - previousAge
                : model.earlyUntil > 0 ? decision.wearDelay() - delay : 0;
        return (decision.claims() < 0 || decision.claims() == claims ? 0 : 1e6)
                + 100 * Math.abs(decision.time() - time)
                + Math.abs(decision.age() - age)
                + Math.abs(third);
    }
}
