package org.twobend.measure;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.twobend.graph.Topology.NONE;
import static org.twobend.measure.Distance.dot;

import java.math.BigInteger;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.IndexOrLow;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;
import org.twobend.graph.Point;
import org.twobend.graph.collect.Items;
import org.twobend.graph.collect.Tables;
import org.twobend.measure.PointTree.Node;

/**
 * Finds a drawing's unit: each segment searches a tree of the points for one that is nearer than the best so far.
 * Floating point only rules out points that are no nearer, or nearer by less than one part in 10¹³.
 */
final class Clearance {
    /** A vector whose slope takes more of Euclid's divisions than this is left as long as it is. */
    private static final int MOST_DIVISIONS = 200;

    /** Up to so many points, the search is quicker than a guess that may spare it. */
    private static final int FEW_POINTS = 5000;

    private final Axis xs;
    private final Axis ys;
    private final PointTree tree;
    private final Lattice lattice;
    private Distance best = Distance.INFINITE;
    private double roughSquare = Double.POSITIVE_INFINITY;
    private BigInteger margin;

    private Clearance(Axis xs, Axis ys, Lattice lattice) {
        this.xs = xs;
        this.ys = ys;
        this.lattice = lattice;
        tree = new PointTree(xs, ys);
        margin = xs.span().add(ys.span());
    }

    static Distance of(Axis xs, Axis ys) {
        Lattice lattice = Lattice.of(xs, ys);
        if (xs.keysAreValues() && xs.drawing.pointCount() > FEW_POINTS) {
            Distance guess = Stars.guess(xs.drawing);
            if (lattice.leastSquare(xs.drawing) >= guess.roughSquare()) {
                return guess;
            }
        }
        Clearance search = new Clearance(xs, ys, lattice);
        search.run();
        return search.best;
    }

    /** Takes the segments in the tree's order, so that each search finds the nodes of the last in the cache. */
    private void run() {
        Node root = tree.build(xs.travel(), ys.travel());
        @IndexFor("tree.places")
        int[] placeOf = tree.placesOfPoints();
        // A segment is filed under its end: a bend ends one, and a vertex the last ones of a list of edges.
        @IndexOrLow("tree.places")
        int[] before = Tables.none(tree.places, tree.places);
        @IndexOrLow("tree.drawing.graph().edges")
        int[] firstEdge = Tables.none(tree.places, tree.drawing.graph().edges);
        @IndexOrLow("tree.drawing.graph().edges")
        int[] nextEdge = new int[tree.drawing.graph().edges.size()];
        @IndexFor("tree.places")
        int[] lastStart = new int[tree.drawing.graph().edges.size()];
        for (int edge = 0; edge < tree.drawing.graph().edges.size(); edge++) {
            int bends = tree.drawing.bendCount(edge);
            int from = placeOf[tree.drawing.pointAlong(edge, 0)];
            for (int step = 1; step <= bends; step++) {
                int bend = placeOf[tree.drawing.pointAlong(edge, step)];
                before[bend] = from;
                from = bend;
            }
            int target = placeOf[tree.drawing.pointAlong(edge, bends + 1)];
            lastStart[edge] = from;
            nextEdge[edge] = firstEdge[target];
            firstEdge[target] = edge;
        }
        for (int vertex = 0; vertex < tree.drawing.graph().vertices.size(); vertex++) {
            if (tree.drawing.graph().degree(vertex) == 0) {
                int place = placeOf[tree.drawing.pointOf(vertex)];
                before[place] = place;
            }
        }
        Items<Node> path = new Items<>();
        path.add(root);
        int depth = 0;
        for (int place = 0; place < tree.places.size(); place++) {
            depth = PointTree.walkTo(place, path, depth);
            int from = before[place];
            if (from != NONE && mayBeatBest(from, place)) {
                new Probe(tree, from, place).searchFrom(path, depth);
            }
            for (int edge = firstEdge[place]; edge != NONE; edge = nextEdge[edge]) {
                int start = lastStart[edge];
                if (mayBeatBest(start, place)) {
                    new Probe(tree, start, place).searchFrom(path, depth);
                }
            }
        }
    }

    /** Once the best distance is as short as the lattice allows for a slope, segments of that slope need no search. */
    private boolean mayBeatBest(@IndexFor("tree.places") int from, @IndexFor("tree.places") int to) {
        return !xs.keysAreValues()
                || lattice.leastSquare(tree.x(to) - tree.x(from), tree.y(to) - tree.y(from)) < roughSquare;
    }

    /** The new best distance, which is mostly the old one. */
    private void take(Distance least) {
        if (!least.equals(best)) {
            best = least;
            margin = best.margin();
            roughSquare = best.roughSquare();
        }
    }

    private Point exact(long x, long y) {
        return new Point(xs.value(x), ys.value(y));
    }

    /** The cross product, rounded only after the subtraction, in which most of its 128 bits may cancel. */
    private static double cross(long ax, long ay, long bx, long by) {
        long low = ax * by - ay * bx;
        long borrow = Long.compareUnsigned(ax * by, ay * bx) < 0 ? 1 : 0;
        long high = Math.multiplyHigh(ax, by) - Math.multiplyHigh(ay, bx) - borrow;
        return 0x1p64 * (double) (high + (low >>> 63)) + (double) low;
    }

