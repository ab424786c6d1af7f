package org.twobend.search;

import static org.twobend.graph.Topology.NONE;

import java.util.BitSet;
import org.twobend.graph.collect.Sizes;
import org.twobend.search.sat.Clauses;
import org.twobend.search.sat.Trail;
import org.twobend.search.sat.Watches;

/**
 * Unit propagation over some clauses of a log, by their numbers there. It prefers the <i>core</i>, the clauses that the
 * proof needs already, which keeps the proof short (Heule, Hunt and Wetzler).
 */
final class Propagator {
    final Trail trail;

    private final ClauseLog log;
    private final Clauses clauses;
    private final Watches ofCore;
    private final Watches ofOthers;
    private final BitSet core = new BitSet();

    Propagator(ClauseLog log, int variables) {
        this.log = log;
        clauses = log.clauses;
        trail = new Trail(variables);
        ofCore = new Watches(trail, clauses);
        ofOthers = new Watches(trail, clauses);
    }

    /** The clause that made a literal true, or NONE if that was assumed. */
    int reason(int literal) {
        int reason = trail.reasonOf(literal);
        return reason == Trail.NO_REASON ? NONE : clauses.tag(reason);
    }

    /** Goes back to a shorter trail, at which propagation had come to its end. */
    void undo(int trailSize) {
        trail.truncate(trailSize);
        ofCore.rewind();
        ofOthers.rewind();
    }

    /** Takes a new clause in and propagates. Returns a clause that has become false, or NONE. */
    int add(int clause) {
        int cell = log.cellOf(clause);
        int open = 0;
        for (int index = 0; index < clauses.size(cell) && open < 2; index++) {
            if (!trail.isFalse(clauses.literal(cell, index))) {
                clauses.swap(cell, index, open++);
            }
        }
        watch(clause);
        if (open == 1 && trail.isOpen(clauses.literal(cell, 0))) {
            trail.assign(clauses.literal(cell, 0), cell);
        }
        return open == 0 ? clause : propagate();
    }

    boolean isCore(int clause) {
        return core.get(Sizes.checked(clause));
    }

    /** The clause must be watched. */
    void addToCore(int clause) {
        unwatch(clause);
        core.set(Sizes.checked(clause));
        watch(clause);
    }

    void watch(int clause) {
        if (log.size(clause) >= 2) {
            watchesOf(clause).add(log.cellOf(clause));
        }
    }

    void unwatch(int clause) {
        if (log.size(clause) >= 2) {
            watchesOf(clause).remove(log.cellOf(clause));
        }
    }

    private Watches watchesOf(int clause) {
        return isCore(clause) ? ofCore : ofOthers;
    }

    /** Returns a clause that has become false, or NONE. */
    int propagate() {
        while (ofOthers.isBehind() || ofCore.isBehind()) {
            Watches due = ofCore.isBehind() ? ofCore : ofOthers;
            int conflict = due.advance();
            if (conflict != NONE) {
                return clauses.tag(conflict);
            }
        }
        return NONE;
    }
}
