package org.twobend.verify.geometry;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.verify.claim.Claim;
import org.twobend.verify.claim.Rejection;
import org.twobend.verify.exact.Frame;
import org.twobend.verify.exact.Place;
import org.twobend.verify.exact.Point;
import org.twobend.verify.index.Range;

/** The claim {@code slopes}: S is a set of slopes, and every segment has one of them. */
public final class SlopesClaim {
    private SlopesClaim() {}

    /** The two rules for S by itself. Returns S in the checker's frame. */
    static Slopes checkSet(List<Point> given, Frame frame) {
        List<Point> withSweep = new ArrayList<>();
        for (Point direction : given) {
            checkNotZero(direction);
            withSweep.add(frame.turn(direction).withSweep());
        }
        withSweep.sort(Point::compareSlopes);
        checkNoTwoParallel(withSweep, frame);
        return new Slopes(withSweep);
    }

    /** No direction in S is [0, 0]. */
    private static void checkNotZero(Point direction) {
        if (direction.coincidesWith(Point.origin())) throw Claim.SLOPES.isFalse("[0, 0] is no direction");
    }

    /** No two directions are parallel. Sorted by angle, two such would be neighbours. */
    private static void checkNoTwoParallel(List<Point> byAngle, Frame frame) {
        for (int i = 1; i < byAngle.size(); i++) {
            Point direction = byAngle.get(i);
            if (direction.cross(byAngle.get(i - 1)).signum() == 0) {
                throw Claim.SLOPES.isFalse("S repeats the slope of " + frame.showDirection(direction));
            }
        }
    }

    /** The whole claim, for a set other than the one that numbers the drawing's ports. */
    public static void checkFurtherSet(Drawing drawing, List<Point> given) {
        Slopes slopes = checkSet(given, drawing.frame);
        for (int segment = 0; segment < drawing.segments.size(); segment++) checkSegment(drawing, slopes, segment);
    }

    /** Every segment is parallel to one of S. Returns the port by which this one leaves its start. */
    static @IndexFor("#2.ports") int checkSegment(
            Drawing drawing, Slopes slopes, @IndexFor("#1.segments") int segment) {
        int port = slopes.portBetween(drawing.points, drawing.start(segment), drawing.end(segment));
        if (port == Range.NONE) {
            throw isFalseOf(drawing, segment, Claim.SLOPES, drawing.segmentName(segment) + " has a slope outside S");
        }
        return port;
    }

    /** A rejection that names and marks the ends of a segment. */
    static Rejection isFalseOf(Drawing drawing, @IndexFor("#1.segments") int segment, Claim claim, String what) {
        Place start = Place.of(drawing.points.get(drawing.start(segment)));
        Place end = Place.of(drawing.points.get(drawing.end(segment)));
        String where = " from " + drawing.frame.show(start) + " to " + drawing.frame.show(end);
        return claim.isFalse(what + where).at(start).at(end).onEdge(drawing.edgeOf(segment));
    }
}
