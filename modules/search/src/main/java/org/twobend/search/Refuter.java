package org.twobend.search;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.embedding.PlaneGraph;
import org.twobend.search.Solver.Answer;

/**
 * The second thread's work on one block. It shares its work between an exact search on the whole block, and finding and
 * refuting {@link Suspects}. Work is counted in steps of the local search, so the turns depend on the seed alone.
 */
final class Refuter {
    private static final int CONFLICTS_PER_TURN = 2_000;
    private static final int FEWEST_EDGES_TO_SHRINK = 30;

    /** A larger suspect may well be one that the local search only overlooked, so it is given up after a while. */
    private static final int MOST_EDGES_TO_INSIST = 100;

    // About what the local search does in the same time.
    private static final long STEPS_PER_CONFLICT_AND_EDGE = 10;

    /** The local search may do a few times this work, so that it seldom waits. */
    private static final long CREDIT_PER_STEP = 3;

    // Past the hopeful steps the local search seldom succeeds, so it leaves the processor to the solver.
    private static final long FEWEST_HOPEFUL_STEPS_PER_CUBED_CHAIN = 20;
    private static final double CHAINS_PER_UNIT_OF_SIZE = 10;
    private static final long LATER_SLOWDOWN = 24;

    private final Subgraph block;
    private final long chainCount;
    private final long room;
    private final Suspects suspects;
    private final AtomicLong workOnSuspects = new AtomicLong();
    private final AtomicLong workOnBlock = new AtomicLong();
    private Subgraph suspect;
    private @Nullable ExactSearch onSuspect;
    private @Nullable ExactSearch onBlock;
    private volatile boolean solvesBlock;
    private boolean wantsSuspect;
    private long giveUpAt;
    private volatile @Nullable PlaneGraph planarization;

    /** An exact search is given up once its log has more literals than the room. */
    Refuter(Subgraph block, long seed, long room) {
        this.block = block;
        this.room = room;
        chainCount = Chains.of(block, block.drawingClass()).edgeCount();
        solvesBlock = fits(block);
        suspects = new Suspects(block, seed, workOnSuspects::addAndGet);
        suspect = block;
        wantsSuspect = block.edgeCount() >= FEWEST_EDGES_TO_SHRINK;
    }

    /** How many steps the work begun so far allows the local search. It is final once there is a planarization. */
    long credit() {
        long full = CREDIT_PER_STEP * (workOnSuspects.get() + workOnBlock.get());
        long hopeful = solvesBlock ? Math.min(full, hopefulSteps()) : full;
        return hopeful + (full - hopeful) / LATER_SLOWDOWN;
    }

    /** They rise steeply once a block is so large that the solver has little hope itself. */
    private long hopefulSteps() {
        double size = chainCount / CHAINS_PER_UNIT_OF_SIZE;
        double perCubedChain = Math.max(FEWEST_HOPEFUL_STEPS_PER_CUBED_CHAIN, size * size);
        return (long) (perCubedChain * chainCount * chainCount * chainCount);
    }

    /** The block's planarization in its class, if the exact search came upon one. */
    Optional<PlaneGraph> planarization() {
        return Optional.ofNullable(planarization);
    }

    /** Works a little, and returns an obstacle if that finds one in the block. */
    Optional<Obstacle> takeTurn() throws InterruptedException {
        boolean blockIsDue = solvesBlock && workOnBlock.get() < workOnSuspects.get();
        if (blockIsDue || !(wantsSuspect || isWorthTrying(suspect))) {
            return solveBlock();
        }
        if (!wantsSuspect) {
            return solveSuspect();
        }
        onSuspect = null;
        suspect = suspects.next();
        giveUpAt = 2 * workOnSuspects.get();
        wantsSuspect = suspect.edgeCount() > MOST_EDGES_TO_INSIST && !isWorthTrying(suspect);
        return wantsSuspect || !isWorthTrying(suspect) ? Optional.empty() : solveSuspect();
    }

    private static boolean fits(Subgraph subgraph) {
        return subgraph.edgeCount() <= ExactSearch.MOST_EDGES;
    }

    /** A suspect is only just not 1-planar, so unless it is much smaller it is harder to refute than the block. */
    private boolean isWorthTrying(Subgraph part) {
        return fits(part) && (!solvesBlock || 3 * part.edgeCount() <= 2 * block.edgeCount());
    }

    private static long workOfTurn(ExactSearch search) {
        return STEPS_PER_CONFLICT_AND_EDGE * CONFLICTS_PER_TURN * search.edgeCount();
    }

    private Optional<Obstacle> solveBlock() throws InterruptedException {
        ExactSearch search = onBlock == null ? new ExactSearch(block) : onBlock;
        onBlock = search;
        workOnBlock.addAndGet(workOfTurn(search));
        Answer answer = search.advance(CONFLICTS_PER_TURN);
        if (answer == Answer.SATISFIABLE) {
            planarization = search.planarization();
        } else if (search.loggedLiterals() > room) {
            solvesBlock = false;
            onBlock = null;
            wantsSuspect = true;
        }
        return answer == Answer.UNSATISFIABLE ? Optional.of(search.obstacle()) : Optional.empty();
    }

    private Optional<Obstacle> solveSuspect() throws InterruptedException {
        ExactSearch search = onSuspect == null ? new ExactSearch(suspect) : onSuspect;
        onSuspect = search;
        boolean overdue = workOnSuspects.addAndGet(workOfTurn(search)) > giveUpAt;
        Answer answer = search.advance(CONFLICTS_PER_TURN);
        boolean hopeless = search.loggedLiterals() > room || (overdue && suspect.edgeCount() > MOST_EDGES_TO_INSIST);
        wantsSuspect = answer == Answer.SATISFIABLE || hopeless;
        return answer == Answer.UNSATISFIABLE ? Optional.of(search.obstacle()) : Optional.empty();
    }
}
