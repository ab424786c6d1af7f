package org.twobend.search;

import java.util.ArrayList;
import java.util.List;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Items;

/**
 * Clauses with their recipes. As in DIMACS, a literal is a variable's number or its negative. The variables are numbered
 * from 1 without gaps, and each has another number in a refutation, its <i>name</i>.
 */
final class Formula {
    /** A literal that always holds. It is no variable, and gets into no clause. */
    static final int TRUE = Integer.MAX_VALUE;

    static final int FALSE = -TRUE;

    final ClauseLog log = new ClauseLog();

    /** Clauses that are not in the log until they are spelt out. */
    final Items<AtMost> groups = new Items<>();

    private final Ints names = new Ints();
    private final List<Recipe> declarations = new ArrayList<>();
    private int firstUndeclaredName;

    /** The format has given out the names below this one, whether or not the formula uses them. */
    Formula(int firstUndeclaredName) {
        this.firstUndeclaredName = firstUndeclaredName;
    }

    /** A variable whose name the format fixes. */
    int newVariable(int name) {
        return names.add(name) + 1;
    }

    /** A variable with the next name that is free. The declarations must come in the same order. */
    int newVariable() {
        return newVariable(firstUndeclaredName++);
    }

    int variableCount() {
        return names.size();
    }

    /** The literal as a refutation has it. */
    int name(int literal) {
        return Integer.signum(literal) * names.get(Math.abs(literal) - 1);
    }

    /** Adds a record that gives no clause. */
    void declare(Recipe declaration) {
        declarations.add(declaration);
    }

    List<Recipe> declarations() {
        return List.copyOf(declarations);
    }

    /** Adds the clause that the checker builds from the recipe. Its variables must be distinct. */
    void add(Recipe recipe, int... clause) {
        Ints literals = new Ints();
        for (int literal : clause) {
            if (literal == TRUE) {
                return;
            } else if (literal != FALSE) {
                literals.add(literal);
            }
        }
        log.addAxiom(recipe, literals);
    }
}
