package org.twobend.search.sat;

import static org.twobend.graph.Topology.NONE;

import java.util.Arrays;

/**
 * Unit propagation over some clauses, whose first two literals are watched. Most of the time of a search and of its replay
 * is spent here, so the arrays are bare.
 */
public final class Watches {
    private static final int FIRST_ROOM = 8;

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
    @SuppressWarnings("index") // Each slot has a list, which holds pairs up to its size.
    public int advance() {
        int falsified = -trail.get(seen++);
        int slot = trail.slot(falsified);
        int[] list = lists[slot];
        int size = sizes[slot];
        int conflict = NONE;
        int kept = 0;
        for (int place = 0; place < size; place += 2) {
            int clause = list[place];
            int hope = list[place + 1];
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
            list[kept++] = clause;
            list[kept++] = hope;
        }
        sizes[slot] = kept;
        return conflict;
    }

    /** Returns a true literal; or else moves the watch to an open one and returns the falsified; or else the other watch. */
    @SuppressWarnings("index") // The cells from a watched clause's start to its end are its literals, two or more.
    private int findHope(int clause, int falsified) {
        int[] cells = clauses.cells;
        int start = Clauses.start(clause);
        int other = cells[start] + cells[start + 1] - falsified;
        if (trail.isTrue(other)) {
            return other;
        }
        int end = clauses.end(clause);
        int cell = start + 2;
        while (cell < end && trail.isFalse(cells[cell])) {
            cell++;
        }
        if (cell == end) {
            return other;
        }
        int literal = cells[cell];
        if (trail.isTrue(literal)) {
            return literal;
        }
        cells[start] = other;
        cells[start + 1] = literal;
        cells[cell] = falsified;
        append(literal, clause, other);
        return falsified;
    }

    @SuppressWarnings("index") // Each slot has a list, which has just got room for the pair.
    private void append(int literal, int clause, int hope) {
        int slot = trail.slot(literal);
        int size = sizes[slot];
        if (size + 2 > lists[slot].length) {
            lists[slot] = Arrays.copyOf(lists[slot], 2 * size + FIRST_ROOM);
        }
        lists[slot][size] = clause;
        lists[slot][size + 1] = hope;
        sizes[slot] = size + 2;
    }

    @SuppressWarnings("index") // Each slot has a list, and the lists of a clause's watches hold it.
    private void drop(int literal, int clause) {
        int slot = trail.slot(literal);
        int[] list = lists[slot];
        int last = sizes[slot] - 2;
        int place = last;
        while (list[place] != clause) {
            place -= 2;
        }
        list[place] = list[last];
        list[place + 1] = list[last + 1];
        sizes[slot] = last;
    }
}
