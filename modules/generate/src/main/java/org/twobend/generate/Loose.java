package org.twobend.generate;

import static org.twobend.graph.Topology.NONE;
import static org.twobend.graph.collect.Darts.twin;

import java.util.List;

/** Graphs that need not be biconnected. */
final class Loose {
    private static final int LARGEST_BLOCK = 30;
    private static final int TRIES = 4;
    private static final List<Family> PARTS =
            List.of(Family.MIXED, Family.NESTED, Family.KITES, Family.CUT_VERTICES, Family.THINNED, Family.PATH);

    private Loose() {}

    /** A tree of blocks and bridges, each in a random corner. */
    static void cutVertices(PlanarizationMap map, int vertices, Dice dice) {
        if (map.maxDegree() == 2) {
            Shapes.path(map, vertices);
            return;
        }
        int low = map.dartCount();
        int goal = map.realCount() + vertices;
        double bridges = dice.share();
        double deepening = dice.share();
        // Under a bound, the second block may need a new vertex to hang from.
        addBlock(map, map.isBounded() ? Math.max(2, vertices - 2) : vertices - 1, bridges, dice);
        for (int latest = low; map.realCount() < goal; ) {
            int corner = map.randomCorner(dice.chance(deepening) ? latest : low, dice);
            latest = map.dartCount();
            if (map.isBounded()) {
                hangBlock(map, withPort(map, corner), goal, bridges, dice);
            } else {
                addBlock(map, goal - map.realCount() + 1, bridges, dice);
                map.merge(map.randomCorner(latest, dice), corner);
            }
        }
    }

    /** Puts a bridge between the corner and the block if they have too many edges to share a vertex. */
    private static void hangBlock(PlanarizationMap map, int corner, int goal, double bridges, Dice dice) {
        int room = goal - map.realCount();
        if (room == 0) {
            return;
        }
        int low = map.dartCount();
        addBlock(map, Math.max(2, room - 1), bridges, dice);
        int guest = map.randomCorner(low, dice);
        if (map.degree(map.tail(guest)) + map.degree(map.tail(corner)) <= map.maxDegree()) {
            map.merge(guest, corner);
        } else {
            map.splitFace(corner, withPort(map, guest));
        }
    }

    private static int withPort(PlanarizationMap map, int corner) {
        return map.hasPort(corner) ? corner : map.subdivide(corner);
    }

    private static void addBlock(PlanarizationMap map, int most, double bridges, Dice dice) {
        if (most == 2 || dice.chance(bridges)) {
            Shapes.path(map, 2);
        } else {
            (dice.coin() ? Family.MIXED : Family.NESTED)
                    .grow(map, dice.between(3, Math.min(most, LARGEST_BLOCK)), dice);
        }
    }

    /** Two components or more, isolated vertices among them. */
    static void components(PlanarizationMap map, int vertices, Dice dice) {
        int goal = map.realCount() + vertices;
        for (int left = vertices; left > 0; left = goal - map.realCount()) {
            int size = dice.mostlySmall(1, Math.min(left, vertices - 1));
            Family family = dice.pick(PARTS);
            (family.sizeAtLeast(size) == size ? family : Family.PATH).grow(map, size, dice);
        }
    }

    /** A dense graph that has lost random edges, so that blocks and components cross each other. */
    static void thinned(PlanarizationMap map, int vertices, Dice dice) {
        int low = map.dartCount();
        Family dense = dice.pick(List.of(Family.OPTIMAL, Family.KITES, Family.MIXED));
        boolean fits = dense.sizeAtLeast(vertices) == vertices && !map.isBounded();
        (fits ? dense : Family.MIXED).grow(map, vertices, dice);
        thin(map, low, dice);
    }

    private static void thin(PlanarizationMap map, int low, Dice dice) {
        double uncrossed = 0.7 * dice.share();
        double crossed = 0.3 * dice.share();
        for (int dart = low; dart < map.dartCount(); dart++) {
            if (map.startsEdge(dart) && dice.chance(map.isUncrossed(dart) ? uncrossed : crossed)) {
                map.removeEdge(dart);
            }
        }
    }

    /** A 1-plane graph with more edges, which wander across the others, so that no edge is crossed over k times. */
    static void kPlane(PlanarizationMap map, int vertices, int k, Dice dice) {
        int low = map.dartCount();
        dice.pick(List.of(Family.MIXED, Family.NESTED, Family.CUT_VERTICES)).grow(map, vertices, dice);
        for (int edges = dice.between(1, vertices); edges > 0; edges--) {
            wander(map, map.randomCorner(low, dice), k, dice);
        }
        if (dice.chance(0.25)) {
            thin(map, low, dice);
        }
    }

    /** Pushes a leaf from a corner across some pieces, and merges it with a vertex that it finds there. */
    private static void wander(PlanarizationMap map, int start, int k, Dice dice) {
        int source = map.tail(start);
        int leaf = map.addVertex();
        int back = map.join(leaf, start);
        for (int steps = dice.between(1, k), tries = TRIES * steps; steps > 0 && tries > 0; tries--) {
            int piece = Ears.walk(map, back, dice);
            if (!map.isEnd(source, piece) && crossings(map, piece) < k) {
                int onwards = map.subdivide(piece);
                map.makeDummy(map.tail(onwards));
                map.move(back, map.tail(onwards), onwards);
                back = map.join(leaf, twin(piece));
                steps--;
            }
        }
        for (int tries = 0; tries < TRIES; tries++) {
            int end = Ears.walk(map, back, dice);
            int target = map.tail(end);
            if (map.isReal(target) && target != leaf && target != source && !map.adjacent(source, target)) {
                map.merge(back, end);
                return;
            }
        }
        map.removeVertex(leaf);
    }

    private static int crossings(PlanarizationMap map, int piece) {
        return crossingsAhead(map, piece) + crossingsAhead(map, twin(piece));
    }

    private static int crossingsAhead(PlanarizationMap map, int piece) {
        int count = 0;
        for (int dart = map.nextPiece(piece); dart != NONE; dart = map.nextPiece(dart)) {
            count += map.degree(map.tail(dart)) == 4 ? 1 : 0;
        }
        return count;
    }
}
