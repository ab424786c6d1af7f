package org.twobend.verify.geometry;

import java.nio.IntBuffer;
import java.util.List;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.verify.index.Range;

/** The graph that the user gives, in the user's own numbering. Immutable. */
public final class GivenGraph {
    public final List<String> ids;
    public final Range vertices;
    public final Range edges;
    private final @IndexFor("this.vertices") int @SameLen("this.edges") [] source;
    private final @IndexFor("this.vertices") int @SameLen("this.edges") [] target;

    /** The gate. {@code ends} gives the source and then the target of each edge. */
    public GivenGraph(List<String> ids, int[] ends) {
        boolean valid = ends.length % 2 == 0;
        for (int end : ends) valid &= end >= 0 && end < ids.size();
        if (!valid) throw new IllegalArgumentException("ends must hold two vertex indices for each edge");
        this.ids = List.copyOf(ids);
        vertices = new Range(this.ids.size());
        edges = new Range(ends.length / 2);
        source = edges.blankTable(vertices);
        target = edges.blankTable(vertices);
        IntBuffer unread = IntBuffer.wrap(ends);
        for (int edge = 0; edge < edges.size(); edge++) {
            source[edge] = vertices.admit(unread.get());
            target[edge] = vertices.admit(unread.get());
        }
    }

    public @IndexFor("this.vertices") int source(@IndexFor("this.edges") int edge) {
        return source[edge];
    }

    public @IndexFor("this.vertices") int target(@IndexFor("this.edges") int edge) {
        return target[edge];
    }

    public int[] degrees() {
        int[] degrees = new int[vertices.size()];
        for (int edge = 0; edge < edges.size(); edge++) {
            degrees[source[edge]]++;
            degrees[target[edge]]++;
        }
        return degrees;
    }
}
