package org.warrantor.internal.io;

import java.util.List;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** A value of a YAML or JSON file, with its place. Scalars stay text, so that {@code 010} and {@code no} mean what they say. */
sealed interface Node {
    Place place();

    /** For a message. */
    String kind();

    record Scalar(String text, Place place) implements Node {
        @Override
        public String kind() {
            return Wording.quoted(text);
        }
    }

    record Empty(Place place) implements Node {
        @Override
        public String kind() {
            return "nothing";
        }
    }

    record Sequence(List<Node> items, Place place) implements Node {
        @Override
        public String kind() {
            return "a list";
        }
    }

    record Mapping(List<Entry> entries, Place place) implements Node {
        @Override
        public String kind() {
            return "a set of keys";
        }
    }

    record Entry(String key, Place place, Node value) {}
}
