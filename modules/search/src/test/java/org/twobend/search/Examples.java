package org.twobend.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twobend.embedding.AdjacentCrossings;
import org.twobend.embedding.Planarization;
import org.twobend.embedding.PlaneGraph;
import org.twobend.graph.Graph;
import org.twobend.verify.RefutationChecker;
import org.twobend.verify.RefutationVerdict;

/** Named graphs, and the assertions that the tests share. */
final class Examples {
    /** So long that no result depends on the machine's speed. */
    static final SearchOptions PATIENT = new SearchOptions(0, Duration.ofMinutes(10));

    private Examples() {}

    static Graph where(int vertices, BiPredicate<Integer, Integer> adjacent) {
        Graph.Builder builder = Graph.Builder.numbered(vertices);
        for (int high = 0; high < vertices; high++) {
            for (int low = 0; low < high; low++) {
                if (adjacent.test(low, high)) {
                    builder.addEdge(low, high);
                }
            }
        }
        return builder.buildSimplified(edge -> {});
    }

    static Graph complete(int vertices) {
        return where(vertices, (low, high) -> true);
    }

    /** The complete multipartite graph with the given sizes, such as "1 3 4". */
    static Graph multipartite(String sizes) {
        List<Integer> parts = new ArrayList<>();
        numbers(sizes).forEach(size -> parts.addAll(Collections.nCopies(size, parts.size())));
        return where(parts.size(), (low, high) -> !parts.get(low).equals(parts.get(high)));
    }

    /** A cycle with chords whose lengths repeat the given ones, as in LCF notation. */
    static Graph chorded(int vertices, String lengths) {
        int[] chords = numbers(lengths).toArray();
        Graph.Builder builder = Graph.Builder.numbered(vertices);
        for (int vertex = 0; vertex < vertices; vertex++) {
            builder.addEdge(vertex, (vertex + 1) % vertices);
            builder.addEdge(vertex, Math.floorMod(vertex + chords[vertex % chords.length], vertices));
        }
        return builder.buildSimplified(edge -> {});
    }

    /** The hypercube, which is 1-planar up to dimension 4. */
    static Graph cube(int dimension) {
        return where(1 << dimension, (low, high) -> Integer.bitCount(low ^ high) == 1);
    }

    /** Each edge becomes a path of so many. */
    static Graph subdivided(Graph graph, int length) {
        Graph.Builder builder = Graph.Builder.numbered(graph.vertexCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            addPath(builder, graph, edge, length, edge + ".");
        }
        return builder.buildSimplified(edge -> {});
    }

    /** Up to so many random edges become paths of 2 to 4, and so many paths of 2 or 3 are added beside the first edges. */
    static Graph withPaths(Graph graph, int replaced, int added, Random random) {
        Graph.Builder builder = Graph.Builder.numbered(graph.vertexCount());
        Set<Integer> chosen =
                random.ints(replaced, 0, graph.edgeCount()).boxed().collect(Collectors.toSet());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            addPath(builder, graph, edge, chosen.contains(edge) ? 2 + random.nextInt(3) : 1, edge + ".");
        }
        for (int path = 0; path < added; path++) {
            addPath(builder, graph, random.nextInt(3), 2 + random.nextInt(2), "beside " + path + ".");
        }
        return builder.buildSimplified(edge -> {});
    }

    private static void addPath(Graph.Builder builder, Graph graph, int edge, int length, String prefix) {
        int from = graph.source(edge);
        for (int step = 1; step < length; step++) {
            int middle = builder.addVertex(prefix + step);
            builder.addEdge(from, middle);
            from = middle;
        }
        builder.addEdge(from, graph.target(edge));
    }

    /** Two graphs of which the first's last so many vertices are the second's first. */
    static Graph glued(Graph first, Graph second, int shared) {
        int offset = first.vertexCount() - shared;
        Graph.Builder builder = Graph.Builder.numbered(offset + second.vertexCount());
        for (int edge = 0; edge < first.edgeCount(); edge++) {
            builder.addEdge(first.source(edge), first.target(edge));
        }
        for (int edge = 0; edge < second.edgeCount(); edge++) {
            builder.addEdge(offset + second.source(edge), offset + second.target(edge));
        }
        return builder.buildSimplified(edge -> {});
    }

    static Graph shuffled(Graph graph, Random random) {
        List<Integer> names =
                new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
        Collections.shuffle(names, random);
        return Graph.of(
                graph.vertexCount(),
                IntStream.range(0, 2 * graph.edgeCount())
                        .map(dart -> names.get(graph.tail(dart)))
                        .toArray());
    }

    /** {@link Planarization#of} has checked the planarization against the graph and Euler's formula already. */
    static Planarization assertFound(Graph graph, SearchResult result) {
        Planarization embedding =
                assertInstanceOf(SearchResult.Found.class, result).embedding();
        assertSame(graph, embedding.graph());
        assertTrue(embedding.isOnePlane());
        assertNoAdjacentCrossing(embedding);
        return embedding;
    }

    /** Has the checker read the obstacle's refutation, and returns the claim that it confirms. */
    static String assertCertified(Obstacle obstacle) throws InterruptedException {
        RefutationVerdict verdict =
                RefutationChecker.check(obstacle.refutation().open());
        assertTrue(verdict.certified(), verdict.toString());
        assertEquals(obstacle.graph().edgeCount(), verdict.edges());
        return verdict.checked().get(0);
    }

    static void assertNoAdjacentCrossing(Planarization embedding) {
        assertEquals(
                embedding.crossingCount(), AdjacentCrossings.remove(embedding).crossingCount());
    }

    /** Equal just for embeddings that are equal dart by dart. */
    static List<Integer> fingerprint(Planarization embedding) {
        PlaneGraph plane = embedding;
        return IntStream.range(0, 2 * plane.edgeCount())
                .flatMap(dart -> IntStream.of(plane.tail(dart), plane.next(dart)))
                .boxed()
                .toList();
    }

    private static IntStream numbers(String text) {
        return Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt);
    }
}
