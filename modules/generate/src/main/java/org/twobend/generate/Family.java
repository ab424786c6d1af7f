package org.twobend.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.twobend.embedding.Planarization;
import org.twobend.graph.Refusal;

/**
 * The families of random 1-plane graphs. The same size and seed give the same graph, in expected linear time. The seed
 * also picks the family's parameters, such as the share of crossed edges.
 */
public enum Family {
    KITES(4, "triangulations with kites: two triangles whose common edge is crossed"),
    OPTIMAL(8, "optimal 1-planar graphs, with 4n - 8 edges"),
    QUADRANGLES(8, "optimal 1-planar graphs made of nested quadrangles"),
    ALL_CROSSED(6, "every edge is crossed"),
    CUBIC(4, "triconnected, every degree 3"),
    SPARSE(4, "triconnected with large faces, for long chains with dummies"),
    SERIES_PARALLEL(3, "series-parallel, without crossings"),
    NESTED(3, "separation pairs inside each other, with real and dummy poles"),
    DEEP(3, "separation pairs nested as deep as the graph is large"),
    NEEDLESS(3, "needless crossings, and crossings of adjacent edges"),
    HIGH_DEGREE(4, "up to three vertices share most edges"),
    HUB(4, "a wheel with crossed spokes: one vertex of degree n - 1"),
    GRID(4, "grids with crossing diagonals"),
    CYCLE(3, "a cycle"),
    MIXED(3, "graphs of the other families, glued into each other and tangled"),
    PLANAR(3, "no crossings, from cycles to triangulations"),
    IC_PLANAR(3, "two crossings share no end"),
    NIC_PLANAR(3, "two crossings share at most one end"),
    OUTER_1_PLANAR(3, "one face has all vertices"),
    PATH(1, "a path"),
    CUT_VERTICES(3, "trees of blocks and bridges"),
    COMPONENTS(2, "several components, isolated vertices among them"),
    THINNED(3, "dense graphs with edges deleted, of any connectivity");

    /** The tries for a bound on the degree grow about so many vertices together. */
    private static final int EFFORT = 100_000;

    private static final int FEWEST_TRIES = 3;

    private final int fewestVertices;
    private final String description;

    Family(int fewestVertices, String description) {
        this.fewestVertices = fewestVertices;
        this.description = description;
    }

    /** The families whose graphs are always biconnected. */
    public static List<Family> biconnected() {
        return Arrays.stream(values()).filter(Family::isBiconnected).toList();
    }

    /** The family with this name, as {@link #toString} spells it. */
    public static Family named(String name) {
        return Arrays.stream(values())
                .filter(family -> family.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal("there is no family '" + name + "'; the families are "
                        + Arrays.stream(values()).map(Family::toString).collect(Collectors.joining(", "))));
    }

    /** Whether every graph of the family is biconnected. Its planarization need not be. */
    public boolean isBiconnected() {
        return this != PATH && this != CUT_VERTICES && this != COMPONENTS && this != THINNED;
    }

    public String description() {
        return description;
    }

    /** The least number of vertices, from the given one up, that the family has graphs of. */
    public int sizeAtLeast(int vertices) {
        int size = Math.max(vertices, fewestVertices);
        return switch (this) {
            case OPTIMAL, QUADRANGLES -> size == 9 ? 10 : size;
            case ALL_CROSSED -> size == 6 ? 6 : Math.max(size, 10);
            case CUBIC -> size + size % 2;
            default -> size;
        };
    }

    /** A graph on exactly {@link #sizeAtLeast sizeAtLeast(vertices)} vertices. */
    public Planarization generate(int vertices, long seed) {
        return attempt(sizeAtLeast(vertices), Bounds.UNBOUNDED, new Dice(seed)).orElseThrow();
    }

    /** The same with no degree over {@code maxDegree} ≥ 2, if one is found. The family may have none. */
    public Optional<Planarization> generate(int vertices, int maxDegree, long seed) {
        int size = sizeAtLeast(vertices);
        Dice dice = new Dice(seed);
        Optional<Planarization> found = Optional.empty();
        for (int tries = Math.max(FEWEST_TRIES, EFFORT / size); tries > 0 && found.isEmpty(); tries--) {
            found = attempt(size, maxDegree, dice);
        }
        return found;
    }

    /** Each family heeds the bound where its shape leaves a choice. The dense ones may get stuck, or pass it anyway. */
    Optional<Planarization> attempt(int size, int maxDegree, Dice dice) {
        PlanarizationMap map = new PlanarizationMap(maxDegree);
        grow(map, size, dice);
        Planarization grown = Numbering.shuffled(map, dice);
        boolean fits = grown.graph().vertexCount() == size && grown.graph().maxDegree() <= maxDegree;
        return fits ? Optional.of(grown) : Optional.empty();
    }

    void grow(PlanarizationMap map, int vertices, Dice dice) {
        switch (this) {
            case KITES -> Triangulations.withKites(CrossingRule.ANY, map, vertices, dice);
            case OPTIMAL -> new Quadrangulations(map, vertices, dice).optimal();
            case QUADRANGLES -> new Quadrangulations(map, vertices, dice).nested();
            case ALL_CROSSED -> new Quadrangulations(map, vertices, dice).allCrossed();
            case CUBIC -> new Ears(3, 0, 0.8 * dice.share(), 0).grow(map, vertices, dice);
            case SPARSE -> new Ears(map.maxDegree(), dice.share() / 2, 0.8 * dice.share(), 0).grow(map, vertices, dice);
            case SERIES_PARALLEL -> new Nesting(map, vertices, dice).seriesParallel();
            case NESTED -> new Nesting(map, vertices, dice).nested();
            case DEEP -> new Nesting(map, vertices, dice).deep();
            case NEEDLESS -> new Nesting(map, vertices, dice).needless();
            case HIGH_DEGREE -> Triangulations.highDegree(map, vertices, dice);
            case HUB -> Shapes.hub(map, vertices, dice);
            case GRID -> Shapes.grid(map, vertices, dice);
            case CYCLE -> Shapes.cycle(map, vertices);
            case MIXED -> new Nesting(map, vertices, dice).mixed();
            case PLANAR -> Restricted.planar(map, vertices, dice);
            case IC_PLANAR -> Restricted.grow(CrossingRule.IC, map, vertices, dice);
            case NIC_PLANAR -> Restricted.grow(CrossingRule.NIC, map, vertices, dice);
            case OUTER_1_PLANAR -> new Outer(map, dice).grow(vertices);
            case PATH -> Shapes.path(map, vertices);
            case CUT_VERTICES -> Loose.cutVertices(map, vertices, dice);
            case COMPONENTS -> Loose.components(map, vertices, dice);
            case THINNED -> Loose.thinned(map, vertices, dice);
        }
    }

    /** The name on the command line, such as {@code all-crossed}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
