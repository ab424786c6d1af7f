package org.twobend.search;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twobend.graph.Graph;
import org.twobend.search.Solver.Answer;

/** The exact search on blocks with paths through vertices of degree 2. */
class SmoothingTest {
    private enum Outcome {
        EMBEDDED,
        REFUTED_SMOOTHED,
        REFUTED_UNSMOOTHED
    }

    private static Answer finish(ExactSearch search) throws InterruptedException {
        Answer answer = Answer.OPEN;
        while (answer == Answer.OPEN) {
            answer = search.advance(300);
        }
        return answer;
    }

    private static String textOf(ExactSearch search) throws InterruptedException, IOException {
        try (InputStream text = search.obstacle().refutation().open()) {
            return new String(text.readAllBytes(), US_ASCII);
        }
    }

    /** Has either answer confirmed, and compares it with that of a search that never smooths. */
    private static Outcome decide(Graph graph) throws InterruptedException, IOException {
        Subgraph block = Subgraph.of(graph, DrawingClass.ONE_PLANAR);
        ExactSearch search = new ExactSearch(block);
        Answer answer = finish(search);
        assertEquals(finish(new ExactSearch(block, SmallGraph.of(block))), answer);
        if (answer == Answer.SATISFIABLE) {
            Assembly assembly = new Assembly(graph);
            assembly.add(block, search.planarization());
            assertTrue(assembly.build().isOnePlane());
            return Outcome.EMBEDDED;
        }
        assertEquals("not-1-planar", Examples.assertCertified(search.obstacle()));
        String text = textOf(search);
        boolean smoothed = text.contains("\npath ");
        assertTrue(text.startsWith("twobend-refutation " + (smoothed ? 2 : 1) + "\n"));
        return smoothed ? Outcome.REFUTED_SMOOTHED : Outcome.REFUTED_UNSMOOTHED;
    }

    /** These graphs are only just not 1-planar, so a few paths decide. */
    @Test
    void agreesWithTheUnsmoothedSearch() throws InterruptedException, IOException {
        List<String> families = List.of("1 1 1 1 1 1 1", "1 1 1 1 1 2", "4 5", "2 3 3", "1 1 1 1 2 2");
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        Random random = new Random(1);
        for (int run = 0; run < 40; run++) {
            Graph dense = Examples.shuffled(Examples.multipartite(families.get(run % families.size())), random);
            Graph graph = Examples.withPaths(dense, 1 + random.nextInt(7), random.nextInt(4), random);
            counts.merge(decide(Examples.shuffled(graph, random)), 1, Integer::sum);
        }
        assertTrue(counts.getOrDefault(Outcome.EMBEDDED, 0) >= 10, counts.toString());
        assertTrue(counts.getOrDefault(Outcome.REFUTED_SMOOTHED, 0) >= 10, counts.toString());
    }

    /** K4,5 with four edges subdivided. Its smoothed formula has a solution, which no drawing has. */
    @Test
    void goesOnToTheBlockItself() throws InterruptedException, IOException {
        Graph graph = Graph.of(
                13, 7, 10, 5, 12, 12, 10, 6, 0, 0, 10, 11, 10, 7, 8, 5, 8, 6, 8, 11, 8, 7, 1, 5, 2, 2, 1, 6, 1, 11, 1,
                7, 4, 5, 4, 6, 3, 3, 4, 11, 4, 7, 9, 5, 9, 6, 9, 11, 9);
        assertEquals(Outcome.REFUTED_UNSMOOTHED, decide(graph));
    }

    @Test
    void makesOneEdgeOfEachPath() {
        SmallGraph graph = SmallGraph.smoothed(Examples.subdivided(Examples.complete(5), 3));
        assertEquals("graph(n=5, m=10)", graph.toString());
        assertEquals("graph(n=25, m=30)", graph.unsmoothed().toString());
        assertEquals(3, graph.capacity(9));
        assertFalse(SmallGraph.smoothed(Examples.complete(5)).hasVias());
    }

    /** Which vertices are the ends of a crossing matters there. */
    @Test
    void leavesPathsAloneForIcPlanarity() throws InterruptedException, IOException {
        Graph graph = Examples.withPaths(Examples.complete(7), 1, 0, new Random(1));
        ExactSearch search = new ExactSearch(Subgraph.of(graph, DrawingClass.IC));
        assertEquals(Answer.UNSATISFIABLE, finish(search));
        assertEquals("not-ic-planar", Examples.assertCertified(search.obstacle()));
        assertTrue(textOf(search).startsWith("twobend-refutation 1\n"));
    }
}
