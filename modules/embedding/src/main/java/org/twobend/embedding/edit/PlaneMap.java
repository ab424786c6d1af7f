package org.twobend.embedding.edit;

import static org.twobend.graph.Topology.NONE;
import static org.twobend.graph.collect.Darts.forward;
import static org.twobend.graph.collect.Darts.twin;

import org.twobend.embedding.PlaneGraph;
import org.twobend.graph.Topology;
import org.twobend.graph.collect.Ints;

/**
 * A plane graph that can be edited, each edit in constant time. Its queries mean what those of {@link PlaneGraph} do,
 * but they guard their arguments, since nothing can be proved about lists that grow.
 *
 * <p>A dart also names the <i>corner</i> at its tail of the face on its left. A dart without a tail is <i>loose</i>.
 * Vertices and darts never change their numbers, not even in the graph that is built. It is the caller who keeps the
 * map plane, and {@link #build} that checks it.
 */
public class PlaneMap {
    private final Ints tails;
    private final Ints next;
    private final Ints previous;
    private final Ints first;
    private final Ints degrees;

    /** Starts with isolated vertices. */
    public PlaneMap(int vertexCount) {
        this(vertexCount, 0);
    }

    private PlaneMap(int vertexCount, int roomForDarts) {
        tails = Ints.withRoom(roomForDarts);
        next = Ints.withRoom(roomForDarts);
        previous = Ints.withRoom(roomForDarts);
        first = Ints.filled(vertexCount, NONE);
        degrees = new Ints(vertexCount);
    }

    /** Starts with a copy of a plane graph. */
    public PlaneMap(PlaneGraph graph) {
        this(graph.vertexCount(), graph.darts.size());
        for (int vertex = 0; vertex < graph.vertices.size(); vertex++) {
            first.set(vertex, graph.firstDart(vertex));
            degrees.set(vertex, graph.degree(vertex));
        }
        for (int dart = 0; dart < graph.darts.size(); dart++) {
            tails.add(graph.tail(dart));
            next.add(graph.next(dart));
            previous.add(graph.previous(dart));
        }
    }

    /** Becomes a copy of another map, in linear time. */
    protected final void copyMap(PlaneMap other) {
        tails.copyFrom(other.tails);
        next.copyFrom(other.next);
        previous.copyFrom(other.previous);
        first.copyFrom(other.first);
        degrees.copyFrom(other.degrees);
    }

    /** Adds an isolated vertex and returns it. */
    public final int addVertex() {
        degrees.add(0);
        return first.add(NONE);
    }

    /** Adds an edge whose darts are yet to be {@linkplain #move moved} to their tails, and returns the forward one. */
    public final int addLooseEdge() {
        int dart = dartCount();
        for (int end = 0; end < 2; end++) {
            tails.add(NONE);
            next.add(NONE);
            previous.add(NONE);
        }
        return dart;
    }

    /**
     * Adds an edge and returns its dart from {@code source}. At each end it comes counterclockwise right after the
     * given dart, that is, in the face on that dart's left; NONE puts it last.
     */
    public final int addEdge(int source, int afterAtSource, int target, int afterAtTarget) {
        int dart = addLooseEdge();
        attach(dart, source, afterAtSource);
        attach(twin(dart), target, afterAtTarget);
        return dart;
    }

    /** Joins a vertex, as its last neighbour, to a corner, and returns the dart from the vertex. */
    public final int join(int vertex, int corner) {
        return addEdge(vertex, NONE, tail(corner), corner);
    }

    /** Joins two corners of one face, and returns the dart from the first. */
    public final int splitFace(int from, int to) {
        return addEdge(tail(from), from, tail(to), to);
    }

    /** Puts a new vertex on a dart, which then ends there, and returns the dart from the new vertex onwards. */
    public final int subdivide(int dart) {
        int onwards = join(addVertex(), twin(dart));
        move(twin(dart), tail(onwards), NONE);
        return onwards;
    }

