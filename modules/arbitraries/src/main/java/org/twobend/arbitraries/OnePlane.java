package org.twobend.arbitraries;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.twobend.InputGraph;
import org.twobend.Method;
import org.twobend.Slopes;
import org.twobend.generate.Bounds;
import org.twobend.generate.CrossingRule;
import org.twobend.generate.Dice;
import org.twobend.generate.Family;
import org.twobend.generate.Sample;
import org.twobend.graph.Graph;

/**
 * The fuzzer's random 1-plane graphs and slope sets as jqwik arbitraries. Each graph comes with its embedding, in which
 * adjacent edges may cross, and is made in expected linear time.
 */
public final class OnePlane {
    private OnePlane() {}

    /**
     * Makes graphs of all families, and so of any connectivity.
     *
     * @param maxVertices at least 1
     * @return graphs that shrink by deleting, contracting and uncrossing, down to the empty graph
     * @throws IllegalArgumentException if the bound is too low
     */
    public static Arbitrary<InputGraph> graphs(int maxVertices) {
        return graphs(maxVertices, Bounds.UNBOUNDED);
    }

    /**
     * Does the same with a bound on the degree, which shrinking keeps too.
     *
     * @param maxVertices at least 1
     * @param maxDegree at least 2
     * @return graphs as those of {@link #graphs(int)}
     * @throws IllegalArgumentException if a bound is too low
     */
    public static Arbitrary<InputGraph> graphs(int maxVertices, int maxDegree) {
        return samples(domain(maxVertices, maxDegree, false, graph -> 1), OnePlane::graphOf);
    }

    /**
     * Makes graphs of all biconnected families.
     *
     * @param maxVertices at least 3
     * @return graphs that shrink as those of {@link #graphs(int)} do, but stay biconnected
     * @throws IllegalArgumentException if the bound is too low
     */
    public static Arbitrary<InputGraph> biconnectedGraphs(int maxVertices) {
        return biconnectedGraphs(maxVertices, Bounds.UNBOUNDED);
    }

    /**
     * Does the same with a bound on the degree, which shrinking keeps too.
     *
     * @param maxVertices at least 3
     * @param maxDegree at least 2
     * @return graphs as those of {@link #biconnectedGraphs(int)}
     * @throws IllegalArgumentException if a bound is too low
     */
    public static Arbitrary<InputGraph> biconnectedGraphs(int maxVertices, int maxDegree) {
        return samples(domain(maxVertices, maxDegree, true, graph -> 1), OnePlane::graphOf);
    }

    /**
     * Makes graphs of one family.
     *
     * @param name a family as {@code twobend generate} takes it, such as {@code optimal}, {@code ic-planar} or {@code outer-1-planar}
     * @param maxVertices at least the size of the family's smallest graph
     * @return graphs that shrink to smaller ones of the same family. Of one that is a recipe and not a class, such as
     *     {@code nested}, they keep only the connectivity and the least size.
     * @throws IllegalArgumentException if there is no such family, or the bound is too low
     */
    public static Arbitrary<InputGraph> family(String name, int maxVertices) {
        return family(name, maxVertices, Bounds.UNBOUNDED);
    }

    /**
     * Does the same with a bound on the degree, which shrinking keeps too.
     *
     * @param name a family as {@code twobend generate} takes it
     * @param maxVertices at least the size of the family's smallest graph
     * @param maxDegree at least 2
     * @return graphs as those of {@link #family(String, int)}
     * @throws IllegalArgumentException if there is no such family, or no graph of it is found within the bounds
     */
    public static Arbitrary<InputGraph> family(String name, int maxVertices, int maxDegree) {
        Bounds bounds = bounds(maxVertices, maxDegree, false);
        return samples(new Sample.Domain(bounds, Optional.of(Family.named(name)), graph -> 1), OnePlane::graphOf);
    }

    /**
     * Makes sets of rational slopes: even, symmetric, lopsided, all negative, very steep beside very flat, and with or
     * without the horizontal and the vertical.
     *
     * @param count at least 1
     * @return sets of exactly so many slopes, which shrink towards 0, inf, 1, -1, 1/2, …
     * @throws IllegalArgumentException if the count is too low
     */
    public static Arbitrary<Slopes> slopes(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a set needs at least one slope, but the count is " + count);
        }
        return samples(domain(1, Bounds.UNBOUNDED, false, graph -> count), sample -> Slopes.of(sample.slopes()));
    }

    /**
     * Makes graphs to which a method applies, each with a set of slopes that leaves none to spare.
     *
     * @param method the method
     * @param maxVertices at least 3 for the paper's method, and else at least 1
     * @return instances whose graph and slopes shrink together, so that the method still applies
     * @throws IllegalArgumentException if the bound is too low
     */
    public static Arbitrary<Instance> instances(Method method, int maxVertices) {
        return instances(method, maxVertices, Bounds.UNBOUNDED);
    }

    /**
     * Does the same with a bound on the degree, which shrinking keeps too.
     *
     * @param method the method
     * @param maxVertices at least 3 for the paper's method, and else at least 1
     * @param maxDegree at least 2
     * @return instances as those of {@link #instances(Method, int)}
     * @throws IllegalArgumentException if a bound is too low
     */
    public static Arbitrary<Instance> instances(Method method, int maxVertices, int maxDegree) {
        return samples(
                domain(maxVertices, maxDegree, method == Method.PAPER, graph -> method.slopesNeeded(graph.maxDegree())),
                sample -> new Instance(graphOf(sample), Slopes.of(sample.slopes())));
    }

    private static InputGraph graphOf(Sample sample) {
        return InputGraph.of(sample.embedding());
    }

    private static Bounds bounds(int maxVertices, int maxDegree, boolean biconnected) {
        if (maxDegree < Bounds.LEAST_DEGREE) {
            throw new IllegalArgumentException("the bound on the degree must be at least 2, but is " + maxDegree);
        }
        return new Bounds(maxVertices, maxDegree, CrossingRule.ANY, biconnected);
    }

    private static Sample.Domain domain(
            int maxVertices, int maxDegree, boolean biconnected, ToIntFunction<Graph> slopes) {
        return new Sample.Domain(bounds(maxVertices, maxDegree, biconnected), Optional.empty(), slopes);
    }

    private static <T> Arbitrary<T> samples(Sample.Domain domain, Function<Sample, T> view) {
        Sampler sampler = new Sampler(domain);
        // An impossible request fails here, and not when a property runs.
        sampler.next(new Dice(0));
        return Arbitraries.fromGenerator(
                random -> new Shrinker<>(sampler.next(new Dice(random.nextLong())), domain, view));
    }
}
