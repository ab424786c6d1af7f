package org.twobend.search;

import org.twobend.embedding.PlaneGraph;
import org.twobend.search.Solver.Answer;

/**
 * Decides whether a small subgraph has a drawing in its class. The SAT solver proposes which edges cross, and the
 * planarity test accepts the proposal, or rules it out with one more clause.
 *
 * <p>For 1-planarity it starts on the {@linkplain SmallGraph#smoothed smoothed} block, which is refuted several times
 * sooner. A solution there is no proposal: it leaves out the order of a path's crossings, and those of adjacent paths. So
 * then it starts again on the block itself.
 */
final class ExactSearch {
    /** The formula grows with the square of the edges, to half a million clauses here. */
    static final int MOST_EDGES = 250;

    private static final int CONFLICTS_PER_FAILED_PROPOSAL = 100;

    private final Subgraph subgraph;
    private CrossingVariables variables;
    private Solver solver;

    /** For 1-planarity, a subgraph with vertices of degree 2 must be a non-planar block. */
    ExactSearch(Subgraph subgraph) throws InterruptedException {
        this(
                subgraph,
                subgraph.drawingClass() == DrawingClass.ONE_PLANAR
                        ? SmallGraph.smoothed(subgraph)
                        : SmallGraph.of(subgraph));
    }

    ExactSearch(Subgraph subgraph, SmallGraph start) throws InterruptedException {
        this.subgraph = subgraph;
        variables = CrossingClauses.withGroups(start, subgraph.drawingClass());
        solver = new Solver(variables.formula);
    }

    /** Goes on for about so many conflicts. SATISFIABLE means that there is a drawing, and UNSATISFIABLE means not. */
    Answer advance(long conflicts) throws InterruptedException {
        for (long until = solver.conflicts() + conflicts;
                solver.conflicts() < until;
                until -= CONFLICTS_PER_FAILED_PROPOSAL) {
            Answer answer = solver.solve(until);
            if (answer != Answer.SATISFIABLE) {
                return answer;
            }
            if (variables.graph.hasVias()) {
                variables = CrossingClauses.withGroups(SmallGraph.of(subgraph), subgraph.drawingClass());
                solver = new Solver(variables.formula);
                return Answer.OPEN;
            }
            Proposal proposal = Proposal.of(variables, solver::isTrue);
            if (proposal.isPlanar()) {
                return answer;
            }
            proposal.ruleOut();
        }
        return Answer.OPEN;
    }

    /** The edges that the formula speaks of at present. A conflict costs about in proportion. */
    int edgeCount() {
        return variables.graph.edgeCount();
    }

    /** The literals in the log. They grow for as long as the search runs. */
    int loggedLiterals() {
        return variables.formula.log.literalCount();
    }

    /** The planarization of the subgraph, after SATISFIABLE. */
    PlaneGraph planarization() {
        return Proposal.of(variables, solver::isTrue).planarization();
    }

    /** The subgraph as an obstacle, after UNSATISFIABLE. It does not hold on to the solver. */
    Obstacle obstacle() {
        return Obstacle.bySearch(subgraph, variables);
    }
}
