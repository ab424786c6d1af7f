package org.twobend.generate;

import static org.twobend.graph.collect.Darts.forward;

import org.twobend.embedding.Planarization;
import org.twobend.graph.Refusal;
import org.twobend.graph.collect.Ints;

/** Random embeddings that take more parameters than a {@link Family} does. */
public final class RandomEmbeddings {
    private RandomEmbeddings() {}

    /** A graph of any connectivity on at least 3 vertices, in which no edge is crossed over {@code k} ≥ 1 times. */
    public static Planarization kPlane(int vertices, int k, long seed) {
        Dice dice = new Dice(seed);
        PlanarizationMap map = new PlanarizationMap();
        Loose.kPlane(map, Math.max(3, vertices), k, dice);
        return Numbering.shuffled(map, dice);
    }

    /** A triangulation with so many kites: a 1-plane graph with 3n − 6 + c edges, which needs all its c crossings. */
    public static Planarization withCrossings(int vertices, int crossings, long seed) {
        return withCrossings(vertices, 3 * vertices - 6 + crossings, crossings, seed);
    }

    /**
     * A triangulation with so many kites that has lost random uncrossed edges, until so many edges are left.
     *
     * @throws Refusal if the kites or the edges do not fit; n/2 kites do, but for the smallest n
     */
    public static Planarization withCrossings(int vertices, int edges, int crossings, long seed) {
        int surplus = 3 * vertices - 6 + crossings - edges;
        Dice dice = new Dice(seed);
        PlanarizationMap map = new PlanarizationMap();
        Triangulations.grow(map, vertices, 3, dice);
        if (vertices < 3
                || surplus < 0
                || edges < 2 * crossings
                || Triangulations.addKites(CrossingRule.ANY, map, 0, crossings, dice) != crossings) {
            throw new Refusal("found no room for " + edges + " edges with " + crossings + " crossings on " + vertices
                    + " vertices");
        }
        for (Ints pieces = dice.shuffled(0, map.edgeCount()); surplus > 0; ) {
            int dart = forward(pieces.pop());
            if (map.isUncrossed(dart)) {
                map.detachEdge(dart);
                surplus--;
            }
        }
        return Numbering.shuffled(map, dice);
    }
}
