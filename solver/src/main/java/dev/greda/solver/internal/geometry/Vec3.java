package dev.greda.solver.internal.geometry;

/** A point or a vector in space. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** Reads three neighbouring entries of an array. */
    public static Vec3 of(double[] values, int offset) {
        return new Vec3(values[offset], values[offset + 1], values[offset + 2]);
    }

    /** Returns x, y or z for 0, 1 or 2. */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Vec3 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** Returns the vector of length one in this direction. */
    public Vec3 unit() {
        double length = length();
        if (!(length > 0) || Double.isInfinite(length)) {
            throw new IllegalArgumentException(this + " has no direction");
        }
        return new Vec3(x / length, y / length, z / length);
    }

    /** Returns the point that lies a fraction of the way to another. */
    public Vec3 towards(Vec3 other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }

    /** Returns the part of this vector that is square to a unit vector. */
    public Vec3 squareTo(Vec3 unit) {
        return minus(unit.times(dot(unit)));
    }

    /** Returns this vector turned about a unit axis by the right-hand rule. */
    public Vec3 turned(Vec3 axis, double angle) {
        double cos = exact(Math.cos(angle));
        double sin = exact(Math.sin(angle));
        return times(cos).plus(axis.cross(this).times(sin)).plus(axis.times(axis.dot(this) * (1 - cos)));
    }

    /** A quarter turn must give true zeros, or unknowns that are independent would couple. */
    private static double exact(double cosine) {
        return Math.abs(cosine) < 1e-15 && cosine != 0 ? 0 : cosine;
    }

    /** As {@code equals}, which would be linked on first use at a cost that a small solve cannot afford. */
    public boolean isSameAs(Vec3 other) {
        return x == other.x && y == other.y && z == other.z;
    }

    public boolean isZero() {
        return x == 0 && y == 0 && z == 0;
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    /** Adds this vector to three neighbouring entries of an array. */
    public void addTo(double[] values, int offset) {
        values[offset] += x;
        values[offset + 1] += y;
        values[offset + 2] += z;
    }
}
