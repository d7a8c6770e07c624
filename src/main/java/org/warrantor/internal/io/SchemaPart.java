package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.warrantor.internal.formula.Domain;

/** One JSON Schema (draft 7, which editors know best), built up as a plain map. */
final class SchemaPart {
    final Map<String, Object> json = new LinkedHashMap<>();
    private final Map<String, Object> properties = new LinkedHashMap<>();
    private final List<String> required = new ArrayList<>();
    private final List<Object> rules = new ArrayList<>();

    /** A set of keys that refuses any other. */
    static SchemaPart keys() {
        return new SchemaPart().with("type", "object").with("additionalProperties", false);
    }

    static SchemaPart formula() {
        return new SchemaPart().with("type", List.of("number", "string"));
    }

    /** The limits bind a plain number; a formula is checked only when the file is read. */
    static SchemaPart formula(Domain domain) {
        SchemaPart formula = formula();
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

    static SchemaPart text() {
        return new SchemaPart().with("type", List.of("string", "number", "null"));
    }

    static SchemaPart words(List<?> words) {
        return new SchemaPart().with("enum", words);
    }

    /** It may be empty, as it is when its items are commented out. */
    static SchemaPart listOf(SchemaPart item) {
        return new SchemaPart().with("type", List.of("array", "null")).with("items", item.json);
    }

    static SchemaPart filledListOf(SchemaPart item) {
        return new SchemaPart().with("type", "array").with("minItems", 1).with("items", item.json);
    }

    static SchemaPart anyOf(SchemaPart... shapes) {
        return new SchemaPart()
                .with("anyOf", Stream.of(shapes).map(shape -> shape.json).toList());
    }

    /** In draft 7 a reference hides what stands beside it, so it is wrapped. */
    static SchemaPart named(String definition) {
        return new SchemaPart().also(new SchemaPart().with("$ref", "#/definitions/" + definition));
    }

    /** Keys that depend on a type; add those of each with {@link #forType}. */
    static SchemaPart typed(List<String> types) {
        return new SchemaPart()
                .with("type", "object")
                .need("type", words(types), "Which kind this is; the other keys follow from it.");
    }

    static SchemaPart ofType(String type) {
        return new SchemaPart()
                .need("type", new SchemaPart().with("const", type), "")
                .with("type", "object");
    }

    SchemaPart forType(String type, String description, SchemaPart keys) {
        return when(ofType(type), keys.may("type", new SchemaPart(), description));
    }

    SchemaPart when(SchemaPart condition, SchemaPart then) {
        return also(new SchemaPart().with("if", condition.json).with("then", then.json));
    }

    SchemaPart also(SchemaPart rule) {
        rules.add(rule.json);
        return with("allOf", rules);
    }

    /** Adds an optional key, with the text that an editor shows for it. */
    SchemaPart may(String key, SchemaPart value, String description) {
        if (!description.isEmpty()) {
            value.with("description", description);
        }
        properties.put(key, value.json);
        return with("properties", properties);
    }

    SchemaPart need(String key, SchemaPart value, String description) {
        return may(key, value, description).need(key);
    }

    SchemaPart need(String key) {
        required.add(key);
        return with("required", required);
    }

    /** Exactly one of two keys. */
    SchemaPart needOne(String key, String other) {
        return also(new SchemaPart()
                .with("oneOf", List.of(new SchemaPart().need(key).json, new SchemaPart().need(other).json)));
    }

    SchemaPart with(String keyword, Object value) {
        json.put(keyword, value);
        return this;
    }
}
