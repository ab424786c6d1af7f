package org.twobend.search.sat;

import java.util.Arrays;
import org.twobend.graph.collect.Ints;

/** From time to time, forgets the learnt clauses that were used least recently. A clause's tag is the time of its last use. */
final class Forgetting {
    /** The last use of a clause that is never forgotten. */
    private static final int FOREVER = Integer.MAX_VALUE;

    private static final int FIRST_PERIOD = 2_000;
    private static final int PERIOD_GROWS_BY = 100;

    private final Clauses clauses;
    private final Witness witness;
    private final Ints literals = new Ints();

    /** The conflicts since clauses were last forgotten. */
    private int now;

    private int period = FIRST_PERIOD;

    Forgetting(Clauses clauses, Witness witness) {
        this.clauses = clauses;
        this.witness = witness;
    }

    int add(Ints clause, boolean forever) {
        return clauses.add(clause, forever ? FOREVER : now);
    }

    void tick() {
        now++;
    }

    void noteUse(int clause) {
        clauses.setTag(clause, Math.max(now, clauses.tag(clause)));
    }

    boolean mayGo(int clause) {
        return clauses.tag(clause) != FOREVER;
    }

    void keepForever(int clause) {
        clauses.setTag(clause, FOREVER);
    }

    boolean isDue() {
        return now >= period;
    }

    /** Forgets half of the clauses that may go. The others get new names. */
    void forgetHalf() {
        int oldestKept = medianUse();
        clauses.retain(clause -> sift(clause, oldestKept));
        now = 0;
        period += PERIOD_GROWS_BY;
    }

    /** Tells whether a clause stays, and if so dates it from the present. */
    private boolean sift(int clause, int oldestKept) {
        if (clauses.tag(clause) < oldestKept) {
            clauses.copy(clause, literals);
            witness.forgot(literals);
            return false;
        }
        if (mayGo(clause)) {
            clauses.setTag(clause, clauses.tag(clause) - now);
        }
        return true;
    }

    private int medianUse() {
        Ints uses = new Ints();
        for (int clause = 0; clause < clauses.end(); clause = clauses.end(clause)) {
            if (mayGo(clause)) {
                uses.add(clauses.tag(clause));
            }
        }
        int[] sorted = uses.toArray();
        Arrays.sort(sorted);
        return uses.isEmpty() ? FOREVER : Ints.of(sorted).get(uses.size() / 2);
    }
}
