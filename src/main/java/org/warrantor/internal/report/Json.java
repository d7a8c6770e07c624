package org.warrantor.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.sheet.Digits;

/** Writes a report as JSON. A number that is not finite becomes null. */
public final class Json {
    private Json() {}

    /** A document of plain maps and lists that is no report. */
    public static void write(Map<String, ?> document, Writer out) throws IOException {
        JsonGenerator json = generator(out);
        value(document, json);
        json.writeRaw('\n');
        json.flush();
    }

    private static JsonGenerator generator(Writer out) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        return new JsonFactory()
                .createGenerator(out)
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withArrayIndenter(indenter)
                        .withObjectIndenter(indenter));
    }

    public static <T> void write(Report<T> report, Presentation<T> presentation, Writer out) throws IOException {
        write(report, presentation, generator(out));
    }

    /** On one line, which takes about half the bytes. */
    public static <T> void writeCompact(Report<T> report, Presentation<T> presentation, Writer out) throws IOException {
        write(report, presentation, new JsonFactory().createGenerator(out));
    }

    private static <T> void write(Report<T> report, Presentation<T> presentation, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeNumberField("version", 1);
        json.writeStringField("command", report.command());
        json.writeStringField("problem", report.name());
        Definition.Units units = report.units();
        json.writeObjectFieldStart("units");
        for (String[] unit :
                new String[][] {{"time", units.time()}, {"usage", units.usage()}, {"currency", units.currency()}}) {
            if (!unit[1].isEmpty()) {
                json.writeStringField(unit[0], unit[1]);
            }
        }
        json.writeEndObject();
        for (Map.Entry<String, @Nullable Object> field :
                presentation.summary(report).entrySet()) {
            json.writeFieldName(field.getKey());
            value(field.getValue(), json);
        }
        json.writeArrayFieldStart("results");
        for (T result : report.results()) {
            value(presentation.document(result), json);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private static void value(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                value(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                value(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            json.writeNumber(Digits.exact(number.doubleValue()));
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof String text) {
            json.writeString(text);
        } else {
            json.writeNull();
        }
    }
}
