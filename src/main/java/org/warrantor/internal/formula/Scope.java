package org.warrantor.internal.formula;

/** The names that a formula may use. */
public interface Scope {
    /**
     * The slot that holds a name's value.
     *
     * @throws BadInput if the name is unknown, or has no value where the formula stands
     */
    int slot(String name, Place place);
}
