package org.twobend.search;

import static org.twobend.search.Formula.TRUE;

import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Tables;

/** Demands that the drawing's row of variables comes no later than its image under one automorphism. */
final class SymmetryClauses {
    private static final int LONGEST_COMPARISON = 200;

    private final CrossingVariables variables;
    private final Ints row = new Ints();
    private final Ints imageRow = new Ints();

    private SymmetryClauses(CrossingVariables variables) {
        this.variables = variables;
    }

    static void add(CrossingVariables variables) throws InterruptedException {
        int number = 0;
        for (int[] automorphism : Automorphisms.of(variables.graph.unsmoothed())) {
            new SymmetryClauses(variables).add(number++, automorphism);
        }
    }

    private void add(int number, int[] automorphism) {
        fillRows(edgeImages(Ints.of(automorphism)));
        Ints declared = Ints.of(row.size());
        for (int image : automorphism) {
            declared.add(image);
        }
        Formula formula = variables.formula;
        formula.declare(new Recipe("auto", declared.toArray()));
        int equalSoFar = TRUE;
        for (int index = 0; index < row.size(); index++) {
            int stillEqual = formula.newVariable();
            formula.add(new Recipe("lex", number, index, 0), -equalSoFar, -row.get(index), imageRow.get(index));
            formula.add(new Recipe("lex", number, index, 1), -equalSoFar, -row.get(index), stillEqual);
            formula.add(new Recipe("lex", number, index, 2), -equalSoFar, imageRow.get(index), stillEqual);
            equalSoFar = stillEqual;
        }
    }

    private @IndexFor("variables.graph.edges") int @SameLen("variables.graph.edges") [] edgeImages(Ints automorphism) {
        int[] images = new int[variables.graph.edges.size()];
        for (int edge = 0; edge < variables.graph.edges.size(); edge++) {
            images[edge] = variables.graph.imageOf(edge, automorphism);
        }
        return Tables.copy(variables.graph.edges, variables.graph.edges, images);
    }

    private void fillRows(@IndexFor("variables.graph.edges") int @SameLen("variables.graph.edges") [] images) {
        for (int edge = 0; edge < variables.graph.edges.size(); edge++) {
            compare(variables.crossed(edge), variables.crossed(images[edge]));
        }
        for (int edge = 0; edge < variables.graph.edges.size(); edge++) {
            for (int other = 0; other < variables.graph.edges.size() && other != edge; other++) {
                compare(variables.crossing(edge, other), variables.crossing(images[edge], images[other]));
            }
        }
    }

    private void compare(int literal, int image) {
        if (literal != image && row.size() < LONGEST_COMPARISON) {
            row.add(literal);
            imageRow.add(image);
        }
    }
}
