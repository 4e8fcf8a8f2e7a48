package org.switchbench.figure.scene;

import org.switchbench.figure.Viewport;

/** A point or a direction in the plane. */
record Vec(double x, double y) {
    static final Vec ZERO = new Vec(0, 0);

    static Vec heading(double angle) {
        return new Vec(Math.cos(angle), Math.sin(angle));
    }

    Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    Vec plus(double times, Vec other) {
        return new Vec(x + times * other.x, y + times * other.y);
    }

    Vec minus(Vec other) {
        return plus(-1, other);
    }

    Vec times(double factor) {
        return new Vec(factor * x, factor * y);
    }

    double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    double length() {
        return Math.hypot(x, y);
    }

    /** Of length one; along x if this has no direction. */
    Vec unit() {
        double length = length();
        return length > 0 ? times(1 / length) : new Vec(1, 0);
    }

    /** A quarter turn from x towards y. */
    Vec turned() {
        return new Vec(-y, x);
    }

    boolean sameAs(Vec other) {
        return x == other.x && y == other.y;
    }

    boolean finite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    Vec pixel(Viewport viewport) {
        return new Vec(viewport.pixelX(x), viewport.pixelY(y));
    }
}
