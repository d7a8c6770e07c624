package org.warrantor.internal.fit;

/** A model has no finite maximum of the likelihood on these data. The message says why. */
public final class NoFit extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoFit(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
