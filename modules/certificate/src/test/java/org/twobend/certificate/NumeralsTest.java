package org.twobend.certificate;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumeralsTest {
    private final Numerals numerals = new Numerals();

    private void assertSpelled(BigInteger number) {
        assertEquals(number.toString(), numerals.of(number));
        assertEquals(number.negate().toString(), numerals.of(number.negate()));
    }

    @Test
    void spellsTheNumbersAroundEachPowerOfTenAndOfTwo() {
        for (int exponent = 0; exponent <= 4 * Groups.DIGITS; exponent += exponent < 576 ? 1 : 144) {
            for (BigInteger power : List.of(TEN.pow(exponent), ONE.shiftLeft(exponent))) {
                assertSpelled(power.subtract(ONE));
                assertSpelled(power);
                assertSpelled(power.add(ONE));
            }
        }
    }

    @Test
    void theSumsHoldTheLongestNumberOfOnes() {
        assertSpelled(ONE.shiftLeft(TEN.pow(Groups.DIGITS).bitLength() - 1).subtract(ONE));
    }

    @Test
    void spellsRandomNumbersWithRunsOfZerosInside() {
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            BigInteger high = new BigInteger(random.nextInt(30_000), random);
            BigInteger low = new BigInteger(random.nextInt(6000), random);
            assertSpelled(high.multiply(TEN.pow(random.nextInt(12_000))).add(low));
        }
    }
}
