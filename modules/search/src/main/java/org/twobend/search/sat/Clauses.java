package org.twobend.search.sat;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Sizes;

/** Clauses in one row of cells. A clause is named by its first cell, and has a <i>tag</i> for its owner's use. */
public final class Clauses {
    /** The longest array that every JVM grants. */
    private static final int MOST_CELLS = Integer.MAX_VALUE - 8;

    // A clause's cells are its size, its tag, and its literals.
    private static final int TAG = 1;
    private static final int LITERALS = 2;

    /** The order of a clause's literals is that of its {@link Watches}. */
    int[] cells = new int[0];

    private int used;

    public int add(Ints literals, int tag) {
        int clause = used;
        used = start(clause) + literals.size();
        if (used > cells.length) {
            cells = Arrays.copyOf(cells, Sizes.checked((int) Math.min(MOST_CELLS, (long) used + used / 2)));
        }
        set(clause, literals.size());
        setTag(clause, tag);
        for (int index = 0; index < literals.size(); index++) {
            set(start(clause) + index, literals.get(index));
        }
        return clause;
    }

    /** The cell of the first literal. */
    static int start(int clause) {
        return clause + LITERALS;
    }

    /** The cell after the last literal, which is the next clause. */
    int end(int clause) {
        return start(clause) + size(clause);
    }

    /** The end of the last clause. */
    int end() {
        return used;
    }

    public int size(int clause) {
        return get(clause);
    }

    public int tag(int clause) {
        return get(clause + TAG);
    }

    void setTag(int clause, int tag) {
        set(clause + TAG, tag);
    }

    public int literal(int clause, int index) {
        return get(start(clause) + index);
    }

    /** The clause must not be watched. */
    public void swap(int clause, int index, int otherIndex) {
        int literal = literal(clause, index);
        set(start(clause) + index, literal(clause, otherIndex));
        set(start(clause) + otherIndex, literal);
    }

    public void copy(int clause, Ints literals) {
        literals.truncate(0);
        for (int cell = start(clause), end = end(clause); cell < end; cell++) {
            literals.add(get(cell));
        }
    }

    /** Keeps the clauses that pass a test, which sees each under its old name. They get new names. */
    void retain(IntPredicate stays) {
        int free = 0;
        int clause = 0;
        while (clause < used) {
            int next = end(clause);
            if (stays.test(clause)) {
                for (int cell = clause; cell < next; cell++) {
                    set(free++, get(cell));
                }
            }
            clause = next;
        }
        used = free;
    }

    private int get(int cell) {
        return Bare.get(cells, cell);
    }

    private void set(int cell, int value) {
        Bare.set(cells, cell, value);
    }
}
