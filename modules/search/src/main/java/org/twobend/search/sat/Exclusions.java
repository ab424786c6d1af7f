package org.twobend.search.sat;

import org.twobend.graph.collect.Ints;

/** Tells the witness the clauses by which groups had a part in a conflict. */
final class Exclusions {
    private final Trail trail;
    private final Groups groups;
    private final Witness witness;

    /** How much of level 0 has been told. The analysis passes over it, but a replay needs its reasons. */
    private int told;

    Exclusions(Trail trail, Groups groups, Witness witness) {
        this.trail = trail;
        this.groups = groups;
        this.witness = witness;
    }

    /** The trail must be as it was at the conflict. */
    void tell(int conflict, Row variables) {
        for (; told < trail.sizeUpTo(0); told++) {
            tellReasonOf(Math.abs(trail.get(told)));
        }
        for (int index = 0; index < variables.size(); index++) {
            tellReasonOf(variables.get(index));
        }
        if (Propagation.isGroup(conflict)) {
            witness.excluded(~conflict, groups.winners(~conflict).toInts());
        }
    }

    private void tellReasonOf(int variable) {
        int reason = trail.reasonOf(variable);
        if (Propagation.isGroup(reason)) {
            Ints clause = groups.winners(~reason).toInts();
            clause.add(-variable);
            witness.excluded(~reason, clause);
        }
    }
}
