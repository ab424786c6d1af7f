package org.twobend.verify.refutation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.twobend.verify.refutation.DrawingClass.ONE_PLANAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the theorem against brute force: all that the checker accepts is true together, of the one drawing D. */
class AxiomsProperties {
    record Case(SmallGraph graph, DrawingClass drawingClass, List<Integer> row) {}

    static Stream<Case> cases() {
        Random random = new Random(14);
        List<SmallGraph> graphs = new ArrayList<>(List.of(
                SmallGraph.complete(5),
                SmallGraph.multipartite(3, 3),
                SmallGraph.multipartite(3, 4),
                SmallGraph.multipartite(1, 2, 3),
                SmallGraph.complete(6)));
        for (int m = 14; m <= 15; m++)
            graphs.add(SmallGraph.complete(7).shuffled(random).firstEdges(m));
        List<Case> cases = new ArrayList<>();
        for (SmallGraph graph : graphs) {
            for (DrawingClass drawingClass : DrawingClass.values()) {
                SmallGraph shuffled = graph.shuffled(random);
                Drawings.leastRow(shuffled, drawingClass)
                        .ifPresent(row -> cases.add(new Case(shuffled, drawingClass, row)));
            }
        }
        return cases.stream();
    }

    /** Paths of equal and of unequal capacities, side by side with each other and with edges. */
    static Stream<Case> casesWithPaths() {
        Random random = new Random(14);
        SmallGraph k5 = SmallGraph.complete(5);
        SmallGraph k33 = SmallGraph.multipartite(3, 3);
        return Stream.of(
                        k5.longer(0, 0),
                        k5.longer(0, 7, 8, 9),
                        k5.longer(0, 0, 9).doubled(9, 9),
                        k33.longer(0, 4, 8),
                        k33.longer(0, 4, 4).doubled(0, 8),
                        k33.doubled(0, 1, 2, 3, 4, 5),
                        // Each minimal drawing crosses the path 6 twice.
                        k33.doubled(0, 1, 2, 3, 4, 5).longer(6),
                        // The paths 0 and 1 start together. D crosses the first, and the second has a twin.
                        k33.longer(0, 1).doubled(1, 2, 3, 5, 6, 7, 8),
                        SmallGraph.multipartite(3, 4).longer(0, 4, 8))
                .flatMap(graph -> Stream.of(graph, graph.shuffled(random)))
                .map(graph -> new Case(
                        graph, ONE_PLANAR, Drawings.leastRow(graph, ONE_PLANAR).orElseThrow()));
    }

    private static List<Scribble> scribbles() {
        Random random = new Random(14);
        List<SmallGraph> graphs =
                List.of(SmallGraph.complete(5), SmallGraph.multipartite(3, 3), SmallGraph.multipartite(3, 4));
        return IntStream.range(0, 60)
                .mapToObj(i -> Scribble.of(graphs.get(i % graphs.size()).shuffled(random), random))
                .toList();
    }

    @ParameterizedTest
    @MethodSource({"cases", "casesWithPaths"})
    void theAcceptedAxiomsHoldOfTheLeastMinimalDrawing(Case given) {
        assertTrue(canHold(given.graph, given.drawingClass, given.row));
    }

    /** So the test above can fail. */
    @Test
    void theyHoldOfNoOtherDrawingOfK5() {
        SmallGraph k5 = SmallGraph.complete(5);
        assertFalse(canHold(k5, ONE_PLANAR, Drawings.row(k5, List.of())));
        assertFalse(canHold(k5, ONE_PLANAR, Drawings.row(k5, List.of(List.of(7, 0)))));
    }

