package org.twobend.search;

import static org.twobend.graph.Topology.NONE;

import java.util.HashMap;
import java.util.Map;
import org.twobend.graph.Refusal;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Items;
import org.twobend.search.sat.Clauses;

/**
 * All clauses of a formula and its proof, numbered as they came, and the steps in which they came and went. An
 * <i>axiom</i> has a recipe. A <i>lemma</i> follows from the clauses that are there when it comes, by
 * unit propagation or as a RAT on its first literal.
 */
final class ClauseLog {
    // Together they fit into the one array of the clauses.
    private static final int MOST_LITERALS = 1_400_000_000;
    private static final int MOST_CLAUSES = 370_000_000;

    /** Lets a block's two logs grow by copying, beside their solvers. */
    private static final int HEAP_BYTES_A_LITERAL = 32;

    /** Each is tagged with its number. The order of its literals means nothing, and the replay changes it. */
    final Clauses clauses = new Clauses();

    private int literalCount;
    private final Ints cells = new Ints();
    private final Ints firstLiterals = new Ints();
    private final Ints recipeOf = new Ints();
    private final Items<Recipe> recipes = new Items<>();

    /** A clause's number where it comes, and the complement of that where it goes. */
    private final Ints steps = new Ints();

    private final Map<Long, Integer> deletable = new HashMap<>();

    /** How many literals a search may log before it gives up. That keeps well clear of the limit and the heap's end. */
    static long room() {
        return Math.min(MOST_LITERALS / 2, Runtime.getRuntime().maxMemory() / HEAP_BYTES_A_LITERAL);
    }

    void addAxiom(Recipe recipe, Ints clause) {
        add(clause, recipes.add(recipe));
    }

    /** The literals must be distinct. */
    void addLemma(Ints clause) {
        deletable.put(fingerprint(clause), add(clause, NONE));
    }

    private int add(Ints clause, int recipe) {
        if (clause.size() > MOST_LITERALS - literalCount || clauseCount() == MOST_CLAUSES) {
            throw new Refusal(
                    "the proof has passed the limit of " + MOST_LITERALS + " literals or " + MOST_CLAUSES + " clauses");
        }
        literalCount += clause.size();
        cells.add(clauses.add(clause, clauseCount()));
        firstLiterals.add(clause.isEmpty() ? 0 : clause.get(0));
        int number = recipeOf.add(recipe);
        steps.add(number);
        return number;
    }

    /** Lets {@link #delete} take the axioms so far too, which another solver's RAT steps may rely on. */
    void letAxiomsGo() {
        for (int clause = 0; clause < clauseCount(); clause++) {
            deletable.put(fingerprint(literalsOf(clause)), clause);
        }
    }

    /** Says that a lemma is no longer used. A clause that is not there is ignored. */
    void delete(Ints clause) {
        Integer number = deletable.remove(fingerprint(clause));
        if (number != null) {
            steps.add(~number);
        }
    }

    /** A sum of well-mixed numbers, and so the same in any order. */
    private static long fingerprint(Ints clause) {
        long sum = 0;
        for (int index = 0; index < clause.size(); index++) {
            long mixed = clause.get(index) * 0x9E3779B97F4A7C15L;
            mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
            sum += (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        }
        return sum;
    }

    int clauseCount() {
        return recipeOf.size();
    }

    int literalCount() {
        return literalCount;
    }

    /** A clause's name among the {@link #clauses}. */
    int cellOf(int clause) {
        return cells.get(clause);
    }

    int size(int clause) {
        return clauses.size(cellOf(clause));
    }

    int literal(int clause, int index) {
        return clauses.literal(cellOf(clause), index);
    }

    Ints literalsOf(int clause) {
        Ints own = new Ints();
        clauses.copy(cellOf(clause), own);
        return own;
    }

    /** The literals of a clause, with that one first which came first. */
    Ints literalsAsGiven(int clause) {
        Ints own = literalsOf(clause);
        for (int index = 1; index < own.size(); index++) {
            if (own.get(index) == firstLiterals.get(clause)) {
                own.set(index, own.get(0));
                own.set(0, firstLiterals.get(clause));
            }
        }
        return own;
    }

    boolean contains(int clause, int literal) {
        for (int index = 0; index < size(clause); index++) {
            if (literal(clause, index) == literal) {
                return true;
            }
        }
        return false;
    }

    boolean isAxiom(int clause) {
        return recipeOf.get(clause) != NONE;
    }

    int axiomCount() {
        return recipes.size();
    }

    Recipe recipe(int axiom) {
        return recipes.get(recipeOf.get(axiom));
    }

    int stepCount() {
        return steps.size();
    }

    boolean isDeletion(int step) {
        return steps.get(step) < 0;
    }

    /** The clause that comes or goes in a step. */
    int clauseAt(int step) {
        return isDeletion(step) ? ~steps.get(step) : steps.get(step);
    }
}
