package org.twobend.generate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.twobend.embedding.Planarization;
import org.twobend.graph.Graph;

/** What the families are, by brute force and without the code that grows or shrinks them. */
final class Definitions {
    private Definitions() {}

    static boolean holds(Family family, Planarization h) {
        Graph graph = h.graph();
        int n = graph.vertexCount();
        int m = graph.edgeCount();
        boolean simple = ends(h).stream().allMatch(ends -> ends.size() == 4);
        boolean asCalled = switch (family) {
            case OPTIMAL, QUADRANGLES -> simple && m == 4 * n - 8;
            case KITES -> simple && m == 3 * n - 6 + h.crossingCount();
            case ALL_CROSSED -> m == 2 * h.crossingCount();
            case CUBIC -> graph.maxDegree() == 3 && Connectivity.isTriconnected(graph);
            case SPARSE -> Connectivity.isTriconnected(graph);
            case PLANAR, SERIES_PARALLEL -> h.crossingCount() == 0;
            case IC_PLANAR -> simple && mostSharedEnds(h) == 0;
            case NIC_PLANAR -> simple && mostSharedEnds(h) <= 1;
            case OUTER_1_PLANAR -> simple && isOuter(h);
            case HUB -> graph.maxDegree() == n - 1;
            case CYCLE -> graph.maxDegree() == 2;
            case PATH -> graph.maxDegree() <= 2 && m == n - 1 && Connectivity.countWithout(graph) == 1;
            case COMPONENTS -> Connectivity.countWithout(graph) > 1;
            case CUT_VERTICES -> Connectivity.countWithout(graph) == 1 && n >= 3 && !Connectivity.isBiconnected(graph);
            default -> true;
        };
        return asCalled && h.isOnePlane() && (!family.isBiconnected() || Connectivity.isBiconnected(graph));
    }

    /** For each crossing, the vertices of its two edges. */
    private static List<Set<Integer>> ends(Planarization h) {
        Map<Integer, Set<Integer>> ends = new HashMap<>();
        for (int piece = 0; piece < h.darts.size(); piece++) {
            if (h.isDummy(h.tail(piece))) {
                int edge = h.wholeEdge(piece);
                ends.computeIfAbsent(h.tail(piece), dummy -> new HashSet<>())
                        .addAll(List.of(h.graph().source(edge), h.graph().target(edge)));
            }
        }
        return List.copyOf(ends.values());
    }

    static int mostSharedEnds(Planarization h) {
        List<Set<Integer>> ends = ends(h);
        long most = 0;
        for (int one = 0; one < ends.size(); one++) {
            for (Set<Integer> other : ends.subList(0, one)) {
                most = Math.max(
                        most, ends.get(one).stream().filter(other::contains).count());
            }
        }
        return (int) most;
    }

    private static boolean isOuter(Planarization h) {
        for (int start = 0; start < h.darts.size(); start++) {
            Set<Integer> real = new HashSet<>();
            int dart = start;
            do {
                if (!h.isDummy(h.tail(dart))) {
                    real.add(h.tail(dart));
                }
                dart = h.next(h.twin(dart));
            } while (dart != start);
            if (real.size() == h.graph().vertexCount()) {
                return true;
            }
        }
        return false;
    }
}
