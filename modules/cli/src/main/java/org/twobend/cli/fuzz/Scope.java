package org.twobend.cli.fuzz;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.twobend.Method;
import org.twobend.cli.Words;
import org.twobend.embedding.Planarization;
import org.twobend.generate.Bounds;
import org.twobend.generate.Dice;
import org.twobend.generate.Family;
import org.twobend.generate.RandomEmbeddings;
import org.twobend.generate.RandomSlopes;
import org.twobend.generate.Sample;
import org.twobend.graph.Refusal;

/**
 * The graphs that a campaign is asked for.
 *
 * @param named the families of {@code --family}; if there are none, any will do
 */
record Scope(List<Family> named, Bounds bounds) {
    static final String K_PLANE = "k-plane";
    static final int LARGEST_USUAL = 40;
    static final int LARGEST_OF_OUR_OWN = 300;
    static final int LARGEST_OF_A_PROGRAM = 10_000;

    /** These hold most of the paper's cases, so they get half of the runs on top of their share. */
    private static final List<Family> RICH = List.of(Family.NESTED, Family.NESTED, Family.MIXED, Family.SPARSE);

    private static final List<Family> BICONNECTED = Family.biconnected();
    private static final List<Family> ALL = List.of(Family.values());
    private static final int MOST_TRIES = 5000;

    Scope upTo(int vertices) {
        return new Scope(named, bounds.withMaxVertices(Math.min(vertices, bounds.maxVertices())));
    }

    /** Whether the method takes the graphs of all families that are named. */
    boolean suits(Method method) {
        return method == Method.COMPACT || named.stream().allMatch(Family::isBiconnected);
    }

    /** Refuses a family that would never come up. */
    void requireEachFamily() {
        named.forEach(family -> new Scope(List.of(family), bounds).pick(Method.COMPACT, 0, 0, new Dice(0)));
    }

    /**
     * A 1-plane graph that the method takes, with so many slopes more than it needs.
     *
     * @param largeShare how often it is larger than usual, where the bounds allow that
     */
    Input pick(Method method, int spare, double largeShare, Dice dice) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Family family = dice.pick(families(method, dice));
            Optional<Planarization> embedding = bounds.generate(family, vertices(largeShare, dice), dice.seed());
            if (embedding.isPresent()) {
                Sample.Domain domain = domain(method, named.isEmpty() ? Optional.empty() : Optional.of(family));
                return input(family.toString(), embedding.get(), domain, spare, dice);
            }
        }
        throw new Refusal("found no graph that is " + describe(method));
    }

    /** A graph for the compact method with several crossings an edge, if the first try is within the scope. */
    Optional<Input> kPlane(int spare, double largeShare, Dice dice) {
        if (!named.isEmpty()) {
            return Optional.empty();
        }
        Planarization embedding = RandomEmbeddings.kPlane(vertices(largeShare, dice), dice.between(2, 5), dice.seed());
        return bounds.admit(embedding)
                ? Optional.of(input(K_PLANE, embedding, domain(Method.COMPACT, Optional.empty()), spare, dice))
                : Optional.empty();
    }

    Sample.Domain domain(Method method, Optional<Family> family) {
        return new Sample.Domain(
                bounds.withBiconnected(method == Method.PAPER),
                family,
                graph -> method.slopesNeeded(graph.maxDegree()));
    }

    private static Input input(String origin, Planarization embedding, Sample.Domain domain, int spare, Dice dice) {
        int slopes = domain.slopesNeeded().applyAsInt(embedding.graph()) + spare;
        return new Input(origin, new Sample(embedding, RandomSlopes.of(slopes, dice.seed())), domain);
    }

    /** Other families meet a rule on crossings mostly by having few, so the rule's own gets half of the runs. */
    private List<Family> families(Method method, Dice dice) {
        if (!named.isEmpty()) {
            return named;
        }
        List<Family> all = method == Method.PAPER ? BICONNECTED : ALL;
        if (dice.coin()) {
            return all;
        }
        return switch (bounds.crossings()) {
            case PLANAR -> List.of(Family.PLANAR);
            case IC -> List.of(Family.IC_PLANAR);
            case NIC -> List.of(Family.NIC_PLANAR);
            case ANY -> method == Method.PAPER ? RICH : all;
        };
    }

    /** Most faults show on small graphs, which are also the cheapest; a tail of larger ones finds the rest. */
    private int vertices(double largeShare, Dice dice) {
        if (bounds.maxVertices() > LARGEST_USUAL && dice.chance(largeShare)) {
            return dice.mostlySmall(LARGEST_USUAL, bounds.maxVertices());
        }
        int usual = dice.chance(0.12) ? dice.between(15, LARGEST_USUAL) : dice.between(1, 7) + dice.below(10);
        return Math.min(usual, bounds.maxVertices());
    }

    /** Such as "biconnected, IC-planar, with at most 40 vertices". */
    String describe(Method method) {
        String kind = switch (bounds.crossings()) {
            case PLANAR -> "plane";
            case IC -> "IC-plane";
            case NIC -> "NIC-plane";
            case ANY -> "1-plane";
        };
        String families = named.stream().map(Family::toString).collect(Collectors.joining(" or "));
        return (method == Method.PAPER ? "biconnected and " : "") + kind
                + (named.isEmpty() ? "" : ", of the family " + families)
                + ", with at most " + Words.count(bounds.maxVertices(), "vertex", "vertices")
                + (bounds.maxDegree() == Bounds.UNBOUNDED ? "" : " and degree at most " + bounds.maxDegree());
    }
}
