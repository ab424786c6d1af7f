package org.twobend.verify.geometry;

import java.util.Optional;
import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.verify.claim.Claim;
import org.twobend.verify.claim.Text;
import org.twobend.verify.exact.Place;

/** The claim {@code bends}: an edge has at most {@code max-bends}, or without that, max(2, 2c) for its c crossings. */
public final class BendsClaim {
    private BendsClaim() {}

    public static void check(Crossings crossings, Optional<Integer> maxBends) {
        for (int edge = 0; edge < crossings.drawing.graph.edges.size(); edge++) {
            int c = crossings.along(edge).length;
            checkAtMost(crossings.drawing, edge, maxBends.isPresent() ? maxBends.get() : Math.max(2, 2 * c));
        }
    }

    private static void checkAtMost(Drawing drawing, @IndexFor("#1.graph.edges") int edge, int limit) {
        if (drawing.bends(edge) <= limit) return;
        // Each segment but the last ends in a bend.
        int endsInExcess = drawing.segments.admit(drawing.firstSegment(edge) + limit);
        Place where = Place.of(drawing.points.get(drawing.end(endsInExcess)));
        String what = drawing.graph.edgeName(edge) + " has more than " + Text.count(limit, "bend");
        throw Claim.BENDS
                .isFalse(what + ", one at " + drawing.frame.show(where))
                .at(where)
                .onEdge(edge);
    }
}
