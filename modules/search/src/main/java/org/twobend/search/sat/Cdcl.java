package org.twobend.search.sat;

import static org.twobend.search.sat.Trail.NO_REASON;

import org.twobend.graph.collect.Ints;

/**
 * A SAT solver that learns clauses from conflicts, after Eén and Sörensson's MiniSat. As in DIMACS, a literal is a
 * variable's number, from 1, or its negative. No answer of it is trusted: the checker replays what its witness was told.
 *
 * <p>What it does depends on its input alone, not on how its steps are cut into calls.
 */
public final class Cdcl {
    private final Witness witness;
    private final Trail trail;
    private final Forgetting forgetting;
    private final VariableOrder order;
    private final Groups groups;
    private final Exclusions exclusions;
    private final Propagation propagation;
    private final Analysis analysis;
    private final Restarts restarts = new Restarts();

    private boolean refuted;
    private long conflicts;

    public Cdcl(int variableCount, Witness witness) {
        this.witness = witness;
        trail = new Trail(variableCount);
        order = new VariableOrder(variableCount);
        Clauses clauses = new Clauses();
        forgetting = new Forgetting(clauses, witness);
        groups = new Groups(variableCount, trail);
        exclusions = new Exclusions(trail, groups, witness);
        propagation = new Propagation(variableCount, trail, clauses, groups);
        analysis = new Analysis(variableCount, trail, forgetting, propagation, order);
    }

    /** Demands that at most so many of some distinct variables are true. Groups are numbered from 0, and come before clauses. */
    public void addGroup(Ints variables, int most) {
        groups.add(variables, most);
    }

    /** Adds a clause of distinct variables, at any time. A solution is lost. */
    public void addClause(Ints clause) {
        backTo(0);
        Ints open = new Ints();
        for (int index = 0; index < clause.size(); index++) {
            if (trail.isTrue(clause.get(index))) {
                return;
            } else if (trail.isOpen(clause.get(index))) {
                open.add(clause.get(index));
            }
        }
        if (open.isEmpty()) {
            refute(NO_REASON);
        } else if (open.size() == 1) {
            trail.assign(open.get(0), NO_REASON);
        } else {
            propagation.watch(forgetting.add(open, true));
        }
    }

    /** The conflicts met so far: the solver's clock. */
    public long conflicts() {
        return conflicts;
    }

    public boolean isRefuted() {
        return refuted;
    }

    /** A variable's value in the solution. */
    public boolean isTrue(int variable) {
        return trail.isTrue(variable);
    }

    /** Goes on to the next conflict and learns from it. Tells whether it has come to a solution instead. */
    public boolean step() {
        if (refuted) {
            return false;
        }
        int conflict = propagation.propagate();
        for (; conflict == NO_REASON; conflict = propagation.propagate()) {
            tidyUp();
            if (!decide()) {
                return true;
            }
        }
        conflicts++;
        if (trail.level() == 0) {
            refute(conflict);
        } else {
            learn(conflict);
        }
        return false;
    }

    private void refute(int conflict) {
        exclusions.tell(conflict, new Row(0));
        refuted = true;
    }

    private void tidyUp() {
        if (restarts.takeIfDue()) {
            backTo(0);
        }
        if (forgetting.isDue()) {
            // No reason of level 0 is ever read, so the clauses may move there.
            backTo(0);
            forgetting.forgetHalf();
            propagation.watchAll();
        }
    }

    /** Tells whether a variable was still open. */
    private boolean decide() {
        while (!order.isEmpty()) {
            int literal = order.poll();
            if (trail.isOpen(literal)) {
                trail.openLevel();
                trail.assign(literal, NO_REASON);
                return true;
            }
        }
        return false;
    }

    private void learn(int conflict) {
        Row cut = analysis.learn(conflict);
        int levels = analysis.countLevels(cut);
        restarts.note(levels);
        exclusions.tell(conflict, analysis.involved());
        Ints learnt = cut.toInts();
        witness.learnt(learnt);
        if (learnt.size() == 1) {
            backTo(0);
            trail.assign(learnt.get(0), NO_REASON);
        } else {
            int clause = forgetting.add(learnt, levels <= Analysis.MOST_LEVELS_OF_GLUE);
            backTo(trail.levelOf(learnt.get(1)));
            propagation.watch(clause);
            trail.assign(learnt.get(0), clause);
        }
        order.decay();
        forgetting.tick();
    }

    private void backTo(int level) {
        int kept = trail.sizeUpTo(level);
        for (int place = trail.size() - 1; place >= kept; place--) {
            order.release(trail.get(place));
        }
        trail.truncate(kept);
        propagation.rewind();
    }
}
