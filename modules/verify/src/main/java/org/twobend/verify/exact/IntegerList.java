package org.twobend.verify.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.checkerframework.checker.index.qual.NonNegative;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.checkerframework.common.value.qual.ArrayLen;

/** A list of integers of any size. It still grows, so each access is guarded. A small one takes a word, and no object. */
public final class IntegerList {
    /** The words lie in blocks, so that growing copies none. */
    private static final int BLOCK_LENGTH = 256;

    private final List<long @ArrayLen(BLOCK_LENGTH) []> blocks = new ArrayList<>();
    private @NonNegative int size;
    /** Each number that is not small, in its place. It ends with the last of them. */
    private final List<@Nullable BigInteger> large = new ArrayList<>();

    public @NonNegative int size() {
        return size;
    }

    public void add(long number) {
        if (Point.isSmall(number)) addWord(number);
        else add(BigInteger.valueOf(number));
    }

    public void add(BigInteger number) {
        if (Point.isSmall(number)) {
            addWord(number.longValueExact());
        } else {
            while (large.size() < size) large.add(null);
            large.add(number);
            addWord(0);
        }
    }

    private void addWord(long word) {
        if (size % BLOCK_LENGTH == 0) blocks.add(new long[BLOCK_LENGTH]);
        blocks.get(size / BLOCK_LENGTH)[size % BLOCK_LENGTH] = word;
        size++;
    }

    public BigInteger get(@NonNegative int index) {
        BigInteger number = index < large.size() ? large.get(index) : null;
        return number != null ? number : BigInteger.valueOf(word(index));
    }

    boolean allSmall() {
        return large.isEmpty();
    }

    /** The number itself only if it is small. */
    long word(@NonNegative int index) {
        Objects.checkIndex(index, size);
        return blocks.get(index / BLOCK_LENGTH)[index % BLOCK_LENGTH];
    }
}
