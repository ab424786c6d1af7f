package org.twobend.verify.figures;

import java.security.MessageDigest;
import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.verify.geometry.Crossings;
import org.twobend.verify.geometry.DigestBuffer;

/**
 * The numbers in {@code embedding-sha256}. They name a vertex by its rank in the canonical edge list, so they do not
 * depend on coordinates, nor on how a certificate orders and directs its elements.
 */
public final class CanonicalEmbedding {
    private final Crossings drawn;
    private final DigestBuffer numbers;

    private CanonicalEmbedding(Crossings crossings, MessageDigest digest) {
        drawn = crossings;
        numbers = new DigestBuffer(digest);
    }

    /** Feeds a digest with the numbers, each in four bytes, the highest first. */
    public static void write(Crossings crossings, MessageDigest digest) {
        new CanonicalEmbedding(crossings, digest).writeVertices();
    }

    private void writeVertices() {
        for (int vertex : drawn.drawing.graph.verticesByCode()) writeRotation(vertex);
        numbers.flush();
    }

    /** Counterclockwise, from the edge to the neighbour of least rank. */
    private void writeRotation(@IndexFor("this.drawn.drawing.graph.vertices") int vertex) {
        var byRank = drawn.drawing.graph.dartsFrom(vertex);
        if (byRank.length == 0) return;
        int firstPort = drawn.drawing.portAtTail(byRank[0]);
        var rotation = drawn.drawing.rotation(vertex);
        for (int dart : rotation) {
            if (drawn.drawing.portAtTail(dart) >= firstPort) writeDart(dart);
        }
        for (int dart : rotation) {
            if (drawn.drawing.portAtTail(dart) < firstPort) writeDart(dart);
        }
    }

    /** Its head, the number of its crossings, and those from its tail on. */
    private void writeDart(@IndexFor("this.drawn.drawing.graph.darts") int dart) {
        var passes = drawn.along(drawn.drawing.graph.edgeOf(dart));
        writeVertex(drawn.drawing.graph.head(dart));
        numbers.addInt(passes.length);
        if (drawn.drawing.graph.isForward(dart)) {
            for (int pass : passes) writeCrossing(drawn.partner(pass), !drawn.goesLeft(pass));
        } else {
            for (int i = passes.length - 1; i >= 0; i--)
                writeCrossing(drawn.partner(passes[i]), drawn.goesLeft(passes[i]));
        }
    }

    /** The crossing edge's end on the right, its end on the left, and how many crossings it has on the right. */
    private void writeCrossing(@IndexFor("this.drawn.passes") int pass, boolean sourceIsOnTheRight) {
        int edge = drawn.edge(pass);
        int source = drawn.drawing.graph.source(edge);
        int target = drawn.drawing.graph.target(edge);
        int passesAfter = drawn.along(edge).length - 1 - drawn.before(pass);
        writeVertex(sourceIsOnTheRight ? source : target);
        writeVertex(sourceIsOnTheRight ? target : source);
        numbers.addInt(sourceIsOnTheRight ? drawn.before(pass) : passesAfter);
    }

    private void writeVertex(@IndexFor("this.drawn.drawing.graph.vertices") int vertex) {
        numbers.addInt(drawn.drawing.graph.rank(vertex));
    }
}
