package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.warranty.Slots;

/** What the warrantor pays for an action at one moment, discounted to the sale. */
final class ActionPrices {
    /** Prices are read this share of the cover to one side of a time, which decides between the two sides of a jump. */
    private static final double ASIDE = 1e-10;

    /** The share of a step to within which a jump is placed. */
    private static final double NEAR = 1e-6;

    final PricedActions actions;
    final double[] variables;
    int phase;

    /** The actions at a failure, under the terms of this phase. */
    Settlement repair;

    Settlement replacement;

    private final CustomerProblem customer;
    private final double[] probe;
    /** The branches of the formulas that depend on both age and time, and not on the degree. */
    private final List<Expression> mixedSwitches = new ArrayList<>();

    private double discount;
    private double aside;
    /** As {@link #aside}, at the later end of the step. */
    private double laterAside;

    ActionPrices(CustomerProblem customer) {
        this.customer = customer;
        actions = customer.actions();
        variables = Slots.moment(0, 0, 0, customer.rate(), 0);
        probe = variables.clone();
        repair = actions.repair(0);
        replacement = actions.replacement(0);
        for (Expression change : actions.plan.responses().switches()) {
            int moving = change.mask() & ~Slots.bit(Slots.USAGE_RATE);
            if ((moving & Slots.bit(Slots.AGE)) != 0
                    && moving != Slots.bit(Slots.AGE)
                    && (moving & Slots.bit(Slots.DEGREE)) == 0) {
                mixedSwitches.add(change);
            }
        }
    }

    /** @param side 1 for just after the time, −1 for just before */
    void setTime(double time, int side) {
        laterAside = aside;
        aside = side * ASIDE * customer.horizon();
        double moment = Math.max(0, time + aside);
        phase = actions.plan.cover().phaseAt(moment, customer.rate() * moment);
        repair = actions.repair(phase);
        replacement = actions.replacement(phase);
        place(variables, moment);
        discount = actions.plan.discount(time);
    }

    double time() {
        return variables[Slots.TIME];
    }

    private void place(double[] slots, double time) {
        slots[Slots.TIME] = time;
        slots[Slots.ELAPSED] = time;
        slots[Slots.USAGE] = customer.rate() * time;
        if (actions.plan.responses().reads(Slots.STRAIGHT_SHARE)) {
            slots[Slots.STRAIGHT_SHARE] = actions.plan.cover().straightShare(phase, time, customer.rate());
        }
    }

    void setUnit(double age, int claims) {
        variables[Slots.AGE] = Math.abs(age + aside);
        variables[Slots.CLAIMS] = claims;
    }

    double of(Settlement settlement, double degree) {
        variables[Slots.DEGREE] = degree;
        return discount * settlement.paid(variables);
    }

    /** How long after this moment the price of a failure jumps for a unit of this age; NaN if it does not within the step. */
    double change(double age, double step) {
        double end = step - aside + laterAside;
        for (double critical : customer.ages()) {
            double wait = critical - age - aside;
            if (wait > 0 && wait < end && jumps(age, wait, step)) {
                return wait;
            }
        }
        if (mixedSwitches.isEmpty()) {
            return Double.NaN;
        }
        int before = branch(age, 0);
        if (branch(age, end) == before) {
            return Double.NaN;
        }
        double wait = Cuts.boundary(w -> branch(age, w) != before, end, 0, NEAR * step);
        return jumps(age, wait, step) ? wait : Double.NaN;
    }

    private boolean jumps(double age, double wait, double step) {
        double left = sample(age, Math.max(0, wait - NEAR * step));
        return Math.abs(sample(age, wait + NEAR * step) - left) > 10 * NEAR * left;
    }

    /** A sum of prices, which jumps if any does. */
    private double sample(double age, double wait) {
        move(age, wait);
        probe[Slots.DEGREE] = 0;
        double sum = repair.paid(probe);
        probe[Slots.DEGREE] = 1;
        return sum + Math.E * repair.paid(probe) + Math.PI * replacement.paid(probe);
    }

    private void move(double age, double wait) {
        place(probe, time() + wait);
        probe[Slots.AGE] = age + aside + wait;
    }

    private int branch(double age, double wait) {
        move(age, wait);
        return branch(mixedSwitches, probe);
    }

    /** A number that changes when one of the switches does. */
    static int branch(List<Expression> switches, double[] variables) {
        int hash = 0;
        for (int i = 0; i < switches.size(); i++) {
            hash = 31 * hash + Double.hashCode(switches.get(i).value(variables)) % 1_000_003;
        }
        return hash;
    }
}
