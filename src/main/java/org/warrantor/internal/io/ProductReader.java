package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.JointLife;
import org.warrantor.internal.lifetime.JointLives;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.Lifetime;
import org.warrantor.internal.lifetime.UsageRate;
import org.warrantor.internal.problem.Product;
import org.warrantor.internal.repair.RepairModel;
import org.warrantor.internal.repair.RepairModels;
import org.warrantor.internal.warranty.Slots;

/** Reads {@code product}: the lifetime, the usage rate and the repair model. */
final class ProductReader {
    private static final String COUPLED = "gumbelBarnett";
    private static final int MOST_VALUES = 1000;
    private static final List<String> JOINT_MODELS = List.of("kijima2", "kijima1", "brownProschan");
    private static final Domain RATE =
            new Domain(0, Domain.LARGEST, false, "0 or more, since no customer's usage can fall");

    private final Names names;

    ProductReader(Names names) {
        this.names = names;
    }

    static boolean isJoint(@Nullable Node product) {
        return Fields.peek(Fields.peek(product, "lifetime"), "type") instanceof Node.Scalar type
                && Fields.match(type.text(), lawTypes()) == null
                && Fields.match(type.text(), jointTypes()) != null;
    }

    static List<String> lawTypes() {
        return namesOf(Lifetime.FAMILIES, "hazard", "mixture", "competing");
    }

    private static List<String> jointTypes() {
        return namesOf(JointLives.FAMILIES, COUPLED);
    }

    static <T> List<String> namesOf(List<Family<T>> families, String... others) {
        List<String> names = new ArrayList<>();
        for (Family<T> family : families) {
            names.add(family.name());
        }
        Collections.addAll(names, others);
        return names;
    }

    Product read(Node node) {

        Fields product =
                new Fields(node, "product", names, List.of("lifetime", "repairModel", "usageRate", "initialAge"));
        if (names.joint() && product.has("usageRate")) {
            throw product.fault(
                    "usageRate", "cannot stand beside a joint lifetime, which has its own usage; remove one of them");
        }
        return new Product(
                life(product.node("lifetime"), product.pathOf("lifetime")),
                product.has("usageRate") ? usageRate(product.node("usageRate"), product.pathOf("usageRate")) : null,
                repairModel(product),
                product.formula("initialAge", Domain.NON_NEGATIVE, Names.NONE, 0));
    }

    private Product.Life life(Node node, String path) {
        List<String> types = lawTypes();
        if (!(Fields.peek(node, "type") instanceof Node.Scalar word && Fields.match(word.text(), types) != null)) {
            types.addAll(jointTypes());
        }
        String type = Fields.typeOf(node, path, types);
        if (lawTypes().contains(type)) {
            return new Product.InTime(law(node, path, Names.CUSTOMER, List.of("fraction")));
        }
        if (type.equals(COUPLED)) {
            Fields law = Fields.typed(node, path, names, List.of("time", "usage", "theta", "fraction"));
            return new Product.Coupled(
                    law(law.node("time"), law.pathOf("time"), Names.NONE, List.of()),
                    law(law.node("usage"), law.pathOf("usage"), Names.NONE, List.of()),
                    law.formula("theta", Domain.UNIT, Names.NONE),
                    law.formula("fraction", Domain.UNIT, Names.NONE, 1));
        }
        Family<JointLife> family = JointLives.FAMILIES.get(jointTypes().indexOf(type));
        Fields law = Fields.typed(node, path, names, keysOf(family, List.of("fraction")));
        return new Product.Renewed(
                member(family, law, Names.NONE), law.formula("fraction", Domain.UNIT, Names.NONE, 1));
    }

    /** @param extras the keys that the law may have here beside its own: {@code fraction} and {@code weight} */
    Lifetime law(Node node, String path, int variables, List<String> extras) {
        String type = Fields.typeOf(node, path, lawTypes());
        int index = lawTypes().indexOf(type);
        Family<Law> family = index < Lifetime.FAMILIES.size() ? Lifetime.FAMILIES.get(index) : null;
        List<String> keys = family != null ? keysOf(family, extras) : new ArrayList<>(extras);
        String own = type.equals("hazard") ? "hazard" : type.equals("mixture") ? "populations" : "modes";
        if (family == null) {
            keys.add(0, own);
        }
        Fields fields = Fields.typed(node, path, names, keys);
        Lifetime law;
        if (family != null) {
            law = new Lifetime.Named(member(family, fields, variables));
        } else if (type.equals("hazard")) {
            law = new Lifetime.Hazard(fields.formula(own, Domain.NON_NEGATIVE, variables | Slots.bit(Slots.AGE)));
        } else {
            law = compound(fields, own, variables, extras.contains("fraction"));
        }
        return fields.has("fraction")
                ? new Lifetime.Fraction(fields.formula("fraction", Domain.UNIT, variables), law)
                : law;
    }

