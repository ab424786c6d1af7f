package org.twobend.verify.geometry;

import java.security.MessageDigest;
import org.checkerframework.checker.index.qual.IndexFor;

/** The text whose digest is {@code graph-sha256}. It depends on the graph alone. */
public final class CanonicalEdgeList {
    private CanonicalEdgeList() {}

    /**
     * Feeds a digest with a line {@code u v} for each edge, the smaller code first, and a line {@code v} for each
     * isolated vertex. Space and line feed come before every character of a code, so the lines are sorted by bytes.
     */
    public static void write(Graph graph, MessageDigest digest) {
        DigestBuffer text = new DigestBuffer(digest);
        for (int u : graph.verticesByCode()) writeLines(graph, u, text);
        text.flush();
    }

    private static void writeLines(Graph graph, @IndexFor("#1.vertices") int u, DigestBuffer text) {
        if (graph.dartsFrom(u).length == 0) writeWord(graph.vertices.code(u), '\n', text);
        for (int dart : graph.dartsFrom(u)) {
            int v = graph.head(dart);
            if (!graph.hasSmallerCode(u, v)) continue;
            writeWord(graph.vertices.code(u), ' ', text);
            writeWord(graph.vertices.code(v), '\n', text);
        }
    }

    private static void writeWord(byte[] code, char end, DigestBuffer text) {
        for (byte letter : code) text.addByte(letter);
        text.addByte((byte) end);
    }
}
