package org.twobend.search.sat;

import static org.twobend.graph.Topology.NONE;
import static org.twobend.search.sat.Trail.NO_REASON;

/**
 * The solver's unit propagation. A <i>reason</i> is a clause, or the complement of a group's number. Short ones go first:
 * groups and clauses with two literals, then longer clauses.
 */
final class Propagation {
    private final Clauses clauses;
    private final Groups groups;
    private final Watches binaries;
    private final Watches longer;
    private final Row explanation;

    Propagation(int variableCount, Trail trail, Clauses clauses, Groups groups) {
        this.clauses = clauses;
        this.groups = groups;
        binaries = new Watches(trail, clauses);
        longer = new Watches(trail, clauses);
        explanation = new Row(variableCount);
    }

    static boolean isClause(int reason) {
        return reason >= 0;
    }

    static boolean isGroup(int reason) {
        return reason < 0 && reason != NO_REASON;
    }

    void watch(int clause) {
        Watches watches = clauses.size(clause) == 2 ? binaries : longer;
        watches.add(clause);
    }

    /** Watches all clauses anew, at level 0, after they have moved. */
    void watchAll() {
        binaries.clear();
        longer.clear();
        for (int clause = 0; clause < clauses.end(); clause = clauses.end(clause)) {
            watch(clause);
        }
    }

    /** To be called when the trail has become shorter. */
    void rewind() {
        binaries.rewind();
        longer.rewind();
    }

    /** The false literals of a reason, and for a clause the true one too. They are valid until the next call. */
    Row explain(int reason) {
        if (!isClause(reason)) {
            return groups.winners(~reason);
        }
        explanation.truncate(0);
        for (int index = 0; index < clauses.size(reason); index++) {
            explanation.add(clauses.literal(reason, index));
        }
        return explanation;
    }

    /** Draws all consequences. Returns the reason of a conflict, or NO_REASON. */
    int propagate() {
        while (longer.isBehind()) {
            boolean shortOnesAreDue = binaries.isBehind();
            if (shortOnesAreDue && binaries.next() > 0) {
                int group = groups.visit(binaries.next());
                if (group != NONE) {
                    return ~group;
                }
            }
            Watches due = shortOnesAreDue ? binaries : longer;
            int clause = due.advance();
            if (clause != NONE) {
                return clause;
            }
        }
        return NO_REASON;
    }
}
