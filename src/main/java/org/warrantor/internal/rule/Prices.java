package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.warranty.Slots;

/** What the warrantor pays for an action at one moment, discounted to the sale. */
final class Prices {
    /** Prices are read this share of the cover to one side of a time, which decides between the two sides of a jump. */
    private static final double ASIDE = 1e-10;

    final Menu menu;
    final double[] variables;
    int phase;

    private final Buyer buyer;
    private final double[] probe;
    /** The branches of the formulas that depend on the age, and not on the degree. */
    private final List<Expression> ageSwitches = new ArrayList<>();

    private double discount;
    private double aside;
    /** As {@link #aside}, at the later end of the step. */
    private double laterAside;

    Prices(Buyer buyer) {
        this.buyer = buyer;
        menu = buyer.menu();
        variables = Slots.moment(0, 0, 0, buyer.rate(), 0);
        probe = variables.clone();
        for (Expression change : menu.plan.responses().switches()) {
            if ((change.mask() & Slots.bit(Slots.AGE)) != 0 && (change.mask() & Slots.bit(Slots.DEGREE)) == 0) {
                ageSwitches.add(change);
            }
        }
    }

    /** @param side 1 for just after the time, −1 for just before */
    void setTime(double time, int side) {
        laterAside = aside;
        aside = side * ASIDE * buyer.horizon();
        double moment = Math.max(0, time + aside);
        phase = menu.plan.cover().phaseAt(moment, buyer.rate() * moment);
        place(variables, moment);
        discount = menu.plan.discount(time);
    }

    double time() {
        return variables[Slots.TIME];
    }

    private void place(double[] slots, double time) {
        slots[Slots.TIME] = time;
        slots[Slots.ELAPSED] = time;
        slots[Slots.USAGE] = buyer.rate() * time;
        if (menu.plan.responses().reads(Slots.STRAIGHT_SHARE)) {
            slots[Slots.STRAIGHT_SHARE] = menu.plan.cover().straightShare(phase, time, buyer.rate());
        }
    }

    void setUnit(double age, int claims) {
        variables[Slots.AGE] = Math.abs(age + aside);
        variables[Slots.CLAIMS] = claims;
    }

    boolean refunds() {
        return menu.repair(phase).refunds();
    }

    double of(Settlement settlement, double degree) {
        variables[Slots.DEGREE] = degree;
        return discount * settlement.paid(variables);
    }

    /** How long after this moment the price of a failure jumps for a unit of this age; NaN if it does not within the step. */
    double change(double age, double step) {
        if (ageSwitches.isEmpty()) {
            return Double.NaN;
        }
        double end = step - aside + laterAside;
        int before = branch(age, 0);
        if (branch(age, end) == before) {
            return Double.NaN;
        }
        double gap = 1e-6 * step;
        double wait = Cuts.boundary(w -> branch(age, w) != before, end, 0, gap);
        double left = sample(age, Math.max(0, wait - gap));
        return Math.abs(sample(age, wait) - left) > 1e-5 * left ? wait : Double.NaN;
    }

    /** A sum of prices, which jumps if any does. */
    private double sample(double age, double wait) {
        move(age, wait);
        probe[Slots.DEGREE] = 0;
        double sum = menu.repair(phase).paid(probe);
        probe[Slots.DEGREE] = 1;
        return sum
                + Math.E * menu.repair(phase).paid(probe)
                + Math.PI * menu.replacement(phase).paid(probe);
    }

    private void move(double age, double wait) {
        place(probe, time() + wait);
        probe[Slots.AGE] = age + aside + wait;
    }

    private int branch(double age, double wait) {
        move(age, wait);
        return branch(ageSwitches, probe);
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
