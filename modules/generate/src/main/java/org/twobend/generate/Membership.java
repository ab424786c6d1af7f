package org.twobend.generate;

import org.twobend.embedding.Planarization;
import org.twobend.graph.Blocks;
import org.twobend.graph.Graph;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.traversal.Components;

/** Tells whether a graph of a family is still one after a step of {@link Shrinking}. */
final class Membership {
    private Membership() {}

    /**
     * Some families are recipes, and promise no more than their connectivity. Those with a fixed shape survive no step.
     * Every step takes a minor of a graph without crossings, which keeps it series-parallel.
     */
    static boolean survives(Family family, Planarization edited) {
        Graph graph = edited.graph();
        int vertices = graph.vertexCount();
        int edges = graph.edgeCount();
        if (family.sizeAtLeast(vertices) != vertices) {
            return false;
        }
        if (family.isBiconnected() && !Blocks.of(graph).isBiconnected()) {
            return false;
        }
        return switch (family) {
            case KITES -> edges == 3 * vertices - 6 + edited.crossingCount();
            case OPTIMAL -> edges == 4 * vertices - 8;
            case ALL_CROSSED -> edges == 2 * edited.crossingCount();
            case CUBIC -> graph.maxDegree() == 3 && isTriconnected(graph);
            case SPARSE -> isTriconnected(graph);
            case IC_PLANAR -> CrossingRule.IC.holdsIn(edited) && !crossesAdjacentEdges(edited);
            case NIC_PLANAR -> CrossingRule.NIC.holdsIn(edited) && !crossesAdjacentEdges(edited);
            case OUTER_1_PLANAR -> hasFaceWithAllVertices(edited) && !crossesAdjacentEdges(edited);
            case PATH -> Components.count(graph) == 1;
            case CUT_VERTICES ->
                Components.count(graph) == 1 && !Blocks.of(graph).isBiconnected();
            case COMPONENTS -> Components.count(graph) > 1;
            case QUADRANGLES, HUB, GRID -> false;
            case PLANAR, SERIES_PARALLEL, CYCLE, NESTED, DEEP, NEEDLESS, HIGH_DEGREE, MIXED, THINNED -> true;
        };
    }

    private static boolean crossesAdjacentEdges(Planarization embedding) {
        for (int dart = 0; dart < embedding.darts.size(); dart++) {
            if (embedding.isDummy(embedding.tail(dart))
                    && embedding.head(dart) == embedding.head(embedding.next(dart))) {
                return true;
            }
        }
        return false;
    }

    /** A face passes a real vertex only once, as that is no cut vertex. */
    private static boolean hasFaceWithAllVertices(Planarization biconnected) {
        Ints realCorners = new Ints(biconnected.faces.size());
        for (int dart = 0; dart < biconnected.darts.size(); dart++) {
            if (!biconnected.isDummy(biconnected.tail(dart))
                    && realCorners.increase(biconnected.leftFace(dart), 1)
                            == biconnected.graph().vertexCount()) {
                return true;
            }
        }
        return false;
    }

    /** In quadratic time, which the small graphs that are shrunk can afford. */
    private static boolean isTriconnected(Graph graph) {
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (!Blocks.of(without(graph, vertex)).isBiconnected()) {
                return false;
            }
        }
        return true;
    }

    private static Graph without(Graph graph, int vertex) {
        Graph.Builder rest = Graph.Builder.numbered(graph.vertexCount() - 1);
        for (int edge = 0; edge < graph.edges.size(); edge++) {
            int source = graph.source(edge);
            int target = graph.target(edge);
            if (source != vertex && target != vertex) {
                rest.addEdge(source > vertex ? source - 1 : source, target > vertex ? target - 1 : target);
            }
        }
        return rest.build();
    }
}
