package org.twobend.certificate;

import java.math.BigInteger;
import org.twobend.graph.collect.Items;

/**
 * Spells integers as {@link BigInteger#toString} does, but quicker where there are many long ones. It halves the digits
 * until {@link Groups} takes them, and divides by multiplying with reciprocals that it keeps (Barrett's reduction).
 */
final class Numerals {
    /** Shorter numbers would not repay the tables. */
    private static final int FEW_BITS = 512;

    /** A power of ten, with 4^bits divided by it and rounded down. */
    private record Power(BigInteger value, int bits, BigInteger reciprocal) {
        static Power of(BigInteger value) {
            int bits = value.bitLength();
            return new Power(value, bits, BigInteger.ONE.shiftLeft(2 * bits).divide(value));
        }

        /** The quotient of a number that is less than this power's square, or up to 2 less. */
        BigInteger roughQuotient(BigInteger number) {
            return number.shiftRight(bits - 1).multiply(reciprocal).shiftRight(bits + 1);
        }
    }

    /** The one of level i has 2^i times {@link Groups#DIGITS} zeros. */
    private final Items<Power> powers = new Items<>();

    private final StringBuilder digits = new StringBuilder();

    private final Groups groups = new Groups();

    String of(BigInteger number) {
        if (number.bitLength() < FEW_BITS) {
            return number.toString();
        }
        digits.setLength(0);
        if (number.signum() < 0) {
            digits.append('-');
        }
        BigInteger size = number.abs();
        int level = 0;
        while (size.compareTo(power(level).value()) >= 0) {
            level++;
        }
        append(size, level, true);
        return digits.toString();
    }

    private Power power(int level) {
        if (level == powers.size()) {
            powers.add(Power.of(
                    level == 0
                            ? BigInteger.TEN.pow(Groups.DIGITS)
                            : powers.last().value().pow(2)));
        }
        return powers.get(level);
    }

    /** Appends a number below the level's power. Unless it leads, it is filled up with zeros to that many digits. */
    private void append(BigInteger number, int level, boolean leads) {
        if (level == 0) {
            groups.append(number, leads, digits);
            return;
        }
        Power half = powers.get(level - 1);
        BigInteger high = half.roughQuotient(number);
        BigInteger low = number.subtract(high.multiply(half.value()));
        while (low.compareTo(half.value()) >= 0) {
            low = low.subtract(half.value());
            high = high.add(BigInteger.ONE);
        }
        boolean lowLeads = leads && high.signum() == 0;
        if (!lowLeads) {
            append(high, level - 1, leads);
        }
        append(low, level - 1, lowLeads);
    }
}