    private Lifetime compound(Fields fields, String key, int variables, boolean fractions) {
        boolean mixture = key.equals("populations");
        List<String> extras = new ArrayList<>(mixture ? List.of("weight") : List.of());
        if (fractions) {
            extras.add("fraction");
        }
        List<Lifetime> parts = new ArrayList<>();
        List<Formula> weights = new ArrayList<>();
        String path = fields.pathOf(key);
        for (Node item : fields.filledList(key, Lifetime.MOST_POPULATIONS)) {
            parts.add(law(item, path, variables, extras));
            Node weight = Fields.peek(item, "weight");
            if (mixture && weight == null) {
                throw new BadInput(item.place(), path + ".weight is missing");
            }
            if (weight != null) {
                weights.add(names.formula(weight, path + ".weight", Domain.NON_NEGATIVE, variables));
            }
        }
        return mixture ? new Lifetime.Mixture(weights, parts) : new Lifetime.Modes(parts, fields.place);
    }

    private UsageRate usageRate(Node node, String path) {
        List<String> types = new ArrayList<>(List.of("uniform", "discrete"));
        types.addAll(lawTypes());
        if (node instanceof Node.Scalar scalar && Fields.match(scalar.text(), types) == null) {
            throw new BadInput(
                    node.place(),
                    path + " must be a law; for one rate, write {type: discrete, values: ["
                            + Wording.printable(scalar.text()) + "]}");
        }
        String type = Fields.typeOf(node, path, types);
        if (type.equals("uniform")) {
            Fields uniform = Fields.typed(node, path, names, List.of("min", "max"));
            return new UsageRate.Uniform(
                    uniform.formula("min", RATE, Names.NONE), uniform.formula("max", RATE, Names.NONE));
        }
        if (!type.equals("discrete")) {
            return new UsageRate.OfLaw(law(node, path, Names.NONE, List.of()));
        }
        Fields discrete = Fields.typed(node, path, names, List.of("values", "weights"));
        List<Formula> values = formulas(discrete, "values", RATE);
        List<Formula> weights = discrete.has("weights")
                ? formulas(discrete, "weights", Domain.NON_NEGATIVE)
                : Collections.nCopies(values.size(), Formula.of(1, node.place()));
        if (weights.size() != values.size()) {
            throw discrete.fault(
                    "weights",
                    "has " + weights.size() + " entries, and values has " + values.size()
                            + "; give one weight per value");
        }
        return new UsageRate.Discrete(values, weights);
    }

    private List<Formula> formulas(Fields fields, String key, Domain domain) {
        List<Formula> formulas = new ArrayList<>();
        for (Node item : fields.filledList(key, MOST_VALUES)) {
            formulas.add(names.formula(item, fields.pathOf(key), domain, Names.NONE));
        }
        return formulas;
    }

    private Family.Member<RepairModel> repairModel(Fields product) {
        if (!product.has("repairModel")) {
            return new Family.Member<>(RepairModels.DEFAULT, List.of(), product.place);
        }
        Node node = product.node("repairModel");
        String path = product.pathOf("repairModel");
        List<String> types = namesOf(RepairModels.FAMILIES);
        Family<RepairModel> family = RepairModels.FAMILIES.get(types.indexOf(Fields.typeOf(node, path, types)));
        if (names.joint() && !JOINT_MODELS.contains(family.name())) {
            throw new BadInput(
                    node.place(),
                    path + ": " + family.name() + " is defined for one dimension; a joint lifetime takes "
                            + String.join(", ", JOINT_MODELS));
        }
        return member(family, Fields.typed(node, path, names, keysOf(family, List.of())), Names.NONE);
    }

    /** The outermost keys of a family, then the extras. */
    static List<String> keysOf(Family<?> family, List<String> extras) {
        Set<String> keys = new LinkedHashSet<>();
        for (Argument key : family.keys()) {
            keys.add(key.name().split("\\.", 2)[0]);
        }
        keys.addAll(extras);
        return new ArrayList<>(keys);
    }

    static <T> Family.Member<T> member(Family<T> family, Fields fields, int variables) {
        List<Formula> arguments = new ArrayList<>();
        for (Argument key : family.keys()) {
            String[] steps = key.name().split("\\.", 2);
            if (steps.length == 2) {
                arguments.add(inner(family, fields, steps[0]).formula(steps[1], key.domain(), variables));
            } else if (fields.has(key.alternative()) && fields.has(key.name())) {
                throw fields.fault(key.name(), "and " + key.alternative() + " state the same thing; give one of them");
            } else {
                arguments.add(
                        fields.has(key.alternative())
                                ? Formula.of(0, fields.place)
                                : fields.formula(key.name(), key.domain(), variables));
            }
        }
        return new Family.Member<>(family, arguments, fields.place);
    }

    private static Fields inner(Family<?> family, Fields fields, String outer) {
        List<String> keys = new ArrayList<>();
        for (Argument key : family.keys()) {
            if (key.name().startsWith(outer + ".")) {
                keys.add(key.name().substring(outer.length() + 1));
            }
        }
        return fields.fields(outer, keys.toArray(new String[0]));
    }
}
