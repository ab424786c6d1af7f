package org.twobend.graph.collect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ListsTest {
    @Test
    void roomHoldsNoElementsAndCanBeOutgrown() {
        Ints list = Ints.withRoom(1);
        assertEquals("[]", list.toString());
        list.add(7);
        list.add(8);
        assertEquals("[7, 8]", list.toString());
    }

    @Test
    void intsGrowShrinkAndCopy() {
        Ints list = Ints.of(1, 2, 3, 4, 5);
        Ints copy = list.copy();
        assertEquals(5, list.add(6));
        assertEquals(12, list.increase(1, 10));
        list.reverse();
        assertEquals(1, list.pop());
        list.truncate(9);
        assertEquals("[6, 5, 4, 3, 12]", list.toString());
        assertEquals("[1, 2, 3, 4, 5]", copy.toString());
        assertFalse(list.isEmpty());
        list.truncate(0);
        assertTrue(list.isEmpty());
        assertOutOfRange(list::pop, () -> list.get(0), () -> list.set(0, 1), () -> copy.get(-1));
        assertThrows(IllegalArgumentException.class, () -> Ints.filled(-1, 0));
    }

    @Test
    void longsGrowShrinkAndCopy() {
        Longs list = new Longs(2);
        list.set(1, 7);
        assertEquals(2, list.add(Long.MAX_VALUE));
        Longs copy = list.copy();
        list.truncate(1);
        list.set(0, 1);
        assertEquals("[1]", list.toString());
        assertEquals("[0, 7, " + Long.MAX_VALUE + "]", copy.toString());
        assertOutOfRange(() -> list.get(1), () -> list.set(1, 0));
    }

    @Test
    void doublesGrowAndShrink() {
        Doubles list = new Doubles(2);
        list.set(0, 0.5);
        assertEquals(2, list.add(1.5));
        assertEquals(3, list.size());
        assertEquals(1.5, list.get(2));
        list.truncate(1);
        assertEquals("[0.5]", list.toString());
        assertOutOfRange(() -> list.get(1), () -> list.set(1, 0));
    }

    @Test
    void flagsStartFalse() {
        Flags flags = new Flags(2);
        flags.set(1, true);
        assertEquals(List.of(false, true), List.of(flags.get(0), flags.get(1)));
        assertOutOfRange(() -> flags.get(2), () -> flags.set(-1, true));
    }

    @Test
    void itemsAreReadOnlyAsAList() {
        Items<String> items = Items.generate(2, Integer::toString);
        assertEquals(2, items.add("c"));
        items.set(0, "a");
        assertEquals("a 1 c", String.join(" ", items));
        assertEquals("c", items.last());
        assertThrows(UnsupportedOperationException.class, items.asList()::clear);
    }

    @Test
    void bigIntsLeaveWordsOnlyWhenTheyMust() {
        BigInts list = new BigInts();
        BigInteger least = BigInteger.valueOf(Long.MIN_VALUE);
        list.add(least);
        assertTrue(list.fitsWords());
        list.add(least.negate());
        list.add(5);
        assertFalse(list.fitsWords());
        assertEquals(3, list.size());
        assertEquals(List.of(least, least.negate()), List.of(list.get(0), list.get(1)));
        assertEquals(5, list.word(2));
        assertThrows(ArithmeticException.class, () -> list.word(1));
    }

    private static void assertOutOfRange(Executable... accesses) {
        for (Executable access : accesses) {
            assertThrows(IndexOutOfBoundsException.class, access);
        }
    }
}
