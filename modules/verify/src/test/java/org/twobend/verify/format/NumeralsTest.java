package org.twobend.verify.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twobend.verify.claim.Refusal;

/** Integers, against BigInteger's own parser. */
class NumeralsTest {
    private final Numerals numerals = new Numerals(Refusal::new);

    /** The text lies between other digits, as in the tokenizer's buffer. */
    private void assertRead(String text) {
        Spelling spelling = new Spelling(("-7" + text + "7").toCharArray(), 2, text.length());
        BigInteger expected = new BigInteger(text);
        assertEquals(new Fraction(expected, BigInteger.ONE), numerals.read(spelling), text);
        assertEquals(text.length() <= 18, spelling.isShortInteger(), text);
        if (spelling.isShortInteger()) assertEquals(expected.longValueExact(), spelling.shortInteger());
    }

    @Test
    void digitsAreReadOnBothSidesOfAWordAndOfABlock() {
        Random random = new Random(13);
        for (int limit : new int[] {2, 18, 36, 54, 1000, 4608, 9216, 18_432}) {
            for (int length = limit - 1; length <= limit + 1; length++) {
                StringBuilder digits = new StringBuilder();
                random.ints(length, 0, 10).forEach(digits::append);
                assertRead(digits.toString());
                assertRead("-" + digits);
                assertRead("9".repeat(length));
                assertRead("0".repeat(length));
                assertRead("1" + "0".repeat(length - 1));
            }
        }
    }

    @Test
    void carriesPassThroughWordsThatAreFullOrEmpty() {
        for (int bits = 1; bits < 600; bits++) {
            for (int offset = -1; offset <= 1; offset++) {
                assertRead(
                        BigInteger.TWO.pow(bits).add(BigInteger.valueOf(offset)).toString());
            }
        }
    }

    @Test
    void aSpellingIsTheSameAsItsCopyAndAsNoOtherText() {
        Spelling middle = Spelling.of("1234").part(1, 3);
        for (String other : List.of("", "2", "234", "13", "24")) {
            StringBuilder text = new StringBuilder(other);
            assertFalse(middle.isSameAs(text), other);
            middle.copyTo(text);
            assertTrue(middle.isSameAs(text), other);
        }
    }

    @Test
    void aPartStaysWithinItsText() {
        Spelling part = Spelling.of("12345").part(1, 3);
        assertEquals("23", part.toString());
        assertThrows(IndexOutOfBoundsException.class, () -> part.part(0, 3));
        assertThrows(IndexOutOfBoundsException.class, () -> new Spelling(new char[1], 1, -1));
    }
}
