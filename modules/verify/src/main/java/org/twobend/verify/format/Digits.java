package org.twobend.verify.format;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.index.qual.NonNegative;

/** Turns decimal digits into a number by halves. BigInteger's own parser takes quadratic time. */
final class Digits {
    private static final int PER_WORD = Spelling.DIGITS_PER_WORD;
    private static final long TEN_TO_PER_WORD = 1_000_000_000_000_000_000L;
    /** Up to so many digits, halving would cost more in objects than it saves in products. */
    private static final int PER_BLOCK = 256 * PER_WORD;

    /** Entry i is ten to the power PER_BLOCK * 2^i. */
    private final List<BigInteger> powersOfTen = new ArrayList<>();

    /** The value of a text of the form {@code [0-9]+}. */
    BigInteger value(Spelling digits) {
        int length = digits.length();
        if (length <= PER_WORD) return BigInteger.valueOf(digits.shortInteger());
        if (length <= PER_BLOCK) return valueOfBlock(digits);
        int level = 0;
        int lowDigits = PER_BLOCK;
        while (2 * lowDigits < length) {
            lowDigits *= 2;
            level++;
        }
        BigInteger high = value(digits.part(0, length - lowDigits));
        BigInteger low = value(digits.part(length - lowDigits, length));
        return high.multiply(powerOfTen(level)).add(low);
    }

    /** Horner's rule, on words without a sign, the highest first. Each group of digits needs at most one word more. */
    private static BigInteger valueOfBlock(Spelling digits) {
        long[] words = new long[digits.length() / PER_WORD + 1];
        int start = 0;
        int end = digits.length() % PER_WORD;
        for (int highest = words.length - 1; highest >= 0; highest--) {
            append(words, highest, digits.part(start, end).shortInteger());
            start = end;
            end += PER_WORD;
        }
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * words.length);
        bytes.asLongBuffer().put(words);
        return new BigInteger(1, bytes.array());
    }

    /** Multiplies the words by 10^18, and adds a group of digits. The carry stays under 10^18. */
    private static void append(long[] words, @NonNegative int highest, long group) {
        long carry = group;
        for (int i = words.length - 1; i >= highest; i--) {
            long word = words[i];
            long low = word * TEN_TO_PER_WORD;
            // multiplyHigh takes the top bit for -2^63, where it means 2^63.
            long high = Math.multiplyHigh(word, TEN_TO_PER_WORD) + (-topBit(word) & TEN_TO_PER_WORD);
            long sum = low + carry;
            words[i] = sum;
            // So small a carry overflows just if it clears the top bit.
            carry = high + topBit(low & ~sum);
        }
    }

    private static long topBit(long word) {
        return word >>> (Long.SIZE - 1);
    }

    private BigInteger powerOfTen(@NonNegative int level) {
        while (powersOfTen.size() <= level) powersOfTen.add(BigInteger.TEN.pow(PER_BLOCK << powersOfTen.size()));
        return powersOfTen.get(level);
    }
}
