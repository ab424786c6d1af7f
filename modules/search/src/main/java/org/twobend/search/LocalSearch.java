package org.twobend.search;

import static org.twobend.graph.Topology.NONE;

import java.util.SplittableRandom;
import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.embedding.PlaneGraph;
import org.twobend.graph.Topology;
import org.twobend.graph.collect.Indices;

/**
 * Looks for an embedding of a non-planar block in a class. It keeps a subgraph so drawn, and each move forces a missing
 * edge in and throws out the cheapest edges in its way. An edge's price rises when it is missing, and decays.
 *
 * <p>What it does depends on the seed alone, not on how its steps are cut into calls.
 */
final class LocalSearch {
    private static final double REROUTED_SHARE = 0.3;
    private static final int REPAIRS_PER_NEW_EDGE = 4;
    private static final int SHORTEST_RUN_PER_EDGE = 25;
    private static final int DARTS_COPIED_PER_STEP = 16;

    final Router router;
    private final SplittableRandom random;

    /** The edges that this run has not tried yet; the last comes next. */
    private Indices<@IndexFor("this.router.map.graph.edges") Integer> untried = new Indices<>();

    private final Indices<@IndexFor("this.router.map.graph.edges") Integer> missing = new Indices<>();

    /** The map as it was before the last try to save a crossing. */
    private final PartialPlanarization before;

    private int fewestMissing;
    private int crossingLimit = Integer.MAX_VALUE;
    private long moves;
    private long copySteps;
    private int repairsLeft;
    private long restartAt;
    private final Luby runLengths = new Luby();

    LocalSearch(Topology block, long seed, DrawingClass wanted) {
        Chains chains = Chains.of(block, wanted);
        random = new SplittableRandom(seed);
        router = new Router(chains, wanted, random);
        before = new PartialPlanarization(chains);
        fewestMissing = chains.edgeCount();
    }

    long steps() {
        return router.steps() + copySteps;
    }

    /** How many of the block's edges the best 1-plane subgraph so far leaves out: one of each missing chain. */
    int fewestMissing() {
        return fewestMissing;
    }

    /** The number of chains. */
    int edgeCount() {
        return router.map.graph.edgeCount();
    }

    int crossingCount() {
        return router.map.crossingCount();
    }

    /** The planarization of the block, once no edge is missing. */
    PlaneGraph planarization() {
        return Unsmoothing.planarize(router.map);
    }

    /** Goes on until no edge is missing, which it reports, or until its clock shows so many steps. */
    boolean runUntil(long steps) {
        while (fewestMissing > 0 && steps() < steps) {
            if (moves >= restartAt) {
                restart();
            }
            advance();
        }
        return fewestMissing == 0;
    }

    /** Lets every edge be crossed at will from now on, so that each {@link #advance} draws one edge more. */
    void liftCapacities() {
        router.liftCapacities();
    }

    /** Tries a new edge or makes a move. */
    void advance() {
        if (!untried.isEmpty() && (missing.isEmpty() || repairsLeft-- == 0)) {
            repairsLeft = REPAIRS_PER_NEW_EDGE;
            draw(untried.pop());
        } else {
            move();
        }
        fewestMissing = Math.min(fewestMissing, untried.size() + missing.size());
    }

    /** Draws a crossed edge anew along a shortest route, where that is sure to throw out no other. */
    void shorten(@IndexFor("this.router.map.graph.edges") int edge) {
        if (router.map.load(edge) == 1 || router.capacity(edge) == Integer.MAX_VALUE) {
            reroute(edge);
        }
    }

    private void reroute(@IndexFor("this.router.map.graph.edges") int edge) {
        if (router.map.isDrawn(edge)) {
            int load = router.map.load(edge);
            router.map.erase(edge);
            draw(edge, load);
        }
    }

    /** Erases a crossed edge, and makes some moves towards a whole embedding with fewer crossings. Undoes a failure. */
    boolean saveCrossing(@IndexFor("this.router.map.graph.edges") int edge, int moveLimit) {
        before.copyFrom(router.map);
        copySteps += router.map.dartCount() / DARTS_COPIED_PER_STEP;
        crossingLimit = crossingCount() - 1;
        router.map.erase(edge);
        missing.add(edge);
        for (int count = 0; count < moveLimit && !missing.isEmpty(); count++) {
            move();
        }
        crossingLimit = Integer.MAX_VALUE;
        if (!missing.isEmpty()) {
            missing.truncate(0);
            router.map.copyFrom(before);
        }
        return crossingCount() < before.crossingCount();
    }

    private void move() {
        int index = random.nextInt(missing.size());
        int edge = missing.get(index);
        missing.set(index, missing.last());
        missing.pop();
        router.raisePrice(edge);
        draw(edge);
        if (random.nextDouble() < REROUTED_SHARE) {
            reroute(router.map.graph.edges.check(random.nextInt(edgeCount())));
        }
        if (++moves % edgeCount() == 0) {
            router.decayPrices();
        }
    }

    private void draw(@IndexFor("this.router.map.graph.edges") int edge) {
        draw(edge, Math.min(router.capacity(edge), crossingLimit - crossingCount()));
    }

    private void draw(@IndexFor("this.router.map.graph.edges") int edge, int allowance) {
        Indices<@IndexFor("this.router.map.graph.edges") Integer> erased = router.draw(edge, allowance);
        while (!erased.isEmpty()) {
            missing.add(erased.pop());
        }
    }

    private void restart() {
        restartAt = moves + runLengths.next() * SHORTEST_RUN_PER_EDGE * edgeCount();
        router.startOver();
        missing.truncate(0);
        untried = growthOrder(
                router.map.graph, router.map.graph.vertices.check(random.nextInt(router.map.graph.vertexCount())));
        untried.reverse();
    }

    /**
     * Grows breadth first from a vertex, but takes vertices with two placed neighbours before the others. They close
     * faces, so the drawn part stays rigid and is seldom built in mirror image.
     */
    private static Indices<@IndexFor("#1.edges") Integer> growthOrder(
            Topology graph, @IndexFor("#1.vertices") int root) {
        Indices<@IndexFor("graph.edges") Integer> order = new Indices<>();
        boolean[] placed = new boolean[graph.vertices.size()];
        int[] placedNeighbours = new int[graph.vertices.size()];
        Indices<@IndexFor("graph.vertices") Integer> loose = new Indices<>();
        Indices<@IndexFor("graph.vertices") Integer> held = new Indices<>();
        loose.add(root);
        for (int nextLoose = 0, nextHeld = 0; nextLoose < loose.size(); ) {
            int vertex = nextHeld < held.size() ? held.get(nextHeld++) : loose.get(nextLoose++);
            if (placed[vertex]) {
                continue;
            }
            placed[vertex] = true;
            for (int dart = graph.firstDart(vertex); dart != NONE; dart = graph.nextOrNone(dart)) {
                int head = graph.head(dart);
                if (placed[head]) {
                    order.add(graph.edge(dart));
                } else if (++placedNeighbours[head] == 1) {
                    loose.add(head);
                } else {
                    held.add(head);
                }
            }
        }
        return order;
    }
}
