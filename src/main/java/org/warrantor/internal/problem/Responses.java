package org.warrantor.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.strategy.Action;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.strategy.Zone;
import org.warrantor.internal.warranty.Slots;
import org.warrantor.internal.warranty.Term;

/** The response to a failure in each phase and zone, and to each kind of visit, with the parameters bound. */
public final class Responses {
    private final Scenario scenario;
    private final double[] slots;
    private final Formula one;
    private final Formula zero;
    private final double variation;

    /** By phase, then 2 × zone for the first failure and 2 × zone + 1 for the rest. */
    private final Response[][] claims;

    private final Response[] visits;
    private final List<Response> all = new ArrayList<>();
    private final List<Expression> switches = new ArrayList<>();
    private int mask;

    Responses(Scenario scenario, double[] slots) {
        Definition definition = scenario.definition();
        Strategy strategy = scenario.strategy();
        this.scenario = scenario;
        this.slots = slots;
        one = Formula.of(1, strategy.place());
        zero = Formula.of(0, strategy.place());
        variation = definition.costs().variation().value(slots);
        List<Term> terms = definition.warranty().terms();
        claims = new Response[terms.size()][2 * strategy.zones().size()];
        for (int phase = 0; phase < claims.length; phase++) {
            for (int z = 0; z < strategy.zones().size(); z++) {
                Zone zone = strategy.zones().get(z);
                // A renewing cover restarts its zones at each claim, so every failure is a zone's first.
                boolean same = definition.warranty().renewing() || zone.first() == zone.rest();
                claims[phase][2 * z] = toClaim(zone.first(), terms.get(phase));
                claims[phase][2 * z + 1] = same ? claims[phase][2 * z] : toClaim(zone.rest(), terms.get(phase));
            }
        }
        visits = new Response[strategy.maintenance().size()];
        for (int i = 0; i < visits.length; i++) {
            Maintenance maintenance = strategy.maintenance().get(i);
            visits[i] = noted(bind(maintenance.action(), scenario.costOf(maintenance), one, zero));
        }
    }

    private Response toClaim(Action action, Term term) {
        if (term.refund() != null) {
            return noted(new Settlement(
                    Accounts.REFUNDS, false, zero, zero, term.refund().bind(slots), one, zero, 0));
        }
        return noted(bind(
                action,
                null,
                term.share() == null ? null : term.share().bind(slots),
                term.deductible().bind(slots)));
    }

    private Response noted(Response response) {
        all.add(response);
        mask |= response.mask();
        response.addSwitches(switches);
        return response;
    }

    /** @param visitCost null at a failure */
    private Response bind(Action action, @Nullable Formula visitCost, @Nullable Formula share, Formula deductible) {
        if (action instanceof Action.Choice choice) {
            Formula condition = choice.condition().bind(slots);
            if (condition.mask() == 0) {
                return bind(
                        condition.constant() != 0 ? choice.then() : choice.otherwise(), visitCost, share, deductible);
            }
            return new Response.Choice(
                    condition,
                    bind(choice.then(), visitCost, share, deductible),
                    bind(choice.otherwise(), visitCost, share, deductible));
        }
        Formula degree = one;
        Formula usageDegree = one;
        if (action instanceof Action.Repair repair) {
            degree = repair.degree().bind(slots);
            usageDegree = repair.usageDegree() == repair.degree()
                    ? degree
                    : repair.usageDegree().bind(slots);
            requireRenewal(degree, usageDegree);
        }
        double[] withDegrees = Vectors.with(slots, Slots.DEGREE, degree.constant());
        withDegrees[Slots.USAGE_DEGREE] = usageDegree.constant();
        boolean replaces = action instanceof Action.Replace;
        int account = visitCost != null ? Accounts.MAINTENANCE : replaces ? Accounts.REPLACEMENTS : Accounts.REPAIRS;
        Formula cost = (visitCost != null ? visitCost : scenario.costOf(action)).bind(withDegrees);
        return new Settlement(account, replaces, degree, usageDegree, cost, share, deductible, variation);
    }

    private void requireRenewal(Formula degree, Formula usageDegree) {
        if (scenario.definition().product().life() instanceof Product.Renewed life
                && !(degree.constant() == 1 && usageDegree.constant() == 1)) {
            throw new BadInput(
                    degree.place(),
                    "the law " + life.law().family().name()
                            + " takes only the actions replace and perfect; write zones: [{all: replace}]");
        }
    }

    /** The response to a failure; a zone is used once it has had its first. */
    public Response claim(int phase, int zone, boolean used) {
        return claims[phase][2 * zone + (used ? 1 : 0)];
    }

    public Response visit(int entry) {
        return visits[entry];
    }

    /** Every response, to claims and to visits. */
    public List<Response> all() {
        return all;
    }

    public List<Expression> switches() {
        return switches;
    }

    public boolean reads(int slot) {
        return (mask & Slots.bit(slot)) != 0;
    }
}
