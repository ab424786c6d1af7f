package org.twobend.search;

import static org.twobend.graph.Topology.NONE;

import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.IndexOrLow;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.graph.Topology;
import org.twobend.graph.collect.Ints;

/**
 * Orders vertices so that each is the most firmly linked to those before it. A path through vertices of degree 2 is a link
 * too, the weaker the longer, and those vertices come last.
 */
final class LinkedOrder {
    private LinkedOrder() {}

    /** Ties go to the vertex of higher degree. */
    static Ints byDegree(Topology graph) {
        double[] degrees = new double[graph.vertices.size()];
        for (int vertex = 0; vertex < graph.vertices.size(); vertex++) {
            degrees[vertex] = graph.degree(vertex);
        }
        return of(graph, degrees);
    }

    /** Ties go to the vertex whose links are firmer in all. */
    static Ints byLinks(Topology graph) {
        double[] links = new double[graph.vertices.size()];
        for (int vertex = 0; vertex < graph.vertices.size(); vertex++) {
            if (graph.degree(vertex) != 2) {
                addLinks(graph, vertex, links);
            }
        }
        return of(graph, links);
    }

    private static Ints of(Topology graph, double @SameLen("#1.vertices") [] ranks) {
        Ints order = new Ints();
        boolean[] taken = new boolean[graph.vertices.size()];
        double[] links = new double[graph.vertices.size()];
        for (int next = best(graph, taken, links, ranks); next != NONE; next = best(graph, taken, links, ranks)) {
            order.add(next);
            taken[next] = true;
            addLinks(graph, next, links);
        }
        return order;
    }

    private static void addLinks(
            Topology graph, @IndexFor("#1.vertices") int from, double @SameLen("#1.vertices") [] links) {
        for (int dart = graph.firstDart(from); dart != NONE; dart = graph.nextOrNone(dart)) {
            Ints path = pathFrom(graph, dart);
            links[graph.vertices.check(path.last())] += 1.0 / path.size();
        }
    }

    /** The vertices after a dart's tail, up to the first that is the tail again or has a degree other than 2. */
    static Ints pathFrom(Topology graph, @IndexFor("#1.darts") int first) {
        Ints path = Ints.of(graph.head(first));
        int last = first;
        while (graph.degree(graph.head(last)) == 2 && graph.head(last) != graph.tail(first)) {
            last = graph.next(graph.twin(last));
            path.add(graph.head(last));
        }
        return path;
    }

    private static @IndexOrLow("#1.vertices") int best(
            Topology graph,
            boolean @SameLen("#1.vertices") [] taken,
            double @SameLen("#1.vertices") [] links,
            double @SameLen("#1.vertices") [] ranks) {
        int best = NONE;
        for (int vertex = 0; vertex < graph.vertices.size(); vertex++) {
            boolean better = best == NONE
                    || links[vertex] > links[best]
                    || (links[vertex] == links[best] && ranks[vertex] > ranks[best]);
            best = better && !taken[vertex] ? vertex : best;
        }
        return best;
    }
}
