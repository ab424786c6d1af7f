package org.twobend.verify.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.NonNegative;
import org.checkerframework.checker.index.qual.SameLen;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.verify.exact.Place;
import org.twobend.verify.exact.Point;
import org.twobend.verify.exact.Side;
import org.twobend.verify.geometry.Crossings;
import org.twobend.verify.geometry.Drawing;
import org.twobend.verify.geometry.PlanarityClaim;
import org.twobend.verify.geometry.Segment;
import org.twobend.verify.geometry.SweepOrder;
import org.twobend.verify.search.SweepLine.Node;

/**
 * Finds every contact by a Bentley-Ottmann sweep from bottom to top, in O(N log N) expected comparisons for N points
 * and crossings. It stops at the first contact that is no proper crossing, so behind the line the drawing is in general
 * position. Places of one height come from left to right, as if the plane were sheared a little.
 */
public final class Sweep {
    /** Is told of each point and each crossing as the line passes it. */
    public interface Follower {
        /**
         * A vertex or a bend.
         *
         * @param left the nearest segment on its left, if any
         * @param leaving by ascending slope
         */
        void passPoint(Point point, @Nullable Segment left, List<Segment> arriving, List<Segment> leaving);

        /**
         * A crossing.
         *
         * @param left the nearest segment on its left, if any
         * @param both by ascending slope
         */
        void passCrossing(Place place, @Nullable Segment left, List<Segment> both);
    }

    /** Two segments, as they lie on the line before they cross. */
    private record Crossing(Node<Segment> left, Node<Segment> right) {}

    /** The segments on the line that have one upper end, from the last that was inserted to the first. */
    private record Ending(Node<Segment> node, @Nullable Ending earlier) {}

    private final Drawing drawing;
    private final PlanarityClaim claim;
    private final @Nullable Follower follower;

    private final SweepOrder order;
    /** How many segments the line has reached. */
    private @NonNegative int segmentsReached;

    /** The segments that the line meets, from left to right. */
    private final SweepLine<Segment> line = new SweepLine<>(new SplittableRandom());
    /** The same segments, by the ranks of their upper ends. */
    private final @Nullable Ending @SameLen("this.order.ranks") [] endingAt;
    /** The crossings ahead of the line, of segments that are or were neighbours on it. */
    private final TreeMap<Place, Crossing> ahead = new TreeMap<>();

    private Sweep(Drawing swept, @Nullable Follower follower) {
        drawing = swept;
        claim = new PlanarityClaim(drawing);
        this.follower = follower;
        order = new SweepOrder(drawing);
        endingAt = new @Nullable Ending[order.ranks.size()];
    }

    /** A follower is told of the events up to the first contact that is no proper crossing. */
    public static Crossings search(Drawing drawing, @Nullable Follower follower) {
        return new Sweep(drawing, follower).run().crossings();
    }

    /** Sweeps for the sake of a follower. */
    public static void replay(Drawing drawing, Follower follower) {
        new Sweep(drawing, follower).run();
    }

    private PlanarityClaim run() {
        checkNoPointsCoincide();
        for (int rank = 0; rank < order.ranks.size(); rank++) {
            Point at = order.ranks.get(rank);
            if (!ahead.isEmpty()) passCrossingsBefore(Place.of(at));
            passPoint(rank, at);
        }
        confirmNothingIsLeft();
        return claim;
    }

    /** Every segment ends at a point, and every crossing comes before such an end. A leftover is the checker's fault. */
    private void confirmNothingIsLeft() {
        if (segmentsReached != order.turns.size()) {
            throw new IllegalStateException(
                    "the sweep reached " + segmentsReached + " of " + order.turns.size() + " segments");
        }
        if (line.after(null) != null || !ahead.isEmpty()) {
            throw new IllegalStateException("the sweep ended with segments or crossings still to pass");
        }
    }

    /** Rule 1. Each point must come strictly after the one before it, so the sorting need not be trusted. */
    private void checkNoPointsCoincide() {
        for (int later = 1; later < order.ranks.size(); later++) {
            int earlier = later - 1;
            if (order.ranks.compare(earlier, later) >= 0) {
                throw PlanarityClaim.pointsCoincide(drawing, pointOf(earlier), pointOf(later));
            }
        }
    }

    /** A crossing at the very point waits, so that rule 2 rejects it there. */
    private void passCrossingsBefore(Place point) {
        for (var next = ahead.firstEntry(); next != null; next = ahead.firstEntry()) {
            if (next.getKey().compareTo(point) >= 0) return;
            ahead.pollFirstEntry();
            passCrossing(next.getKey(), next.getValue().left, next.getValue().right);
        }
    }

