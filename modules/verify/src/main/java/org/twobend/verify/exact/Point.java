package org.twobend.verify.exact;

import java.math.BigInteger;

/**
 * A pair of integers of any size: a point of the scaled drawing, or a direction.
 *
 * <p>{@link #minus} and the two predicates, {@link #compareTo} and {@link #side}, are each written twice: with
 * BigInteger, which is their definition, and with machine words, for points that are small enough.
 */
public abstract sealed class Point implements Comparable<Point> {
    /** A number of so many bits lies in [-2^62, 2^62), so the difference of two fits into a long. */
    private static final int SMALL_BITS = 62;

    static final class Small extends Point {
        final long x;
        final long y;

        Small(long x, long y) {
            this.x = x;
            this.y = y;
        }

        @Override
        public BigInteger x() {
            return BigInteger.valueOf(x);
        }

        @Override
        public BigInteger y() {
            return BigInteger.valueOf(y);
        }
    }

    private static final class Large extends Point {
        private final BigInteger x;
        private final BigInteger y;

        Large(BigInteger x, BigInteger y) {
            this.x = x;
            this.y = y;
        }

        @Override
        public BigInteger x() {
            return x;
        }

        @Override
        public BigInteger y() {
            return y;
        }
    }

    public static Point of(BigInteger x, BigInteger y) {
        if (isSmall(x) && isSmall(y)) return new Small(x.longValueExact(), y.longValueExact());
        return new Large(x, y);
    }

    static boolean isSmall(BigInteger number) {
        return number.bitLength() <= SMALL_BITS;
    }

    static boolean isSmall(long number) {
        return -(1L << SMALL_BITS) <= number && number < 1L << SMALL_BITS;
    }

    public static Point origin() {
        return new Small(0, 0);
    }

    /** The direction [1, 0]. */
    public static Point right() {
        return new Small(1, 0);
    }

    public abstract BigInteger x();

    public abstract BigInteger y();

    public Point minus(Point other) {
        if (this instanceof Small a && other instanceof Small b && isSmall(a.x - b.x) && isSmall(a.y - b.y)) {
            return new Small(a.x - b.x, a.y - b.y);
        }
        return of(x().subtract(other.x()), y().subtract(other.y()));
    }

    public BigInteger dot(Point other) {
        return x().multiply(other.x()).add(y().multiply(other.y()));
    }

    /** Positive if the other direction points to the left of this one, and zero if they are parallel. */
    public BigInteger cross(Point other) {
        return x().multiply(other.y()).subtract(y().multiply(other.x()));
    }

    /** This direction or its opposite, whichever leads to later points in the order of the sweep. */
    public Point withSweep() {
        return compareTo(origin()) >= 0 ? this : origin().minus(this);
    }

    /** Orders directions counterclockwise. They must lie less than a half turn apart, as those with the sweep do. */
    public int compareSlopes(Point other) {
        return switch (other.side(origin(), this)) {
            case LEFT -> -1;
            case ON -> 0;
            case RIGHT -> 1;
        };
    }

    public boolean coincidesWith(Point other) {
        return compareTo(other) == 0;
    }

    /** The order of the sweep: from bottom to top, and at one height from left to right. */
    @Override
    public int compareTo(Point other) {
        if (this instanceof Small a && other instanceof Small b) {
            return compareSmall(a.x, a.y, b.x, b.y);
        }
        int byHeight = y().compareTo(other.y());
        return byHeight != 0 ? byHeight : x().compareTo(other.x());
    }

    /** {@link #compareTo} for the small points a and b. */
    static int compareSmall(long ax, long ay, long bx, long by) {
        return ay != by ? Long.compare(ay, by) : Long.compare(ax, bx);
    }

    /** On which side this point lies of the line that leaves {@code start} in the given direction. */
    public Side side(Point start, Point direction) {
        if (this instanceof Small p && start instanceof Small a && direction instanceof Small d) {
            return sideSmall(p.x - a.x, p.y - a.y, d);
        }
        return Side.ofSign(signOfLargeSide(start, direction));
    }

    /** {@link #side} for a small point, by its run and rise from a small start. */
    static Side sideSmall(long run, long rise, Small direction) {
        return Side.ofSign(compareProducts(direction.x, rise, direction.y, run));
    }

    /** Compares dx times the rise with dy times the run. Often their signs decide, and no long number is made. */
    private int signOfLargeSide(Point start, Point direction) {
        int one = direction.x().signum() * y().compareTo(start.y());
        int other = direction.y().signum() * x().compareTo(start.x());
        if (one != other || one == 0) return one - other;
        BigInteger run = x().subtract(start.x());
        BigInteger rise = y().subtract(start.y());
        return product(rise, direction.x()).compareTo(product(run, direction.y()));
    }

    /** Many factors are 1, and BigInteger would copy the long number even then. */
    static BigInteger product(BigInteger number, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? number : number.multiply(factor);
    }

    /** Compares ab with cd in 128 bits. The high words have signs, and the low words have none. */
    private static int compareProducts(long a, long b, long c, long d) {
        int byHighWords = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return byHighWords != 0 ? byHighWords : Long.compareUnsigned(a * b, c * d);
    }
}
