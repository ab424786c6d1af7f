package org.twobend.verify.refutation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.twobend.verify.index.IntList;

/** One record {@code block X / U / B₁ / B₂ / …}. Lemma 4 proves it. */
final class BlockAxiom {
    private final RefutedGraph graph;
    private final Line line;
    private final List<Pair> crossing = new ArrayList<>();
    private final List<Edge> uncrossed = new ArrayList<>();
    private final Set<Edge> listed = new HashSet<>();

    private BlockAxiom(RefutedGraph graph, Line line) {
        this.graph = graph;
        this.line = line;
    }

    /** Returns the clause. */
    static int[] block(Line line, RefutedGraph graph, Variables variables) {
        BlockAxiom axiom = new BlockAxiom(graph, line);
        axiom.readEdges();
        Minor.check(line, axiom.planarization());
        return axiom.clause(variables);
    }

    /** X lists pairs of edges, and U lists edges. None is a path, or listed twice in X and U together. */
    private void readEdges() {
        while (line.hasFieldBeforeSlash()) crossing.add(Pair.of(newEdge(), newEdge(), line));
        line.field(); // The slash
        while (line.hasFieldBeforeSlash()) uncrossed.add(newEdge());
    }

    private Edge newEdge() {
        Edge edge = graph.edge(line);
        edge.requireNoPath(line);
        if (!listed.add(edge)) throw line.breach(edge + " is listed twice");
        return edge;
    }

    /** The neighbours in the graph of the vertices, the edges of U, and for pair i a vertex n + i joined to its ends. */
    private List<List<Integer>> planarization() {
        List<List<Integer>> neighbours = new ArrayList<>();
        for (int v = 0; v < graph.n() + crossing.size(); v++) neighbours.add(new ArrayList<>());
        for (Edge edge : uncrossed) join(edge.a(), edge.b(), neighbours);
        for (int i = 0; i < crossing.size(); i++) {
            for (int end : crossing.get(i).ends()) join(graph.n() + i, end, neighbours);
        }
        return neighbours;
    }

    private static void join(int u, int v, List<List<Integer>> neighbours) {
        neighbours.get(u).add(v);
        neighbours.get(v).add(u);
    }

    /** ¬x(e, f) for each pair of X, and x(e, f) for all independent e and f in U. */
    private int[] clause(Variables variables) {
        IntList clause = new IntList();
        for (Pair pair : crossing) clause.add(-variables.x(pair));
        for (int i = 0; i < uncrossed.size(); i++) {
            Edge e = uncrossed.get(i);
            for (Edge f : uncrossed.subList(0, i)) {
                if (e.isIndependentOf(f)) clause.add(variables.x(new Pair(e, f)));
            }
        }
        return clause.toArray();
    }
}
