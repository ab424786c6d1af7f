package org.twobend.verify.refutation;

import java.util.ArrayList;
import java.util.List;

/** A record {@code edge} or {@code path}, with its ends a &lt; b, and its vias from a to b. */
record Edge(int number, int a, int b, List<Integer> vias) {
    /** An edge of the graph that is refuted. */
    record Link(int from, int to) {}

    /** From a to b. */
    List<Link> links() {
        List<Link> links = new ArrayList<>();
        int from = a;
        for (int via : vias) {
            links.add(new Link(from, via));
            from = via;
        }
        links.add(new Link(from, b));
        return links;
    }

    /** The number of its links, and so the most crossings that it can have. */
    int capacity() {
        return vias.size() + 1;
    }

    /** For the recipes that need x to mean that two links cross. */
    void requireNoPath(Line line) {
        if (!vias.isEmpty()) throw line.breach(this + " is a path");
    }

    boolean isAt(int vertex) {
        return vertex == a || vertex == b;
    }

    boolean isIndependentOf(Edge other) {
        return !isAt(other.a) && !isAt(other.b);
    }

    int otherEnd(int end) {
        return end == a ? b : a;
    }

    @Override
    public String toString() {
        return "edge " + number;
    }
}
