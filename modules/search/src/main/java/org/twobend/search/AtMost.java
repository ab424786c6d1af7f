package org.twobend.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Sizes;

/**
 * The crossings of an edge, of which at most its capacity are true. That is a clause for each choice of one more, of which
 * a proof needs few, so a clause gets into the log only when it is <i>spelt out</i>.
 */
final class AtMost {
    final int capacity;

    private final ClauseLog log;
    private final int edge;
    private final Ints others;
    private final int[] variables;

    /** The clauses so far, by their places in the group: for all places but the last, the last ones. */
    private final Map<BitSet, BitSet> speltOut = new HashMap<>();

    /** The variables must be ascending. Each says that the edge crosses the other edge in the same place. */
    AtMost(ClauseLog log, int edge, int capacity, Ints others, Ints variables) {
        this.log = log;
        this.edge = edge;
        this.capacity = capacity;
        this.others = others;
        this.variables = variables.toArray();
    }

    Ints variables() {
        return Ints.of(variables);
    }

    /** Logs a clause that negates one variable more than the capacity, unless it is there already. */
    void spellOut(Ints clause) {
        BitSet places = new BitSet();
        for (int index = 0; index < clause.size(); index++) {
            places.set(Sizes.checked(placeOf(clause.get(index))));
        }
        int last = Sizes.checked(places.length() - 1);
        places.clear(last);
        BitSet lasts = speltOut.computeIfAbsent(places, first -> new BitSet());
        if (!lasts.get(last)) {
            lasts.set(last);
            log(clause);
        }
    }

    /** Logs all clauses of a group whose capacity is 1. */
    void spellOutPairs() {
        for (int one : variables) {
            for (int other : variables) {
                if (other < one) {
                    log(Ints.of(-one, -other));
                }
            }
        }
    }

    private void log(Ints clause) {
        Ints numbers = Ints.of(edge);
        for (int index = 0; index < clause.size(); index++) {
            numbers.add(others.get(placeOf(clause.get(index))));
        }
        log.addAxiom(new Recipe("one", numbers.toArray()), clause);
    }

    private int placeOf(int literal) {
        return Arrays.binarySearch(variables, -literal);
    }
}
