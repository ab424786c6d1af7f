package org.twobend.verify.geometry;

import java.util.List;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.IndexOrLow;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.verify.claim.Text;
import org.twobend.verify.index.Buckets;
import org.twobend.verify.index.IntList;
import org.twobend.verify.index.Range;

/**
 * The graph of a certificate. Vertices and edges have the certificate's numbers. A <i>dart</i> is an edge with a
 * direction, from its tail to its head; the <i>forward</i> dart leaves the edge's source, and its <i>twin</i> the target.
 *
 * <p>A graph exists only if it is simple.
 */
public final class Graph {
    public final Vertices vertices;
    public final Range edges;
    public final Range darts;

    private final @IndexFor("this.vertices") int @SameLen("this.darts") [] tail;
    /** The vertices in the order of their codes. */
    private final @IndexFor("this.vertices") int @SameLen("this.vertices") [] byCode;
    /** For each vertex, its position in that order. */
    private final @IndexFor("this.vertices") int @SameLen("this.vertices") [] rank;
    /** For each vertex the darts that leave it, by the ranks of their heads. */
    private final @IndexFor("this.darts") int @SameLen("this.vertices") [][] dartsFrom;

    /** The gate. {@code ends} gives the source and then the target of each edge, and so numbers the darts. */
    public Graph(List<String> ids, IntList ends) {
        vertices = new Vertices(ids);
        edges = new Range(ends.size() / 2);
        darts = new Range(ends.size());
        tail = darts.table(vertices, ends::get);

        byCode = vertices.sorted();
        rank = vertices.blankTable(vertices);
        for (int i = 0; i < vertices.size(); i++) rank[byCode[i]] = i;
        var rankOfHead = darts.blankTable(vertices);
        for (int dart = 0; dart < darts.size(); dart++) rankOfHead[dart] = rank[tail[darts.admit(dart ^ 1)]];
        dartsFrom = Buckets.group(darts, Buckets.sort(darts, darts.ascending(), vertices, rankOfHead), vertices, tail);
        GraphClaim.checkSimple(this);
    }

    public @IndexFor("this.vertices") int tail(@IndexFor("this.darts") int dart) {
        return tail[dart];
    }

    public @IndexFor("this.vertices") int head(@IndexFor("this.darts") int dart) {
        return tail[twin(dart)];
    }

    /** Edge e has the darts 2e and 2e + 1. */
    public @IndexFor("this.darts") int twin(@IndexFor("this.darts") int dart) {
        return darts.admit(dart ^ 1);
    }

    public @IndexFor("this.edges") int edgeOf(@IndexFor("this.darts") int dart) {
        return edges.admit(dart / 2);
    }

    public @IndexFor("this.darts") int forward(@IndexFor("this.edges") int edge) {
        return darts.admit(2 * edge);
    }

    /** The forward dart of each edge. */
    public @IndexFor("this.darts") int @SameLen("this.edges") [] forwardDarts() {
        return edges.table(darts, edge -> 2 * edge);
    }

    public boolean isForward(@IndexFor("this.darts") int dart) {
        return dart % 2 == 0;
    }

    public @IndexFor("this.vertices") int source(@IndexFor("this.edges") int edge) {
        return tail(forward(edge));
    }

    public @IndexFor("this.vertices") int target(@IndexFor("this.edges") int edge) {
        return head(forward(edge));
    }

    /** The darts that leave a vertex, by the codes of their heads. Not to be changed. */
    public @IndexFor("this.darts") int[] dartsFrom(@IndexFor("this.vertices") int vertex) {
        return dartsFrom[vertex];
    }

    /** The dart from u to v, or NONE. */
    public @IndexOrLow("this.darts") int dartBetween(
            @IndexFor("this.vertices") int u, @IndexFor("this.vertices") int v) {
        var candidates = dartsFrom[u];
        int low = 0;
        int high = candidates.length - 1;
        while (low <= high) {
            @IndexFor("candidates")
            int middle = (low + high) / 2;
            int dart = candidates[middle];
            if (head(dart) == v) return dart;
            if (hasSmallerCode(head(dart), v)) low = middle + 1;
            else high = middle - 1;
        }
        return Range.NONE;
    }

    /** Not to be changed. */
    public @IndexFor("this.vertices") int[] verticesByCode() {
        return byCode;
    }

    /** The position of a vertex in that order. */
    public int rank(@IndexFor("this.vertices") int vertex) {
        return rank[vertex];
    }

    /** For each vertex the darts that leave it, in the given order. */
    @IndexFor("this.darts")
    int @SameLen("this.vertices") [][] groupByTails(@IndexFor("this.darts") int @SameLen("this.darts") [] order) {
        return Buckets.group(darts, order, vertices, tail);
    }

    boolean hasSmallerCode(@IndexFor("this.vertices") int u, @IndexFor("this.vertices") int v) {
        return rank[u] < rank[v];
    }

    public int maxDegree() {
        int max = 0;
        for (int v = 0; v < vertices.size(); v++) max = Math.max(max, dartsFrom[v].length);
        return max;
    }

    public String vertexName(@IndexFor("this.vertices") int vertex) {
        return "vertex " + Text.quote(vertices.id(vertex));
    }

    public String edgeName(@IndexFor("this.edges") int edge) {
        return "edge " + Text.quote(vertices.id(source(edge))) + "-" + Text.quote(vertices.id(target(edge)));
    }
}
