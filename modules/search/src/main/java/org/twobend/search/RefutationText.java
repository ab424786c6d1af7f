package org.twobend.search;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.checkerframework.checker.index.qual.GTENegativeOne;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.IndexOrHigh;
import org.checkerframework.checker.index.qual.LTEqLengthOf;
import org.checkerframework.checker.index.qual.LTLengthOf;
import org.checkerframework.checker.index.qual.NonNegative;
import org.twobend.graph.Topology;

/** A file as verification/refutation.md specifies it. The text is made while it is read, so it may have any length. */
public final class RefutationText {
    private static final int CHUNK = 1 << 16;

    // A file has the lowest version that can hold it, so that older checkers read as many as they can.
    private static final int FIRST_VERSION = 1;
    private static final int VERSION_WITH_PATHS = 2;

    /** Some records in turn. */
    interface Records {
        /** Tells whether there was one more. */
        boolean appendNext(StringBuilder text);
    }

    private final String start;
    private final Supplier<Records> rest;

    private RefutationText(StringBuilder start, Supplier<Records> rest) {
        this.start = start.toString();
        this.rest = rest;
    }

    static RefutationText ofCount(Subgraph subgraph, int girth) {
        StringBuilder text = header(FIRST_VERSION, subgraph);
        for (int vertex = 0; vertex < subgraph.vertexCount(); vertex++) {
            appendId("vertex", subgraph, vertex, text);
        }
        for (int edge = 0; edge < subgraph.edgeCount(); edge++) {
            appendEnds("edge", subgraph, edge, text);
        }
        new Recipe("count", girth).appendTo(text);
        return new RefutationText(text, () -> nothing -> false);
    }

    static RefutationText ofProof(Subgraph subgraph, CrossingVariables variables, Proof proof) {
        SmallGraph small = variables.graph;
        StringBuilder text = header(small.hasVias() ? VERSION_WITH_PATHS : FIRST_VERSION, subgraph);
        for (int vertex = 0; vertex < small.vertexCount(); vertex++) {
            appendId("vertex", subgraph, small.originalVertex(vertex), text);
        }
        for (int edge = 0; edge < small.edgeCount(); edge++) {
            appendEnds(small.capacity(edge) == 1 ? "edge" : "path", small, edge, text);
            for (int step = 1; step < small.capacity(edge); step++) {
                appendId("via", subgraph, small.originalVertex(small.along(edge, step)), text);
            }
        }
        for (Recipe declaration : variables.formula.declarations()) {
            declaration.appendTo(text);
        }
        return new RefutationText(text, proof::records);
    }

    private static StringBuilder header(int version, Subgraph subgraph) {
        StringBuilder text = new StringBuilder();
        new Recipe("twobend-refutation", version).appendTo(text);
        return text.append("class ").append(subgraph.drawingClass().word()).append('\n');
    }

    private static void appendId(String word, Subgraph subgraph, int vertex, StringBuilder text) {
        String id = subgraph.id(subgraph.vertices.check(vertex));
        text.append(id.isEmpty() ? word : word + " " + URLEncoder.encode(id, StandardCharsets.UTF_8));
        text.append('\n');
    }

    private static void appendEnds(String word, Topology graph, @IndexFor("#2.edges") int edge, StringBuilder text) {
        int source = graph.source(edge);
        int target = graph.target(edge);
        new Recipe(word, Math.min(source, target), Math.max(source, target)).appendTo(text);
    }

    /**
     * The same bytes each time. Reading throws a {@code Refusal} if a temporary file fails, and a {@link
     * CancellationException} if the thread is interrupted.
     */
    public InputStream open() {
        return new Reading(start, rest.get());
    }

    private static final class Reading extends InputStream {
        private final Records records;
        private InputStream chunk;

        Reading(String start, Records records) {
            chunk = bytesOf(start);
            this.records = records;
        }

        private static InputStream bytesOf(String text) {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII));
        }

        /** The chunk at hand, which is empty only at the end. */
        private InputStream chunk() throws IOException {
            if (chunk.available() == 0) {
                // The checker never looks for an interrupt, and a proof may take it hours.
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("interrupted");
                }
                StringBuilder text = new StringBuilder();
                boolean more = true;
                while (more && text.length() < CHUNK) {
                    more = records.appendNext(text);
                }
                chunk = bytesOf(text.toString());
            }
            return chunk;
        }

        @Override
        public @GTENegativeOne int read() throws IOException {
            return chunk().read();
        }

        @Override
        public @GTENegativeOne @LTEqLengthOf("#1") int read(
                byte[] bytes,
                @IndexOrHigh("#1") int offset,
                @NonNegative @LTLengthOf(value = "#1", offset = "#2 - 1") int length)
                throws IOException {
            return chunk().read(bytes, offset, length);
        }
    }
}
