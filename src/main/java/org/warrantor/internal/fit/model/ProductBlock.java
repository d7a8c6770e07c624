package org.warrantor.internal.fit.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;

/** A fitted model as the {@code product} of a problem file, in maps and texts. */
public final class ProductBlock {
    private ProductBlock() {}

    /** The function gives what stands for each term's value: a number, or a parameter's name */
    public static Map<String, Object> of(Model model, Function<ModelTerm, String> text) {
        Map<String, Object> product = parts(model, text);
        if (model.has(ModelTerm.USAGE_EXPONENT)) {
            String longer = "(exp(" + text.apply(ModelTerm.USAGE_MU) + ")/usageRate)^("
                    + text.apply(ModelTerm.USAGE_EXPONENT) + ")";
            product.put(
                    "lifetime",
                    lifetime(
                            model,
                            term -> text.apply(term)
                                    + switch (term) {
                                        case SCALE, MEAN, SD -> "*" + longer;
                                        case RATE -> "/" + longer;
                                        case MU -> " + log(" + longer + ")";
                                        default -> "";
                                    }));
        }
        return product;
    }

    /** The same with the lifetime of the median customer, so that every entry is one term. */
    public static Map<String, Object> parts(Model model, Function<ModelTerm, String> text) {
        Map<String, Object> product = new LinkedHashMap<>();
        product.put("lifetime", lifetime(model, text));
        RepairFamily repairs = model.repairs();
        if (repairs == RepairFamily.QUASI_RENEWAL) {
            product.put("repairModel", typed(repairs.word(), "ratio", text.apply(ModelTerm.RATIO)));
        } else if (repairs != null) { // degrees of 0 and 1 are the minimal and the perfect repair
            product.put("repairModel", (repairs.isKijima() ? repairs : RepairFamily.KIJIMA2).word());
        }
        if (model.has(ModelTerm.USAGE_MU)) {
            product.put(
                    "usageRate",
                    typed(
                            "lognormal",
                            "mu",
                            text.apply(ModelTerm.USAGE_MU),
                            "sigma",
                            text.apply(ModelTerm.USAGE_SIGMA)));
        }
        return product;
    }

    private static Map<String, Object> lifetime(Model model, Function<ModelTerm, String> text) {
        Map<String, Object> law = typed(model.family().word());
        for (ModelTerm term : model.terms()) {
            if (term == ModelTerm.FRACTION || model.family().terms().contains(term)) {
                law.put(term.word(), text.apply(term));
            }
        }
        return law;
    }

    private static Map<String, Object> typed(String type, String... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>(Map.of("type", type));
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put(keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    /** One indented line of YAML for each entry. */
    public static List<String> lines(Map<String, Object> block) {
        List<String> lines = new ArrayList<>();
        block.forEach((key, value) -> lines.add("  " + key + ": " + flow(value)));
        return lines;
    }

    private static String flow(Object value) {
        if (!(value instanceof Map<?, ?> map)) {
            return value.toString();
        }
        StringJoiner text = new StringJoiner(", ", "{", "}");
        map.forEach((key, inner) -> text.add(key + ": " + inner));
        return text.toString();
    }
}
