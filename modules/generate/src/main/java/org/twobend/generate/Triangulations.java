package org.twobend.generate;

import static org.twobend.graph.Topology.NONE;
import static org.twobend.graph.collect.Darts.forward;
import static org.twobend.graph.collect.Darts.twin;

import org.twobend.graph.collect.Darts;
import org.twobend.graph.collect.Ints;

/** Random triangulations, and kites: two triangles whose common edge is crossed by a new one. */
final class Triangulations {
    private static final int PATIENCE = 200;

    private Triangulations() {}

    static void withKites(CrossingRule rule, PlanarizationMap map, int vertices, Dice dice) {
        int low = map.dartCount();
        grow(map, vertices, dice.between(1, 5), dice);
        addKites(rule, map, low, dice.between(1, vertices), dice);
    }

    /**
     * Stacks vertices into random faces, and tries up to so many flips of the edges around each. A bound on the degree may
     * leave it short of vertices.
     */
    static void grow(PlanarizationMap map, int vertices, int flips, Dice dice) {
        int low = map.dartCount();
        Shapes.cycle(map, 3);
        for (int count = 3, failures = 0; count < vertices && failures < PATIENCE; ) {
            int corner = map.randomDart(low, dice);
            if (map.fullest(corner, 3) < map.maxDegree()) {
                stack(map, corner, flips, dice);
                count++;
                failures = 0;
            } else {
                tryFlip(map, corner);
                failures++;
            }
        }
    }

    private static void stack(PlanarizationMap map, int corner, int flips, Dice dice) {
        int spoke = map.firstDart(Shapes.star(map, corner, 3, 1));
        for (int flip = dice.between(0, flips); flip > 0; flip--) {
            spoke = dice.coin() ? map.next(spoke) : map.previous(spoke);
            tryFlip(map, map.alongFace(spoke, 1));
        }
    }

    private static void tryFlip(PlanarizationMap map, int dart) {
        int left = map.alongFace(dart, 2);
        int right = map.alongFace(twin(dart), 2);
        if (mayJoin(map, left, right)) {
            map.move(dart, map.tail(left), left);
            map.move(twin(dart), map.tail(right), right);
        }
    }

    /** A triangulation in which up to three hubs share most edges, with kites and with paths beside the hubs' edges. */
    static void highDegree(PlanarizationMap map, int vertices, Dice dice) {
        int low = map.dartCount();
        Ints atHubs = Shapes.cycle(map, 3);
        atHubs.truncate(dice.between(1, 3));
        int stacked = dice.between((vertices + 3) / 2, vertices);
        for (int count = 3; count < stacked; count++) {
            int corner = dice.pick(atHubs);
            Shapes.star(map, corner, 3, 1);
            atHubs.add(map.next(corner));
        }
        addKites(CrossingRule.ANY, map, low, dice.below(stacked), dice);
        for (int count = stacked; count < vertices; count++) {
            int corner = dice.pick(atHubs);
            if (map.isUncrossed(corner)) {
                Shapes.star(map, corner, 2, 1);
            } else {
                map.subdivide(corner);
            }
        }
    }

    /** Crosses up to {@code wanted} random edges among the darts from {@code low} on, and returns how many. */
    static int addKites(CrossingRule rule, PlanarizationMap map, int low, int wanted, Dice dice) {
        int first = Darts.edge(low);
        int count = map.edgeCount() - first;
        int added = 0;
        for (int start = 0; start < count; start += PlanarizationMap.WINDOW) {
            int end = Math.min(count, start + PlanarizationMap.WINDOW);
            Ints pieces = dice.shuffled(first + start, first + end);
            while (added < (long) wanted * end / count && !pieces.isEmpty()) {
                added += tryKite(rule, map, forward(pieces.pop())) ? 1 : 0;
            }
        }
        return added;
    }

    private static boolean tryKite(CrossingRule rule, PlanarizationMap map, int dart) {
        int left = map.alongFace(dart, 2);
        int right = map.alongFace(twin(dart), 2);
        Ints ends = Ints.of(map.tail(dart), map.head(dart), map.tail(left), map.tail(right));
        boolean fits = map.isUncrossed(dart) && mayJoin(map, left, right) && rule.allows(map, NONE, ends);
        if (fits) {
            map.connectAcross(left, dart, right);
        }
        return fits;
    }

    private static boolean mayJoin(PlanarizationMap map, int corner, int otherCorner) {
        int one = map.tail(corner);
        int other = map.tail(otherCorner);
        boolean free = map.isReal(one) && map.isReal(other) && map.hasPort(corner) && map.hasPort(otherCorner);
        return free && one != other && !map.adjacent(one, other);
    }
}
