package org.twobend.search;

import static org.twobend.graph.Topology.NONE;

import java.util.Optional;
import java.util.stream.IntStream;
import org.twobend.graph.collect.Ints;

/**
 * Turns a log into a {@link Proof}. It replays the log up to the first conflict, and then goes back and finds the hints
 * of just those lemmas that the conflict depends on.
 */
final class Trimmer {
    private final Formula formula;
    private final ClauseLog log;
    private final Propagator propagator;
    private final HintFinder finder;
    private final Proof proof;

    /** By step, the size of the trail before it. */
    private final Ints trailBefore = new Ints();

    private Trimmer(Formula formula) {
        this.formula = formula;
        log = formula.log;
        propagator = new Propagator(log, formula.variableCount());
        finder = new HintFinder(log, propagator, formula.variableCount());
        proof = new Proof(log.clauseCount() + formula.variableCount() + 1);
    }

    /** @throws NoProof if the log is none */
    static Proof trim(Formula formula) throws InterruptedException {
        Trimmer trimmer = new Trimmer(formula);
        trimmer.goBack(trimmer.replay());
        return trimmer.proof;
    }

    /** Returns the first clause that becomes false. */
    private int replay() throws InterruptedException {
        for (int step = 0; step < log.stepCount(); step++) {
            Clock.checkInterrupt();
            trailBefore.add(propagator.trail.size());
            if (log.isDeletion(step)) {
                propagator.unwatch(log.clauseAt(step));
                continue;
            }
            int conflict = propagator.add(log.clauseAt(step));
            if (conflict != NONE) {
                return conflict;
            }
        }
        throw new NoProof("the proof ends before it reaches a contradiction");
    }

    private void goBack(int conflict) throws InterruptedException {
        keep(log.clauseCount(), new Ints(), finder.explain(new Ints(), conflict), false);
        for (int step = trailBefore.size() - 1; step >= 0; step--) {
            Clock.checkInterrupt();
            int clause = log.clauseAt(step);
            if (log.isDeletion(step)) {
                propagator.watch(clause);
                continue;
            }
            unfix(trailBefore.get(step));
            propagator.unwatch(clause);
            if (propagator.isCore(clause) && log.isAxiom(clause)) {
                proof.prependAxiom(clause, log.recipe(clause));
            } else if (propagator.isCore(clause)) {
                confirm(clause);
            }
        }
    }

    private void unfix(int trailSize) {
        for (int place = propagator.trail.size() - 1; place >= trailSize; place--) {
            int literal = propagator.trail.get(place);
            if (finder.isUnitNeeded(literal)) {
                Ints unit = Ints.of(literal);
                Ints hints = finder.explain(unit, propagator.reason(literal));
                keep(finder.unitOf(literal), unit, hints, false);
            }
        }
        propagator.undo(trailSize);
    }

    private void confirm(int lemma) {
        Ints literals = log.literalsAsGiven(lemma);
        Optional<Ints> hints = finder.find(literals);
        keep(lemma, literals, hints.isPresent() ? hints.get() : resolve(lemma, literals), hints.isEmpty());
    }

    /**
     * The hints of a RAT step: each held clause with the negation of the lemma's first literal, as the complement of its
     * number, and then the hints of its resolvent. The earlier clauses of the core are just those that are held here.
     */
    private Ints resolve(int lemma, Ints literals) {
        if (literals.isEmpty() || propagator.trail.isFalse(literals.get(0))) {
            throw doesNotFollow(lemma);
        }
        Ints hints = new Ints();
        for (int clause = 0; clause < lemma; clause++) {
            if (propagator.isCore(clause) && log.contains(clause, -literals.get(0))) {
                hints.add(~clause);
                Ints own = finder.find(resolvent(literals, clause)).orElseThrow(() -> doesNotFollow(lemma));
                IntStream.of(own.toArray()).forEach(hints::add);
            }
        }
        return hints;
    }

    private Ints resolvent(Ints literals, int clause) {
        Ints resolvent = literals.copy();
        for (int literal : log.literalsOf(clause).toArray()) {
            if (literal != -literals.get(0)) {
                resolvent.add(literal);
            }
        }
        return resolvent;
    }

    private NoProof doesNotFollow(int lemma) {
        return new NoProof("lemma " + (lemma + 1 - log.axiomCount()) + " does not follow from the clauses before it");
    }

    /** On the way back, a clause's first use is its last in the proof. */
    private void keep(int id, Ints literals, Ints hints, boolean isRat) {
        Ints names = new Ints();
        for (int literal : literals.toArray()) {
            names.add(formula.name(literal));
        }
        proof.prependLemma(new Proof.Lemma(id, isRat, names, hints, finder.takeNewlyUsed()));
    }
}
