package org.twobend.verify.refutation;

import java.io.IOException;
import java.io.InputStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.verify.geometry.GivenGraph;
import org.twobend.verify.geometry.Graph;

/**
 * A refutation that meets all conditions: its graph has no drawing in its class.
 *
 * @param axioms 0 for a refutation by counting, as are the inferences
 */
public record Refutation(DrawingClass drawingClass, Graph graph, int axioms, int inferences) {
    /** The first word of a refutation. */
    public static final String FORMAT = "twobend-refutation";

    /**
     * Reads the whole stream, in the order of "The text".
     *
     * @throws Breach if a condition is false
     * @throws org.twobend.verify.claim.Refusal if the text is no refutation, or is past a limit
     */
    public static Refutation check(InputStream in, @Nullable GivenGraph given) throws IOException {
        Lines lines = new Lines(in);
        Header header = Header.read(lines);
        RefutedGraph graph = RefutedGraph.read(lines, header, given == null ? null : new Supergraph(given));
        Refutation refutation = checkArgument(lines, graph, header.drawingClass());
        if (lines.hasNext()) throw lines.next().refusal("nothing may follow the count or the empty clause");
        return refutation;
    }

    private static Refutation checkArgument(Lines lines, RefutedGraph graph, DrawingClass drawingClass)
            throws IOException {
        if (lines.nextIs("count")) {
            Counting.count(lines.next(), graph, drawingClass);
            return new Refutation(drawingClass, graph.asInCertificate(), 0, 0);
        }
        Proof proof = new Proof(graph, drawingClass);
        proof.check(lines);
        return new Refutation(drawingClass, graph.asInCertificate(), proof.axiomCount, proof.inferenceCount);
    }
}
