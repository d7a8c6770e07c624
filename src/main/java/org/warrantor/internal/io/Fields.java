package org.warrantor.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** One set of keys of a problem file. An unknown key is refused before any value is read; letter case does not matter. */
final class Fields {
    final Place place;
    private final String path;
    private final Names names;
    private final Map<String, Node.Entry> entries = new HashMap<>();

    /** @param path how messages name this part, such as {@code warranty.terms}; empty for the whole file */
    Fields(Node node, String path, Names names, List<String> keys) {
        this.place = node.place();
        this.path = path;
        this.names = names;
        for (Node.Entry entry : entriesOf(node, path)) {
            String key = match(entry.key(), keys);
            if (key == null) {
                String hint = entry.value() instanceof Node.Empty && entry.key().matches("\\d+")
                        ? "; write numbers with a decimal point and no thousands separator"
                        : entry.key().contains(":") ? "; put a space after the colon" : "";
                throw new BadInput(
                        entry.place(),
                        (path.isEmpty() ? "" : path + ": ") + Wording.unknown("key", entry.key(), keys) + hint);
            }
            Node.Entry earlier = entries.put(key, entry);
            if (earlier != null) {
                throw new BadInput(
                        entry.place(),
                        "duplicate key " + Wording.quoted(key) + "; it is also on line "
                                + earlier.place().line());
            }
        }
    }

    static List<Node.Entry> entriesOf(Node node, String path) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        throw new BadInput(
                node.place(),
                (path.isEmpty() ? "a problem file" : path) + " must be a set of keys with values, but is "
                        + node.kind());
    }

    /** One key's value, before it is known which other keys may stand beside it. */
    static @Nullable Node peek(@Nullable Node node, String key) {
        for (Node.Entry entry : node instanceof Node.Mapping mapping ? mapping.entries() : List.<Node.Entry>of()) {
            if (entry.key().equalsIgnoreCase(key)) {
                return entry.value();
            }
        }
        return null;
    }

    static @Nullable String match(String word, List<String> words) {
        for (String candidate : words) {
            if (candidate.equalsIgnoreCase(word.strip())) {
                return candidate;
            }
        }
        return null;
    }

    /** The kind that a set of keys names, or the word that stands in its place. */
    static String typeOf(Node node, String path, List<String> types) {
        Node type = node instanceof Node.Scalar ? node : peek(node, "type");
        if (type == null) {
            for (Node.Entry entry : entriesOf(node, path)) {
                if (Wording.nearest(entry.key(), List.of("type")) != null
                        || entry.key().startsWith("type:")) {
                    throw new BadInput(
                            entry.place(),
                            path + ": unknown key " + Wording.quoted(entry.key())
                                    + "; did you mean 'type', then a colon and a space?");
                }
            }
            throw new BadInput(node.place(), path + " needs a type, one of: " + String.join(", ", types));
        }
        String word = text(type, path + ".type");
        String known = match(word, types);
        if (known == null) {
            throw new BadInput(type.place(), path + ": " + Wording.unknown("type", word, types));
        }
        return known;
    }

    /** The keys beside a {@code type}; none if the type was given as a bare word. */
    static Fields typed(Node node, String path, Names names, List<String> keys) {
        List<String> all = new ArrayList<>(List.of("type"));
        all.addAll(keys);
        return new Fields(
                node instanceof Node.Scalar ? new Node.Mapping(List.of(), node.place()) : node, path, names, all);
    }

    static String text(Node node, String path) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.text().strip();
        }
        throw new BadInput(node.place(), path + " must be a word or a text, but is " + node.kind());
    }

    String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    Node node(String key) {
        Node.Entry entry = entries.get(key);
        if (entry == null) {
            throw new BadInput(place, pathOf(key) + " is missing");
        }
        return entry.value();
    }

    /** An error at a key that is there. */
    BadInput fault(String key, String cause) {
        return new BadInput(Objects.requireNonNull(entries.get(key)).place(), pathOf(key) + " " + cause);
    }

    Fields fields(String key, String... keys) {
        return new Fields(has(key) ? node(key) : new Node.Mapping(List.of(), place), pathOf(key), names, List.of(keys));
    }

    String text(String key, String otherwise) {
        return has(key) && !(node(key) instanceof Node.Empty) ? text(node(key), pathOf(key)) : otherwise;
    }

    boolean flag(String key) {
        if (!has(key)) {
            return false;
        }
        String word = match(text(key, ""), List.of("true", "yes", "false", "no"));
        if (word == null) {
            throw fault(key, "must be true or false, but is " + node(key).kind());
        }
        return word.equals("true") || word.equals("yes");
    }

    /** The items of a list; none if the key is absent, or its items are all commented out. */
    List<Node> list(String key, int most) {
        if (!has(key) || node(key) instanceof Node.Empty) {
            return List.of();
        }
        if (!(node(key) instanceof Node.Sequence sequence)) {
            throw fault(key, "must be a list, but is " + node(key).kind());
        }
        if (sequence.items().size() > most) {
            throw fault(key, "may have at most " + most + " entries");
        }
        return sequence.items();
    }

    List<Node> filledList(String key, int most) {
        Node node = node(key);
        List<Node> items = list(key, most);
        if (items.isEmpty()) {
            throw new BadInput(node.place(), pathOf(key) + " must have at least one entry");
        }
        return items;
    }

    /** @param variables the variables that the formula may use; see {@link Names} */
    Formula formula(String key, Domain domain, int variables) {
        return names.formula(node(key), pathOf(key), domain, variables);
    }

    Formula formula(String key, Domain domain, int variables, double otherwise) {
        return has(key) ? formula(key, domain, variables) : Formula.of(otherwise, place);
    }

    @Nullable
    Formula optional(String key, Domain domain, int variables) {
        return has(key) ? formula(key, domain, variables) : null;
    }

    /** A limit, which is infinite if it is left out. */
    Formula limit(String key, Domain domain, int variables) {
        return formula(key, domain, variables, Double.POSITIVE_INFINITY);
    }

    /** A limit in usage, which needs a model of usage. */
    Formula usageLimit(String key, Domain domain, int variables) {
        if (has(key) && !names.hasUsage()) {
            throw fault(key, Names.NEEDS_USAGE);
        }
        return limit(key, domain, variables);
    }
}
