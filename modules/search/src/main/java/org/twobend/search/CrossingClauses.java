package org.twobend.search;

import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.graph.collect.Ints;

/**
 * Clauses over "edge e crosses edge f" that hold for some drawing in the class with the fewest crossings, if the graph
 * has one. Each is an axiom of verification/refutation.md, which proves that. For edges with vias, "crosses" means
 * an odd number of times.
 */
final class CrossingClauses {
    private final CrossingVariables variables;
    private final Formula formula;

    private CrossingClauses(CrossingVariables variables) {
        this.variables = variables;
        formula = variables.formula;
    }

    /** The variables of a graph without vias, with all clauses in the log of their formula. */
    static CrossingVariables of(SmallGraph graph, DrawingClass drawingClass) throws InterruptedException {
        CrossingVariables variables = withGroups(graph, drawingClass);
        for (AtMost group : variables.formula.groups) {
            Clock.checkInterrupt();
            group.spellOutPairs();
        }
        return variables;
    }

    /** The same for any graph, but with the groups not spelt out. That leaves a number of clauses quadratic in the edges. */
    static CrossingVariables withGroups(SmallGraph graph, DrawingClass drawingClass) throws InterruptedException {
        CrossingVariables variables = CrossingVariables.of(graph);
        new CrossingClauses(variables).addAll();
        ParityClauses.add(variables);
        ClassClauses.add(variables, drawingClass);
        SymmetryClauses.add(variables);
        return variables;
    }

    private void addAll() throws InterruptedException {
        for (int edge = 0; edge < variables.graph.edges.size(); edge++) {
            Clock.checkInterrupt();
            addCapacity(edge);
            for (int other = 0; other < edge; other++) {
                if (variables.graph.areIndependent(edge, other) && isSingle(edge) && isSingle(other)) {
                    addKite(edge, other);
                }
            }
        }
    }

    private void addCapacity(@IndexFor("variables.graph.edges") int edge) {
        Ints others = new Ints();
        Ints crossings = new Ints();
        for (int other = 0; other < variables.graph.edges.size(); other++) {
            if (variables.graph.areIndependent(edge, other)) {
                int crossing = variables.crossing(edge, other);
                formula.add(new Recipe("mark", edge, other), -crossing, variables.crossed(edge));
                others.add(other);
                crossings.add(crossing);
            }
        }
        formula.groups.add(new AtMost(formula.log, edge, variables.graph.capacity(edge), others, crossings));
        crossings.add(-variables.crossed(edge));
        formula.add(new Recipe("some", edge), crossings.toArray());
    }

    private boolean isSingle(int edge) {
        return variables.graph.capacity(edge) == 1;
    }

    /** Nothing else crosses two single edges that cross, so an edge that joins their ends can run alongside them. */
    private void addKite(@IndexFor("variables.graph.edges") int edge, @IndexFor("variables.graph.edges") int other) {
        for (int corner = 0; corner < 4; corner++) {
            Ints sides = variables.graph.edgesBetween(
                    corner < 2 ? variables.graph.source(edge) : variables.graph.target(edge),
                    corner % 2 == 0 ? variables.graph.source(other) : variables.graph.target(other));
            for (int side : sides.toArray()) {
                formula.add(
                        new Recipe("kite", edge, other, side),
                        -variables.crossing(edge, other),
                        -variables.crossed(variables.graph.edges.check(side)));
            }
        }
    }
}
