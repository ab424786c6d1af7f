package org.twobend.verify.exact;

import java.math.BigInteger;

/** The rational point (x / w, y / w), where w is positive. Crossings lie at such places. */
public final class Place implements Comparable<Place> {
    public final BigInteger x;
    public final BigInteger y;
    public final BigInteger w;

    Place(BigInteger x, BigInteger y, BigInteger w) {
        this.x = x;
        this.y = y;
        this.w = w;
    }

    public static Place of(Point point) {
        return new Place(point.x(), point.y(), BigInteger.ONE);
    }

    /** Where the line from a in direction d meets the line from b in direction e. They must not be parallel. */
    public static Place whereLinesMeet(Point a, Point d, Point b, Point e) {
        // The place is a + (t / w) d.
        BigInteger w = d.cross(e);
        BigInteger t = b.minus(a).cross(e);
        BigInteger x = a.x().multiply(w).add(d.x().multiply(t));
        BigInteger y = a.y().multiply(w).add(d.y().multiply(t));
        return w.signum() > 0 ? new Place(x, y, w) : new Place(x.negate(), y.negate(), w.negate());
    }

    public int compareHeight(Place other) {
        return compareFractions(y, w, other.y, other.w);
    }

    /** The order of {@link Point#compareTo}. */
    @Override
    public int compareTo(Place other) {
        int byHeight = compareHeight(other);
        return byHeight != 0 ? byHeight : compareFractions(x, w, other.x, other.w);
    }

    /** Compares a / b with c / d, for positive b and d. */
    private static int compareFractions(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
        return b.equals(d) ? a.compareTo(c) : Point.product(a, d).compareTo(Point.product(c, b));
    }
}