    /** Makes a dart leave the vertex, counterclockwise right after another dart; NONE puts it last. */
    public final void move(int dart, int vertex, int after) {
        detach(dart);
        attach(dart, vertex, after);
    }

    /** Makes a dart loose. If it was the first at its tail, the next one is now. */
    public final void detach(int dart) {
        int vertex = tail(dart);
        if (vertex != NONE) {
            link(previous(dart), next(dart));
            tails.set(dart, NONE);
            if (degrees.increase(vertex, -1) == 0) {
                first.set(vertex, NONE);
            } else if (firstDart(vertex) == dart) {
                first.set(vertex, next(dart));
            }
        }
    }

    /** Makes a dart and its twin loose. */
    public final void detachEdge(int dart) {
        detach(dart);
        detach(twin(dart));
    }

    /** Makes a dart the first at its tail. The cyclic order stays. */
    public final void makeFirst(int dart) {
        first.set(tail(dart), dart);
    }

    private void attach(int dart, int vertex, int after) {
        tails.set(dart, vertex);
        if (degrees.increase(vertex, 1) == 1) {
            first.set(vertex, dart);
            link(dart, dart);
        } else {
            int before = after == NONE ? previous(firstDart(vertex)) : after;
            link(dart, next(before));
            link(before, dart);
        }
    }

    private void link(int dart, int following) {
        next.set(dart, following);
        previous.set(following, dart);
    }

    public final int vertexCount() {
        return first.size();
    }

    /** The number of edges, loose ones included. */
    public final int edgeCount() {
        return dartCount() / 2;
    }

    /** The number of darts, loose ones included. */
    public final int dartCount() {
        return tails.size();
    }

    public final boolean isLoose(int dart) {
        return tail(dart) == NONE;
    }

    /** The vertex that a dart leaves, or NONE if the dart is loose. */
    public final int tail(int dart) {
        return tails.get(dart);
    }

    public final int head(int dart) {
        return tail(twin(dart));
    }

    public final int source(int edge) {
        return tail(forward(edge));
    }

    public final int target(int edge) {
        return head(forward(edge));
    }

    public final int degree(int vertex) {
        return degrees.get(vertex);
    }

    /** The dart with which the vertex's rotation starts, or NONE if it is isolated. */
    public final int firstDart(int vertex) {
        return first.get(vertex);
    }

    /** The next dart counterclockwise around the tail. */
    public final int next(int dart) {
        return next.get(dart);
    }

    /** The next dart around the same tail, or NONE where the cycle returns to its first dart. */
    public final int nextOrNone(int dart) {
        int after = next(dart);
        return after == firstDart(tail(dart)) ? NONE : after;
    }

    /** The next dart clockwise around the tail. */
    public final int previous(int dart) {
        return previous.get(dart);
    }

    /** The dart that follows along the face on this dart's left. */
    public final int faceNext(int dart) {
        return previous(twin(dart));
    }

    /** The dart some steps further along the face on this dart's left. It costs the steps. */
    public final int alongFace(int dart, int steps) {
        int reached = dart;
        for (int step = 0; step < steps; step++) {
            reached = faceNext(reached);
        }
        return reached;
    }

    /** A dart from one vertex to another, or NONE. It costs the smaller of their degrees. */
    public final int dartBetween(int from, int to) {
        if (degree(from) > degree(to)) {
            int back = dartBetween(to, from);
            return back == NONE ? NONE : twin(back);
        }
        int dart = firstDart(from);
        while (dart != NONE && head(dart) != to) {
            dart = nextOrNone(dart);
        }
        return dart;
    }

    /** The multigraph without its rotations. No dart may be loose. */
    public final Topology topology() {
        return Topology.withEnds(vertexCount(), tails.toArray());
    }

    /**
     * Freezes a copy, in linear time. No dart may be loose.
     *
     * @throws org.twobend.graph.Refusal if the rotations are not planar
     */
    public final PlaneGraph build() {
        return PlaneGraph.of(vertexCount(), tails.toArray(), next.toArray());
    }
}
