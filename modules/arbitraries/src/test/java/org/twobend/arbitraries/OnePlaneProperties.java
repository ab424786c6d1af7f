package org.twobend.arbitraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import org.twobend.InputGraph;
import org.twobend.Method;
import org.twobend.Slopes;

class OnePlaneProperties {
    @Provide
    Arbitrary<InputGraph> any() {
        return OnePlane.graphs(9);
    }

    @Provide
    Arbitrary<InputGraph> biconnected() {
        return OnePlane.biconnectedGraphs(30);
    }

    @Provide
    Arbitrary<InputGraph> optimal() {
        return OnePlane.family("optimal", 30);
    }

    @Provide
    Arbitrary<Slopes> threeSlopes() {
        return OnePlane.slopes(3);
    }

    @Provide
    Arbitrary<Instance> compact() {
        return OnePlane.instances(Method.COMPACT, 30);
    }

    @Provide
    Arbitrary<InputGraph> subcubic() {
        return Arbitraries.oneOf(
                OnePlane.graphs(20, 3),
                OnePlane.biconnectedGraphs(20, 3),
                OnePlane.family("ic-planar", 20, 3),
                OnePlane.instances(Method.PAPER, 20, 3).map(Instance::graph));
    }

    @Property(seed = "1", tries = 200)
    void theDegreeCanBeBounded(@ForAll("subcubic") InputGraph graph) {
        assertTrue(graph.maxDegree() <= 3);
    }

    @Example
    void shrinkingKeepsTheBoundOnTheDegree() {
        Shrinkable<InputGraph> cubic =
                OnePlane.biconnectedGraphs(20, 3).generator(1).next(new Random(1));
        assertTrue(cubic.shrink().findAny().isPresent());
        assertTrue(cubic.shrink().allMatch(smaller -> smaller.value().maxDegree() <= 3));
    }

    @Property(seed = "1", tries = 200)
    void graphsAreOnePlaneAndWithinTheBound(@ForAll("any") InputGraph graph) {
        assertTrue(graph.isOnePlane());
        assertTrue(graph.vertices().size() <= 9);
    }

    @Property(seed = "1", tries = 100)
    void instancesHaveNoSlopeToSpare(@ForAll("compact") Instance instance) {
        assertEquals(
                Method.COMPACT.slopesNeeded(instance.graph().maxDegree()),
                instance.slopes().size());
    }

    @Example
    void instancesOfThePapersMethodShrinkToInstancesOfIt() {
        Shrinkable<Instance> large =
                OnePlane.instances(Method.PAPER, 20).generator(1).next(new Random(1));
        assertTrue(large.shrink().findAny().isPresent());
        large.shrink().map(Shrinkable::value).forEach(instance -> {
            assertTrue(instance.graph().isBiconnected());
            assertEquals(instance.graph().maxDegree(), instance.slopes().size());
        });
    }

    @Property(seed = "1")
    @PerProperty(ShrinksToFiveVertices.class)
    boolean noDegreeIsFour(@ForAll("biconnected") InputGraph graph) {
        return graph.maxDegree() < 4;
    }

    @Property(seed = "1")
    @PerProperty(StaysOptimal.class)
    boolean optimalGraphsAreTiny(@ForAll("optimal") InputGraph graph) {
        return graph.vertices().size() < 12;
    }

    @Property(seed = "1")
    @PerProperty(ShrinksToSimpleSlopes.class)
    boolean noSetHasThreeSlopes(@ForAll("threeSlopes") Slopes slopes) {
        return slopes.size() != 3;
    }

    @Example
    void impossibleRequestsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> OnePlane.family("optimal", 7));
        assertThrows(IllegalArgumentException.class, () -> OnePlane.family("tree", 7));
        assertThrows(IllegalArgumentException.class, () -> OnePlane.biconnectedGraphs(2));
        assertThrows(IllegalArgumentException.class, () -> OnePlane.family("optimal", 12, 5));
        assertThrows(IllegalArgumentException.class, () -> OnePlane.graphs(12, 1));
        assertThrows(IllegalArgumentException.class, () -> OnePlane.slopes(0));
    }

    /** The property must fail, and jqwik must shrink its argument to what {@link #check} wants. */
    abstract static class Falsified implements PerProperty.Lifecycle {
        abstract void check(Object shrunk);

        @Override
        public void onSuccess() {
            throw new AssertionError("the property should have failed");
        }

        @Override
        public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
            check(result.falsifiedParameters().orElseThrow().get(0));
            return result.mapToSuccessful();
        }
    }

    static final class ShrinksToFiveVertices extends Falsified {
        @Override
        void check(Object shrunk) {
            assertEquals(5, ((InputGraph) shrunk).vertices().size());
            assertTrue(((InputGraph) shrunk).isBiconnected());
        }
    }

    static final class StaysOptimal extends Falsified {
        @Override
        void check(Object shrunk) {
            assertEquals(4 * 12 - 8, ((InputGraph) shrunk).edges().size());
        }
    }

    static final class ShrinksToSimpleSlopes extends Falsified {
        @Override
        void check(Object shrunk) {
            assertTrue(shrunk.toString().matches("0,1,inf|0,inf,-1"), shrunk.toString());
        }
    }
}
