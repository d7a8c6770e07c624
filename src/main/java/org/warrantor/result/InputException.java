package org.warrantor.result;

/** A problem or a request that cannot be answered as it stands. The message gives the place and the cause. */
public abstract class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** For the engine's own use; programs catch this exception and do not extend it. */
    protected InputException(String message) {
        super(message);
    }

    /** The file, or the option or argument, that holds the fault. */
    public abstract String file();

    /** Counted from 1; 0 if the fault is not on one line. */
    public abstract int line();

    /** Counted from 1; 0 if the fault is not on one line. */
    public abstract int column();

    /** The message without its place. */
    public abstract String reason();
}
