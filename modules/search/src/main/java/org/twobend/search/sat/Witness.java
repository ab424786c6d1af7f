package org.twobend.search.sat;

import org.twobend.graph.collect.Ints;

/** Is told all that it takes to replay a refutation by unit propagation. The lists are valid during the call only. */
public interface Witness {
    /** The clause follows from the given clauses, the learnt ones, and the exclusions told so far. */
    void learnt(Ints clause);

    void forgot(Ints clause);

    /** The solver relies on a clause that negates more variables of a group, by its number, than may be true. */
    void excluded(int group, Ints clause);
}
