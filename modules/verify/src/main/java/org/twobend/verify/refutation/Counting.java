package org.twobend.verify.refutation;

import java.util.HashSet;
import java.util.Set;

/** The section "Counting". Lemma 3 proves its bounds. */
final class Counting {
    private static final int FEWEST_VERTICES = 4;

    private Counting() {}

    /** There is no path, g is 3, 4 or 5, the graph has no cycle shorter than g, n ≥ 4, and m is greater than the bound. */
    static void count(Line line, RefutedGraph graph, DrawingClass drawingClass) {
        int g = line.number();
        line.requireEnd();
        for (Edge edge : graph.edges()) edge.requireNoPath(line);
        if (g < 3 || g > 5) throw line.breach("g is 3, 4 or 5, and not " + g);
        if (g > 3) {
            for (int v = 0; v < graph.n(); v++) checkNoShortCycleBelow(v, g, graph, line);
        }
        if (graph.n() < FEWEST_VERTICES) throw line.breach("the bounds need " + FEWEST_VERTICES + " vertices");
        long most = mostEdges(drawingClass, g, graph.n());
        if (graph.m() <= most) throw line.breach(graph.m() + " edges are not more than the bound of " + most);
    }

    /** The table's bound, rounded down. */
    static long mostEdges(DrawingClass drawingClass, int g, long n) {
        return switch (drawingClass) {
            case ONE_PLANAR ->
                switch (g) {
                    case 3 -> 4 * (n - 2);
                    case 4 -> 3 * (n - 2);
                    default -> 5 * (n - 2) / 2;
                };
            case NIC ->
                switch (g) {
                    case 3 -> 18 * (n - 2) / 5;
                    case 4 -> 13 * (n - 2) / 5;
                    default -> 34 * (n - 2) / 15;
                };
            case IC ->
                switch (g) {
                    case 3 -> 3 * (n - 2) + n / 4;
                    case 4 -> 2 * (n - 2) + n / 4;
                    default -> (20 * (n - 2) + 3 * n) / 12;
                };
        };
    }

    /**
     * Finds a 3-cycle, and for g = 5 a 4-cycle, if one has v as its highest vertex. A path v, u, w closes a 3-cycle if
     * vw is an edge, and two paths from v to the same w are a 4-cycle.
     */
    private static void checkNoShortCycleBelow(int v, int g, RefutedGraph graph, Line line) {
        Set<Integer> reached = new HashSet<>();
        for (Edge first : graph.edgesAt(v)) {
            int u = first.otherEnd(v);
            if (!isLower(u, v, graph)) continue;
            for (Edge second : graph.edgesAt(u)) {
                int w = second.otherEnd(u);
                if (w == v) continue;
                if (graph.edgeWithLink(v, w).isPresent()) throw shortCycle(3, v, w, line);
                if (g == 5 && !reached.add(w)) throw shortCycle(4, v, w, line);
            }
        }
    }

    /** Any total order would be right. With this one an edge costs only the lesser degree of its ends. */
    private static boolean isLower(int u, int v, RefutedGraph graph) {
        int byDegree = Integer.compare(graph.edgesAt(u).size(), graph.edgesAt(v).size());
        return byDegree == 0 ? u < v : byDegree < 0;
    }

    private static Breach shortCycle(int length, int v, int w, Line line) {
        return line.breach("the vertices " + v + " and " + w + " lie on a " + length + "-cycle");
    }
}
