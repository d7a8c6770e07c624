package org.warrantor.internal.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.numerics.Normal;
import org.warrantor.internal.warranty.Slots;

/**
 * One action under one term: its effect and who pays what.
 *
 * @param account where the warrantor's payment goes; a refund ends the warranty
 * @param share null for the straight line of a pro-rata phase
 * @param variation the coefficient of variation of the cost
 */
public record Settlement(
        int account,
        boolean replaces,
        Formula degree,
        Formula usageDegree,
        Formula cost,
        @Nullable Formula share,
        Formula deductible,
        double variation)
        implements Response {

    public boolean refunds() {
        return account == Accounts.REFUNDS;
    }

    public boolean minimal() {
        return !refunds() && degree.constant() == 0 && usageDegree.constant() == 0;
    }

    /** True if every payment is a straight line along an age line. */
    public boolean linear() {
        int moving = ~Slots.bit(Slots.USAGE_RATE);

        return deductible.constant() == 0
                && cost.expression().affineIn(moving)
                && sharedCost().affineIn(moving);
    }

    /** share × cost, before the deductible. */
    private Expression sharedCost() {
        Expression part = share == null ? new Expression.Slot(Slots.STRAIGHT_SHARE) : share.expression();
        return part.times(cost.expression());
    }

    /** Also puts this action's degrees among the variables. */
    @Override
    public Settlement settle(double[] variables) {
        variables[Slots.DEGREE] = degree.value(variables);
        variables[Slots.USAGE_DEGREE] = usageDegree.value(variables);
        return this;
    }

    /** Adds the payments, times a factor, to the accounts. */
    public void charge(double[] variables, double factor, double[] accounts) {
        double whole = cost.value(variables);
        double paid = paid(whole, variables);
        if (accounts.length == Accounts.BRIEF) {
            accounts[1] += factor * paid;
        } else {
            accounts[account] += factor * paid;
            accounts[Accounts.CUSTOMER] += factor * (whole - paid);
        }
    }

    /** What the warrantor pays, before discounting. */
    public double paid(double[] variables) {
        return paid(cost.value(variables), variables);
    }

    private double paid(double whole, double[] variables) {
        double shared = whole * (share == null ? variables[Slots.STRAIGHT_SHARE] : share.value(variables));
        double excess = deductible.value(variables);
        return excess > 0 ? beyond(shared, excess) : shared;
    }

    /** E[max(0, mean × Z − excess)] for a lognormal Z with mean 1. With no deductible, Z changes no expectation. */
    private double beyond(double mean, double excess) {
        double sigma = Math.sqrt(Math.log1p(variation * variation));
        if (sigma == 0 || mean == 0) {
            return Math.max(0, mean - excess);
        }
        double d = Math.log(mean / excess) / sigma + sigma / 2;
        return Math.max(0, mean * Normal.cdf(d) - excess * Normal.cdf(d - sigma));
    }

    @Override
    public void addSettlements(List<Settlement> settlements) {
        settlements.add(this);
    }

    @Override
    public void addSwitches(List<Expression> switches) {
        degree.expression().addSwitches(switches);
        cost.expression().addSwitches(switches);
        deductible.expression().addSwitches(switches);
        if (share != null) {
            share.expression().addSwitches(switches);
        }
        if (deductible.constant() != 0 && variation == 0) {

            switches.add(sharedCost().below(deductible.expression()));
        }
    }

    @Override
    public int mask() {
        return degree.mask()
                | usageDegree.mask()
                | cost.mask()
                | deductible.mask()
                | (share == null ? Slots.bit(Slots.STRAIGHT_SHARE) : share.mask());
    }
}
