package org.twobend.verify.faces;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.verify.exact.Place;
import org.twobend.verify.exact.Point;
import org.twobend.verify.geometry.Crossings;
import org.twobend.verify.geometry.Segment;
import org.twobend.verify.index.Range;
import org.twobend.verify.search.Sweep;

/**
 * Finds the outer face of each component, and the face in which it lies. Both show just west of the component's lowest
 * point. That is a vertex or a bend, since a crossing has a lower point on each of its segments.
 *
 * <p>West and east are left and right for someone who walks a segment with the sweep.
 */
public final class Nesting {
    final Crossings drawn;
    final Components components;
    final Sides sides;
    /** For each segment, the piece of its edge at its lower end; during the sweep, that on the line. */
    private final int @SameLen("this.drawn.drawing.segments") [] piece;

    private Nesting(Crossings crossings) {
        drawn = crossings;
        components = new Components(drawn);
        sides = new Sides(drawn);
        piece = new int[drawn.drawing.segments.size()];
    }

    /** Takes a sweep only if there are several components. */
    public static Nesting of(Crossings crossings) {
        Nesting nesting = new Nesting(crossings);
        nesting.findLowerPieces();
        nesting.findOuterFaces();
        if (nesting.components.all.size() > 1) Sweep.replay(crossings.drawing, nesting.new Locator());
        return nesting;
    }

    /** By their vertices of least rank. */
    public List<Component> components() {
        return Collections.unmodifiableList(components.all);
    }

    private void findLowerPieces() {
        int[] crossingsOn = new int[drawn.drawing.segments.size()];
        for (int pass = 0; pass < drawn.passes.size(); pass++) crossingsOn[drawn.segment(pass)]++;
        int atStart = 0;
        for (int segment = 0; segment < drawn.drawing.segments.size(); segment++) {
            if (segment == drawn.drawing.firstSegment(drawn.drawing.edgeOf(segment))) atStart = 0;
            int atEnd = atStart + crossingsOn[segment];
            piece[segment] = drawn.drawing.runsWithSweep(segment) ? atStart : atEnd;
            atStart = atEnd;
        }
    }

    /** The outer face is west of the westmost segment that leaves the lowest point. */
    private void findOuterFaces() {
        for (int segment = 0; segment < drawn.drawing.segments.size(); segment++) {
            Component component = componentOf(segment);
            int known = component.westmost;
            if (known == Range.NONE || isLowerOrWestOf(segment, drawn.drawing.segments.admit(known))) {
                component.westmost = segment;
            }
        }
        for (Component component : components.all) {
            if (component.westmost == Range.NONE) continue;
            noteOuterFace(component, drawn.drawing.segments.admit(component.westmost));
        }
    }

    private boolean isLowerOrWestOf(
            @IndexFor("this.drawn.drawing.segments") int s, @IndexFor("this.drawn.drawing.segments") int t) {
        int byLowerEnds = drawn.drawing.points.compare(drawn.drawing.lower(s), drawn.drawing.lower(t));
        return byLowerEnds == 0 ? drawn.drawing.slope(s) > drawn.drawing.slope(t) : byLowerEnds < 0;
    }

    private void noteOuterFace(Component component, @IndexFor("this.drawn.drawing.segments") int westmost) {
        component.lowestPoint = drawn.drawing.points.get(drawn.drawing.lower(westmost));
        component.outer = faceBeside(westmost, /* onTheWest= */ true);
    }

    /**
     * The face in which something lies that has this segment next on its west. If that is outside the segment's own
     * component, then the two lie side by side in one face, which is known since the sweep met that component earlier.
     */
    private OptionalInt boundedFaceEastOf(Segment west) {
        int segment = drawn.drawing.segments.admit(west.number);
        OptionalInt face = faceBeside(segment, /* onTheWest= */ false);
        Component neighbour = componentOf(segment);
        return face.equals(neighbour.outer) ? neighbour.within : face;
    }

    private void stepToNextPiece(Segment crossed) {
        int segment = drawn.drawing.segments.admit(crossed.number);
        piece[segment] += drawn.drawing.runsWithSweep(segment) ? 1 : -1;
    }

    private OptionalInt faceBeside(@IndexFor("this.drawn.drawing.segments") int segment, boolean onTheWest) {
        boolean onTheLeft = onTheWest == drawn.drawing.runsWithSweep(segment);
        return OptionalInt.of(sides.face(drawn.drawing.edgeOf(segment), piece[segment], onTheLeft));
    }

    private Component componentOf(@IndexFor("this.drawn.drawing.segments") int segment) {
        return components.ofEdge(drawn.drawing.edgeOf(segment));
    }

    /** Looks west from the lowest point of each component, when nothing of that component is on the line yet. */
    private final class Locator implements Sweep.Follower {
        private final Queue<Component> ahead =
                new PriorityQueue<>(Comparator.comparing((Component c) -> c.lowestPoint));

        Locator() {
            ahead.addAll(components.all);
        }

        @Override
        public void passPoint(Point point, @Nullable Segment left, List<Segment> arriving, List<Segment> leaving) {
            Component component = ahead.peek();
            if (component == null || !component.lowestPoint.coincidesWith(point)) return;
            ahead.remove();
            if (left != null) component.within = boundedFaceEastOf(left);
        }

        @Override
        public void passCrossing(Place place, @Nullable Segment left, List<Segment> both) {
            for (Segment segment : both) stepToNextPiece(segment);
        }
    }
}
