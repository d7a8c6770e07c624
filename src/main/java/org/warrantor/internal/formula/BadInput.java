package org.warrantor.internal.formula;

import org.warrantor.result.InputException;

/** The engine's {@link InputException}. */
public class BadInput extends InputException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final int column;
    private final String reason;

    public BadInput(Place place, String reason) {
        super(place + ": " + reason);
        this.file = place.file();
        this.line = place.line();
        this.column = place.column();
        this.reason = reason;
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int column() {
        return column;
    }

    @Override
    public String reason() {
        return reason;
    }
}
