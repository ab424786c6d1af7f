package org.twobend.verify.geometry;

import java.util.HashMap;
import java.util.Map;
import org.checkerframework.checker.index.qual.GTENegativeOne;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.verify.claim.Claim;
import org.twobend.verify.claim.Rejection;
import org.twobend.verify.claim.Text;
import org.twobend.verify.index.Range;

/** The claim {@code graph}: the graph is simple, and is the given one. */
public final class GraphClaim {
    private GraphClaim() {}

    /** No edge is a loop, and no two edges have the same ends. */
    static void checkSimple(Graph graph) {
        for (int v = 0; v < graph.vertices.size(); v++) {
            // The darts come sorted by their heads. A loop, too, gives its vertex the same neighbour twice.
            @GTENegativeOne int previous = Range.NONE;
            for (int dart : graph.dartsFrom(v)) {
                if (graph.head(dart) == previous) {
                    String what = graph.edgeName(graph.edgeOf(dart)) + " is a loop or a repeated edge";
                    throw Claim.GRAPH.isFalse(what).onEdge(graph.edgeOf(dart)).atVertex(v);
                }
                previous = graph.head(dart);
            }
        }
    }

    /** The ids are exactly those of the given graph. Returns our vertex for each given one. */
    public static @IndexFor("#1.vertices") int @SameLen("#2.vertices") [] checkSameIds(Graph graph, GivenGraph given) {
        if (graph.vertices.haveIds(given.ids)) return given.vertices.table(graph.vertices, u -> u);
        Map<String, @IndexFor("graph.vertices") Integer> unmatched = new HashMap<>();
        for (int v = 0; v < graph.vertices.size(); v++) unmatched.put(graph.vertices.id(v), v);

        var vertexOf = given.vertices.blankTable(graph.vertices);
        for (int u = 0; u < given.vertices.size(); u++) {
            String id = given.ids.get(u);
            Integer v = unmatched.remove(id);
            if (v == null) throw notDrawn("vertex " + Text.quote(id));
            vertexOf[u] = v;
        }
        for (int v = 0; v < graph.vertices.size(); v++) {
            if (unmatched.containsKey(graph.vertices.id(v)))
                throw notGiven(graph.vertexName(v)).atVertex(v);
        }
        return vertexOf;
    }

    /**
     * The unordered pairs of ends are exactly those of the given graph. Returns for each given edge our dart that runs
     * the same way.
     */
    public static @IndexFor("#1.darts") int[] checkSamePairs(
            Graph graph, GivenGraph given, @IndexFor("#1.vertices") int @SameLen("#2.vertices") [] vertexOf) {
        boolean[] matched = new boolean[graph.edges.size()];
        var dartOf = given.edges.blankTable(graph.darts);
        for (int edge = 0; edge < given.edges.size(); edge++) {
            int u = vertexOf[given.source(edge)];
            int v = vertexOf[given.target(edge)];
            int dart = graph.dartBetween(u, v);
            if (dart == Range.NONE || matched[graph.edgeOf(dart)]) {
                throw notDrawn("edge from " + graph.vertexName(u) + " to " + graph.vertexName(v))
                        .atVertex(u)
                        .atVertex(v);
            }
            matched[graph.edgeOf(dart)] = true;
            dartOf[edge] = dart;
        }
        for (int edge = 0; edge < graph.edges.size(); edge++) {
            if (!matched[edge]) throw notGiven(graph.edgeName(edge)).onEdge(edge);
        }
        return dartOf;
    }

    private static Rejection notDrawn(String what) {
        return Claim.GRAPH.isFalse("the input's " + what + " is repeated or is not drawn");
    }

    private static Rejection notGiven(String what) {
        return Claim.GRAPH.isFalse("the input has no " + what);
    }
}
