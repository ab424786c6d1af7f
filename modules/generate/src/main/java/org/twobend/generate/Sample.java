package org.twobend.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.twobend.embedding.Planarization;
import org.twobend.graph.Graph;
import org.twobend.graph.SlopeSet;
import org.twobend.graph.collect.Sizes;

/** An input for a drawing method, which can shrink. */
public record Sample(Planarization embedding, SlopeSet slopes) {
    /**
     * Up to this size each edit is also tried under another numbering. A fault that depends on positions depends on the
     * numbers too, so an edit that keeps its cause may still hide it.
     */
    private static final int LARGEST_RENUMBERED = 24;

    /**
     * The inputs that were asked for. Shrinking stays inside.
     *
     * @param family present if the graph is of this family, and must remain so
     * @param slopesNeeded how many slopes a graph needs, at least 1
     */
    public record Domain(Bounds bounds, Optional<Family> family, ToIntFunction<Graph> slopesNeeded) {
        private Optional<Planarization> ifKept(Planarization edited) {
            boolean kept = bounds.admit(edited) && (family.isEmpty() || Membership.survives(family.get(), edited));
            return kept ? Optional.of(edited) : Optional.empty();
        }
    }

    /**
     * The samples one step smaller, lazily and the boldest first: other small graphs, vertices and edges deleted, edges contracted,
     * crossings undone, the same under other numbers, spare slopes dropped, slopes simplified. Each has as many slopes to spare as this one, or fewer.
     */
    public Stream<Sample> smaller(Domain domain) {
        return steps(domain).stream().map(Supplier::get).flatMap(Optional::stream);
    }

    /** Shrinks a failing sample until no single step leaves it failing. */
    public Sample minimize(Domain domain, Predicate<Sample> fails) {
        Sample smallest = this;
        List<Supplier<Optional<Sample>>> steps = steps(domain);
        // Going on after a success, rather than starting over, spares trying the same hopeless steps again and again.
        for (int index = 0, misses = 0; misses < steps.size(); ) {
            index %= steps.size();
            Optional<Sample> next = steps.get(Sizes.checked(index)).get().filter(fails);
            if (next.isPresent()) {
                smallest = next.get();
                steps = smallest.steps(domain);
                misses = 0;
            } else {
                misses++;
                index++;
            }
        }
        return smallest;
    }

    /** A measure that each step lowers, in lexicographic order. */
    public long[] size() {
        return new long[] {bulk(embedding), slopes.size(), Shrinking.complexity(slopes)};
    }

    private static long bulk(Planarization embedding) {
        return (long) embedding.vertexCount() + embedding.edgeCount() + embedding.crossingCount();
    }

    private List<Supplier<Optional<Sample>>> steps(Domain domain) {
        int spare = slopes.size() - domain.slopesNeeded().applyAsInt(embedding.graph());
        List<Supplier<Optional<Sample>>> steps = new ArrayList<>();
        for (Supplier<Optional<Planarization>> graph : graphSteps(domain)) {
            steps.add(() -> graph.get().flatMap(other -> ifSmaller(other, domain, spare)));
        }
        if (spare > 0) {
            steps.add(() -> Optional.of(new Sample(embedding, Shrinking.resized(slopes, slopes.size() - 1))));
        }
        for (SlopeSet simpler : Shrinking.simpler(slopes)) {
            steps.add(() -> Optional.of(new Sample(embedding, simpler)));
        }
        return steps;
    }

    private List<Supplier<Optional<Planarization>>> graphSteps(Domain domain) {
        List<Supplier<Optional<Planarization>>> steps =
                FreshGraphs.upTo(embedding.graph().vertexCount(), domain);
        List<Consumer<PlanarizationMap>> edits = Shrinking.edits(embedding);
        for (Consumer<PlanarizationMap> edit : edits) {
            steps.add(() -> domain.ifKept(Numbering.inOrder(edited(edit))));
        }
        if (embedding.graph().vertexCount() <= LARGEST_RENUMBERED) {
            // Which numbering an edit gets must not depend on which steps are tried.
            Dice seeds = new Dice(0);
            for (Consumer<PlanarizationMap> edit : edits) {
                long seed = seeds.seed();
                steps.add(() -> domain.ifKept(Numbering.shuffled(edited(edit), new Dice(seed))));
            }
        }
        return steps;
    }

    private PlanarizationMap edited(Consumer<PlanarizationMap> edit) {
        PlanarizationMap map = new PlanarizationMap(embedding);
        edit.accept(map);
        return map;
    }

    private Optional<Sample> ifSmaller(Planarization other, Domain domain, int spare) {
        if (bulk(other) >= bulk(embedding)) {
            return Optional.empty();
        }
        int needed = domain.slopesNeeded().applyAsInt(other.graph());
        return Optional.of(new Sample(other, Shrinking.resized(slopes, needed + spare)));
    }
}
