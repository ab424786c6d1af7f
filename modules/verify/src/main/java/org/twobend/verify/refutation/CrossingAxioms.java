package org.twobend.verify.refutation;

import java.util.HashSet;
import java.util.Set;
import org.twobend.verify.index.IntList;

/** The axioms that speak of the class and of minimal drawings. Lemma 4 proves them. Each method returns its clause. */
final class CrossingAxioms {
    private final RefutedGraph graph;
    private final DrawingClass drawingClass;
    private final Variables variables;

    CrossingAxioms(RefutedGraph graph, DrawingClass drawingClass, Variables variables) {
        this.graph = graph;
        this.drawingClass = drawingClass;
        this.variables = variables;
    }

    /** {@code one e f₀ … fₖ}: k is the capacity of e, and the f are distinct. */
    int[] one(Line line) {
        Edge e = graph.edge(line);
        Set<Integer> named = new HashSet<>();
        IntList clause = new IntList();
        while (clause.size() <= e.capacity()) {
            Edge f = graph.edge(line);
            clause.add(-variables.x(Pair.of(e, f, line)));
            if (!named.add(f.number())) throw line.breach(f + " is named twice");
        }
        return clause.toArray();
    }

    /** {@code mark e f}. */
    int[] mark(Line line) {
        Pair ef = graph.pair(line);
        return new int[] {-variables.x(ef), variables.c(ef.e())};
    }

    /** {@code some e}. */
    int[] some(Line line) {
        Edge e = graph.edge(line);
        IntList clause = new IntList();
        clause.add(-variables.c(e));
        for (Edge f : graph.edges()) {
            if (f.isIndependentOf(e)) clause.add(variables.x(new Pair(e, f)));
        }
        return clause.toArray();
    }

    /** {@code kite e f g}: e and f are no paths, and g joins an end of e to an end of f. */
    int[] kite(Line line) {
        Pair ef = graph.pair(line);
        Edge g = graph.edge(line);
        ef.e().requireNoPath(line);
        ef.f().requireNoPath(line);
        // No vertex is an end of both e and f, so g joins them just if it meets both.
        if (g.isIndependentOf(ef.e()) || g.isIndependentOf(ef.f())) throw line.breach(g + " does not join " + ef);
        return new int[] {-variables.x(ef), -variables.c(g)};
    }

    /** {@code ic e f}: the class is ic; e ≠ f, and they have a common end. */
    int[] ic(Line line) {
        Edge e = graph.edge(line);
        Edge f = graph.edge(line);
        if (drawingClass != DrawingClass.IC) throw line.breach("the class is " + drawingClass + ", and not ic");
        if (e.equals(f)) throw line.breach(e + " is named twice");
        if (e.isIndependentOf(f)) throw line.breach(e + " and " + f + " have no common end");
        return new int[] {-variables.c(e), -variables.c(f)};
    }

    /** {@code apart e f g h}: {e, f} ≠ {g, h}, and the two pairs share more ends than the class allows. */
    int[] apart(Line line) {
        Pair ef = graph.pair(line);
        Pair gh = graph.pair(line);
        if (variables.x(ef) == variables.x(gh)) throw line.breach(ef + " are named twice");
        Set<Integer> shared = new HashSet<>(ef.ends());
        shared.retainAll(gh.ends());
        if (drawingClass.allows(shared.size()))
            throw line.breach(
                    "in the class " + drawingClass + ", two crossings may share " + shared.size() + " of their ends");
        return new int[] {-variables.x(ef), -variables.x(gh)};
    }
}
