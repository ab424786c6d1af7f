package org.twobend.generate;

import java.util.Optional;
import org.twobend.embedding.Planarization;
import org.twobend.graph.Blocks;
import org.twobend.graph.Graph;

/**
 * What is asked of graphs, whatever their family.
 *
 * @param maxDegree at least {@link #LEAST_DEGREE}
 * @param biconnected whether only biconnected graphs will do
 */
public record Bounds(int maxVertices, int maxDegree, CrossingRule crossings, boolean biconnected) {
    public static final int LEAST_DEGREE = 2;
    public static final int UNBOUNDED = Integer.MAX_VALUE;
    public static final Bounds ANY = new Bounds(UNBOUNDED, UNBOUNDED, CrossingRule.ANY, false);

    public Bounds withMaxVertices(int most) {
        return new Bounds(most, maxDegree, crossings, biconnected);
    }

    public Bounds withBiconnected(boolean only) {
        return new Bounds(maxVertices, maxDegree, crossings, only);
    }

    public boolean admit(Planarization embedding) {
        Graph graph = embedding.graph();
        return graph.vertexCount() <= maxVertices
                && graph.maxDegree() <= maxDegree
                && crossings.holdsIn(embedding)
                && (!biconnected || Blocks.of(graph).isBiconnected());
    }

    /** One try for a graph within these bounds, of the size that {@link Family#generate} would give. */
    public Optional<Planarization> generate(Family family, int vertices, long seed) {
        int size = family.sizeAtLeast(vertices);
        return size > maxVertices
                ? Optional.empty()
                : family.attempt(size, maxDegree, new Dice(seed)).filter(this::admit);
    }
}
