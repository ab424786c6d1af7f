package org.twobend.generate;

import static org.twobend.graph.Topology.NONE;
import static org.twobend.graph.collect.Darts.forward;
import static org.twobend.graph.collect.Darts.twin;

import org.twobend.graph.collect.Darts;
import org.twobend.graph.collect.Ints;

/** Graphs that come from a plane frame with both diagonals in each quadrangle, no diagonal twice. */
final class Quadrangulations {
    /** So many steps in a row fail only under a bound on the degree, which then leaves the graph short of vertices. */
    private static final int PATIENCE = 2000;

    private final PlanarizationMap map;
    private final Dice dice;
    private final int low;
    private final int goal;

    /** The bound on the degree in the frame. Each of its edges at a vertex brings a diagonal. */
    private int maxDegree;

    Quadrangulations(PlanarizationMap map, int vertices, Dice dice) {
        this.map = map;
        this.dice = dice;
        low = map.dartCount();
        goal = map.realCount() + vertices;
        maxDegree = map.maxDegree() / 2;
    }

    /** A graph with 4n − 8 edges. There is none on 9 vertices or on fewer than 8. */
    void optimal() {
        if (room() == 8 || (room() >= 12 && dice.coin())) {
            nestedCubes(Math.min(2, room() / 4 - 1));
        } else {
            int mostSpokes = Math.max(4, Math.min(8, maxDegree));
            pseudoDoubleWheel(dice.between(4, Math.min(mostSpokes, room() / 2 - 1)));
        }
        expand();
        crossQuadrangles();
    }

    /** An optimal graph made of concentric quadrangles, as far as the number of vertices allows. */
    void nested() {
        if (room() == 10 || room() == 11) {
            pseudoDoubleWheel(4);
        } else {
            nestedCubes(room() / 4 - 1);
        }
        expand();
        crossQuadrangles();
    }

    /**
     * The diagonals alone, on 6 vertices or at least 10. Two odd faces in the frame keep them from falling into two
     * colour classes: those of an odd prism form one cycle, and both expansions keep them biconnected.
     */
    void allCrossed() {
        maxDegree = map.maxDegree();
        int sides = room() >= 14 && dice.coin() ? 5 : 3;
        int corner = Shapes.cycle(map, sides).get(0);
        insertRing(corner, sides);
        if (room() > 0) {
            insertRing(corner, 4);
        }
        expand();
        int frameEnd = map.edgeCount();
        crossQuadrangles();
        for (int piece = Darts.edge(low); piece < frameEnd; piece++) {
            map.detachEdge(forward(piece));
        }
    }

    private int room() {
        return goal - map.realCount();
    }

    private void nestedCubes(int count) {
        int corner = Shapes.cycle(map, 4).get(0);
        for (int cube = 0; cube < count; cube++) {
            corner = insertRing(corner, 4);
        }
    }

    private void pseudoDoubleWheel(int spokes) {
        int corner = Shapes.cycle(map, 2 * spokes).get(0);
        Shapes.star(map, corner, spokes, 2);
        Shapes.star(map, twin(corner), spokes, 2);
    }

    /** Puts a cycle into a face of the same length, joins them rung by rung, and returns a corner inside it. */
    private int insertRing(int firstCorner, int length) {
        Ints ring = Shapes.cycle(map, length);
        for (int index = 0, corner = firstCorner; index < length; index++) {
            int following = map.alongFace(corner, 1);
            map.splitFace(corner, map.next(ring.get(index)));
            corner = following;
        }
        return ring.get(0);
    }

    private void expand() {
        double rings = dice.share() / 2;
        for (int failures = 0; room() > 0 && failures < PATIENCE; ) {
            int before = room();
            int dart = map.randomDart(low, dice);
            if (room() >= 4 && dice.chance(rings) && takesRing(dart)) {
                insertRing(dart, 4);
            } else if (map.degree(map.tail(dart)) >= 4) {
                split(dart, dice.between(1, Math.min(4, map.degree(map.tail(dart)) - 3)));
            }
            failures = room() < before ? 0 : failures + 1;
        }
    }

    private boolean takesRing(int corner) {
        return Shapes.isQuadrangle(map, corner) && map.fullest(corner, 4) < maxDegree;
    }

    /** Hands the darts after the given one to a new vertex, which opens a quadrangle with the old one. */
    private void split(int before, int handed) {
        int after = before;
        for (int step = 0; step <= handed; step++) {
            after = map.next(after);
        }
        int fullest = Math.max(map.degree(map.head(before)), map.degree(map.head(after)));
        if (fullest >= maxDegree || isDiagonal(map.head(before), map.head(after))) {
            return;
        }
        int vertex = map.addVertex();
        map.join(vertex, map.previous(twin(before)));
        while (map.next(before) != after) {
            map.move(map.next(before), vertex, NONE);
        }
        map.join(vertex, twin(after));
    }

    private boolean isDiagonal(int one, int other) {
        int from = map.degree(one) <= map.degree(other) ? one : other;
        for (int dart = map.firstDart(from); dart != NONE; dart = map.nextOrNone(dart)) {
            if (map.tail(map.alongFace(dart, 2)) == one + other - from && Shapes.isQuadrangle(map, dart)) {
                return true;
            }
        }
        return false;
    }

    private void crossQuadrangles() {
        for (int dart = low, end = map.dartCount(); dart < end; dart++) {
            if (Shapes.isQuadrangle(map, dart)) {
                Shapes.crossDiagonals(map, dart);
            }
        }
    }
}
