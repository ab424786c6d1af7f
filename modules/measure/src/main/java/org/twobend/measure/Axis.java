package org.twobend.measure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.graph.Drawing;
import org.twobend.graph.Point;
import org.twobend.graph.collect.Items;

/** One coordinate of a drawing's points as keys in the same order: the values if they fit words, else their ranks. */
final class Axis {
    /** With no more bits than this, the sums and differences of two values and a margin fit words. */
    private static final int SMALL_BITS = 61;

    /** Which of a point's two numbers an axis holds. */
    enum Coordinate {
        X,
        Y;

        long word(Drawing drawing, @IndexFor("#1.points") int point) {
            return this == X ? drawing.wordX(point) : drawing.wordY(point);
        }

        BigInteger of(Point point) {
            return this == X ? point.x() : point.y();
        }
    }

    final Drawing drawing;
    private final long @SameLen("drawing.points") [] keys;

    /** The distinct values in rising order; null if the keys are the values. */
    private final @Nullable Items<BigInteger> ranked;

    /** Takes the values as keys if the drawing {@link #isSmall}. */
    Axis(Drawing given, Coordinate coordinate, boolean small) {
        drawing = given;
        keys = new long[drawing.points.size()];
        if (small) {
            for (int point = 0; point < drawing.points.size(); point++) {
                keys[point] = coordinate.word(drawing, point);
            }
            ranked = null;
        } else {
            ranked = rank(drawing, coordinate, keys);
        }
    }

    /** Whether the coordinates, and the sums and differences of two, fit words. */
    static boolean isSmall(Drawing drawing) {
        if (!drawing.fitsWords()) {
            return false;
        }
        long bits = 0;
        for (int point = 0; point < drawing.points.size(); point++) {
            bits |= Math.abs(drawing.wordX(point)) | Math.abs(drawing.wordY(point));
        }
        return bits >>> SMALL_BITS == 0;
    }

    /** Fills in the points' ranks, and returns the values that they stand for. */
    private static Items<BigInteger> rank(Drawing drawing, Coordinate coordinate, long @SameLen("#1.points") [] ranks) {
        BigInteger[] values = new BigInteger[drawing.points.size()];
        List<@IndexFor("drawing.points") Integer> order = new ArrayList<>();
        for (int point = 0; point < drawing.points.size(); point++) {
            values[point] = coordinate.of(drawing.point(point));
            order.add(point);
        }
        order.sort((one, other) -> values[one].compareTo(values[other]));
        Items<BigInteger> distinct = new Items<>();
        for (int point : order) {
            if (distinct.size() == 0 || !distinct.last().equals(values[point])) {
                distinct.add(values[point]);
            }
            ranks[point] = distinct.size() - 1L;
        }
        return distinct;
    }

    boolean keysAreValues() {
        return ranked == null;
    }

    long key(@IndexFor("this.drawing.points") int point) {
        return keys[point];
    }

    BigInteger value(long key) {
        return ranked == null ? BigInteger.valueOf(key) : ranked.get((int) key);
    }

    /** The least key whose value is at most {@code margin} below this key's. */
    long lowered(long key, BigInteger margin) {
        if (ranked == null) {
            return margin.bitLength() > SMALL_BITS ? Long.MIN_VALUE : key - margin.longValue();
        }
        int found = Collections.binarySearch(ranked.asList(), value(key).subtract(margin));
        return found >= 0 ? found : ~found;
    }

    /** The greatest key whose value is at most {@code margin} above this key's. */
    long raised(long key, BigInteger margin) {
        if (ranked == null) {
            return margin.bitLength() > SMALL_BITS ? Long.MAX_VALUE : key + margin.longValue();
        }
        int found = Collections.binarySearch(ranked.asList(), value(key).add(margin));
        return found >= 0 ? found : ~found - 1;
    }

    /** The greatest number that divides the difference of each two keys; 1 if all are equal. */
    long pitch() {
        long pitch = 0;
        for (int point = 1; point < keys.length && pitch != 1; point++) {
            pitch = Lattice.gcd(pitch, keys[point] - keys[point - 1]);
        }
        return Math.max(1, pitch);
    }

    /** How far all segments together move, in keys; at least 1. */
    double travel() {
        double sum = 1;
        for (int edge = 0; edge < drawing.graph().edges.size(); edge++) {
            for (int step = 0; step <= drawing.bendCount(edge); step++) {
                long move = keys[drawing.pointAlong(edge, step + 1)] - keys[drawing.pointAlong(edge, step)];
                sum += (double) Math.abs(move);
            }
        }
        return sum;
    }

    /** From the least value to the greatest. The drawing must have a point. */
    BigInteger span() {
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (long key : keys) {
            least = Math.min(least, key);
            most = Math.max(most, key);
        }
        return value(most).subtract(value(least));
    }
}
