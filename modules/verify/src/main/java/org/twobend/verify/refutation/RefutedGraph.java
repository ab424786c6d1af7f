package org.twobend.verify.refutation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.verify.geometry.Graph;
import org.twobend.verify.index.IntList;
import org.twobend.verify.refutation.Edge.Link;

/**
 * The records {@code vertex}, {@code edge}, {@code path} and {@code via}, and the condition {@code graph}. As in the
 * section "Paths", a path counts as one edge, and a via as no vertex.
 */
final class RefutedGraph {
    /** Greater than every int. A prime near 2³² divided by the golden ratio spreads the keys' hashes. */
    private static final long KEY_BASE = 2_654_435_761L;

    private final Ids ids;
    private final List<Edge> edges = new ArrayList<>();
    private final List<List<Edge>> edgesAt = new ArrayList<>();
    private final Map<Long, Edge> edgeOfLink = new HashMap<>();

    private RefutedGraph(@Nullable Supergraph given) {
        ids = new Ids(given);
    }

    static RefutedGraph read(Lines lines, Header header, @Nullable Supergraph given) throws IOException {
        RefutedGraph graph = new RefutedGraph(given);
        while (lines.nextIs("vertex")) graph.addVertex(lines.next());
        while (lines.nextIs("edge") || (header.hasVersion2() && lines.nextIs("path"))) graph.addEdge(lines, header);
        return graph;
    }

    private void addVertex(Line line) {
        ids.add(line);
        edgesAt.add(new ArrayList<>());
    }

    /** Each edge and path has 0 ≤ a &lt; b &lt; n. */
    private void addEdge(Lines lines, Header header) throws IOException {
        Line line = lines.next();
        int a = vertex(line);
        int b = vertex(line);
        line.requireEnd();
        if (a >= b) throw line.breach("the first end of an edge must be less than the second");
        List<Integer> vias = line.word.equals("path") ? readVias(line, lines, header.drawingClass()) : List.of();
        Edge edge = new Edge(m(), a, b, vias);
        for (Link link : edge.links()) addLink(link, edge, line);
        edges.add(edge);
        edgesAt.get(a).add(edge);
        edgesAt.get(b).add(edge);
    }

    /** With a path, the class is 1-planar. */
    private List<Integer> readVias(Line path, Lines lines, DrawingClass drawingClass) throws IOException {
        if (drawingClass != DrawingClass.ONE_PLANAR) throw path.breach("the class " + drawingClass + " has no paths");
        List<Integer> vias = new ArrayList<>();
        do vias.add(ids.add(lines.expect("via")));
        while (lines.nextIs("via"));
        return vias;
    }

    /** No two links are equal. */
    private void addLink(Link link, Edge edge, Line line) {
        if (edgeOfLink.put(key(link.from(), link.to()), edge) != null)
            throw line.breach("the edge " + ids.name(link.from(), link.to()) + " is repeated");
        ids.requireGivenEdge(link.from(), link.to(), line);
        Limit.GRAPH.check(edgeOfLink.size(), line.lineNumber);
    }

    /** Distinct for the unordered pairs of numbers that are not negative. */
    static long key(int u, int v) {
        return Math.min(u, v) * KEY_BASE + Math.max(u, v);
    }

    int n() {
        return edgesAt.size();
    }

    int m() {
        return edges.size();
    }

    /** They have the numbers from n on. */
    int viaCount() {
        return ids.all().size() - n();
    }

    /** By their numbers. Not to be changed. */
    List<Edge> edges() {
        return edges;
    }

    /** Not to be changed. */
    List<Edge> edgesAt(int vertex) {
        return edgesAt.get(vertex);
    }

    /** The edge that has a link between these two, each of which is a vertex or a via. */
    Optional<Edge> edgeWithLink(int u, int v) {
        return Optional.ofNullable(edgeOfLink.get(key(u, v)));
    }

    /** Takes a field that must be a vertex. */
    int vertex(Line line) {
        return line.index(n(), "vertex");
    }

    /** Takes a field that must be an edge. */
    Edge edge(Line line) {
        return edges.get(line.index(m(), "edge"));
    }

    /** Takes two fields that must be independent edges. */
    Pair pair(Line line) {
        return Pair.of(edge(line), edge(line), line);
    }

    /** The graph of all links, as a certificate would have it, for its digest. */
    Graph asInCertificate() {
        IntList ends = new IntList();
        for (Edge edge : edges) {
            for (Link link : edge.links()) {
                ends.add(link.from());
                ends.add(link.to());
            }
        }
        return new Graph(ids.all(), ends);
    }
}
