package org.twobend.verify.geometry;

import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.verify.exact.Place;
import org.twobend.verify.exact.Point;
import org.twobend.verify.exact.Side;

/**
 * One segment of a drawing, as an object. It carries what the sweep asks of it, so that the sweep seldom looks into the
 * large tables of the drawing.
 */
public final class Segment {
    /** The two ends, as its edge runs from source to target. */
    public enum End {
        START,
        END;

        public End other() {
            return this == START ? END : START;
        }
    }

    private final Drawing drawing;
    /** Its number in the drawing. */
    public final @IndexFor("this.drawing.segments") int number;
    /** Its slope, as a number that grows with the angle. */
    public final int slope;
    /** The end that the sweep meets last. */
    public final Point upper;

    private final Point upwards;

    public Segment(Drawing drawing, @IndexFor("#1.segments") int number) {
        this(drawing, number, drawing.slope(number), drawing.points.get(drawing.upper(number)));
    }

    @SuppressWarnings("index:assignment") // The checker does not see that this.drawing is drawing.
    Segment(Drawing drawing, @IndexFor("#1.segments") int number, @IndexFor("#1.slopes.ports") int slope, Point upper) {
        this.drawing = drawing;
        this.number = number;
        this.slope = slope;
        this.upper = upper;
        upwards = drawing.slopes.direction(slope);
    }

    /** The end that the sweep meets first. */
    public Point lower() {
        return drawing.points.get(drawing.lower(number));
    }

    /** Which end that is. */
    public End lowerEnd() {
        return drawing.runsWithSweep(number) ? End.START : End.END;
    }

    public boolean isHorizontal() {
        return upwards.y().signum() == 0;
    }

    /** Where a point lies for someone who walks upwards along the line through this segment. */
    public Side sideOf(Point point) {
        return point.side(upper, upwards);
    }

    /** Where the lines through two segments meet. They must not be parallel. */
    public Place meet(Segment other) {
        return Place.whereLinesMeet(upper, upwards, other.upper, other.upwards);
    }

    /** Whether the other segment, which crosses this one, goes from its right to its left as both edges run. */
    boolean isCrossedLeftwardsBy(Segment other) {
        int portsTurned = Math.floorMod(other.port() - port(), drawing.slopes.ports.size());
        return portsTurned < drawing.slopes.count();
    }

    private int port() {
        return drawing.port(number);
    }

    boolean isPerpendicularTo(Segment other) {
        return upwards.dot(other.upwards).signum() == 0;
    }

    public @IndexFor("this.drawing.graph.edges") int edge() {
        return drawing.edgeOf(number);
    }

    public String name() {
        return drawing.segmentName(number);
    }
}
