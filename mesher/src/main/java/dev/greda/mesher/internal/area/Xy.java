package dev.greda.mesher.internal.area;

import org.locationtech.jts.geom.Coordinate;

/** A point or a vector in the plane of a floor. */
record Xy(double x, double y) {
    static final Xy ZERO = new Xy(0, 0);

    static Xy towards(double angle) {
        return new Xy(Math.cos(angle), Math.sin(angle));
    }

    Xy plus(Xy other) {
        return new Xy(x + other.x, y + other.y);
    }

    Xy minus(Xy other) {
        return new Xy(x - other.x, y - other.y);
    }

    Xy times(double factor) {
        return new Xy(x * factor, y * factor);
    }

    double dot(Xy other) {
        return x * other.x + y * other.y;
    }

    double cross(Xy other) {
        return x * other.y - y * other.x;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    /** Returns this turned a quarter anticlockwise. */
    Xy left() {
        return new Xy(-y, x);
    }

    /** Returns the x at which the line from here to another point has this y. */
    double xTowards(Xy other, double level) {
        return x + (other.x - x) * (level - y) / (other.y - y);
    }

    Coordinate coordinate() {
        return new Coordinate(x, y);
    }
}
