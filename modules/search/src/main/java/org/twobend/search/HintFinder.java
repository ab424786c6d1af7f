package org.twobend.search;

import static org.twobend.graph.Topology.NONE;

import java.util.BitSet;
import java.util.Optional;
import org.checkerframework.checker.index.qual.NonNegative;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Sizes;
import org.twobend.search.sat.Trail;

/**
 * Finds the clauses by which unit propagation shows a clause, and makes them part of the core.
 *
 * <p>A literal that holds without assumptions is <i>fixed</i>. It becomes a lemma of its own, numbered after the log's
 * clauses by its variable, so that its reasons are spelt out only once.
 */
final class HintFinder {
    private final ClauseLog log;
    private final Propagator propagator;
    private final Trail trail;
    private final BitSet neededUnits = new BitSet();

    /** By variable, the last walk that met it. */
    private final Ints metBy;

    private int walk;
    private Ints newlyUsed = new Ints();

    HintFinder(ClauseLog log, Propagator propagator, int variables) {
        this.log = log;
        this.propagator = propagator;
        trail = propagator.trail;
        metBy = new Ints(variables + 1);
    }

    /** The id of the lemma that states a fixed literal. */
    int unitOf(int literal) {
        return log.clauseCount() + variable(literal);
    }

    boolean isUnitNeeded(int literal) {
        return neededUnits.get(variable(literal));
    }

    /** The clauses that have joined the core since the last call. */
    Ints takeNewlyUsed() {
        Ints used = newlyUsed;
        newlyUsed = new Ints();
        return used;
    }

    /** The hints that lead to a conflict once the literals are false, if any do. */
    Optional<Ints> find(Ints literals) {
        int fixedCount = trail.size();
        trail.openLevel();
        for (int literal : literals.toArray()) {
            if (trail.isTrue(literal)) {
                propagator.undo(fixedCount);
                // It is fixed, or else the clause has both signs of it.
                return Optional.of(trail.isTrue(literal) ? Ints.of(useUnit(literal)) : new Ints());
            } else if (trail.isOpen(literal)) {
                trail.assign(-literal, Trail.NO_REASON);
            }
        }
        int conflict = propagator.propagate();
        Optional<Ints> hints = conflict == NONE ? Optional.empty() : Optional.of(explain(literals, conflict));
        propagator.undo(fixedCount);
        return hints;
    }

    /** Walks the trail back from a clause that is false once the literals are, as far as the fixed ones. */
    Ints explain(Ints literals, int conflict) {
        walk++;
        for (int literal : literals.toArray()) {
            metBy.set(variable(literal), walk);
        }
        Ints units = new Ints();
        Ints hints = Ints.of(conflict);
        meet(conflict, units);
        for (int place = trail.size() - 1; place >= trail.sizeUpTo(0); place--) {
            int literal = trail.get(place);
            if (metBy.get(variable(literal)) == walk && propagator.reason(literal) != NONE) {
                hints.add(propagator.reason(literal));
                meet(hints.last(), units);
            }
        }
        for (int literal : units.toArray()) {
            hints.add(useUnit(literal));
        }
        hints.reverse();
        return hints;
    }

    private void meet(int clause, Ints units) {
        for (int index = 0, size = log.size(clause); index < size; index++) {
            int literal = log.literal(clause, index);
            if (metBy.get(variable(literal)) != walk && trail.levelOf(literal) == 0) {
                units.add(literal);
            }
            metBy.set(variable(literal), walk);
        }
        if (!propagator.isCore(clause)) {
            propagator.addToCore(clause);
            newlyUsed.add(clause);
        }
    }

    private int useUnit(int literal) {
        neededUnits.set(variable(literal));
        return unitOf(literal);
    }

    private static @NonNegative int variable(int literal) {
        return Sizes.checked(Math.abs(literal));
    }
}
