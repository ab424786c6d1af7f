package org.twobend.generate;

import static org.twobend.graph.collect.Darts.twin;

import java.util.List;
import org.twobend.graph.collect.Ints;

/**
 * Biconnected graphs with separation pairs inside each other. Again and again a piece is subdivided (an S-node),
 * gets a path beside it (a P-node), or is replaced by a guest graph that has lost one of its own pieces (an R-node).
 *
 * <p>Either piece may be half of a crossed edge. If it is the host's, the dummy becomes a pole with one neighbour
 * inside, and the paper reduces the node; if it is the guest's, it has three, and the paper augments the node.
 */
final class Nesting {
    /** Low bounds are the likeliest, so that many poles have degree Δ and no port to spare. */
    private static final Ints DEGREE_BOUNDS = Ints.of(2, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 6, 6, 7, 9, Bounds.UNBOUNDED);

    private static final List<Family> GUEST_FAMILIES = List.of(
            Family.KITES,
            Family.OPTIMAL,
            Family.ALL_CROSSED,
            Family.CUBIC,
            Family.SPARSE,
            Family.NESTED,
            Family.HIGH_DEGREE,
            Family.GRID,
            Family.HUB);

    /** Those that heed any bound on the degree from 3 up. */
    private static final List<Family> BOUNDED_GUESTS =
            List.of(Family.KITES, Family.CUBIC, Family.SPARSE, Family.NESTED);

    private static final int LARGEST_GUEST = 40;

    /** The highest share of a skeleton's ears that cross an edge. */
    private static final double MOST_CROSSING = 0.9;

    private final PlanarizationMap map;
    private final Dice dice;
    private final int low;
    private final int goal;
    private int maxDegree;

    /** Adds a biconnected component on 3 vertices or more, but no more than it is told. */
    private Grower guests = (host, vertices, unused) -> Shapes.cycle(host, 3);

    /** The first dart of the latest guest or path. */
    private int latest;

    // How often a step works in the latest part, and how often it is of each kind.
    private double deepening;
    private double replacing;
    private double tangling;
    private double bridging;

    Nesting(PlanarizationMap map, int vertices, Dice dice) {
        this.map = map;
        this.dice = dice;
        low = map.dartCount();
        goal = map.realCount() + vertices;
        latest = low;
        maxDegree = map.maxDegree();
        deepening = dice.share();
    }

    void seriesParallel() {
        maxDegree = Math.min(maxDegree, Math.max(3, dice.pick(DEGREE_BOUNDS)));
        replacing = dice.share() / 2;
        grow();
    }

    /** Fills a core up with vertices of degree 2, which adds no crossing and gives none a further end to share. */
    void around(Grower core) {
        guests = core;
        grow();
    }

    /** The map must allow degree 3. */
    void planar() {
        useSkeletons(Math.max(3, dice.pick(DEGREE_BOUNDS)), dice.between(5, 16), 0);
        grow();
    }

    void nested() {
        useSkeletons(dice.pick(DEGREE_BOUNDS), dice.between(5, 16), MOST_CROSSING);
        grow();
    }

    /** Each part lies in the one before, so the SPQR-tree is as deep as the graph is large. */
    void deep() {
        useSkeletons(5, 6, MOST_CROSSING);
        deepening = 1;
        grow();
    }

    void needless() {
        useSkeletons(dice.pick(DEGREE_BOUNDS), dice.between(4, 8), MOST_CROSSING);
        tangling = dice.between(2, 7) / 10.0;
        bridging = maxDegree == 2 ? 0 : dice.share() / 4;
        grow();
    }

    void mixed() {
        replacing = dice.between(3, 10) / 10.0;
        tangling = dice.share() / 4;
        bridging = maxDegree == 2 ? 0 : dice.share() / 4;
        List<Family> fitting = guestFamilies();
        List<Family> families = dice.chance(0.25) ? List.of(dice.pick(fitting)) : fitting;
        guests = (host, most, unused) -> {
            Family family = dice.pick(families);
            int vertices = family.sizeAtLeast(dice.mostlySmall(3, Math.min(most, LARGEST_GUEST)));
            if (vertices <= most) {
                family.grow(host, vertices, dice);
            } else {
                Shapes.cycle(host, 3);
            }
        };
        grow();
    }

