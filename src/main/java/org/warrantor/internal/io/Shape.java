package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.warrantor.internal.formula.Domain;

/** One JSON Schema (draft 7, which editors know best), built up as a plain map. */
final class Shape {
    final Map<String, Object> json = new LinkedHashMap<>();
    private final Map<String, Object> properties = new LinkedHashMap<>();
    private final List<String> required = new ArrayList<>();
    private final List<Object> rules = new ArrayList<>();

    /** A set of keys that refuses any other. */
    static Shape keys() {
        return new Shape().with("type", "object").with("additionalProperties", false);
    }

    static Shape formula() {
        return new Shape().with("type", List.of("number", "string"));
    }

    /** The limits bind a plain number; a formula is checked only when the file is read. */
    static Shape formula(Domain domain) {
        Shape formula = formula();
        if (domain.equals(Domain.POSITIVE)) {
            formula.with("exclusiveMinimum", 0);
        } else if (domain.least() > -Domain.LARGEST) {
            formula.with("minimum", domain.least());
        }
        if (domain.most() < Domain.LARGEST) {
            formula.with("maximum", domain.most());
        }
        return domain.whole() ? formula.with("multipleOf", 1) : formula;
    }

    static Shape text() {
        return new Shape().with("type", List.of("string", "number", "null"));
    }

    static Shape words(List<?> words) {
        return new Shape().with("enum", words);
    }

    /** It may be empty, as it is when its items are commented out. */
    static Shape listOf(Shape item) {
        return new Shape().with("type", List.of("array", "null")).with("items", item.json);
    }

    static Shape filledListOf(Shape item) {
        return new Shape().with("type", "array").with("minItems", 1).with("items", item.json);
    }

    static Shape anyOf(Shape... shapes) {
        return new Shape()
                .with("anyOf", Stream.of(shapes).map(shape -> shape.json).toList());
    }

    /** In draft 7 a reference hides what stands beside it, so it is wrapped. */
    static Shape named(String definition) {
        return new Shape().also(new Shape().with("$ref", "#/definitions/" + definition));
    }

    /** Keys that depend on a type; add those of each with {@link #forType}. */
    static Shape typed(List<String> types) {
        return new Shape()
                .with("type", "object")
                .need("type", words(types), "Which kind this is; the other keys follow from it.");
    }

    static Shape ofType(String type) {
        return new Shape().need("type", new Shape().with("const", type), "").with("type", "object");
    }

    Shape forType(String type, String description, Shape keys) {
        return when(ofType(type), keys.may("type", new Shape(), description));
    }

    Shape when(Shape condition, Shape then) {
        return also(new Shape().with("if", condition.json).with("then", then.json));
    }

    Shape also(Shape rule) {
        rules.add(rule.json);
        return with("allOf", rules);
    }

    /** Adds an optional key, with the text that an editor shows for it. */
    Shape may(String key, Shape value, String description) {
        if (!description.isEmpty()) {
            value.with("description", description);
        }
        properties.put(key, value.json);
        return with("properties", properties);
    }

    Shape need(String key, Shape value, String description) {
        return may(key, value, description).need(key);
    }

    Shape need(String key) {
        required.add(key);
        return with("required", required);
    }

    /** Exactly one of two keys. */
    Shape needOne(String key, String other) {
        return also(new Shape().with("oneOf", List.of(new Shape().need(key).json, new Shape().need(other).json)));
    }

    Shape with(String keyword, Object value) {
        json.put(keyword, value);
        return this;
    }
}
