package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.SystemDefinition;
import org.warrantor.internal.availability.SystemModel;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.Duration;

/** Reads a file's {@code system}, with the {@code warranty} and the {@code costs} that go with it. */
final class SystemReader {
    /** Reads one type of system. */
    interface Type {
        String name();

        /** Those beside {@code type}. */
        List<String> keys();

        /** Those that have a meaning for this type; the others are refused by name. */
        List<Price> prices();

        /** Whether the warranty may have a {@code usageLimit}. */
        default boolean hasUsage() {
            return false;
        }

        /** What the warranty's limits may be. */
        default Domain limits() {
            return Domain.NON_NEGATIVE;
        }

        /** The long run is asked for if the file has no warranty. */
        SystemModel.Stated read(Fields system, Names names, boolean longRun);
    }

    static final List<Type> TYPES =
            List.of(new QuasiRenewalReader(), new TwoUnitReader(), new BivariateRenewalReader());

    private static final String FIXED = "fixed";

    private SystemReader() {}

    static SystemDefinition read(Fields top, Names names) {
        for (String key : List.of("product", "strategies")) {
            if (top.has(key)) {
                throw top.fault(
                        "system", "cannot stand beside " + key + "; a file has a product and strategies, or a system");
            }
        }
        List<String> known = new ArrayList<>();
        for (Type type : TYPES) {
            known.add(type.name());
        }
        Node node = top.node("system");
        Type type = TYPES.get(known.indexOf(Fields.typeOf(node, "system", known)));
        Fields system = Fields.typed(node, "system", names, type.keys());
        Fields warranty = top.fields("warranty", WarrantyReader.KEYS.toArray(new String[0]));
        for (String key : WarrantyReader.KEYS) {
            if (warranty.has(key) && !key.equals("period") && !(key.equals("usageLimit") && type.hasUsage())) {
                throw warranty.fault(
                        key,
                        "is not defined for a " + type.name() + " system, whose warranty has only a period"
                                + (type.hasUsage() ? " and a usageLimit" : ""));
            }
        }
        List<String> keys = new ArrayList<>();
        for (Price price : Price.values()) {
            keys.add(price.key);
        }
        Collections.addAll(keys, "discountRate", "variation");
        Fields costs = top.fields("costs", keys.toArray(new String[0]));
        return new SystemDefinition(
                type.read(system, names, !top.has("warranty")),
                top.has("warranty")
                        ? warranty.formula("period", type.limits(), Names.NONE)
                        : Formula.of(Double.POSITIVE_INFINITY, system.place),
                warranty.limit("usageLimit", type.limits(), Names.NONE),
                prices(costs, type),
                costs.formula("discountRate", Domain.NON_NEGATIVE, Names.NONE, 0),
                costs.formula("variation", Domain.NON_NEGATIVE, Names.NONE, 0),
                system.place);
    }

    private static Map<Price, Formula> prices(Fields costs, Type type) {
        Map<Price, Formula> prices = new EnumMap<>(Price.class);
        for (Price price : Price.values()) {
            if (costs.has(price.key) && !type.prices().contains(price)) {
                throw costs.fault(
                        price.key,
                        "is not defined for a " + type.name() + " system, which takes "
                                + type.prices().stream().map(own -> own.key).collect(Collectors.joining(", ")));
            }
            if (costs.has(price.key)) {
                prices.put(price, costs.formula(price.key, Domain.NON_NEGATIVE, Names.NONE));
            }
        }
        Formula downtime = prices.get(Price.DOWNTIME);
        if (downtime != null) {
            prices.putIfAbsent(Price.MAINTENANCE_DOWNTIME, downtime);
        }
        return prices;
    }

    /** A law or a fixed time; none if the key is absent. */
    static Duration.Stated duration(Fields fields, String key, Names names) {
        return fields.has(key)
                ? duration(fields.node(key), fields.pathOf(key), names)
                : Duration.Stated.none(fields.place);
    }

    static Duration.Stated duration(Node node, String path, Names names) {
        List<String> types = new ArrayList<>(ProductReader.lawTypes());
        types.add(FIXED);
        if (node instanceof Node.Scalar scalar && Fields.match(scalar.text(), types) == null) {
            throw new BadInput(
                    node.place(),
                    path + " must be a law; for a fixed time, write {type: fixed, value: "
                            + Wording.printable(scalar.text()) + "}");
        }
        if (Fields.typeOf(node, path, types).equals(FIXED)) {
            Fields fixed = Fields.typed(node, path, names, List.of("value"));
            return new Duration.Stated(null, fixed.formula("value", Domain.NON_NEGATIVE, Names.NONE));
        }
        return new Duration.Stated(
                new ProductReader(names).law(node, path, Names.NONE, List.of()), Formula.of(0, node.place()));
    }

    /** An age, which is infinite if it is left out or given as {@code none} or {@code never}. */
    static Formula age(Fields fields, String key, Names names) {
        boolean never = fields.has(key)
                && fields.node(key) instanceof Node.Scalar word
                && Fields.match(word.text(), List.of("none", "never")) != null
                && !names.parameters().contains(word.text().strip());
        return never
                ? Formula.of(Double.POSITIVE_INFINITY, fields.place)
                : fields.limit(key, Domain.POSITIVE, Names.NONE);
    }
}
