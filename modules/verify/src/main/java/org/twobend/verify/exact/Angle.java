package org.twobend.verify.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** An angle above 0° and up to 180°, held exactly as the direction that makes it with [1, 0]. */
public final class Angle {
    private static final MathContext WORKING = new MathContext(24, RoundingMode.DOWN);
    private static final MathContext SHOWN = new MathContext(4, RoundingMode.DOWN);
    /** 180 / π, rounded down. */
    private static final BigDecimal DEGREES_A_RADIAN = new BigDecimal("57.29577951308232087679");

    private static final BigDecimal OCTANT = BigDecimal.valueOf(45);
    /** Each term of the series is less than half of the one before. */
    private static final int TERMS = 64;

    private final Point direction;

    /** Counterclockwise from one direction to another. */
    public Angle(Point from, Point to) {
        direction = Point.of(from.dot(to), from.cross(to));
    }

    public Angle min(Angle other) {
        return direction.compareSlopes(other.direction) <= 0 ? this : other;
    }

    /**
     * In degrees, to four digits, and never more than the angle: each step rounds down, and only positive terms are left
     * out. A multiple of 45° is exact.
     */
    public BigDecimal degreesRoundedDown() {
        BigDecimal octants = BigDecimal.ZERO;
        Point rest = direction;
        while (rest.y().compareTo(rest.x()) >= 0) {
            // Turns it clockwise by 45°.
            rest = Point.of(rest.x().add(rest.y()), rest.y().subtract(rest.x()));
            octants = octants.add(OCTANT);
        }
        BigDecimal degrees = degrees(octants, rest).stripTrailingZeros();
        return degrees.setScale(Math.max(0, degrees.scale()), RoundingMode.UNNECESSARY);
    }

    /** Adds Euler's series for an angle α under 45°: α = sin α cos α (1 + 2/3 sin² α + 2/3 · 4/5 sin⁴ α + ...). */
    private static BigDecimal degrees(BigDecimal octants, Point direction) {
        BigInteger squaredLength = direction.dot(direction);
        BigDecimal squaredSine = quotient(direction.y().pow(2), squaredLength);
        BigDecimal term = quotient(direction.x().multiply(direction.y()), squaredLength);
        BigDecimal sum = term;
        for (long n = 1; n < TERMS; n++) {
            // All further terms together are less than this one, so they may be too small to change a digit.
            if (shown(octants, sum).compareTo(shown(octants, sum.add(term))) == 0) break;
            BigDecimal above = term.multiply(squaredSine).multiply(BigDecimal.valueOf(2 * n));
            term = above.divide(BigDecimal.valueOf(2 * n + 1), WORKING);
            sum = sum.add(term, WORKING);
        }
        return shown(octants, sum);
    }

    private static BigDecimal shown(BigDecimal octants, BigDecimal radians) {
        return octants.add(radians.multiply(DEGREES_A_RADIAN), SHOWN);
    }

    private static BigDecimal quotient(BigInteger above, BigInteger below) {
        return new BigDecimal(above).divide(new BigDecimal(below), WORKING);
    }
}
