package org.twobend.verify.index;

import java.util.Arrays;
import org.checkerframework.checker.index.qual.NonNegative;

/** A list of ints that still grows. Nothing can be proved of it, so each access is guarded. */
public final class IntList {
    private int[] items = new int[8];
    private @NonNegative int size;

    public @NonNegative int size() {
        return size;
    }

    public int get(int index) {
        if (index < 0 || index >= size || index >= items.length) throw new IndexOutOfBoundsException(index);
        return items[index];
    }

    public void set(int index, int value) {
        if (index < 0 || index >= size || index >= items.length) throw new IndexOutOfBoundsException(index);
        items[index] = value;
    }

    public void add(int value) {
        if (size == items.length) items = Arrays.copyOf(items, size + size / 2);
        size++;
        set(size - 1, value);
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
