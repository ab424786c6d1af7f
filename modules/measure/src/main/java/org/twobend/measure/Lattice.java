package org.twobend.measure;

import org.checkerframework.checker.index.qual.IndexFor;
import org.twobend.graph.Drawing;

/** The coarsest grid of equal rectangles on which all points lie. Its points keep a distance from its segments. */
record Lattice(long width, long height) {
    /** It is that of the keys, and so of use only where they are the values. */
    static Lattice of(Axis xs, Axis ys) {
        return new Lattice(xs.pitch(), ys.pitch());
    }

    /**
     * The square of the least distance from a segment with this vector to a point of the grid that is not on it. Along
     * the segment's line the points are one step apart, and the next such line is a cell's area over that step away.
     */
    double leastSquare(long dx, long dy) {
        if (dx == 0 || dy == 0) {
            double side = (double) Math.min(width, height);
            return side * side;
        }
        double steps = (double) gcd(dx / width, dy / height);
        double stepSquare = ((double) dx * dx + (double) dy * dy) / (steps * steps);
        double area = (double) width * height;
        return Math.min(stepSquare, area * area / stepSquare);
    }

    /** The least of these over a drawing's segments and its isolated vertices. Its coordinates must fit words. */
    double leastSquare(Drawing drawing) {
        double least = leastSquare(0, 0);
        for (int edge = 0; edge < drawing.graph().edges.size(); edge++) {
            least = Math.min(least, leastSquare(drawing, edge));
        }
        return least;
    }

    private double leastSquare(Drawing drawing, @IndexFor("#1.graph().edges") int edge) {
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= drawing.bendCount(edge); step++) {
            int from = drawing.pointAlong(edge, step);
            int to = drawing.pointAlong(edge, step + 1);
            least = Math.min(
                    least,
                    leastSquare(drawing.wordX(to) - drawing.wordX(from), drawing.wordY(to) - drawing.wordY(from)));
        }
        return least;
    }

    static long gcd(long one, long other) {
        long divisor = other;
        for (long rest = one; rest != 0; ) {
            long next = divisor % rest;
            divisor = rest;
            rest = next;
        }
        return Math.abs(divisor);
    }
}