    private List<Family> guestFamilies() {
        if (maxDegree == 2) {
            return List.of(Family.NESTED);
        }
        return map.isBounded() ? BOUNDED_GUESTS : GUEST_FAMILIES;
    }

    private void useSkeletons(int degreeBound, int largest, double mostCrossing) {
        maxDegree = Math.min(maxDegree, degreeBound);
        replacing = dice.between(3, 9) / 10.0;
        guests = (host, most, unused) -> {
            if (maxDegree == 2 && most >= 16) {
                Shapes.knot(host, most >= 20 && dice.coin() ? 5 : 4);
            } else if (maxDegree == 2 || most < 4 || dice.chance(0.1)) {
                Shapes.cycle(host, 3);
            } else {
                new Ears(maxDegree, 0.8 * dice.share(), mostCrossing * dice.share(), dice.share())
                        .grow(host, dice.between(4, Math.min(most, largest)), dice);
            }
        };
    }

    private int room() {
        return goal - map.realCount();
    }

    private void grow() {
        guests.grow(map, room(), dice);
        Ears bridges = new Ears(maxDegree, 0.5, 0.7, 0.5);
        while (room() > 0) {
            int dart = pickDart(dice.chance(deepening) ? latest : low);
            if (dice.chance(tangling)) {
                int before = map.dartCount();
                Tangles.tryAdd(map, dart, room(), dice);
                latest = before < map.dartCount() ? before : latest;
            } else if (dice.chance(bridging)) {
                bridges.tryAdd(map, dart, room(), dice);
            } else if (dice.chance(replacing) && room() >= (map.isUncrossed(dart) ? 3 : 4)) {
                replace(map.uncrossedPart(dart));
            } else if (dice.chance(0.6) && map.isUncrossed(dart) && map.fullest(dart, 2) < maxDegree) {
                latest = map.dartCount();
                Shapes.star(map, dart, 2, 1);
            } else {
                latest = map.subdivide(dart);
            }
        }
    }

    /** Glues a guest's edge onto an uncrossed edge, and removes the former and mostly the latter too. */
    private void replace(int edge) {
        latest = map.dartCount();
        guests.grow(map, room(), dice);
        int seam = map.uncrossedPart(pickDart(latest));
        if (!mayMerge(seam, edge)) {
            seam = map.subdivide(seam);
        }
        if (!mayMerge(twin(seam), twin(edge))) {
            map.subdivide(seam);
        }
        map.merge(map.next(seam), edge);
        map.merge(twin(seam), map.previous(twin(edge)));
        map.detachEdge(seam);
        if (map.fullest(edge, 2) > maxDegree || dice.chance(0.6)) {
            map.detachEdge(edge);
        }
    }

    /** A random dart. Those between two dummies are favoured: they give the rare nodes with two dummy poles. */
    private int pickDart(int from) {
        int dart = map.randomDart(from, dice);
        for (int tries = dice.coin() ? 8 : 0; tries > 0 && !liesBetweenDummies(dart); tries--) {
            dart = map.randomDart(from, dice);
        }
        return dart;
    }

    private boolean liesBetweenDummies(int dart) {
        return endsAtDummy(dart) && endsAtDummy(twin(dart));
    }

    /** Whether the way along a dart meets a dummy at once, or after one vertex of degree 2. */
    private boolean endsAtDummy(int dart) {
        int head = map.head(dart);
        return !map.isReal(head) || (map.degree(head) == 2 && !map.isReal(map.head(map.next(twin(dart)))));
    }

    private boolean mayMerge(int seam, int edge) {
        return map.degree(map.tail(seam)) + map.degree(map.tail(edge)) - 2 <= maxDegree;
    }
}
