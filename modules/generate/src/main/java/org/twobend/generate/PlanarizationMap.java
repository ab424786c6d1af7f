package org.twobend.generate;

import static org.twobend.graph.Topology.NONE;
import static org.twobend.graph.collect.Darts.twin;

import java.util.BitSet;
import org.twobend.embedding.Planarization;
import org.twobend.embedding.edit.PlaneMap;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Sizes;

/**
 * A plane map in which any vertex can be a dummy, so that a whole edge is a row of <i>pieces</i>, the edges of the map.
 * Numbers are never reused: a removed piece stays loose, and a removed vertex stays as an isolated dummy.
 */
final class PlanarizationMap extends PlaneMap {
    /** So many consecutive darts or pieces fit in a cache. */
    static final int WINDOW = 2048;

    private final BitSet dummies = new BitSet();
    private final int maxDegree;
    private int dummyCount;

    /** Starts empty. Each new vertex is real at first. */
    PlanarizationMap() {
        this(Bounds.UNBOUNDED);
    }

    /** The map only holds the bound on the degree. It is for those who grow it to heed that. */
    PlanarizationMap(int maxDegree) {
        super(0);
        this.maxDegree = maxDegree;
    }

    /** Starts with a copy of a planarization. */
    PlanarizationMap(Planarization embedding) {
        super(embedding);
        maxDegree = Bounds.UNBOUNDED;
        dummies.set(embedding.graph().vertexCount(), embedding.vertexCount());
        dummyCount = embedding.crossingCount();
    }

    int maxDegree() {
        return maxDegree;
    }

    boolean isBounded() {
        return maxDegree != Bounds.UNBOUNDED;
    }

    /** Whether a corner's vertex may get another edge. */
    boolean hasPort(int corner) {
        return degree(tail(corner)) < maxDegree;
    }

    /** The highest degree among so many corners of a face, from the given one on. */
    int fullest(int corner, int corners) {
        int most = 0;
        for (int step = 0; step < corners; step++) {
            most = Math.max(most, degree(tail(alongFace(corner, step))));
        }
        return most;
    }

    Ints neighbours(int vertex) {
        Ints heads = new Ints();
        for (int dart = firstDart(vertex); dart != NONE; dart = nextOrNone(dart)) {
            heads.add(head(dart));
        }
        return heads;
    }

    void makeDummy(int vertex) {
        dummyCount += isReal(vertex) ? 1 : 0;
        dummies.set(Sizes.checked(vertex));
    }

    void makeReal(int vertex) {
        dummyCount -= isReal(vertex) ? 0 : 1;
        dummies.clear(Sizes.checked(vertex));
    }

    /** Joins a corner on a piece's left to one on its right by an edge that crosses it. */
    void connectAcross(int from, int piece, int to) {
        int onwards = subdivide(piece);
        makeDummy(tail(onwards));
        splitFace(from, onwards);
        splitFace(twin(piece), to);
    }

    /** A part of the piece with two real ends, for which it is subdivided if one end is a dummy. */
    int uncrossedPart(int dart) {
        if (isUncrossed(dart)) {
            return dart;
        }
        int onwards = subdivide(dart);
        return isReal(tail(dart)) ? dart : onwards;
    }

    /** Moves all darts of a vertex, counterclockwise from the given one, into a corner, and removes that vertex. */
    void merge(int start, int corner) {
        int vertex = tail(start);
        for (int dart = start, after = corner; degree(vertex) > 0; ) {
            int following = next(dart);
            move(dart, tail(corner), after);
            after = dart;
            dart = following;
        }
        removeVertex(vertex);
    }

    /** Removes the whole edge that starts with a dart. Its dummies stay behind with degree 2 or 0. */
    void removeEdge(int start) {
        Ints pieces = new Ints();
        for (int piece = start; piece != NONE; piece = nextPiece(piece)) {
            pieces.add(piece);
        }
        while (!pieces.isEmpty()) {
            detachEdge(pieces.pop());
        }
    }

    /** Removes a vertex with all its edges. */
    void removeVertex(int vertex) {
        while (degree(vertex) > 0) {
            removeEdge(firstDart(vertex));
        }
        makeDummy(vertex);
    }

    /** The dart that goes on from this one through a dummy; NONE at a real vertex. */
    int nextPiece(int dart) {
        if (isReal(head(dart))) {
            return NONE;
        }
        return degree(head(dart)) == 2 ? next(twin(dart)) : next(next(twin(dart)));
    }

    /** The last dart of the whole edge that runs along this one. */
    int lastPiece(int dart) {
        int last = dart;
        while (!isReal(head(last))) {
            last = nextPiece(last);
        }
        return last;
    }

    /** The real vertex that the whole edge along this dart runs to. */
    int farEnd(int dart) {
        return head(lastPiece(dart));
    }

    /** Whether a vertex is an end of the whole edge along a dart. */
    boolean isEnd(int vertex, int dart) {
        return farEnd(dart) == vertex || farEnd(twin(dart)) == vertex;
    }

    /** Whether a whole edge joins two real vertices. It costs the smaller of their degrees. */
    boolean adjacent(int one, int other) {
        int from = degree(one) <= degree(other) ? one : other;
        for (int dart = firstDart(from); dart != NONE; dart = nextOrNone(dart)) {
            if (farEnd(dart) == one + other - from) {
                return true;
            }
        }
        return false;
    }

    /**
     * A random dart among those numbered from {@code low} on. A large graph mostly goes on growing where it last grew,
     * since its time would otherwise go to cache misses.
     */
    int randomDart(int low, Dice dice) {
        while (true) {
            boolean recent = dartCount() - low > 8 * WINDOW && dice.below(32) > 0;
            int dart = dice.between(recent ? dartCount() - WINDOW : low, dartCount() - 1);
            if (!isLoose(dart)) {
                return dart;
            }
        }
    }

    /** As {@link #randomDart}, but with a real tail. */
    int randomCorner(int low, Dice dice) {
        return twin(lastPiece(randomDart(low, dice)));
    }

    boolean isReal(int vertex) {
        return !dummies.get(Sizes.checked(vertex));
    }

    /** Whether a dart is still there and leaves a real vertex. */
    boolean startsEdge(int dart) {
        return !isLoose(dart) && isReal(tail(dart));
    }

    boolean isUncrossed(int dart) {
        return startsEdge(dart) && startsEdge(twin(dart));
    }

    int realCount() {
        return vertexCount() - dummyCount;
    }
}
