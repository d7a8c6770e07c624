package org.warrantor.internal.report.html;

import java.nio.charset.StandardCharsets;

/** A piece of a page that knows its size. Only the tags are taken as markup: everything else is escaped. */
final class Markup {
    private static final int LONGEST_TEXT = 4000;

    private final StringBuilder html = new StringBuilder();
    private int bytes;

    /** The page's own markup, in ASCII. */
    Markup tags(String markup) {
        html.append(markup);
        bytes += markup.length();
        return this;
    }

    Markup element(String name, String attributes, String text) {
        return tags("<" + name + (attributes.isEmpty() ? "" : " " + attributes) + ">")
                .text(text)
                .tags("</" + name + ">");
    }

    Markup note(String text) {
        return element("p", "class=\"note\"", text).tags("\n");
    }

    Markup text(String text) {
        return text(text, LONGEST_TEXT);
    }

    /** As much of the text as takes about so many bytes, with an ellipsis if there is more. */
    Markup text(String text, int most) {
        int limit = bytes + most;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (bytes >= limit && !Character.isLowSurrogate(c)) {
                return tags("&hellip;");
            }
            switch (c) {
                case '<' -> tags("&lt;");
                case '>' -> tags("&gt;");
                case '&' -> tags("&amp;");
                case '"' -> tags("&quot;");
                default -> {
                    html.append(Character.isISOControl(c) && !Character.isWhitespace(c) ? ' ' : c);
                    bytes += bytes(c);
                }
            }
        }
        return this;
    }

    /** JSON for the page's script. With every {@code <} escaped, no string in it can end the element. */
    Markup data(String id, String json) {
        String safe = json.replace("<", "\\u003c");
        tags("<script type=\"application/json\" id=\"" + id + "\">");
        html.append(safe);
        bytes += bytesAsData(json);
        return tags("</script>\n");
    }

    static int bytesAsData(String json) {
        return json.replace("<", "\\u003c").getBytes(StandardCharsets.UTF_8).length;
    }

    private static int bytes(char c) {
        return c < 0x80 ? 1 : c < 0x800 ? 2 : 3;
    }

    /** In UTF-8. */
    int bytes() {
        return bytes;
    }

    @Override
    public String toString() {
        return html.toString();
    }
}
