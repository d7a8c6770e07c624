package org.warrantor.internal.formula;

/** Where something was written. Line and column count from 1; a line of 0 means the whole file or option. */
public record Place(String file, int line, int column) {
    public static Place of(String file) {
        return new Place(file, 0, 0);
    }

    public Place shifted(int columns) {
        return line == 0 ? this : new Place(file, line, column + columns);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
