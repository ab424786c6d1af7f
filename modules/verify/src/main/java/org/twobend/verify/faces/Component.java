package org.twobend.verify.faces;

import java.util.OptionalInt;
import org.twobend.verify.exact.Point;
import org.twobend.verify.index.Range;

/** One of the {@link Components}, with what {@link Nesting} finds of it. Faces are named as by {@link Sides#face}. */
public final class Component {
    /** Its vertex of least rank. */
    final int firstVertex;
    /** The point of it that a sweep meets first. */
    Point lowestPoint;

    /** The westmost segment that leaves that point. NONE for an isolated vertex. */
    int westmost = Range.NONE;

    OptionalInt outer = OptionalInt.empty();
    OptionalInt within = OptionalInt.empty();

    Component(int firstVertex, Point pointOfThatVertex) {
        this.firstVertex = firstVertex;
        lowestPoint = pointOfThatVertex;
    }

    /** Its own unbounded face. Empty for an isolated vertex, which has no side to name it by. */
    public OptionalInt outer() {
        return outer;
    }

    /** The innermost bounded face of another component in which it lies, if any. */
    public OptionalInt within() {
        return within;
    }
}
