package org.twobend.verify.refutation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.twobend.verify.index.IntList;
import org.twobend.verify.refutation.Edge.Link;

/** The records {@code auto} and {@code lex}. Lemma 4 proves them. */
final class Automorphisms {
    /** The clauses of one comparison. */
    private static final int CLAUSES = 3;

    /** A variable a of the row, its image b, and the variable q that says that all pairs up to this one are equal. */
    private record Comparison(int a, int b, int q) {}

    private final RefutedGraph graph;
    private final Variables variables;
    private final List<List<Comparison>> declared = new ArrayList<>();

    Automorphisms(RefutedGraph graph, Variables variables) {
        this.graph = graph;
        this.variables = variables;
    }

    /** {@code auto L p₀ p₁ …}: p is an automorphism, and there are at least L ≥ 0 pairs. */
    void auto(Line line) {
        int length = line.number();
        IntList p = permutation(line);
        List<Edge> imageOf = new ArrayList<>();
        for (Edge e : graph.edges()) imageOf.add(image(e, p, line));
        List<Comparison> comparisons = firstComparisons(length, imageOf, line);
        if (comparisons.size() != length) throw line.breach("there are no " + length + " pairs to compare");
        declared.add(comparisons);
    }

    /** It permutes the vertices, and it permutes the vias. */
    private IntList permutation(Line line) {
        IntList p = new IntList();
        Set<Integer> images = new HashSet<>();
        int count = graph.n() + graph.viaCount();
        for (int v = 0; v < count; v++) {
            // The vertices use each other up, which leaves the vias only vias.
            p.add(v < graph.n() ? graph.vertex(line) : line.index(count, "via"));
            if (!images.add(p.get(v))) throw line.breach("two vertices go to vertex " + p.get(v));
        }
        return p;
    }

    /** It takes links to links. As vias go to vias, all links of e go to one edge. */
    private Edge image(Edge e, IntList p, Line line) {
        List<Edge> images = new ArrayList<>();
        for (Link link : e.links())
            images.add(graph.edgeWithLink(p.get(link.from()), p.get(link.to()))
                    .orElseThrow(() -> line.breach(e + " goes to no edge")));
        return images.get(0);
    }

    /** The row is the list of all c, and all x of independent edges, in the order of their numbers. */
    private List<Comparison> firstComparisons(int most, List<Edge> imageOf, Line line) {
        List<Comparison> found = new ArrayList<>();
        for (Edge e : graph.edges()) {
            if (found.size() >= most) return found;
            compare(variables.c(e), variables.c(imageOf.get(e.number())), found, line);
        }
        for (Edge e : graph.edges()) {
            for (Edge f : graph.edges().subList(0, e.number())) {
                if (found.size() >= most) return found;
                if (!e.isIndependentOf(f)) continue;
                Pair image = new Pair(imageOf.get(e.number()), imageOf.get(f.number()));
                compare(variables.x(new Pair(e, f)), variables.x(image), found, line);
            }
        }
        return found;
    }

    /** Pairs with a = b are dropped. */
    private void compare(int a, int b, List<Comparison> found, Line line) {
        if (a != b) found.add(new Comparison(a, b, variables.declare(line)));
    }

    /** {@code lex k i j}: (a, b) is pair i &lt; L of automorphism k, and j is 0, 1 or 2. Returns the clause. */
    int[] lex(Line line) {
        List<Comparison> comparisons = declared.get(line.index(declared.size(), "automorphism"));
        int i = line.index(comparisons.size(), "pair");
        int j = line.index(CLAUSES, "clause");
        Comparison pair = comparisons.get(i);

        IntList clause = new IntList();
        if (i > 0) clause.add(-comparisons.get(i - 1).q);
        clause.add(j == 2 ? pair.b : -pair.a);
        clause.add(j == 0 ? pair.b : pair.q);
        return clause.toArray();
    }
}
