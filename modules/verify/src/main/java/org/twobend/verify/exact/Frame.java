package org.twobend.verify.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * The coordinates that the checker works in: the certificate's, times a scale that makes them integers, and turned so
 * that a given direction points right. No claim depends on the scale.
 */
public final class Frame {
    /** A number of more bits than this, above and below the line together, is shown rounded. */
    private static final int MAX_SHOWN_BITS = 256;

    private final Point horizontal;
    private final BigInteger scale;
    private final boolean showsDecimals;

    /** With {@code showsDecimals}, places are shown as decimals, as the certificate gives them, and not as fractions. */
    public Frame(Point horizontal, BigInteger scale, boolean showsDecimals) {
        this.horizontal = horizontal;
        this.scale = scale;
        this.showsDecimals = showsDecimals;
    }

    /** For the horizontal (a, b), takes (x, y) to (ax + by, ay - bx). */
    public Point turn(Point point) {
        return Point.of(horizontal.dot(point), horizontal.cross(point));
    }

    public Points turn(Points points) {
        if (horizontal.coincidesWith(Point.right())) return points;
        IntegerList xs = new IntegerList();
        IntegerList ys = new IntegerList();
        for (int p = 0; p < points.size(); p++) {
            Point turned = turn(points.get(p));
            xs.add(turned.x());
            ys.add(turned.y());
        }
        return Points.of(xs, ys);
    }

    /** Undoes {@link #turn}, but for the factor a² + b². */
    public Point turnBack(Point turned) {
        Point mirrored = Point.of(horizontal.x(), horizontal.y().negate());
        return Point.of(mirrored.dot(turned), mirrored.cross(turned));
    }

    /** The same place in the certificate's coordinates. */
    public Place inCertificate(Place place) {
        return turnBack(Point.of(place.x, place.y), place.w.multiply(scale));
    }

    private Place turnBack(Point turned, BigInteger divisor) {
        Point back = turnBack(turned);
        return new Place(back.x(), back.y(), divisor.multiply(horizontal.dot(horizontal)));
    }

    /** A direction as the certificate would give it. */
    public String showDirection(Point direction) {
        return showPair(turnBack(direction, BigInteger.ONE));
    }

    /** A point as the certificate would give it. */
    public String show(Point point) {
        return show(Place.of(point));
    }

    /** A place as the certificate would give it. */
    public String show(Place place) {
        return showPair(inCertificate(place));
    }

    private String showPair(Place place) {
        return "(" + showNumber(place.x, place.w) + ", " + showNumber(place.y, place.w) + ")";
    }

    private String showNumber(BigInteger numerator, BigInteger denominator) {
        if (numerator.bitLength() + denominator.bitLength() > MAX_SHOWN_BITS) return rounded(numerator, denominator);
        BigInteger common = numerator.gcd(denominator);
        if (common.equals(denominator)) return numerator.divide(common).toString();
        if (showsDecimals) return decimal(numerator, denominator);
        return numerator.divide(common) + "/" + denominator.divide(common);
    }

    private static String decimal(BigInteger numerator, BigInteger denominator) {
        try {
            return new BigDecimal(numerator).divide(new BigDecimal(denominator)).toPlainString();
        } catch (ArithmeticException periodic) {
            return rounded(numerator, denominator);
        }
    }

    private static String rounded(BigInteger numerator, BigInteger denominator) {
        return "about " + new BigDecimal(numerator).divide(new BigDecimal(denominator), MathContext.DECIMAL64);
    }
}
