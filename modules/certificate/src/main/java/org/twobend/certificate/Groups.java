package org.twobend.certificate;

import java.math.BigInteger;
import java.util.Arrays;
import org.twobend.graph.collect.Items;

/**
 * Spells a number of up to {@link #DIGITS} digits in groups of nine. It adds up multiples of the groups of the powers of
 * two, which it keeps. Unlike the steps of a long division, these products do not wait for each other.
 */
final class Groups {
    private static final int GROUP = 1_000_000_000;
    private static final int GROUP_DIGITS = 9;
    private static final int MOST_GROUPS = 384;
    static final int DIGITS = GROUP_DIGITS * MOST_GROUPS;

    /** A number has at most 479 limbs of this size. Each adds less than 2⁵⁴ to a sum, which so fits a word. */
    private static final int LIMB_BYTES = 3;

    /** By place of a limb, the groups of its weight, from the lowest on. */
    private final Items<long[]> weights = new Items<>();

    private final long[] sums = new long[MOST_GROUPS];

    /** Appends a number that is not negative. Unless it leads, it is filled up with zeros to {@link #DIGITS}. */
    void append(BigInteger number, boolean leads, StringBuilder text) {
        Arrays.fill(sums, 0);
        addLimbs(number.toByteArray());
        carry(sums);
        boolean isFirst = leads;
        for (int place = sums.length - 1; place >= 0; place--) {
            int group = (int) sums[place];
            if (!isFirst) {
                appendGroup(group, text);
            } else if (group != 0 || place == 0) {
                text.append(group);
                isFirst = false;
            }
        }
    }

    private void addLimbs(byte[] bytes) {
        long limb = 0;
        for (int index = 0; index < bytes.length; index++) {
            limb = limb << Byte.SIZE | Byte.toUnsignedInt(bytes[index]);
            int below = bytes.length - 1 - index;
            if (below % LIMB_BYTES == 0 && limb != 0) {
                addMultiple(sums, limb, weight(below / LIMB_BYTES));
                limb = 0;
            }
        }
    }

    private long[] weight(int place) {
        if (weights.size() == 0) {
            weights.add(new long[] {1});
        }
        while (weights.size() <= place) {
            long[] last = weights.last();
            long[] next = new long[last.length + 1];
            addMultiple(next, 1L << (Byte.SIZE * LIMB_BYTES), last);
            carry(next);
            weights.add(next[last.length] == 0 ? Arrays.copyOf(next, last.length) : next);
        }
        return weights.get(place);
    }

    private static void addMultiple(long[] sums, long factor, long[] groups) {
        int length = Math.min(sums.length, groups.length);
        for (int place = 0; place < length; place++) {
            sums[place] += factor * groups[place];
        }
    }

    private static void carry(long[] sums) {
        long carried = 0;
        for (int place = 0; place < sums.length; place++) {
            long sum = sums[place] + carried;
            carried = sum / GROUP;
            sums[place] = sum - carried * GROUP;
        }
    }

    private static void appendGroup(int group, StringBuilder text) {
        for (int bound = GROUP / 10; bound > 1 && group < bound; bound /= 10) {
            text.append('0');
        }
        text.append(group);
    }
}
