package org.twobend.measure;

import static org.twobend.graph.Topology.NONE;

import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.graph.Drawing;
import org.twobend.graph.Point;
import org.twobend.graph.collect.Items;

/** A guess at a drawing's unit, which is never too short. The unit is mostly found where edges leave a vertex. */
final class Stars {
    /** So many vertices are looked at, and at each the first points of its edges. */
    private static final int VERTICES = 32;

    private static final int POINTS = 12;

    private Stars() {}

    static Distance guess(Drawing drawing) {
        Distance least = Distance.INFINITE;
        int stride = 1 + drawing.graph().vertexCount() / VERTICES;
        for (int vertex = 0; vertex < drawing.graph().vertices.size(); vertex += stride) {
            Items<Point> tips = tips(drawing, vertex);
            Point centre = drawing.position(vertex);
            for (Point tip : tips) {
                for (Point other : tips) {
                    least = least.minToSegment(other, centre, tip, tip.minus(centre));
                }
            }
        }
        return least;
    }

    /** The far ends of segments at a vertex. */
    private static Items<Point> tips(Drawing drawing, @IndexFor("#1.graph().vertices") int vertex) {
        Items<Point> tips = new Items<>();
        int dart = drawing.graph().firstDart(vertex);
        for (; dart != NONE && tips.size() < POINTS; dart = drawing.graph().nextOrNone(dart)) {
            int edge = drawing.graph().edge(dart);
            int step = drawing.graph().isForward(dart) ? 1 : drawing.bendCount(edge);
            tips.add(drawing.point(drawing.pointAlong(edge, step)));
        }
        return tips;
    }
}
