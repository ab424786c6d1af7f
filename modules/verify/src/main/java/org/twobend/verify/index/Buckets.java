package org.twobend.verify.index;

import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;

/**
 * Sorts numbers by a table of keys, in linear time. The given order must hold each item once, and items with the same
 * key keep it.
 */
public final class Buckets {
    /** A digit of more bits would scatter the items over more memory than the cache holds. */
    private static final int MAX_DIGIT_BITS = 22;

    private Buckets() {}

    /** All items, by ascending key. */
    public static @IndexFor("#1") int @SameLen("#1") [] sort(
            Range items,
            @IndexFor("#1") int @SameLen("#1") [] order,
            Range keys,
            @IndexFor("#3") int @SameLen("#1") [] keyOf) {
        var nextPlace = count(keys, keyOf);
        sumThoseBefore(nextPlace);
        var sorted = items.blankTable(items);
        for (int item : order) {
            @SuppressWarnings("index:assignment") // A place was counted for each item.
            @IndexFor("sorted")
            int place = nextPlace[keyOf[item]]++;
            sorted[place] = item;
        }
        return sorted;
    }

    private static int @SameLen("#1") [] count(Range keys, @IndexFor("#1") int[] keyOf) {
        int[] counts = new int[keys.size()];
        for (int key : keyOf) counts[key]++;
        return counts;
    }

    private static void sumThoseBefore(int[] counts) {
        int sum = 0;
        for (int key = 0; key < counts.length; key++) {
            int count = counts[key];
            counts[key] = sum;
            sum += count;
        }
    }

    /** All items, by ascending word: a radix sort, with about as many values to a digit as there are items. */
    public static @IndexFor("#1") int @SameLen("#1") [] sortByWords(
            Range items, @IndexFor("#1") int @SameLen("#1") [] order, long @SameLen("#1") [] wordOf) {
        long least = Long.MAX_VALUE;
        for (long word : wordOf) least = Math.min(least, word);
        // A difference from the least word is read without a sign, so it cannot overflow.
        long bitsInUse = 0;
        for (long word : wordOf) bitsInUse |= word - least;

        int digitBits = Math.min(MAX_DIGIT_BITS, bitLength(items.size()));
        var sorted = order;
        for (int shift = 0; shift < bitLength(bitsInUse); shift += digitBits) {
            int mask = (int) (bitsInUse >>> shift) & ((1 << digitBits) - 1);
            Range digits = new Range(Math.max(0, mask + 1));
            var digitOf = items.blankTable(digits);
            for (int item = 0; item < items.size(); item++) {
                digitOf[item] = digits.admit((int) ((wordOf[item] - least) >>> shift) & mask);
            }
            sorted = sort(items, sorted, digits, digitOf);
        }
        return sorted;
    }

    private static int bitLength(long unsigned) {
        return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
    }

    /** For each key, its items. */
    public static @IndexFor("#1") int @SameLen("#3") [][] group(
            Range items,
            @IndexFor("#1") int @SameLen("#1") [] order,
            Range keys,
            @IndexFor("#3") int @SameLen("#1") [] keyOf) {
        var sizes = count(keys, keyOf);
        @SuppressWarnings("nullness:new.array") // The loop below fills it.
        var groups = new @IndexFor("items") int[keys.size()][];
        var empty = new @IndexFor("items") int[0];
        for (int key = 0; key < keys.size(); key++) {
            int size = sizes[key];
            groups[key] = size > 0 ? new @IndexFor("items") int[size] : empty;
        }

        int[] nextPlace = new int[keys.size()];
        for (int item : order) {
            var group = groups[keyOf[item]];
            @SuppressWarnings("index:assignment") // A place was counted for each item.
            @IndexFor("group")
            int place = nextPlace[keyOf[item]]++;
            group[place] = item;
        }
        return groups;
    }
}
