package org.warrantor.internal.io.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** What a user may say where a file allows two readings. Null leaves the matter to the file. */
public record TableOptions(
        @Nullable String sheet,
        @Nullable Decimal decimal,
        @Nullable DateOrder dateOrder,
        @Nullable Charset encoding) {
    public static final TableOptions NONE = new TableOptions(null, null, null, null);

    /** The encoding of this name, if there is a name. */
    public static @Nullable Charset charset(@Nullable String name) {
        try {
            return name == null ? null : Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new BadInput(
                    Place.of("--encoding"),
                    "unknown encoding " + Wording.quoted(String.valueOf(name))
                            + "; name one such as windows-1250 or Shift_JIS");
        }
    }

    public enum Decimal {
        POINT,
        COMMA
    }

    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }
}
