package org.twobend.search.sat;

import static org.twobend.search.sat.Trail.NO_REASON;

/** Learns a clause from a conflict: the cut at the first unique implication point, less the literals that others imply. */
final class Analysis {
    /** A clause whose literals lie on few levels tends to be useful for good (Audemard and Simon). */
    static final int MOST_LEVELS_OF_GLUE = 3;

    private final Trail trail;
    private final Forgetting forgetting;
    private final Propagation propagation;
    private final VariableOrder order;

    /** The variables whose values follow once the learnt clause is false, or that were resolved away. */
    private final Marks seen;

    /** The levels of the clause at hand. */
    private final Marks levels;

    private final Row learnt;
    private final Row pending;

    Analysis(int variableCount, Trail trail, Forgetting forgetting, Propagation propagation, VariableOrder order) {
        this.trail = trail;
        this.forgetting = forgetting;
        this.propagation = propagation;
        this.order = order;
        seen = new Marks(variableCount + 1);
        levels = new Marks(variableCount + 1);
        learnt = new Row(variableCount);
        pending = new Row(variableCount);
    }

    /** The clause, valid until the next call. Its first literal is of the present level, and its second of the next highest. */
    Row learn(int conflict) {
        seen.keepFirst(0);
        learnt.truncate(0);
        learnt.add(0);
        learnt.set(0, -resolve(conflict));
        markLevels(learnt);
        minimize();
        putHighestSecond();
        return learnt;
    }

    /** The variables whose reasons that clause may rest on. */
    Row involved() {
        return seen.members;
    }

    int countLevels(Row clause) {
        markLevels(clause);
        return levels.size();
    }

    /** Resolves backwards until only one literal of the present level is left, and returns that as the trail has it. */
    private int resolve(int conflict) {
        int open = take(conflict);
        for (int place = trail.size() - 1; ; place--) {
            int literal = trail.get(place);
            if (seen.has(Math.abs(literal))) {
                if (--open == 0) {
                    return literal;
                }
                open += take(trail.reasonOf(literal));
            }
        }
    }

    /** Learns the new literals of earlier levels, and counts those of the present one. */
    private int take(int reason) {
        Row clause = propagation.explain(reason);
        noteUse(reason, clause);
        int present = 0;
        for (int index = 0; index < clause.size(); index++) {
            int literal = clause.get(index);
            if (trail.levelOf(literal) > 0 && seen.add(Math.abs(literal))) {
                order.bump(Math.abs(literal));
                if (trail.levelOf(literal) == trail.level()) {
                    present++;
                } else {
                    learnt.add(literal);
                }
            }
        }
        return present;
    }

    private void noteUse(int reason, Row clause) {
        if (Propagation.isClause(reason) && forgetting.mayGo(reason)) {
            forgetting.noteUse(reason);
            // A reason has no literal by itself on a level, as a new clause has.
            if (countLevels(clause) < MOST_LEVELS_OF_GLUE) {
                forgetting.keepForever(reason);
            }
        }
    }

    private void markLevels(Row clause) {
        levels.keepFirst(0);
        for (int index = 0; index < clause.size(); index++) {
            levels.add(trail.levelOf(clause.get(index)));
        }
    }

    private void minimize() {
        int kept = 1;
        for (int index = 1; index < learnt.size(); index++) {
            if (!isImplied(learnt.get(index))) {
                learnt.set(kept++, learnt.get(index));
            }
        }
        learnt.truncate(kept);
    }

    private void putHighestSecond() {
        for (int index = 2; index < learnt.size(); index++) {
            int literal = learnt.get(index);
            if (trail.levelOf(literal) > trail.levelOf(learnt.get(1))) {
                learnt.set(index, learnt.get(1));
                learnt.set(1, literal);
            }
        }
    }

    /** Whether all reasons behind a literal end in other literals of the learnt clause. */
    private boolean isImplied(int literal) {
        int seenBefore = seen.size();
        pending.truncate(0);
        pending.add(literal);
        while (!pending.isEmpty()) {
            if (!expand(pending.pop())) {
                seen.keepFirst(seenBefore);
                return false;
            }
        }
        return true;
    }

    private boolean expand(int literal) {
        if (trail.reasonOf(literal) == NO_REASON) {
            return false;
        }
        Row reason = propagation.explain(trail.reasonOf(literal));
        for (int index = 0; index < reason.size(); index++) {
            int cause = reason.get(index);
            if (trail.levelOf(cause) > 0 && seen.add(Math.abs(cause))) {
                // The decision of any other level would be met sooner or later.
                if (!levels.has(trail.levelOf(cause))) {
                    return false;
                }
                pending.add(cause);
            }
        }
        return true;
    }
}
