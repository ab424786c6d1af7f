package org.twobend.search;

import org.twobend.graph.collect.Ints;
import org.twobend.search.sat.Cdcl;
import org.twobend.search.sat.Witness;

/** Solves a formula, which may get more clauses between calls, and adds what it learns to the formula's log. */
final class Solver {
    enum Answer {
        SATISFIABLE,
        UNSATISFIABLE,
        OPEN
    }

    private final ClauseLog log;
    private final Cdcl cdcl;
    private int clausesSeen;

    private record Scribe(Formula formula) implements Witness {
        @Override
        public void learnt(Ints clause) {
            formula.log.addLemma(clause);
        }

        @Override
        public void forgot(Ints clause) {
            formula.log.delete(clause);
        }

        @Override
        public void excluded(int group, Ints clause) {
            formula.groups.get(group).spellOut(clause);
        }
    }

    Solver(Formula formula) {
        log = formula.log;
        cdcl = new Cdcl(formula.variableCount(), new Scribe(formula));
        for (AtMost group : formula.groups) {
            cdcl.addGroup(group.variables(), group.capacity);
        }
    }

    /** The conflicts met so far: the solver's clock. */
    long conflicts() {
        return cdcl.conflicts();
    }

    /** Solves until the clock shows so many conflicts. What the solver learnt is kept for the next call. */
    Answer solve(long untilConflicts) throws InterruptedException {
        for (; clausesSeen < log.clauseCount(); clausesSeen++) {
            Clock.checkInterrupt();
            cdcl.addClause(log.literalsOf(clausesSeen));
        }
        boolean solved = false;
        while (!solved && !cdcl.isRefuted() && conflicts() < untilConflicts) {
            Clock.checkInterrupt();
            solved = cdcl.step();
            clausesSeen = log.clauseCount();
        }
        if (cdcl.isRefuted()) {
            return Answer.UNSATISFIABLE;
        }
        return solved ? Answer.SATISFIABLE : Answer.OPEN;
    }

    /** A variable's value in the last solution. */
    boolean isTrue(int variable) {
        return cdcl.isTrue(variable);
    }
}
