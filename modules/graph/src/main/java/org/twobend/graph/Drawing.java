package org.twobend.graph;

import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.IndexOrHigh;
import org.checkerframework.checker.index.qual.LengthOf;
import org.checkerframework.checker.index.qual.NonNegative;
import org.checkerframework.checker.index.qual.SameLen;
import org.checkerframework.dataflow.qual.Pure;
import org.twobend.graph.collect.BigInts;
import org.twobend.graph.collect.Ints;

/**
 * An immutable polyline drawing of a graph; y points up. Its coordinates are exact integers of any length: nothing is
 * rounded, and nothing overflows. Queries take constant time. That it is a good drawing is not checked here. A
 * query throws {@link IndexOutOfBoundsException} for a number out of its range; a dummy is no vertex of the graph.
 */
public final class Drawing {
    /** The numbers of the points: first the vertices, then the bends of each edge from source to target. */
    public final Range points;

    private final Graph graph;
    private final @IndexOrHigh("this.points") int @SameLen("this.graph().edges") [] firstBend;
    private final @NonNegative int @SameLen("this.graph().edges") [] bendCount;
    private final BigInts xs;
    private final BigInts ys;

    @SuppressWarnings("index:assignment") // The gate: the builder checked that the bends are those of these edges.
    private Drawing(Builder builder, int[] firstBend, int[] bendCount) {
        graph = builder.graph;
        xs = builder.xs;
        ys = builder.ys;
        points = new Range(xs.size());
        this.firstBend = firstBend;
        this.bendCount = bendCount;
    }

    /** The graph that is drawn. */
    @Pure
    public Graph graph() {
        return graph;
    }

    /** The size of {@link #points}. */
    @Pure
    public @LengthOf("this.points") int pointCount() {
        return points.size();
    }

    /** The point that a vertex is. It has the same number. */
    @Pure
    @SuppressWarnings("index:return") // The gate saw that the vertices are the first points.
    public @IndexFor("this.points") int pointOf(@IndexFor("this.graph().vertices") int vertex) {
        return graph().vertices.check(vertex);
    }

    /** Where a point lies. */
    public Point point(@IndexFor("this.points") int point) {
        return new Point(xs.get(point), ys.get(point));
    }

    /** Where a vertex lies. */
    public Point position(@IndexFor("this.graph().vertices") int vertex) {
        return point(pointOf(vertex));
    }

    /** The number of bends on an edge. */
    @Pure
    public @NonNegative int bendCount(@IndexFor("this.graph().edges") int edge) {
        return bendCount[edge];
    }

    /** The edge's point at a step: 0 is the source, and any step past its bends the target. */
    @Pure
    public @IndexFor("this.points") int pointAlong(@IndexFor("this.graph().edges") int edge, @NonNegative int step) {
        if (step < 0) {
            throw new IndexOutOfBoundsException("negative step " + step);
        }
        if (step == 0 || step > bendCount[edge]) {
            return pointOf(step == 0 ? graph().source(edge) : graph().target(edge));
        }
        @SuppressWarnings("index:assignment") // The gate saw that each edge's bends are a run of the points.
        @IndexFor("this.points")
        int bend = firstBend[edge] + step - 1;
        return bend;
    }

    /** Whether every coordinate fits a {@code long}, so that {@link #wordX} and {@link #wordY} serve. */
    public boolean fitsWords() {
        return xs.fitsWords() && ys.fitsWords();
    }

    /**
     * A point's x without an object.
     *
     * @throws ArithmeticException if it does not fit
     */
    public long wordX(@IndexFor("this.points") int point) {
        return xs.word(point);
    }

    /**
     * A point's y without an object.
     *
     * @throws ArithmeticException if it does not fit
     */
    public long wordY(@IndexFor("this.points") int point) {
        return ys.word(point);
    }

    /** Takes the vertices' points in order, and then for each edge in order {@link #startEdge} and its bends. */
    public static final class Builder {
        private final Graph graph;
        private BigInts xs;
        private BigInts ys;
        private Ints starts;

        /** Starts with no point. */
        public Builder(Graph graph) {
            this.graph = graph;
            int pointsWithTwoBends = graph.vertexCount() + graph.darts.size();
            xs = BigInts.withRoom(pointsWithTwoBends);
            ys = BigInts.withRoom(pointsWithTwoBends);
            starts = Ints.withRoom(graph.edgeCount());
        }

        /** Adds the next point. */
        public void add(long x, long y) {
            xs.add(x);
            ys.add(y);
        }

        /** Adds the next point. */
        public void add(Point point) {
            xs.add(point.x());
            ys.add(point.y());
        }

        /** The points that follow are the bends of the next edge. */
        public void startEdge() {
            starts.add(xs.size());
        }

        /**
         * Hands the points over, and starts anew.
         *
         * @throws IllegalStateException unless each vertex has its point and each edge was started
         */
        public Drawing build() {
            int vertexPoints = starts.isEmpty() ? xs.size() : starts.get(0);
            if (starts.size() != graph.edgeCount() || vertexPoints != graph.vertexCount()) {
                throw new IllegalStateException("the points do not match the graph");
            }
            int[] bendCount = new int[graph.edgeCount()];
            for (int edge = bendCount.length - 1, end = xs.size(); edge >= 0; end = starts.get(edge--)) {
                bendCount[edge] = end - starts.get(edge);
            }
            Drawing drawing = new Drawing(this, starts.toArray(), bendCount);
            xs = new BigInts();
            ys = new BigInts();
            starts = new Ints();
            return drawing;
        }
    }
}
