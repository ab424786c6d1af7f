package org.twobend.verify.exact;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PointTest {
    @Test
    void aPointIsKeptInWordsExactlyIfNoDifferenceCanOverflow() {
        BigInteger limit = BigInteger.TWO.pow(62);
        for (BigInteger small : List.of(limit.negate(), limit.subtract(ONE))) {
            assertTrue(Point.of(small, small) instanceof Point.Small);
        }
        for (BigInteger large : List.of(limit.negate().subtract(ONE), limit)) {
            assertFalse(Point.of(large, ONE) instanceof Point.Small);
            assertFalse(Point.of(ONE, large) instanceof Point.Small);
        }
    }

    /** On both sides of each limit of a word. */
    private static List<BigInteger> nearLimits() {
        List<BigInteger> numbers = new ArrayList<>();
        for (int bits : new int[] {0, 61, 62, 63}) {
            for (int offset = -1; offset <= 1; offset++) {
                BigInteger number = BigInteger.TWO.pow(bits).add(BigInteger.valueOf(offset));
                numbers.add(number);
                numbers.add(number.negate());
            }
        }
        return numbers;
    }

    @Test
    void wordsAndBigIntegersAgreeOnWhatIsSmall() {
        for (BigInteger number : nearLimits()) {
            if (number.bitLength() >= Long.SIZE) continue;
            IntegerList list = new IntegerList();
            list.add(number.longValueExact());
            assertEquals(number, list.get(0));
            assertEquals(Point.isSmall(number), list.allSmall());
            assertEquals(Point.isSmall(number), Point.isSmall(number.longValueExact()));
            assertThrows(IndexOutOfBoundsException.class, () -> list.get(1));
        }
    }

    @Test
    void aDifferenceIsExactAndIsKeptInWordsOnlyIfItIsSmall() {
        for (BigInteger a : nearLimits()) {
            for (BigInteger b : nearLimits()) {
                BigInteger gap = a.subtract(b);
                assertIs(gap, ZERO, Point.of(a, ONE).minus(Point.of(b, ONE)));
                assertIs(ZERO, gap, Point.of(ONE, a).minus(Point.of(ONE, b)));
            }
        }
    }

    @Test
    void aListGivesTheSidesThatBigIntegersGive() {
        List<BigInteger> numbers = nearLimits();
        Random random = new Random(16);
        for (int run = 0; run < 20_000; run++) {
            Collections.shuffle(numbers, random);
            IntegerList xs = new IntegerList();
            IntegerList ys = new IntegerList();
            numbers.subList(0, 2).forEach(xs::add);
            numbers.subList(2, 4).forEach(ys::add);
            Point direction = Point.of(numbers.get(4), numbers.get(5));
            Point step = Point.of(xs.get(0).subtract(xs.get(1)), ys.get(0).subtract(ys.get(1)));
            assertEquals(
                    Side.ofSign(direction.cross(step).signum()),
                    Points.of(xs, ys).side(0, 1, direction));
        }
    }

    private static void assertIs(BigInteger x, BigInteger y, Point point) {
        assertEquals(List.of(x, y), List.of(point.x(), point.y()));
        assertEquals(Point.of(x, y).getClass(), point.getClass());
    }

    @Test
    void pointsOfAnyHeightAndSizeAreKeptAndSorted() {
        Random random = new Random(10);
        for (int bits = 1; bits < 70; bits++) {
            List<Point> given = new ArrayList<>();
            IntegerList xs = new IntegerList();
            IntegerList ys = new IntegerList();
            for (int i = 0; i < 300; i++) {
                BigInteger wide = new BigInteger(bits, random).subtract(new BigInteger(bits, random));
                BigInteger narrow = BigInteger.valueOf(i % 7);
                Point point = bits % 2 == 0 ? Point.of(narrow, wide) : Point.of(wide, narrow);
                given.add(point);
                xs.add(point.x());
                ys.add(point.y());
            }
            Points points = Points.of(xs, ys);
            Points sorted = points.inOrder(points.sortedByWords());
            Collections.sort(given);
            for (int i = 0; i < given.size(); i++)
                assertIs(given.get(i).x(), given.get(i).y(), sorted.get(i));
        }
    }

    @Test
    void aCoordinateWithoutItsPartnerIsNotDropped() {
        IntegerList ys = new IntegerList();
        ys.add(1);
        assertThrows(IllegalArgumentException.class, () -> Points.of(new IntegerList(), ys));
    }
}
