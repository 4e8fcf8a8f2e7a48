package org.switchbench.plane.edit;

import org.switchbench.model.Keyword;

/** The kinds of curve that can be drawn, with their points on the axes (u, v). */
public enum Form implements Keyword {
    /** v = m u + c, through two points. */
    LINE,
    /** v = c, through one point. */
    THRESHOLD,
    /** The centre and the point furthest along u. */
    CIRCLE,
    /** The centre, the point furthest along u, and the point straight above the centre. */
    ELLIPSE,
    /** v = a (u − h)² + k, by its vertex and one more point. */
    PARABOLA,
    /** v = a polynomial of u, through one point more than its degree. */
    CURVE,
    /** Corners in anticlockwise order. Each side is a switching function of its own, positive outside. */
    POLYGON;

    /** The highest degree of a {@link #CURVE}. Beyond it a formula is no longer readable, and its ends swing wildly. */
    static final int HIGHEST_DEGREE = 5;

    boolean takes(int points) {
        return switch (this) {
            case THRESHOLD -> points == 1;
            case LINE, CIRCLE, PARABOLA -> points == 2;
            case ELLIPSE -> points == 3;
            case CURVE -> points >= 3 && points <= HIGHEST_DEGREE + 1;
            case POLYGON -> points >= 3 && points <= Sketch.MOST_CORNERS;
        };
    }
}
