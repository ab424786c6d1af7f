package org.twobend.measure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.twobend.graph.Point;

/** The exact length √(numerator / denominator), which is infinite if the denominator is 0. */
record Distance(BigInteger numerator, BigInteger denominator) {
    static final Distance INFINITE = new Distance(BigInteger.ONE, BigInteger.ZERO);

    /** On a lattice most near points tie with the best, and this factor rules them out cheaply. */
    private static final double TIE = 1 - 1e-13;

    /** By how much sums of bit lengths can misjudge which of two products of squares is greater. */
    private static final int DOUBTFUL_BITS = 4;

    /** Up to this length a square's root fits a word, and is cheap to take. */
    private static final int ROOTED_BITS = 120;

    boolean isInfinite() {
        return denominator.signum() == 0;
    }

    /** Whether this is more than √((a² + b²) / divisor). */
    boolean exceeds(BigInteger a, BigInteger b, BigInteger divisor) {
        if (isInfinite()) {
            return true;
        }
        // Most candidates are far too long, and squaring them is what costs.
        int bits = Math.max(a.bitLength(), b.bitLength());
        if (2 * bits + denominator.bitLength() > numerator.bitLength() + divisor.bitLength() + DOUBTFUL_BITS) {
            return false;
        }
        return a.pow(2).add(b.pow(2)).multiply(denominator).compareTo(numerator.multiply(divisor)) < 0;
    }

    /** √((a² + b²) / divisor) if that is positive and less than this; else this. */
    Distance min(BigInteger a, BigInteger b, BigInteger divisor) {
        boolean isLess = (a.signum() != 0 || b.signum() != 0) && exceeds(a, b, divisor);
        return isLess ? new Distance(a.pow(2).add(b.pow(2)), divisor) : this;
    }

    /** The same for the distance from a point to a segment. The direction is any vector along it, from its start. */
    Distance minToSegment(Point point, Point start, Point end, Point direction) {
        Point fromStart = point.minus(start);
        if (dot(direction, fromStart).signum() <= 0) {
            return min(fromStart.x(), fromStart.y(), BigInteger.ONE);
        }
        Point fromEnd = point.minus(end);
        return dot(direction, fromEnd).signum() >= 0
                ? min(fromEnd.x(), fromEnd.y(), BigInteger.ONE)
                : min(direction.cross(fromStart), BigInteger.ZERO, dot(direction, direction));
    }

    static BigInteger dot(Point one, Point other) {
        return one.x().multiply(other.x()).add(one.y().multiply(other.y()));
    }

    /** A little less than this length's square, by more than floating point errs. */
    double roughSquare() {
        return numerator.doubleValue() / denominator.doubleValue() * TIE;
    }

    /** An integer that no smaller integer distance passes. It is the least such while it fits a word. */
    BigInteger margin() {
        BigInteger square = numerator.subtract(BigInteger.ONE).divide(denominator);
        return square.bitLength() < ROOTED_BITS ? square.sqrt() : BigInteger.ONE.shiftLeft(square.bitLength() / 2 + 1);
    }

    /** The length, or 1 if it is infinite. */
    BigDecimal toDecimal(MathContext digits) {
        if (isInfinite()) {
            return BigDecimal.ONE;
        }
        return new BigDecimal(numerator, digits)
                .divide(new BigDecimal(denominator, digits), digits)
                .sqrt(digits);
    }
}
