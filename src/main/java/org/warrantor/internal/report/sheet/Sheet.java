package org.warrantor.internal.report.sheet;

import java.util.ArrayList;
import java.util.List;

/** Tables and paragraphs for a reader, stated once for the terminal and for a page. */
public final class Sheet {
    public sealed interface Block permits Paragraph, Section, Grid {}

    public record Paragraph(String text) implements Block {}

    public record Section(String heading, Sheet body) implements Block {}

    private final List<Block> blocks = new ArrayList<>();

    public void say(String paragraph) {
        blocks.add(new Paragraph(paragraph));
    }

    public void add(Grid grid) {
        blocks.add(grid);
    }

    /** A part under a heading. It is left out if it stays empty. */
    public Sheet section(String heading) {
        Sheet body = new Sheet();
        blocks.add(new Section(heading, body));
        return body;
    }

    public List<Block> blocks() {
        List<Block> shown = new ArrayList<>();
        for (Block block : blocks) {
            if (!(block instanceof Section section && section.body.blocks().isEmpty())) {
                shown.add(block);
            }
        }
        return shown;
    }
}
