package org.twobend.search.sat;

import static org.twobend.graph.Topology.NONE;

import java.util.Arrays;
import org.twobend.graph.collect.Sizes;

/**
 * Unit propagation over some clauses, whose first two literals are watched. Most of the time of a search and of its replay
 * is spent here, so the arrays are bare.
 */
public final class Watches {
    private static final int FIRST_ROOM = 8;

    /** A clause and its hope. */
    private static final int PAIR = 2;

    private final Trail trail;
    private final Clauses clauses;

    // By slot of a literal, the clauses to visit when it becomes false. Each is followed by its hope: another of its
    // literals, which spares a look at the clause while it is true.
    private final int[][] lists;
    private final int[] sizes;

    /** How much of the trail the clauses have seen. */
    private int seen;

    public Watches(Trail trail, Clauses clauses) {
        this.trail = trail;
        this.clauses = clauses;
        lists = new int[trail.slotCount()][0];
        sizes = new int[trail.slotCount()];
    }

    /** The clause must have two literals or more. */
    public void add(int clause) {
        append(clauses.literal(clause, 0), clause, clauses.literal(clause, 1));
        append(clauses.literal(clause, 1), clause, clauses.literal(clause, 0));
    }

    /** The clause must have been added. */
    public void remove(int clause) {
        drop(clauses.literal(clause, 0), clause);
        drop(clauses.literal(clause, 1), clause);
    }

    void clear() {
        Arrays.fill(sizes, 0);
    }

    /** To be called when the trail has gone back to where propagation had come to its end. */
    public void rewind() {
        seen = Math.min(seen, trail.size());
    }

    /** Whether the trail has a literal that the clauses have not seen. */
    public boolean isBehind() {
        return seen < trail.size();
    }

    /** The first such literal. */
    int next() {
        return trail.get(seen);
    }

    /** Draws the consequences of that literal. Returns a clause that has become false, or NONE. */
    public int advance() {
        int falsified = -trail.get(seen++);
        int slot = trail.slot(falsified);
        int[] list = listAt(slot);
        int size = Bare.get(sizes, slot);
        int conflict = NONE;
        int kept = 0;
        for (int place = 0; place < size; place += PAIR) {
            int clause = Bare.get(list, place);
            int hope = Bare.get(list, place + 1);
            if (conflict == NONE && !trail.isTrue(hope)) {
                hope = findHope(clause, falsified);
                if (hope == falsified) {
                    continue;
                } else if (trail.isOpen(hope)) {
                    trail.assign(hope, clause);
                } else if (trail.isFalse(hope)) {
                    conflict = clause;
                }
            }
            Bare.set(list, kept++, clause);
            Bare.set(list, kept++, hope);
        }
        Bare.set(sizes, slot, kept);
        return conflict;
    }

    /** Returns a true literal; or else moves the watch to an open one and returns the falsified; or else the other watch. */
    private int findHope(int clause, int falsified) {
        int[] cells = clauses.cells;
        int start = Clauses.start(clause);
        // One of the two watches is the falsified literal.
        int other = Bare.get(cells, start) + Bare.get(cells, start + 1) - falsified;
        if (trail.isTrue(other)) {
            return other;
        }
        int end = clauses.end(clause);
        int cell = start + 2;
        while (cell < end && trail.isFalse(Bare.get(cells, cell))) {
            cell++;
        }
        if (cell == end) {
            return other;
        }
        int literal = Bare.get(cells, cell);
        if (trail.isTrue(literal)) {
            return literal;
        }
        Bare.set(cells, start, other);
        Bare.set(cells, start + 1, literal);
        Bare.set(cells, cell, falsified);
        append(literal, clause, other);
        return falsified;
    }

    private void append(int literal, int clause, int hope) {
        int slot = trail.slot(literal);
        int size = Bare.get(sizes, slot);
        int[] list = listAt(slot);
        if (size + PAIR > list.length) {
            list = Arrays.copyOf(list, Sizes.checked(2 * size + FIRST_ROOM));
            setList(slot, list);
        }
        Bare.set(list, size, clause);
        Bare.set(list, size + 1, hope);
        Bare.set(sizes, slot, size + PAIR);
    }

    private void drop(int literal, int clause) {
        int slot = trail.slot(literal);
        int[] list = listAt(slot);
        int last = Bare.get(sizes, slot) - PAIR;
        int place = last;
        while (Bare.get(list, place) != clause) {
            place -= PAIR;
        }
        Bare.set(list, place, Bare.get(list, last));
        Bare.set(list, place + 1, Bare.get(list, last + 1));
        Bare.set(sizes, slot, last);
    }

    @SuppressWarnings("index:array.access") // Each slot has a list.
    private int[] listAt(int slot) {
        return lists[slot];
    }

    @SuppressWarnings("index:array.access") // Each slot has a list.
    private void setList(int slot, int[] list) {
        lists[slot] = list;
    }
}
