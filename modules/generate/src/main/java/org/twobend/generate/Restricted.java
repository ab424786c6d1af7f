package org.twobend.generate;

import static org.twobend.graph.Topology.NONE;

/** Biconnected planar, IC-planar and NIC-planar graphs, in which adjacent edges do not cross. */
final class Restricted {
    /** Under a lower bound on the degree, a triangulation leaves no ports for kites. */
    private static final int DEGREE_FOR_KITES = 8;

    private Restricted() {}

    static void planar(PlanarizationMap map, int vertices, Dice dice) {
        Nesting nesting = new Nesting(map, vertices, dice);
        if (vertices < 4 || map.maxDegree() < 3 || dice.below(3) == 0) {
            nesting.around((host, most, unused) -> Triangulations.grow(host, most, dice.between(1, 5), dice));
        } else if (dice.coin()) {
            nesting.around(new Ears(map.maxDegree(), dice.share(), 0, 0)::grow);
        } else {
            nesting.planar();
        }
    }

    /** Half are triangulations with the kites that the rule allows, as the densest graphs of its class are. */
    static void grow(CrossingRule rule, PlanarizationMap map, int vertices, Dice dice) {
        Nesting nesting = new Nesting(map, vertices, dice);
        if (map.maxDegree() >= DEGREE_FOR_KITES && dice.coin()) {
            nesting.around((host, most, unused) -> Triangulations.withKites(rule, host, most, dice));
        } else {
            nesting.around((host, most, unused) -> fitted(rule, host, most, dice));
        }
    }

    /** Only a trial shows how many vertices the separation adds, so the core shrinks until all of them fit. */
    private static void fitted(CrossingRule rule, PlanarizationMap map, int most, Dice dice) {
        for (int core = most; ; core = Math.max(3, core - 1 - core / 5)) {
            long seed = dice.seed();
            PlanarizationMap trial = new PlanarizationMap(map.maxDegree());
            separated(rule, trial, core, new Dice(seed));
            if (trial.realCount() <= most) {
                separated(rule, map, core, new Dice(seed));
                return;
            }
        }
    }

    /** A 1-plane core, with a new vertex between each crossing and each end that it must not share. */
    private static void separated(CrossingRule rule, PlanarizationMap map, int core, Dice dice) {
        int first = map.vertexCount();
        if (core >= 4 && map.maxDegree() >= 3 && dice.coin()) {
            new Ears(map.maxDegree(), dice.share(), dice.between(3, 9) / 10.0, 0).grow(map, core, dice);
        } else {
            new Nesting(map, core, dice).nested();
        }
        for (int vertex = first; vertex < map.vertexCount(); vertex++) {
            if (!map.isReal(vertex)) {
                separate(rule, map, vertex);
            }
        }
    }

    private static void separate(CrossingRule rule, PlanarizationMap map, int dummy) {
        for (int dart = map.firstDart(dummy); dart != NONE; dart = map.nextOrNone(dart)) {
            int end = map.head(dart);
            if (end == map.head(map.next(dart)) || rule.clashesAt(end, map, dummy, map.neighbours(dummy))) {
                map.subdivide(dart);
            }
        }
    }
}
