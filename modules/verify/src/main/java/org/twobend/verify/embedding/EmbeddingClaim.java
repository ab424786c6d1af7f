package org.twobend.verify.embedding;

import java.util.List;
import org.checkerframework.checker.index.qual.GTENegativeOne;
import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.verify.claim.Claim;
import org.twobend.verify.claim.Rejection;
import org.twobend.verify.format.Witness;
import org.twobend.verify.geometry.Crossings;
import org.twobend.verify.index.Range;

/**
 * The claim {@code embedding}: the rotations and the crossings that the witness states, or the given graph, are those
 * of the drawing.
 */
public final class EmbeddingClaim {
    private final Crossings drawn;
    /** Who states the embedding, for messages. */
    private final String author;
    /** For each of the author's vertices, ours. */
    private final @IndexFor("this.drawn.drawing.graph.vertices") int[] vertexOf;
    /** For each of the author's edges, our dart that runs the same way. */
    private final @IndexFor("this.drawn.drawing.graph.darts") int[] dartOf;

    @SuppressWarnings("index:assignment") // The checker does not see that this.drawn is drawn.
    private EmbeddingClaim(
            Crossings drawn,
            String author,
            @IndexFor("#1.drawing.graph.vertices") int[] vertexOf,
            @IndexFor("#1.drawing.graph.darts") int[] dartOf) {
        this.drawn = drawn;
        this.author = author;
        this.vertexOf = vertexOf;
        this.dartOf = dartOf;
    }

    /** The witness uses the certificate's own numbers. */
    public static void checkWitness(Crossings drawn, Witness witness) {
        EmbeddingClaim claim = new EmbeddingClaim(
                drawn, "the witness", drawn.drawing.graph.vertices.ascending(), drawn.drawing.graph.forwardDarts());
        claim.checkRotations(witness.rotations());
        claim.checkCrossings(witness.crossings());
    }

    /** The given graph may number the vertices and the edges otherwise, and direct the edges otherwise. */
    public static void checkGiven(
            Crossings drawn,
            GivenEmbedding given,
            @IndexFor("#1.drawing.graph.vertices") int[] vertexOf,
            @IndexFor("#1.drawing.graph.darts") int[] dartOf) {
        EmbeddingClaim claim = new EmbeddingClaim(drawn, "the input", vertexOf, dartOf);
        claim.checkRotations(given.rotations);
        claim.checkCrossings(given.crossings);
    }

    /** {@code rotations}: for each vertex, its edges in the counterclockwise order of their first segments. */
    private void checkRotations(List<int[]> stated) {
        if (stated.size() != vertexOf.length) throw isFalse("there is not one rotation for each vertex");
        for (int u = 0; u < vertexOf.length; u++) {
            if (!isSameCycle(drawn.drawing.rotation(vertexOf[u]), stated.get(u))) {
                throw isFalse(drawn.drawing.vertexNameAndPlace(vertexOf[u]) + " has another rotation")
                        .atVertex(vertexOf[u]);
            }
        }
    }

    /** The drawing has no overlap, so the ports at a vertex differ. A stated rotation may start anywhere. */
    private boolean isSameCycle(@IndexFor("this.drawn.drawing.graph.darts") int[] rotation, int[] statedEdges) {
        if (statedEdges.length != rotation.length) return false;
        if (statedEdges.length == 0) return true;
        int start = placeOf(edge(statedEdges[0]), rotation);
        if (start == Range.NONE) return false;
        for (int i = 0; i < statedEdges.length; i++) {
            int dart = rotation[(start + i) % rotation.length];
            if (drawn.drawing.graph.edgeOf(dart) != edge(statedEdges[i])) return false;
        }
        return true;
    }

    private @GTENegativeOne int placeOf(int edge, @IndexFor("this.drawn.drawing.graph.darts") int[] rotation) {
        for (int i = 0; i < rotation.length; i++) {
            if (drawn.drawing.graph.edgeOf(rotation[i]) == edge) return i;
        }
        return Range.NONE;
    }

    /** {@code crossings}: every crossing once, as [e, i, f, j]. */
    private void checkCrossings(List<int[]> stated) {
        boolean[] isStated = new boolean[drawn.passes.size()];
        for (int c = 0; c < stated.size(); c++) {
            int[] numbers = stated.get(c);
            if (numbers.length != 4) throw isFalse("crossing " + c + " is not four numbers");
            int e = dart(numbers[0]);
            int f = dart(numbers[2]);
            int passOfE = pass(e, numbers[1]);
            int passOfF = pass(f, numbers[3]);
            if (passOfF != drawn.partner(passOfE) || !passesLeftwards(f, e, passOfF) || isStated[passOfE]) {
                String names = edgeName(e) + " and " + edgeName(f);
                throw drawn.mark(
                        passOfE, isFalse("crossing " + c + ", of " + names + ", is repeated or is not drawn that way"));
            }
            isStated[passOfE] = true;
            isStated[passOfF] = true;
        }
        for (int pass = 0; pass < drawn.passes.size(); pass++) {
            if (!isStated[pass]) throw drawn.mark(pass, isFalse(drawn.name(pass) + " is missing"));
        }
    }

    /** The i-th crossing that a dart meets, from 0. */
    private @IndexFor("this.drawn.passes") int pass(@IndexFor("this.drawn.drawing.graph.darts") int dart, int i) {
        var passes = drawn.along(drawn.drawing.graph.edgeOf(dart));
        int fromSource = drawn.drawing.graph.isForward(dart) ? i : passes.length - 1 - i;
        if (fromSource < 0 || fromSource >= passes.length) {
            throw isFalse(edgeName(dart) + " has no crossing " + i).onEdge(drawn.drawing.graph.edgeOf(dart));
        }
        return passes[fromSource];
    }

    /** Whether f passes from the right of e to its left. Reversing one of the two edges exchanges left and right. */
    private boolean passesLeftwards(
            @IndexFor("this.drawn.drawing.graph.darts") int f,
            @IndexFor("this.drawn.drawing.graph.darts") int e,
            @IndexFor("this.drawn.passes") int passOfF) {
        boolean oneIsReversed = drawn.drawing.graph.isForward(e) != drawn.drawing.graph.isForward(f);
        return oneIsReversed ? !drawn.goesLeft(passOfF) : drawn.goesLeft(passOfF);
    }

    private @IndexFor("this.drawn.drawing.graph.darts") int dart(int statedEdge) {
        if (statedEdge < 0 || statedEdge >= dartOf.length) throw isFalse("there is no edge " + statedEdge);
        return dartOf[statedEdge];
    }

    private int edge(int statedEdge) {
        return drawn.drawing.graph.edgeOf(dart(statedEdge));
    }

    private String edgeName(@IndexFor("this.drawn.drawing.graph.darts") int dart) {
        return drawn.drawing.graph.edgeName(drawn.drawing.graph.edgeOf(dart));
    }

    private Rejection isFalse(String reason) {
        return Claim.EMBEDDING.isFalse("in " + author + ", " + reason);
    }
}
