package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.warranty.Slots;

/** The names that a file's formulas may use: its parameters anywhere, and each variable only where it has a value. */
record Names(List<String> parameters, boolean usageRate, boolean joint) {
    static final int NONE = 0;
    static final int CUSTOMER = Slots.bit(Slots.USAGE_RATE);
    static final int HAZARD = CUSTOMER | Slots.bit(Slots.AGE);
    static final int MOMENT = HAZARD
            | Slots.bit(Slots.TIME)
            | Slots.bit(Slots.USAGE)
            | Slots.bit(Slots.ELAPSED)
            | Slots.bit(Slots.CLAIMS);
    static final int COST = MOMENT | Slots.bit(Slots.DEGREE) | Slots.bit(Slots.USAGE_DEGREE);
    static final int RESULT = Slots.bit(Slots.EXPECTED_COST) | Slots.bit(Slots.EXPECTED_FAILURES);

    static final String NEEDS_USAGE =
            "needs a model of usage; add product.usageRate, such as {type: uniform, min: 0.5, max: 2},"
                    + " or use a joint lifetime, such as gumbelBarnett";
    static final String NEEDS_JOINT =
            "needs a joint lifetime, such as gumbelBarnett; with this product, write a single degree";

    boolean hasUsage() {
        return usageRate || joint;
    }

    Formula formula(Node node, String key, Domain domain, int variables) {
        if (!(node instanceof Node.Scalar scalar)) {
            throw new BadInput(node.place(), key + " must be a number or a formula, but is " + node.kind());
        }
        return Formula.parse(
                key, scalar.text(), scalar.place(), domain, (name, place) -> slot(key, name, place, variables));
    }

    private int slot(String key, String name, Place place, int variables) {
        if (parameters.contains(name)) {
            return Slots.VARIABLES + parameters.indexOf(name);
        }
        int slot = Slots.NAMES.indexOf(name);
        String obstacle = slot < 0 ? "" : obstacle(slot, variables);
        if (obstacle == null) {
            return slot;
        }
        if (slot >= 0) {
            throw new BadInput(place, key + ": the variable " + Wording.quoted(name) + " " + obstacle);
        }
        List<String> known = new ArrayList<>(parameters);
        for (int i = 0; i < Slots.NAMES.size(); i++) {
            if (obstacle(i, variables) == null) {
                known.add(Slots.NAMES.get(i));
            }
        }
        if (variables == MOMENT && key.startsWith("strategies")) {
            known.addAll(StrategyReader.ACTIONS);
        }
        throw new BadInput(place, key + ": " + Wording.unknown("name", name, known));
    }

    private @Nullable String obstacle(int slot, int variables) {
        if ((variables & Slots.bit(slot)) == 0) {
            return "has no value here";
        }
        return switch (slot) {
            case Slots.USAGE -> hasUsage() ? null : NEEDS_USAGE;
            case Slots.USAGE_RATE ->
                usageRate
                        ? null
                        : joint ? "has no value under a joint law; write usage/time" : "needs product.usageRate";
            case Slots.USAGE_DEGREE -> joint ? null : NEEDS_JOINT;
            default -> null;
        };
    }
}
