package org.warrantor.internal.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.strategy.Action;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.strategy.Zone;
import org.warrantor.internal.warranty.Slots;
import org.warrantor.internal.warranty.Term;

/** One strategy in one problem: which costs it needs and which ranges it depends on. */
public final class Scenario {
    private final Definition definition;
    private final Strategy strategy;

    /** The formulas of the product, the warranty, the maintenance and the costs that are used. */
    private final List<@Nullable Formula> shared = new ArrayList<>();

    private final List<@Nullable Formula> all = new ArrayList<>();

    /** For each zone, the parameters' slots on which the cost from that zone on depends. */
    private final int[][] slotsFromZone;

    private final List<Expression> rateSwitches = new ArrayList<>();
    private final boolean limitsVaryWithRate;

    /** Refuses a strategy that needs a cost which is missing. */
    public Scenario(Definition definition, Strategy strategy) {
        this.definition = definition;
        this.strategy = strategy;
        definition.product().addFormulas(shared);
        definition.warranty().addFormulas(shared);
        Collections.addAll(
                shared, definition.costs().discountRate(), definition.costs().variation());
        for (Maintenance maintenance : strategy.maintenance()) {
            maintenance.addFormulas(shared);
            shared.add(costOf(maintenance));
        }
        for (int z = 0; z < strategy.zones().size() && repairs(definition); z++) {
            addCosts(strategy.zones().get(z).first());
            if (!definition.warranty().renewing()) {
                addCosts(strategy.zones().get(z).rest());
            }
        }
        all.addAll(shared);
        slotsFromZone = new int[strategy.zones().size()][];
        BitSet slots = new BitSet();
        for (int z = slotsFromZone.length - 1, seen = 0; z >= 0; z--) {
            strategy.zones().get(z).addFormulas(all);
            for (; seen < all.size(); seen++) {
                Formula formula = all.get(seen);
                for (int slot : formula == null ? List.<Integer>of() : formula.slots()) {
                    slots.set(slot, slot >= Slots.VARIABLES);
                }
            }
            slotsFromZone[z] = new int[slots.cardinality()];
            for (int i = 0, slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
                slotsFromZone[z][i++] = slot;
            }
        }
        limitsVaryWithRate = findRateSwitches();
    }

    private boolean findRateSwitches() {
        int rate = Slots.bit(Slots.USAGE_RATE);
        List<Expression> switches = new ArrayList<>();
        for (Formula formula : all) {
            if (formula != null) {
                formula.expression().addSwitches(switches);
            }
        }
        for (Expression change : switches) {
            if ((change.mask() & (Slots.bit(Slots.VARIABLES) - 1)) == rate) {
                rateSwitches.add(change);
            }
        }
        int limits = 0;
        for (Zone zone : strategy.zones()) {
            limits |= zone.until().mask()
                    | zone.untilUsage().mask()
                    | zone.untilAge().mask();
        }
        for (Maintenance maintenance : strategy.maintenance()) {
            limits |= maintenance.time().mask()
                    | maintenance.usage().mask()
                    | maintenance.count().mask();
        }
        return !rateSwitches.isEmpty() || (limits & rate) != 0;
    }

    /** The expressions in the usage rate alone at whose changes some formula has a kink or a jump. */
    public List<Expression> rateSwitches() {
        return rateSwitches;
    }

    /** True if a zone's limit or a trigger is a formula in the usage rate, or some formula branches on the rate. */
    public boolean limitsVaryWithRate() {
        return limitsVaryWithRate;
    }

    /** For questions about the product alone, to which strategies and costs are nothing. */
    public static Scenario ofProduct(Definition problem) {
        Formula zero = Formula.of(0, problem.place());
        Action replace = new Action.Replace(problem.place());
        Zone zone = Zone.minimal(problem.place());
        Strategy any = new Strategy(
                "",
                List.of(new Zone(zone.until(), zone.untilUsage(), zone.untilAge(), replace, replace)),
                List.of(),
                problem.place());
        Costs none = new Costs(zero, zero, zero, zero, zero);
        return new Scenario(
                new Definition(
                        problem.name(),
                        problem.units(),
                        problem.parameters(),
                        problem.product(),
                        problem.warranty(),
                        none,
                        List.of(any),
                        List.of(),
                        problem.place()),
                any);
    }

    /** False if every phase is a rebate, so that no failure is ever repaired. */
    private static boolean repairs(Definition definition) {
        for (Term term : definition.warranty().terms()) {
            if (term.refund() == null) {
                return true;
            }
        }
        return false;
    }

    private void addCosts(Action action) {
        if (action instanceof Action.Choice choice) {
            addCosts(choice.then());
            addCosts(choice.otherwise());
        } else {
            shared.add(costOf(action));
        }
    }

    Formula costOf(Action action) {
        Costs costs = definition.costs();
        Formula cost = action instanceof Action.Repair ? costs.repair() : costs.replacement();
        if (cost != null) {
            return cost;
        }
        String who = "the strategy " + Wording.quoted(strategy.name());
        if (action instanceof Action.Repair repair) {
            throw new BadInput(
                    repair.degree().place(),
                    who + " repairs here (minimally, unless told otherwise), but costs.repair is missing");
        }
        throw new BadInput(((Action.Replace) action).place(), who + " replaces here, but costs.replacement is missing");
    }

    Formula costOf(Maintenance maintenance) {
        Formula cost = maintenance.cost() != null
                ? maintenance.cost()
                : definition.costs().maintenance();
        if (cost == null) {
            throw new BadInput(
                    maintenance.place(),
                    "this maintenance has no cost; give it a cost of its own, or add costs.maintenance");
        }
        return cost;
    }

    public Definition definition() {
        return definition;
    }

    public Strategy strategy() {
        return strategy;
    }

    /** The slots of the ranges that the cost depends on. */
    public BitSet rangeSlots() {
        return definition.parameters().rangesIn(all);
    }

    /** True if the maintenance depends on a range. */
    public boolean optimisesMaintenance() {
        List<@Nullable Formula> formulas = new ArrayList<>();
        for (Maintenance maintenance : strategy.maintenance()) {
            maintenance.addFormulas(formulas);
        }
        return !definition.parameters().rangesIn(formulas).isEmpty();
    }

    public List<Range> ranges() {
        return definition.parameters().ranges(rangeSlots());
    }

    /** With every range at its {@code value}. */
    public Plan statedPlan() {
        List<Range> ranges = ranges();
        return plan(ranges, definition.parameters().statedPoint(ranges));
    }

    public Plan plan(List<Range> ranges, double[] point) {
        return new Plan(this, definition.parameters().values(ranges, point));
    }

    int[] slotsFromZone(int zone) {
        return slotsFromZone[zone];
    }
}
