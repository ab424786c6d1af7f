package org.twobend.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twobend.embedding.Planarization;
import org.twobend.embedding.PlaneGraph;
import org.twobend.graph.Refusal;

/** {@link Planarization#of} checks Euler's formula and that the graph is simple, so every graph made here is plane. */
class FamilyTest {
    @ParameterizedTest
    @EnumSource(Family.class)
    void graphsAreOnePlaneWithThePromisedSizeAndConnectivity(Family family) {
        for (int seed = 0; seed < 400; seed++) {
            Planarization embedding = family.generate(seed % 40, seed);
            assertEquals(family.sizeAtLeast(seed % 40), embedding.graph().vertexCount(), "seed " + seed);
            assertTrue(embedding.isOnePlane(), "seed " + seed);
            assertTrue(!family.isBiconnected() || Connectivity.isBiconnected(embedding.graph()), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void largeGraphsNeedNoDeepStack(Family family) {
        assertEquals(10_000, family.generate(10_000, 1).graph().vertexCount());
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void theSeedDecides(Family family) {
        assertEquals(darts(family.generate(30, 1)), darts(family.generate(30, 1)));
        assertNotEquals(darts(family.generate(30, 1)), darts(family.generate(30, 2)));
        assertEquals(family, Family.named(family.toString()));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void familiesAreWhatTheyAreCalled(Family family) {
        for (int seed = 0; seed < 200; seed++) {
            assertTrue(Definitions.holds(family, family.generate(seed % 25, seed)), "seed " + seed);
        }
    }

    /** The bounds are those that the manual names. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"HUB", "HIGH_DEGREE"})
    void aBoundOnTheDegreeKeepsTheFamilyAndTheSize(Family family) {
        int least = switch (family) {
            case CUBIC -> 3;
            case SPARSE, GRID -> 4;
            case ALL_CROSSED -> 5;
            case KITES -> 7;
            case OPTIMAL, QUADRANGLES -> 10;
            default -> 2;
        };
        for (int seed = 0; seed < 100; seed++) {
            int bound = least + seed % 3;
            Planarization embedding = family.generate(seed % 25, bound, seed).orElseThrow();
            assertEquals(family.sizeAtLeast(seed % 25), embedding.graph().vertexCount());
            assertTrue(embedding.graph().maxDegree() <= bound && Definitions.holds(family, embedding), "seed " + seed);
        }
        assertTrue(family.generate(5001, least, 1).orElseThrow().graph().maxDegree() <= least);
    }

    @Test
    void aBoundThatNoGraphOfTheFamilyMeetsGivesNone() {
        assertTrue(Family.OPTIMAL.generate(40, 7, 1).isEmpty());
        assertTrue(Family.HUB.generate(40, 38, 1).isEmpty());
        assertTrue(Family.HUB.generate(40, 39, 1).isPresent());
    }

    @Test
    void theClassesReachTheirDensestGraphsAndLeaveTheSmallerClasses() {
        sometimes(Family.PLANAR, 12, h -> h.graph().edgeCount() == 3 * 12 - 6);
        sometimes(Family.IC_PLANAR, 12, h -> h.graph().edgeCount() == 13 * 12 / 4 - 6);
        sometimes(Family.NIC_PLANAR, 12, h -> Definitions.mostSharedEnds(h) == 1);
        sometimes(Family.OUTER_1_PLANAR, 12, h -> h.graph().edgeCount() == 5 * 12 / 2 - 4);
    }

    @Test
    void theRulesAgreeWithTheDefinitionsOnAllFamilies() {
        for (Family family : Family.values()) {
            for (int seed = 0; seed < 60; seed++) {
                Planarization embedding = family.generate(seed % 20, seed);
                int shared = Definitions.mostSharedEnds(embedding);
                assertEquals(shared == 0, CrossingRule.IC.holdsIn(embedding));
                assertEquals(shared <= 1, CrossingRule.NIC.holdsIn(embedding));
                assertEquals(embedding.crossingCount() == 0, CrossingRule.PLANAR.holdsIn(embedding));
            }
        }
    }

    @Test
    void anUnknownFamilyIsRefusedWithTheKnownOnes() {
        assertTrue(assertThrows(Refusal.class, () -> Family.named("kite"))
                .getMessage()
                .contains("kites, optimal"));
        assertFalse(Family.biconnected().contains(Family.PATH));
    }

    @Test
    void kPlaneGraphsReachTheirBound() {
        for (int k = 1; k <= 4; k++) {
            int most = 0;
            for (int seed = 0; seed < 200; seed++) {
                Planarization embedding = RandomEmbeddings.kPlane(3 + seed % 30, k, seed);
                assertEquals(3 + seed % 30, embedding.graph().vertexCount());
                most = Math.max(most, embedding.maxCrossingsPerEdge());
            }
            assertEquals(k, most);
        }
    }

    @Test
    void verticesEdgesAndCrossingsCanBeChosen() {
        assertEquals(List.of(500, 1544, 50), counts(RandomEmbeddings.withCrossings(500, 50, 1)));
        assertEquals(List.of(500, 1000, 250), counts(RandomEmbeddings.withCrossings(500, 1000, 250, 1)));
        assertThrows(Refusal.class, () -> RandomEmbeddings.withCrossings(10, 9, 1));
        assertThrows(Refusal.class, () -> RandomEmbeddings.withCrossings(10, 3, 2, 1));
    }

    private static List<Integer> counts(Planarization embedding) {
        return List.of(embedding.graph().vertexCount(), embedding.graph().edgeCount(), embedding.crossingCount());
    }

    private static void sometimes(Family family, int vertices, Predicate<Planarization> property) {
        assertTrue(
                IntStream.range(0, 500).anyMatch(seed -> property.test(family.generate(vertices, seed))),
                family.toString());
    }

    static List<List<Integer>> darts(Planarization embedding) {
        PlaneGraph plane = embedding;
        return IntStream.range(0, 2 * plane.edgeCount())
                .mapToObj(dart -> List.of(plane.tail(dart), plane.next(dart)))
                .toList();
    }
}