    /** A short vector along this one. Euclid's divisions are few on a simple slope; {@code gcd} shifts bit by bit. */
    private static Point shortened(Point vector) {
        BigInteger a = vector.x().abs();
        BigInteger b = vector.y().abs();
        for (int round = 0; round < MOST_DIVISIONS && b.signum() != 0; round++) {
            BigInteger rest = a.mod(b);
            a = b;
            b = rest;
        }
        return b.signum() != 0 || a.signum() == 0
                ? vector
                : new Point(vector.x().divide(a), vector.y().divide(a));
    }

    /** The search around one segment. */
    private final class Probe {
        private final int from;
        private final int to;
        private final long x;
        private final long y;
        private final long dx;
        private final long dy;
        private final long left;
        private final long bottom;
        private final long right;
        private final long top;

        /** Most searches never need it. */
        private @MonotonicNonNull Point direction;

        Probe(PointTree points, @IndexFor("#1.places") int from, @IndexFor("#1.places") int to) {
            this.from = from;
            this.to = to;
            x = points.x(from);
            y = points.y(from);
            dx = points.x(to) - x;
            dy = points.y(to) - y;
            left = xs.lowered(Math.min(x, x + dx), margin);
            bottom = ys.lowered(Math.min(y, y + dy), margin);
            right = xs.raised(Math.max(x, x + dx), margin);
            top = ys.raised(Math.max(y, y + dy), margin);
        }

        /** No other node has a point strictly inside a node's box, so a short segment need not start at the root. */
        void searchFrom(Items<Node> path, int leafDepth) {
            int depth = leafDepth;
            while (depth > 0 && !isInside(path.get(depth))) {
                depth--;
            }
            search(path.get(depth));
        }

        private boolean isInside(Node node) {
            return node.left() < left && right < node.right() && node.bottom() < bottom && top < node.top();
        }

        private void search(Node node) {
            Node low = node.low();
            Node high = node.high();
            if (low == null || high == null) {
                scan(node);
                return;
            }
            boolean inLow = overlaps(low.left(), low.bottom(), low.right(), low.top());
            boolean inHigh = overlaps(high.left(), high.bottom(), high.right(), high.top());
            if (inLow && (holdsAnEnd(low) || nearLine(low.left(), low.bottom(), low.right(), low.top()))) {
                search(low);
            }
            if (inHigh && (holdsAnEnd(high) || nearLine(high.left(), high.bottom(), high.right(), high.top()))) {
                search(high);
            }
        }

        private boolean holdsAnEnd(Node node) {
            return (node.start() <= to && to < node.end()) || (node.start() <= from && from < node.end());
        }

        private void scan(Node leaf) {
            for (int place = leaf.start(); place < tree.end(leaf); place++) {
                long px = tree.x(place);
                long py = tree.y(place);
                if (place == to) {
                    measureLength();
                } else if (place != from && overlaps(px, py, px, py) && nearBox(px, py) && nearLine(px, py, px, py)) {
                    take(best.minToSegment(exact(px, py), exact(x, y), exact(x + dx, y + dy), direction()));
                }
            }
        }

        private boolean overlaps(long west, long south, long east, long north) {
            return west <= right && east >= left && south <= top && north >= bottom;
        }

        private boolean nearBox(long px, long py) {
            double across = (double) Math.max(0, Math.max(Math.min(x, x + dx) - px, px - Math.max(x, x + dx)));
            double up = (double) Math.max(0, Math.max(Math.min(y, y + dy) - py, py - Math.max(y, y + dy)));
            return !xs.keysAreValues() || across * across + up * up < roughSquare;
        }

        /** False only if no point of the box is nearer to the segment's line than the best distance. */
        private boolean nearLine(long west, long south, long east, long north) {
            if (dx == 0 || dy == 0) {
                return true;
            }
            long leftmostX = dy > 0 ? west : east;
            long leftmostY = dx > 0 ? north : south;
            long rightmostX = dy > 0 ? east : west;
            long rightmostY = dx > 0 ? south : north;
            return !farBeside(leftmostX, leftmostY, -1) && !farBeside(rightmostX, rightmostY, 1);
        }

        /** Whether a point is surely no nearer to the line than the best distance, on its left (1) or right (-1). */
        private boolean farBeside(long px, long py, int side) {
            if (xs.keysAreValues()) {
                double cross = side * cross(dx, dy, px - x, py - y);
                return cross > 0 && cross * cross > roughSquare * ((double) dx * dx + (double) dy * dy);
            }
            BigInteger cross = direction().cross(exact(px, py).minus(exact(x, y)));
            return cross.signum() == side && !best.exceeds(cross, ZERO, dot(direction(), direction()));
        }

        private Point direction() {
            if (direction == null) {
                Point vector = exact(x + dx, y + dy).minus(exact(x, y));
                direction = xs.keysAreValues() ? vector : shortened(vector);
            }
            return direction;
        }

        private void measureLength() {
            if (!xs.keysAreValues() || (double) dx * dx + (double) dy * dy < roughSquare) {
                Point vector = exact(x + dx, y + dy).minus(exact(x, y));
                take(best.min(vector.x(), vector.y(), ONE));
            }
        }
    }
}
