package org.twobend.verify.geometry;

import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.verify.claim.Claim;
import org.twobend.verify.claim.Rejection;
import org.twobend.verify.exact.Place;
import org.twobend.verify.index.IntList;

/**
 * The claim {@code planar}, {@code one-planar} or {@code k-planar}, as k is 0, 1 or more: its five rules.
 *
 * <p>A search for contacts, {@code Sweep} or {@code Naive}, finds the places where rules 1 to 3 fail. It hands every
 * crossing to an instance of this class, in the order of their places, for rules 4 and 5.
 */
public final class PlanarityClaim {
    private final Drawing drawing;
    /** For each edge, the number of its crossings so far. */
    private final int @SameLen("this.drawing.graph.edges") [] crossingCounts;
    /** The two segments of each crossing so far, as {@link Crossings} takes them. */
    private final IntList segmentOfPass = new IntList();

    public PlanarityClaim(Drawing searched) {
        drawing = searched;
        crossingCounts = new int[drawing.graph.edges.size()];
    }

    /** Which of the three claims a drawing makes. */
    public static Claim of(Drawing drawing) {
        return switch (drawing.k) {
            case 0 -> Claim.PLANAR;
            case 1 -> Claim.ONE_PLANAR;
            default -> Claim.K_PLANAR;
        };
    }

    /** Against rule 1: no two points coincide. */
    public static Rejection pointsCoincide(
            Drawing drawing, @IndexFor("#1.points") int p, @IndexFor("#1.points") int q) {
        String what = drawing.pointName(p) + " and " + drawing.pointName(q) + " coincide";
        Rejection rejection = isFalse(drawing, what, Place.of(drawing.points.get(p)));
        return drawing.markEdgeOf(q, drawing.markEdgeOf(p, rejection));
    }

    /** Against rule 2: no point is interior to a segment. */
    public static Rejection pointInsideSegment(Drawing drawing, @IndexFor("#1.points") int point, Segment segment) {
        String what = drawing.pointName(point) + " lies on " + segment.name();
        return drawing.markEdgeOf(point, isFalse(drawing, what, Place.of(drawing.points.get(point)), segment));
    }

    /** Against rule 1 or 2: two segments leave one point in one direction, so one ends on the other. */
    public static Rejection segmentsOverlap(Drawing drawing, Segment s, Segment t) {
        return isFalse(drawing, s.name() + " and " + t.name() + " overlap", Place.of(s.lower()), s, t);
    }

    /** Against rule 3: no place is interior to three segments. Two of the three are s and t. */
    public static Rejection threeSegmentsMeet(Drawing drawing, Segment s, Segment t, Place where) {
        return isFalse(drawing, "a third segment passes the crossing of " + s.name() + " and " + t.name(), where, s, t);
    }

    /** Rules 4 and 5, for the next crossing. */
    public void addCrossing(Segment s, Segment t) {
        checkNoSelfCrossing(s, t);
        boolean leftwards = s.isCrossedLeftwardsBy(t);
        Segment first = leftwards ? s : t;
        Segment second = leftwards ? t : s;
        checkAtMostKCrossings(first, second);
        checkAtMostKCrossings(second, first);
        segmentOfPass.add(first.number);
        segmentOfPass.add(second.number);
    }

    /** Rule 4: no two segments of one edge cross. */
    private void checkNoSelfCrossing(Segment s, Segment t) {
        if (s.edge() == t.edge()) throw isFalse(drawing, s.name() + " crosses itself", s.meet(t), s);
    }

    /** Rule 5: each edge has at most k crossings. Counts one more for the edge of a segment. */
    private void checkAtMostKCrossings(Segment segment, Segment other) {
        int edge = drawing.graph.edges.admit(segment.edge());
        crossingCounts[edge]++;
        if (crossingCounts[edge] > drawing.k) {
            String what = segment.name() + " has more crossings than " + drawing.k + ", one with " + other.name();
            throw isFalse(drawing, what, segment.meet(other), segment, other);
        }
    }

    /** To be called when the search has ended. */
    public Crossings crossings() {
        return new Crossings(drawing, segmentOfPass);
    }

    private static Rejection isFalse(Drawing drawing, String what, Place where, Segment... involved) {
        Rejection rejection = of(drawing).isFalse(what + " at " + drawing.frame.show(where));
        for (Segment segment : involved) rejection.onEdge(segment.edge());
        return rejection.at(where);
    }
}
