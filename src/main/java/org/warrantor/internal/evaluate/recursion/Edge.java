package org.warrantor.internal.evaluate.recursion;

/** A straight line in the plane of time and age. */
record Edge(double intercept, double slope) {
    static final Edge ZERO = new Edge(0, 0);

    double at(double time) {
        return intercept + slope * time;
    }

    /** NaN or infinite if the lines are parallel. */
    double crossing(Edge other) {
        return (other.intercept - intercept) / (slope - other.slope);
    }

    Edge towards(Edge other, double share) {
        return new Edge(intercept + share * (other.intercept - intercept), slope + share * (other.slope - slope));
    }
}
