package org.twobend.generate;

import static org.twobend.graph.Topology.NONE;
import static org.twobend.graph.collect.Darts.forward;
import static org.twobend.graph.collect.Darts.twin;

import org.twobend.graph.collect.Ints;

/** Regular graphs, each added to a map as a new component, and the small edits that many families share. */
final class Shapes {
    private Shapes() {}

    static void path(PlanarizationMap map, int vertices) {
        int last = map.addVertex();
        for (int added = 1; added < vertices; added++) {
            last = map.head(map.addEdge(last, NONE, map.addVertex(), NONE));
        }
    }

    /** Adds a cycle and returns its darts in order, with the inside on their left. */
    static Ints cycle(PlanarizationMap map, int vertices) {
        int vertex = map.addVertex();
        Ints darts = Ints.of(map.addEdge(vertex, NONE, vertex, NONE));
        while (darts.size() < vertices) {
            darts.add(map.subdivide(darts.last()));
        }
        return darts;
    }

    /** Joins a new vertex to so many corners of a face, each {@code step} after the last, and returns the vertex. */
    static int star(PlanarizationMap map, int firstCorner, int corners, int step) {
        int centre = map.addVertex();
        for (int joined = 0, corner = firstCorner; joined < corners; joined++) {
            int following = map.alongFace(corner, step);
            map.join(centre, corner);
            corner = following;
        }
        return centre;
    }

    /** Puts two crossing diagonals into a face with four real corners. */
    static void crossDiagonals(PlanarizationMap map, int corner) {
        map.makeDummy(star(map, corner, 4, 1));
    }

    /** Whether the face on a dart's left has four corners, in a graph without leaves and parallel edges. */
    static boolean isQuadrangle(PlanarizationMap map, int dart) {
        return map.alongFace(dart, 4) == dart;
    }

    /** A wheel, some of whose spokes are crossed by an edge between the two neighbours on the rim. */
    static void hub(PlanarizationMap map, int vertices, Dice dice) {
        int low = map.dartCount();
        star(map, cycle(map, vertices - 1).get(0), vertices - 1, 1);
        Triangulations.addKites(CrossingRule.ANY, map, low, vertices / 4, dice);
    }

    /** A nearly square grid, filled row by row, whose cells hold two diagonals, one or none. */
    static void grid(PlanarizationMap map, int vertices, Dice dice) {
        int columns = (int) Math.sqrt(vertices);
        // A vertex alone in the top row would be a leaf.
        int points = vertices % columns == 1 ? vertices - 1 : vertices;
        Ints east = Ints.filled(points, NONE);
        Ints north = Ints.filled(points, NONE);
        for (int point = 0; point < points; point++) {
            int vertex = map.addVertex();
            if (point + 1 < points && (point + 1) % columns != 0) {
                east.set(point, map.addLooseEdge());
                map.move(east.get(point), vertex, NONE);
            }
            if (point + columns < points) {
                north.set(point, map.addLooseEdge());
                map.move(north.get(point), vertex, NONE);
            }
            if (point % columns != 0) {
                map.move(twin(east.get(point - 1)), vertex, NONE);
            }
            if (point >= columns) {
                map.move(twin(north.get(point - columns)), vertex, NONE);
            }
        }
        double crossed = dice.between(1, 10) / 10.0;
        double halved = dice.share();
        for (int point = 0; point + columns + 1 < points; point++) {
            int bottom = east.get(point);
            boolean free = bottom != NONE && map.fullest(bottom, 4) < map.maxDegree();
            if (free && dice.chance(crossed)) {
                crossDiagonals(map, bottom);
            } else if (free && dice.chance(halved)) {
                int corner = map.alongFace(bottom, dice.below(2));
                map.splitFace(corner, map.alongFace(corner, 2));
            }
        }
        if (points < vertices) {
            map.subdivide(east.get(0));
        }
    }

    /**
     * A cycle on 4k vertices with 2k crossings that the re-embedding lemma leaves alone: a subdivided antiprism,
     * which is one closed curve unless 3 divides k. It needs k ≥ 4.
     */
    static void knot(PlanarizationMap map, int k) {
        int low = map.dartCount();
        Ints rim = cycle(map, 2 * k);
        for (int index = 0; index < rim.size(); index += 2) {
            int inside = rim.get(index);
            int outside = twin(inside);
            map.splitFace(inside, map.alongFace(inside, 2));
            map.splitFace(outside, map.alongFace(outside, 2));
            map.makeDummy(map.tail(inside));
            map.makeDummy(map.tail(outside));
        }
        for (int piece = map.edgeCount() - 1; forward(piece) >= low; piece--) {
            map.subdivide(forward(piece));
        }
    }
}
