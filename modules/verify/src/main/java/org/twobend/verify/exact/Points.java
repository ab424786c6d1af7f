package org.twobend.verify.exact;

import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.NonNegative;
import org.checkerframework.checker.index.qual.SameLen;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.verify.index.Buckets;
import org.twobend.verify.index.OrderedRange;

/** A finished list of points. A small point takes two words here, and no object. */
public final class Points extends OrderedRange {
    private final long @SameLen("this") [] xs;
    private final long @SameLen("this") [] ys;
    /** The points that are not small, or null if there are none. */
    private final @Nullable Point @Nullable @SameLen("this") [] large;

    private Points(@NonNegative int size, boolean allSmall) {
        super(size);
        xs = new long[this.size()];
        ys = new long[this.size()];
        large = allSmall ? null : new @Nullable Point[this.size()];
    }

    /** Pairs the numbers of two lists of one length. */
    public static Points of(IntegerList xs, IntegerList ys) {
        if (xs.size() != ys.size()) throw new IllegalArgumentException("a point lacks a coordinate");
        Points points = new Points(xs.size(), xs.allSmall() && ys.allSmall());
        for (int p = 0; p < points.size(); p++) {
            points.setWords(p, xs.word(p), ys.word(p));
            if (points.large != null) points.keepIfLarge(p, Point.of(xs.get(p), ys.get(p)));
        }
        return points;
    }

    /** The same points in another order. */
    public Points inOrder(@IndexFor("this") int[] order) {
        Points copy = new Points(order.length, large == null);
        for (int p = 0; p < order.length; p++) {
            int place = copy.admit(p);
            copy.setWords(place, xs[order[p]], ys[order[p]]);
            if (large != null) copy.keepIfLarge(place, get(order[p]));
        }
        return copy;
    }

    private void setWords(@IndexFor("this") int p, long x, long y) {
        xs[p] = x;
        ys[p] = y;
    }

    private void keepIfLarge(@IndexFor("this") int p, Point point) {
        if (large != null && !(point instanceof Point.Small)) large[p] = point;
    }

    public Point get(@IndexFor("this") int p) {
        Point point = large == null ? null : large[p];
        return point != null ? point : new Point.Small(xs[p], ys[p]);
    }

    /** The order of the sweep. */
    @Override
    public int compare(@IndexFor("this") int p, @IndexFor("this") int q) {
        if (large == null) return Point.compareSmall(xs[p], ys[p], xs[q], ys[q]);
        return get(p).compareTo(get(q));
    }

    /** {@link Point#side} for the points p and start. Small ones need no objects. */
    public Side side(@IndexFor("this") int p, @IndexFor("this") int start, Point direction) {
        if (large == null && direction instanceof Point.Small small) {
            return Point.sideSmall(xs[p] - xs[start], ys[p] - ys[start], small);
        }
        return get(p).side(get(start), direction);
    }

    /** The same as {@link #sorted}. Small points need no comparisons: they are sorted by x, and then by y. */
    public @IndexFor("this") int @SameLen("this") [] sortedByWords() {
        if (large != null) return sorted();
        return Buckets.sortByWords(this, Buckets.sortByWords(this, ascending(), xs), ys);
    }
}
