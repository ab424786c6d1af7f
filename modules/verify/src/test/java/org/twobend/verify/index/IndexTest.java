package org.twobend.verify.index;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndexTest {
    @Test
    void theGateAdmitsOnlyNumbersOfTheRange() {
        Range keys = new Range(2);
        Range values = new Range(3);
        assertArrayEquals(new int[] {0, 2}, keys.table(values, key -> 2 * key));
        for (int outside : new int[] {Range.NONE, 3}) {
            assertThrows(IndexOutOfBoundsException.class, () -> keys.table(values, key -> outside));
        }
    }

    @Test
    void wordsOfAnySpreadAreSortedAndTiesKeepTheirOrder() {
        Random random = new Random(11);
        for (int shift = 0; shift < Long.SIZE; shift++) {
            for (int size : new int[] {0, 1, 2, 3, 64, 200}) {
                long[] words = new long[size];
                for (int item = 0; item < size; item++) words[item] = random.nextLong() >> shift;
                List<Integer> order =
                        new ArrayList<>(IntStream.range(0, size).boxed().toList());
                Collections.shuffle(order, random);
                int[] sorted = Buckets.sortByWords(new Range(size), toArray(order), words);
                order.sort(Comparator.comparingLong(item -> words[item]));
                assertArrayEquals(toArray(order), sorted);
            }
        }
    }

    private static int[] toArray(List<Integer> items) {
        return items.stream().mapToInt(item -> item).toArray();
    }

    @Test
    void theSortsAgreeWithJavasStableSort() {
        Random random = new Random(9);
        for (int size = 0; size < 60; size++) {
            int[] weights = random.ints(size, 0, 12).toArray();
            OrderedRange items = new OrderedRange(size) {
                @Override
                public int compare(int a, int b) {
                    return Integer.compare(weights[a], weights[b]);
                }
            };
            int[] expected = IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingInt(item -> weights[item]))
                    .mapToInt(item -> item)
                    .toArray();
            assertArrayEquals(expected, items.sorted());
            assertArrayEquals(expected, Buckets.sort(items, items.ascending(), new Range(12), weights));
        }
    }
}
