package org.warrantor.internal.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.warranty.Slots;

/** The parameters of a problem. Number i stands in slot {@link Slots#VARIABLES} + i. */
public final class Parameters {
    private final List<Parameter> all;

    /** Each parameter comes after those that it uses. */
    private final List<Integer> order = new ArrayList<>();

    /** For each parameter, the slots of the ranges that it is, or is computed from. */
    private final BitSet[] ranges;

    public Parameters(List<Parameter> all) {
        this.all = List.copyOf(all);
        ranges = new BitSet[all.size()];
        for (int i = 0; i < ranges.length; i++) {
            visit(i, new ArrayList<>());
        }
    }

    private BitSet visit(int index, List<String> path) {
        Parameter parameter = all.get(index);
        if (ranges[index] != null) {
            return ranges[index];
        }
        boolean circular = path.contains(parameter.name());
        path.add(parameter.name());
        if (circular) {
            throw new BadInput(parameter.place(), "a parameter is defined by itself: " + String.join(" -> ", path));
        }
        BitSet used = new BitSet();
        for (Formula formula : parameter.formulas()) {
            for (int slot : formula.slots()) {
                used.or(visit(slot - Slots.VARIABLES, path));
            }
            if (parameter instanceof Parameter.Ranged && !used.isEmpty()) {
                throw formula.fault(
                        "may use constants only, and "
                                + Wording.quoted(at(used.nextSetBit(0)).name()) + " is a range",
                        new double[0]);
            }
        }
        if (parameter instanceof Parameter.Ranged) {
            used.set(Slots.VARIABLES + index);
        }
        path.remove(path.size() - 1);
        order.add(index);
        ranges[index] = used;
        return used;
    }

    /** Fixes a parameter. The place is where that was asked for. */
    public Parameters with(String name, double value, Place place) {
        List<String> names = new ArrayList<>();
        for (Parameter parameter : all) {
            names.add(parameter.name());
        }
        int index = names.indexOf(name);
        if (index < 0) {
            throw new BadInput(place, Wording.unknown("parameter", name, names));
        }
        if (!Domain.ANY.contains(value)) {
            throw new BadInput(
                    place,
                    Wording.quoted(name) + " must be a finite number of size 1e100 at most, but is "
                            + Wording.number(value));
        }
        List<Parameter> changed = new ArrayList<>(all);
        changed.set(
                index,
                new Parameter.Fixed(
                        name, Formula.of(value, place), all.get(index).place()));
        return new Parameters(changed);
    }

    /** The slots of the ranges that these formulas depend on. */
    public BitSet rangesIn(List<@Nullable Formula> formulas) {
        BitSet used = new BitSet();
        for (Formula formula : formulas) {
            for (int slot : formula == null ? List.<Integer>of() : formula.slots()) {
                if (slot >= Slots.VARIABLES) {
                    used.or(ranges[slot - Slots.VARIABLES]);
                }
            }
        }
        return used;
    }

    public List<Range> ranges(BitSet slots) {
        double[] constants = values(List.of(), new double[0]);
        List<Range> resolved = new ArrayList<>();
        for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            resolved.add(((Parameter.Ranged) at(slot)).resolve(slot, constants));
        }
        return resolved;
    }

    /** The slots with the given ranges at a point. The variables, other ranges and whatever uses those stay NaN. */
    public double[] values(List<Range> given, double[] point) {
        double[] slots = Slots.unbound(Slots.VARIABLES + all.size());
        for (int i = 0; i < point.length; i++) {
            slots[given.get(i).slot()] = point[i];
        }
        for (int index : order) {
            boolean known = true;
            for (int slot = ranges[index].nextSetBit(0); slot >= 0; slot = ranges[index].nextSetBit(slot + 1)) {
                known &= !Double.isNaN(slots[slot]);
            }
            if (known && all.get(index) instanceof Parameter.Fixed fixed) {
                slots[Slots.VARIABLES + index] = fixed.value().value(slots);
            }
        }
        return slots;
    }

    /** The ranges' own values, which must be there and within their bounds. */
    public double[] statedPoint(List<Range> needed) {
        double[] point = new double[needed.size()];
        for (int i = 0; i < point.length; i++) {
            Range range = needed.get(i);
            point[i] = range.value();
            if (Double.isNaN(point[i])) {
                throw new BadInput(
                        at(range.slot()).place(),
                        "the range " + Wording.quoted(range.name()) + " has no value; give it one, fix it with --set "
                                + range.name() + "=..., or run optimise");
            }
            requireWithinBounds(range);
        }
        return point;
    }

    /** Holds every range, used or not, to its own bounds. */
    public void check() {
        BitSet every = new BitSet();
        for (BitSet used : ranges) {
            every.or(used);
        }
        for (Range range : ranges(every)) {
            requireWithinBounds(range);
        }
    }

    private void requireWithinBounds(Range range) {
        if (range.value() < range.min() || range.value() > range.max()) {
            throw new BadInput(
                    at(range.slot()).place(),
                    "the value of " + Wording.quoted(range.name()) + " is " + Wording.number(range.value())
                            + ", outside its range of " + Wording.number(range.min()) + " to "
                            + Wording.number(range.max()));
        }
    }

    /** The parameters that have a value, in the file's order. */
    public Map<String, Double> named(double[] slots) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            if (!Double.isNaN(slots[Slots.VARIABLES + i])) {
                named.put(all.get(i).name(), slots[Slots.VARIABLES + i]);
            }
        }
        return Collections.unmodifiableMap(named);
    }

    private Parameter at(int slot) {
        return all.get(slot - Slots.VARIABLES);
    }
}
