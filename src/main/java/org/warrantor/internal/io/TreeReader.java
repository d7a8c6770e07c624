package org.warrantor.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Builds a {@link Node} tree from Jackson's streaming parsers, which alone know each value's line and column. */
final class TreeReader {
    static final int DEEPEST = 32;

    private final String file;
    private final JsonParser parser;

    private TreeReader(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static Node read(TextFile file) {
        boolean braces = file.text().stripLeading().startsWith("{");
        if (!braces && !file.name().toLowerCase(Locale.ROOT).endsWith(".json")) {
            return read(file, new YAMLFactory());
        }
        try {
            return read(
                    file,
                    JsonFactory.builder()
                            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                            .build());
        } catch (BadInput notJson) {
            try {
                return read(file, new YAMLFactory()); // YAML too may be written in braces
            } catch (BadInput notYaml) {
                throw notYaml.line() > notJson.line() ? notYaml : notJson;
            }
        }
    }

    private static Node read(TextFile file, JsonFactory factory) {
        try (JsonParser parser = factory.createParser(file.text())) {
            TreeReader reader = new TreeReader(file.name(), parser);
            if (parser.nextToken() == null) {
                throw new BadInput(
                        new Place(file.name(), 1, 1), "the file is empty; a problem starts with 'version: 1'");
            }
            Node root = reader.node(1);
            if (parser.nextToken() != null && !(reader.node(1) instanceof Node.Empty && parser.nextToken() == null)) {
                throw new BadInput(reader.place(), "a file holds one problem, but more follows its end");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw syntax(file, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BadInput syntax(TextFile file, JsonProcessingException e) {
        if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
            Mark mark = yaml.getProblemMark();
            Mark start = yaml.getContextMark();
            String problem = String.valueOf(yaml.getProblem());
            String context = start == null || start.getLine() == mark.getLine()
                    ? ""
                    : " (" + yaml.getContext() + " that starts on line " + (start.getLine() + 1) + ")";
            return new BadInput(
                    new Place(file.name(), mark.getLine() + 1, mark.getColumn() + 1),
                    problem.contains("(TAB)")
                            ? "YAML does not allow a tab here; use spaces"
                            : "not valid YAML: " + Wording.printable(problem) + context);
        }
        if (e.getCause() instanceof ReaderException reader) {
            String before = file.text().substring(0, Math.max(0, file.text().indexOf(reader.getCodePoint())));
            Place place =
                    new Place(file.name(), before.split("\n", -1).length, before.length() - before.lastIndexOf('\n'));
            return new BadInput(
                    place,
                    "the control character U+"
                            + Integer.toHexString(0x10000 | reader.getCodePoint())
                                    .substring(1) + " is not allowed");
        }
        JsonLocation at = e.getLocation();
        String message = String.valueOf(e.getOriginalMessage())
                .replaceFirst("(?s) ?\\((start marker|for \\w+ starting) at .*", "");
        return new BadInput(
                new Place(
                        file.name(),
                        at == null ? 1 : Math.max(1, at.getLineNr()),
                        at == null ? 1 : Math.max(1, at.getColumnNr())),
                "not valid JSON or YAML: " + Wording.printable(message.substring(0, Math.min(200, message.length()))));
    }

    private Place place() {
        JsonLocation at = parser.currentTokenLocation();
        return new Place(file, Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()));
    }

    private Node node(int depth) throws IOException {
        Place place = place();
        JsonToken token = parser.currentToken();
        if (depth > DEEPEST) {
            throw new BadInput(place, "a file may be nested at most " + DEEPEST + " deep");
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw new BadInput(
                    place,
                    "YAML aliases such as *" + Wording.printable(parser.getText())
                            + " are not read; use a parameter for a shared number");
        }
        if (token == JsonToken.START_OBJECT) {
            return mapping(place, depth);
        }
        if (token == JsonToken.START_ARRAY) {
            return sequence(place, depth);
        }
        if (token == null || token == JsonToken.VALUE_EMBEDDED_OBJECT || parser.getTypeId() != null) {
            throw new BadInput(place, token == null ? "the file ends too early" : "YAML tags are not read");
        }
        return token == JsonToken.VALUE_NULL || parser.getText().isBlank()
                ? new Node.Empty(place)
                : new Node.Scalar(parser.getText(), place);
    }

    private Node mapping(Place place, int depth) throws IOException {
        List<Node.Entry> entries = new ArrayList<>();
        Map<String, Place> seen = new HashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName().strip();
            Place keyPlace = place();
            parser.nextToken();
            Node value = node(depth + 1);
            Node.Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
            if (last != null && value instanceof Node.Empty && isCutShort(last.value())) {
                entries.set(entries.size() - 1, new Node.Entry(last.key(), last.place(), joined(last.value(), key)));
                continue;
            }
            Place earlier = seen.put(key, keyPlace);
            if (earlier != null) {
                throw new BadInput(
                        keyPlace, "duplicate key " + Wording.quoted(key) + "; it is also on line " + earlier.line());
            }
            entries.add(new Node.Entry(key, keyPlace, value));
        }
        return new Node.Mapping(entries, place);
    }

    private Node sequence(Place place, int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Node item = node(depth + 1);
            Node last = items.isEmpty() ? null : items.get(items.size() - 1);
            if (last != null
                    && item instanceof Node.Scalar rest
                    && rest.place().line() == last.place().line()
                    && isCutShort(last)) {
                items.set(items.size() - 1, joined(last, rest.text()));
            } else {
                items.add(item);
            }
        }
        return new Node.Sequence(items, place);
    }

    /** Inside { } or [ ], YAML ends a value at a comma, even the one in min(a, b). An open bracket shows where it has. */
    private static boolean isCutShort(Node node) {
        int open = 0;
        String text =
                node instanceof Node.Scalar scalar && scalar.text().length() <= Formula.LONGEST ? scalar.text() : "";
        for (int i = 0; i < text.length(); i++) {
            open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
        }
        return open > 0;
    }

    private static Node joined(Node start, String rest) {
        return new Node.Scalar(((Node.Scalar) start).text() + ", " + rest, start.place());
    }
}
