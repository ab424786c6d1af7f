package org.twobend.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twobend.embedding.Planarization;
import org.twobend.graph.Graph;

class SampleTest {
    private static final Sample.Domain BICONNECTED =
            new Sample.Domain(Bounds.ANY.withBiconnected(true), Optional.empty(), Graph::maxDegree);
    private static final Sample.Domain ANY =
            new Sample.Domain(Bounds.ANY, Optional.empty(), graph -> graph.maxDegree() / 2 + 1);

    @Test
    void everyStepIsSmallerAndStaysInTheDomain() {
        for (int seed = 0; seed < 30; seed++) {
            checkSteps(Family.MIXED.generate(14, seed), BICONNECTED, seed);
            checkSteps(RandomEmbeddings.kPlane(10, 3, seed), ANY, seed);
        }
    }

    private static void checkSteps(Planarization embedding, Sample.Domain domain, int seed) {
        Sample sample = sample(embedding, domain, 0, seed);
        List<Sample> steps = sample.smaller(domain).toList();
        assertTrue(steps.size() >= 3);
        for (Sample step : steps) {
            Graph graph = step.embedding().graph();
            assertTrue(Arrays.compare(step.size(), sample.size()) < 0);
            assertTrue(!domain.bounds().biconnected() || Connectivity.isBiconnected(graph));
            assertEquals(domain.slopesNeeded().applyAsInt(graph), step.slopes().size());
            assertTrue(step.embedding().maxCrossingsPerEdge() <= Math.max(1, embedding.maxCrossingsPerEdge()));
        }
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void stepsStayInAFamilyThatWasAskedFor(Family family) {
        Sample.Domain domain = new Sample.Domain(Bounds.ANY, Optional.of(family), graph -> 1);
        for (int seed = 0; seed < 6; seed++) {
            List<Sample> steps = sample(family.generate(12, seed), domain, 0, seed)
                    .smaller(domain)
                    .toList();
            assertTrue(steps.stream().anyMatch(step -> step.embedding().graph().vertexCount() < 12));
            assertTrue(steps.stream().allMatch(step -> Definitions.holds(family, step.embedding())), "seed " + seed);
        }
    }

    @Test
    void stepsStayWithinBounds() {
        Bounds bounds = new Bounds(16, 4, CrossingRule.IC, false);
        Sample.Domain domain = new Sample.Domain(bounds, Optional.empty(), graph -> 1);
        for (int seed = 0; seed < 20; seed++) {
            Sample sample = sample(bounds.generate(Family.IC_PLANAR, 16, seed).orElseThrow(), domain, 0, seed);
            for (Planarization step :
                    sample.smaller(domain).map(Sample::embedding).toList()) {
                assertTrue(step.graph().vertexCount() <= 16 && step.graph().maxDegree() <= 4);
                assertEquals(0, Definitions.mostSharedEnds(step));
            }
        }
    }

    @Test
    void whatAlwaysFailsShrinksToTheLeastOfItsDomain() {
        Planarization large = Family.MIXED.generate(120, 1);
        Sample triangle = sample(large, BICONNECTED, 3, 1).minimize(BICONNECTED, sample -> true);
        assertEquals(3, triangle.embedding().graph().vertexCount());
        assertEquals("0,inf", triangle.slopes().toString());
        Sample empty = sample(large, ANY, 0, 2).minimize(ANY, sample -> true);
        assertEquals(0, empty.embedding().graph().vertexCount());
    }

    @Test
    void theCauseOfAFailureStays() {
        for (int seed = 0; seed < 10; seed++) {
            Planarization smallest = sample(Family.OPTIMAL.generate(40, seed), BICONNECTED, 0, seed)
                    .minimize(BICONNECTED, sample -> sample.embedding().crossingCount() > 0)
                    .embedding();
            assertEquals(1, smallest.crossingCount());
            assertTrue(smallest.graph().vertexCount() <= 4);
        }
    }

    /** No edit leads from a cycle to a smaller graph with the same fault. */
    @Test
    void aDeadEndOfTheEditsIsLeft() {
        Sample cycle = sample(Family.CYCLE.generate(20, 1), BICONNECTED, 0, 1);
        Sample smallest = cycle.minimize(BICONNECTED, sample -> {
            Graph graph = sample.embedding().graph();
            return graph.vertexCount() == 20 || graph.maxDegree() == 4;
        });
        assertEquals(5, smallest.embedding().graph().vertexCount());
    }

    /** As with a fault that depends on positions, only one numbering in four shows it. */
    @Test
    void aFaultThatDependsOnTheNumbersShrinksAllTheWay() {
        for (int seed = 0; seed < 10; seed++) {
            Planarization smallest = sample(Family.CYCLE.generate(20, seed), BICONNECTED, 0, seed)
                    .minimize(BICONNECTED, sample -> isLongCycleOfUnluckyNumbers(sample.embedding()))
                    .embedding();
            assertEquals(14, smallest.graph().edgeCount(), "seed " + seed);
        }
    }

    private static boolean isLongCycleOfUnluckyNumbers(Planarization embedding) {
        Graph graph = embedding.graph();
        return graph.vertexCount() >= 14 && graph.source(0) % 2 == 1 && graph.target(0) > graph.source(0);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void whatAlwaysFailsShrinksToTheLeastSizeOfItsFamily(Family family) {
        Sample.Domain domain = new Sample.Domain(Bounds.ANY, Optional.of(family), graph -> 1);
        Sample smallest = sample(family.generate(12, 1), domain, 0, 1).minimize(domain, sample -> true);
        assertEquals(family.sizeAtLeast(1), smallest.embedding().graph().vertexCount());
    }

    @Test
    void anUneditedMapKeepsItsNumbers() {
        Planarization embedding = Family.MIXED.generate(50, 3);
        assertEquals(FamilyTest.darts(embedding), FamilyTest.darts(Numbering.inOrder(new PlanarizationMap(embedding))));
    }

    private static Sample sample(Planarization embedding, Sample.Domain domain, int spare, long seed) {
        return new Sample(
                embedding, RandomSlopes.of(domain.slopesNeeded().applyAsInt(embedding.graph()) + spare, seed));
    }
}