    /** The two segments change places. */
    private void passCrossing(Place place, Node<Segment> wasLeft, Node<Segment> wasRight) {
        claim.addCrossing(wasLeft.item, wasRight.item);
        line.remove(wasLeft);
        line.insertAfter(wasRight, wasLeft);
        if (follower != null) {
            List<Segment> both = List.of(wasLeft.item, wasRight.item);
            follower.passCrossing(place, segmentOf(wasRight.previous()), both);
        }
        lookAhead(wasRight.previous(), wasRight);
        lookAhead(wasLeft, line.after(wasLeft));
    }

    /** The segments that end at a point leave a gap in the line, and those that start there fill it. */
    private void passPoint(@IndexFor("this.order.ranks") int rank, Point at) {
        Ending ending = endingAt[rank];
        endingAt[rank] = null;
        Node<Segment> left = ending == null ? line.last(segment -> segment.sideOf(at) == Side.RIGHT) : remove(ending);
        Node<Segment> right = line.after(left);
        // The segments through the point were consecutive. If any goes on, then one is now next to the gap.
        checkNotInside(rank, at, left);
        checkNotInside(rank, at, right);

        insertStarting(rank, left);
        if (follower != null) follower.passPoint(at, segmentOf(left), segmentsOf(ending), segmentsBetween(left, right));
        lookAhead(left, line.after(left));
        if (right != null) lookAhead(right.previous(), right);
    }

    /** Takes segments off the line, and returns the one on the left of the gap. */
    private @Nullable Node<Segment> remove(Ending ending) {
        for (Ending other = ending.earlier; other != null; other = other.earlier) line.remove(other.node);
        Node<Segment> left = ending.node.previous();
        line.remove(ending.node);
        return left;
    }

    /** Rule 2, for a segment that goes on past the point. */
    private void checkNotInside(@IndexFor("this.order.ranks") int rank, Point at, @Nullable Node<Segment> node) {
        if (node != null && node.item.sideOf(at) == Side.ON) {
            throw PlanarityClaim.pointInsideSegment(drawing, pointOf(rank), node.item);
        }
    }

    /** Puts the segments that start at a point on the line, from right to left. */
    private void insertStarting(@IndexFor("this.order.ranks") int rank, @Nullable Node<Segment> left) {
        Segment previous = null;
        for (int turn = segmentsReached; turn < order.turns.size() && order.lower(turn) == rank; turn++) {
            Segment segment = order.segment(turn);
            if (previous != null && previous.slope == segment.slope) {
                throw PlanarityClaim.segmentsOverlap(drawing, previous, segment);
            }
            Node<Segment> node = new Node<>(segment);
            line.insertAfter(left, node);
            int upper = order.upper(turn);
            endingAt[upper] = new Ending(node, endingAt[upper]);
            previous = segment;
            segmentsReached++;
        }
    }

    /** Notes where two neighbours will cross, if they do. Rule 3: no other pair may cross there. */
    private void lookAhead(@Nullable Node<Segment> left, @Nullable Node<Segment> right) {
        if (left == null || right == null || !crossAhead(left.item, right.item)) return;
        Place place = left.item.meet(right.item);
        Crossing known = ahead.put(place, new Crossing(left, right));
        if (known != null && (known.left != left || known.right != right)) {
            throw PlanarityClaim.threeSegmentsMeet(drawing, left.item, right.item, place);
        }
    }

    /** Two neighbours cross ahead if they lean towards each other, and each ends strictly beyond the other's line. */
    private static boolean crossAhead(Segment left, Segment right) {
        return left.slope < right.slope
                && left.sideOf(right.upper) == Side.LEFT
                && right.sideOf(left.upper) == Side.RIGHT;
    }

    private static @Nullable Segment segmentOf(@Nullable Node<Segment> node) {
        return node == null ? null : node.item;
    }

    private @IndexFor("this.drawing.points") int pointOf(@IndexFor("this.order.ranks") int rank) {
        return drawing.points.admit(order.point(rank));
    }

    private static List<Segment> segmentsOf(@Nullable Ending ending) {
        List<Segment> segments = new ArrayList<>();
        for (Ending next = ending; next != null; next = next.earlier) segments.add(next.node.item);
        return segments;
    }

    /** From right to left. */
    private List<Segment> segmentsBetween(@Nullable Node<Segment> left, @Nullable Node<Segment> right) {
        List<Segment> segments = new ArrayList<>();
        for (Node<Segment> node = line.after(left); node != null && node != right; node = line.after(node)) {
            segments.add(node.item);
        }
        Collections.reverse(segments);
        return segments;
    }
}