    /**
     * Zarankiewicz's drawing of K3,5 is minimal, as no drawing has fewer than 4 crossings. The path 7 crosses edge 11, and
     * yet their side 6 is crossed. So a kite needs two single edges.
     */
    @Test
    void theyHoldOfAMinimalDrawingWithACrossedSide() {
        SmallGraph graph = SmallGraph.multipartite(3, 5).longer(7, 10);
        List<List<Integer>> ofLinks = List.of(List.of(11, 7), List.of(12, 6), List.of(13, 8), List.of(15, 10));
        assertTrue(Drawings.exists(graph, ONE_PLANAR, ofLinks));
        List<Integer> row = Drawings.row(graph, Drawings.ofEdges(graph, ofLinks));
        assertTrue(row.containsAll(List.of(graph.x(7, 11), graph.x(6, 10))));
        assertTrue(canHold(Offers.forMinimalDrawings(graph, new Random(14)), row));
    }

    @Test
    void capacitiesAndParitiesHoldOfEveryDrawing() {
        for (Scribble scribble : scribbles()) {
            Dialogue dialogue = Offers.forEveryDrawing(scribble.graph(), new Random(14));
            assertTrue(canHold(dialogue, Drawings.row(scribble.graph(), scribble.crossings())), scribble::toString);
        }
    }

    @Test
    void theScribblesHaveWhatNoMinimalDrawingOfEdgesHas() {
        Set<String> kinds = new TreeSet<>();
        for (Scribble scribble : scribbles()) {
            for (List<Integer> pair : scribble.crossings()) {
                int times = Math.min(3, Collections.frequency(scribble.crossings(), pair));
                kinds.add(scribble.graph().ends(pair).size() + " ends, " + times + " times");
            }
        }
        // Two ends are those of a path that crosses itself, and three those of paths with a common end.
        assertTrue(
                kinds.containsAll(Set.of("2 ends, 1 times", "3 ends, 1 times", "4 ends, 2 times", "4 ends, 3 times")),
                kinds::toString);
    }

    private static boolean canHold(SmallGraph graph, DrawingClass drawingClass, List<Integer> row) {
        return canHold(Offers.all(graph, drawingClass, new Random(14)), row);
    }

    /** Whether the row leaves values for the switches and for q. */
    private static boolean canHold(Dialogue dialogue, List<Integer> row) {
        Set<Integer> isTrue = Set.copyOf(row);
        Set<List<Integer>> rest = new LinkedHashSet<>();
        for (List<Integer> clause : dialogue.held().values()) {
            if (clause.stream().anyMatch(isTrue::contains)) continue;
            rest.add(clause.stream()
                    .filter(literal -> !isTrue.contains(-literal))
                    .sorted()
                    .toList());
        }
        return TinySolver.isSatisfiable(rest);
    }

    @Test
    void theOffersReachEveryRecord() {
        Set<String> words = new TreeSet<>();
        for (String line : Offers.all(SmallGraph.complete(5), DrawingClass.IC, new Random(1)).accepted)
            words.add(line.substring(0, line.indexOf(' ')));
        assertEquals(
                Set.of("fix", "auto", "one", "mark", "some", "kite", "ic", "apart", "parity", "lex", "block"), words);
    }

    @Test
    void theOffersMovePathsAndFillThem() {
        SmallGraph graph = SmallGraph.multipartite(3, 3).longer(0).doubled(0);
        List<String> accepted = Offers.all(graph, ONE_PLANAR, new Random(1)).accepted;
        assertTrue(accepted.stream().anyMatch(line -> line.matches("auto .* 7 6")));
        assertTrue(accepted.contains("one 0 4 5 7"));
    }

    @Test
    void theOracleKnowsTheClassesOfK6() {
        SmallGraph k6 = SmallGraph.complete(6);
        List<Integer> row = Drawings.leastRow(k6, ONE_PLANAR).orElseThrow();
        assertEquals(3, row.stream().filter(literal -> literal > k6.m()).count());
        assertFalse(Drawings.leastRow(k6, DrawingClass.NIC).isPresent());
        assertTrue(Drawings.leastRow(SmallGraph.complete(5), DrawingClass.IC).isPresent());
    }
}
