package org.twobend.verify.refutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A drawing that is far from minimal: the edges are random polygonal lines, and each has just the capacity that it needs.
 *
 * @param crossings the pairs [e, f] of edges with f ≤ e, once for each time that they cross
 */
record Scribble(SmallGraph graph, List<List<Integer>> crossings) {
    private static final int SIDE = 1 << 24;
    private static final List<Integer> BENDS = List.of(0, 0, 0, 1, 1, 3);

    private record Point(long x, long y) {
        static Point any(Random random) {
            return new Point(random.nextInt(SIDE), random.nextInt(SIDE));
        }
    }

    private record Segment(int edge, Point from, Point to) {
        boolean separates(Segment other) {
            return side(other.from) * side(other.to) < 0;
        }

        private int side(Point p) {
            return Long.signum((to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x));
        }
    }

    static Scribble of(SmallGraph simple, Random random) {
        List<Segment> segments = segments(simple, random);
        List<List<Integer>> crossings = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            Segment one = segments.get(i);
            for (Segment other : segments.subList(0, i)) {
                if (one.separates(other) && other.separates(one)) crossings.add(List.of(one.edge, other.edge));
            }
        }
        List<Integer> passes = crossings.stream().flatMap(List::stream).toList();
        List<Integer> capacities = new ArrayList<>();
        for (int e = 0; e < simple.m(); e++) capacities.add(Math.max(1, Collections.frequency(passes, e)));
        return new Scribble(new SmallGraph(simple.n(), simple.edges(), capacities), crossings);
    }

    private static List<Segment> segments(SmallGraph graph, Random random) {
        List<Point> vertices = new ArrayList<>();
        for (int v = 0; v < graph.n(); v++) vertices.add(Point.any(random));
        List<Segment> segments = new ArrayList<>();
        for (int e = 0; e < graph.m(); e++) {
            Point from = vertices.get(graph.edges().get(e).get(0));
            for (int bends = BENDS.get(random.nextInt(BENDS.size())); bends > 0; bends--) {
                Point bend = Point.any(random);
                segments.add(new Segment(e, from, bend));
                from = bend;
            }
            segments.add(new Segment(e, from, vertices.get(graph.edges().get(e).get(1))));
        }
        return segments;
    }
}
