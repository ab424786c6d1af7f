package org.twobend.generate;

import static org.twobend.graph.Topology.NONE;

import org.twobend.embedding.Planarization;
import org.twobend.graph.collect.Ints;

/** Which crossings a graph may have. */
public enum CrossingRule {
    PLANAR,
    /** Two crossings share no end. */
    IC,
    /** Two crossings share at most one end. */
    NIC,
    ANY;

    boolean holdsIn(Planarization embedding) {
        if (this == ANY || embedding.crossingCount() == 0) {
            return true;
        }
        if (!embedding.isOnePlane()) {
            return false;
        }
        PlanarizationMap map = new PlanarizationMap(embedding);
        for (int dummy = map.realCount(); dummy < map.vertexCount(); dummy++) {
            if (!allows(map, dummy, map.neighbours(dummy))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a crossing with these ends goes with the others of a 1-plane map. Its dummy is NONE if it is yet to come. */
    boolean allows(PlanarizationMap map, int dummy, Ints ends) {
        for (int index = 0; index < ends.size(); index++) {
            if (clashesAt(ends.get(index), map, dummy, ends)) {
                return false;
            }
        }
        return true;
    }

    /** Whether this end is among those that the crossing must not share. */
    boolean clashesAt(int end, PlanarizationMap map, int dummy, Ints ends) {
        return switch (this) {
            case PLANAR -> true;
            case IC -> endAnotherCrossing(map, dummy, end, end);
            case NIC -> sharesAPair(end, map, dummy, ends);
            case ANY -> false;
        };
    }

    private static boolean sharesAPair(int end, PlanarizationMap map, int dummy, Ints ends) {
        for (int index = 0; index < ends.size(); index++) {
            if (ends.get(index) != end && endAnotherCrossing(map, dummy, end, ends.get(index))) {
                return true;
            }
        }
        return false;
    }

    /** It costs the smaller of the two degrees. */
    private static boolean endAnotherCrossing(PlanarizationMap map, int dummy, int one, int other) {
        if (map.degree(one) > map.degree(other)) {
            return endAnotherCrossing(map, dummy, other, one);
        }
        for (int dart = map.firstDart(one); dart != NONE; dart = map.nextOrNone(dart)) {
            int neighbour = map.head(dart);
            if (neighbour != dummy && !map.isReal(neighbour) && map.dartBetween(neighbour, other) != NONE) {
                return true;
            }
        }
        return false;
    }
}
