package org.warrantor.internal.io;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Wording;

/**
 * Rewrites a problem file with another strategy at the head of its list. Whatever is not changed keeps its text and its
 * comments. A file in JSON, or in braces, is first restated as YAML.
 */
public final class ProblemWriter {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_.(][A-Za-z0-9_.()*/^+<>= -]*|-[0-9.]+");

    private final String name;
    private String text;

    public ProblemWriter(TextFile file) {
        name = file.name();
        text = file.text();
        List<Node.Entry> entries = entries();
        boolean block = !text.lines()
                .limit(entries.get(0).place().line())
                .anyMatch(line -> line.strip().matches("(--- *)?\\{.*"));
        for (Node.Entry entry : entries) {
            block &= entry.place().column() == 1;
        }
        if (!block) {
            StringBuilder restated = new StringBuilder();
            for (Node.Entry entry : entries) {
                restated.append(block(entry.key(), entry.value()));
            }
            text = restated.toString();
        }
    }

    /** Gives each of these parameters a fixed value. */
    public ProblemWriter fix(Map<String, Double> values) {
        Node.Entry parameters = entry("parameters");
        if (!values.isEmpty() && parameters != null && parameters.value() instanceof Node.Mapping stated) {
            List<Node.Entry> changed = new ArrayList<>();
            for (Node.Entry entry : stated.entries()) {
                Double value = values.get(entry.key());
                changed.add(
                        value == null
                                ? entry
                                : new Node.Entry(
                                        entry.key(),
                                        entry.place(),
                                        new Node.Scalar(Wording.number(value, 17), entry.place())));
            }
            replace(parameters, block("parameters", new Node.Mapping(changed, stated.place())));
        }
        return this;
    }

    /** Makes {@code product: FILE} lead to the same file from the folder of the new problem. */
    public ProblemWriter move(Path from, Path to) throws IOException {
        Node.Entry product = entry("product");
        if (product != null
                && product.value() instanceof Node.Scalar file
                && !Path.of(file.text().strip()).isAbsolute()) {
            Path target =
                    from.toAbsolutePath().resolveSibling(file.text().strip()).toRealPath();
            Path folder = to.toAbsolutePath().resolveSibling(".").toRealPath();
            Path way = Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target;
            replace(
                    product,
                    block("product", new Node.Scalar(way.toString().replace(File.separatorChar, '/'), file.place())));
        }
        return this;
    }

    /**
     * Puts a strategy first.
     *
     * @param strategy lines that start with a dash in the first column
     * @param alone whether the file's own strategies are to become comments
     */
    public ProblemWriter lead(String strategy, boolean alone) {
        Node.Entry strategies = entry("strategies");
        String added = "strategies:\n" + strategy.indent(2);
        if (strategies == null) {
            splice(end(null), end(null), added);
            return this;
        }
        List<String> lines = text.lines().toList().subList(strategies.place().line() - 1, end(strategies));
        int dash = 1;
        while (dash < lines.size() && isRemark(lines.get(dash))) {
            dash++;
        }
        if (alone) {
            replace(strategies, added + "# " + String.join("\n# ", lines) + "\n");
        } else if (dash < lines.size() && lines.get(dash).strip().startsWith("-")) {
            splice(
                    strategies.place().line(),
                    strategies.place().line(),
                    strategy.indent(lines.get(dash).indexOf('-')));
        } else {
            replace(strategies, added + block("strategies", strategies.value()).substring("strategies:\n".length()));
        }
        return this;
    }

    public String text() {
        return text;
    }

    private List<Node.Entry> entries() {
        return Fields.entriesOf(TreeReader.read(new TextFile(name, text, "")), "");
    }

    private Node.@Nullable Entry entry(String key) {
        for (Node.Entry entry : entries()) {
            if (Fields.match(entry.key(), List.of(key)) != null) {
                return entry;
            }
        }
        return null;
    }

    /** The number of lines up to the last one of an entry, or of the whole problem. */
    private int end(Node.@Nullable Entry entry) {
        List<String> lines = text.lines().toList();
        int end = lines.size();
        int start = entry == null ? end : entry.place().line();
        for (Node.Entry other : entries()) {
            end = other.place().line() > start ? Math.min(end, other.place().line() - 1) : end;
        }
        while (isRemark(lines.get(end - 1)) || lines.get(end - 1).matches("(---|\\.\\.\\.)\\s*(#.*)?")) {
            end--;
        }
        return end;
    }

    private static boolean isRemark(String line) {
        return line.isBlank() || line.strip().startsWith("#");
    }

    private void replace(Node.Entry entry, String lines) {
        splice(entry.place().line() - 1, end(entry), lines);
    }

    private void splice(int from, int to, String inserted) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        lines.subList(from, to).clear();
        lines.addAll(from, inserted.lines().toList());
        text = String.join("\n", lines) + "\n";
    }

    /** One line for each of the value's parts. */
    private static String block(String key, Node value) {
        StringBuilder lines = new StringBuilder(scalar(key)).append(':');
        if (value instanceof Node.Mapping mapping && !mapping.entries().isEmpty()) {
            mapping.entries().forEach(entry -> lines.append("\n  ").append(flow(entry)));
        } else if (value instanceof Node.Sequence sequence && !sequence.items().isEmpty()) {
            sequence.items().forEach(item -> lines.append("\n  - ").append(flow(item)));
        } else {
            lines.append(' ').append(flow(value));
        }
        return lines.append('\n').toString();
    }

    private static String flow(Node.Entry entry) {
        return scalar(entry.key()) + ": " + flow(entry.value());
    }

    private static String flow(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream().map(ProblemWriter::flow).collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(ProblemWriter::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return node instanceof Node.Scalar scalar ? scalar(scalar.text()) : "null";
    }

    private static String scalar(String text) {
        return PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null") && !text.endsWith(" ")
                ? text
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
