package org.twobend.verify.format;

import java.io.IOException;
import java.math.BigInteger;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;
import org.twobend.verify.exact.IntegerList;
import org.twobend.verify.exact.Points;

/** Reads coordinates within their limits, and makes them integers by their least common denominator. */
final class Coordinates {
    private static final int MAX_LENGTH = 1_000_000;
    private static final int MAX_SCALE_BITS = 65_536;

    /** The first or the second coordinates of all points so far. */
    private static final class Axis {
        final IntegerList numerators = new IntegerList();
        /** Ends with the last fraction, so that a drawing in integers pays nothing for it. */
        final IntegerList denominators = new IntegerList();

        /** The last one that was no short integer, and its text. */
        @MonotonicNonNull
        Fraction last;

        final StringBuilder lastText = new StringBuilder();

        void add(Fraction value) {
            if (!value.isWhole()) {
                while (denominators.size() < numerators.size()) denominators.add(1);
                denominators.add(value.denominator());
            }
            numerators.add(value.numerator());
        }

        IntegerList times(BigInteger scale) {
            if (scale.equals(BigInteger.ONE)) return numerators;
            IntegerList scaled = new IntegerList();
            for (int p = 0; p < numerators.size(); p++) {
                BigInteger factor = p < denominators.size() ? scale.divide(denominators.get(p)) : scale;
                scaled.add(numerators.get(p).multiply(factor));
            }
            return scaled;
        }
    }

    private final Json json;
    private final Numerals numerals;
    private final Axis xs = new Axis();
    private final Axis ys = new Axis();

    private BigInteger scale = BigInteger.ONE;

    Coordinates(Json json) {
        this.json = json;
        numerals = new Numerals(json::refusal);
    }

    /** The caller reads one x and one y for each point, in either order. */
    void readX() throws IOException {
        read(xs);
    }

    void readY() throws IOException {
        read(ys);
    }

    /** Reads a string or a number of JSON. */
    private void read(Axis axis) throws IOException {
        Spelling text = json.stringOrNumber();
        if (text.length() > MAX_LENGTH) throw json.refusal("a coordinate has over " + MAX_LENGTH + " characters");
        // Most coordinates are short integers, and objects would be slow for millions.
        if (text.isShortInteger()) axis.numerators.add(text.shortInteger());
        else axis.add(valueOf(text, axis));
    }

    /** The ends of a horizontal or a vertical segment share a coordinate, and it may have thousands of digits. */
    private Fraction valueOf(Spelling text, Axis axis) {
        if (axis.last != null && text.isSameAs(axis.lastText)) return axis.last;
        Fraction value = numerals.read(text);
        if (!value.isWhole()) includeInScale(value.denominator());
        axis.last = value;
        text.copyTo(axis.lastText);
        return value;
    }

    private void includeInScale(BigInteger denominator) {
        // Most denominators divide the scale already, and a remainder costs less than a gcd.
        if (scale.mod(denominator).signum() == 0) return;
        scale = scale.multiply(denominator.divide(denominator.gcd(scale)));
        if (scale.bitLength() > MAX_SCALE_BITS) {
            throw json.refusal("the common denominator has over " + MAX_SCALE_BITS + " bits");
        }
    }

    int pointCount() {
        return xs.numerators.size();
    }

    BigInteger scale() {
        return scale;
    }

    boolean hasDecimals() {
        return numerals.sawDecimal();
    }

    /** All points, times the scale. */
    Points scaledPoints() {
        return Points.of(xs.times(scale), ys.times(scale));
    }
}
