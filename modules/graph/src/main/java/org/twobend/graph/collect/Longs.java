package org.twobend.graph.collect;

import java.util.Arrays;

/** A growable array of {@code long}. */
public final class Longs {
    private long[] values;
    private int size;

    /** An empty list. */
    public Longs() {
        this(0);
    }

    /** A list of {@code size} zeros. */
    public Longs(int size) {
        this.values = new long[Sizes.checked(size)];
        this.size = size;
    }

    /** An empty list that takes so many elements without being copied. */
    public static Longs withRoom(int room) {
        Longs list = new Longs(room);
        list.size = 0;
        return list;
    }

    public int size() {
        return size;
    }

    public long get(int index) {
        long[] array = values;
        if (index < 0 || index >= array.length || index >= size) {
            throw Sizes.outOfRange(index, size);
        }
        return array[index];
    }

    public void set(int index, long value) {
        long[] array = values;
        if (index < 0 || index >= array.length || index >= size) {
            throw Sizes.outOfRange(index, size);
        }
        array[index] = value;
    }

    /** Appends a value and returns its index. */
    public int add(long value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Sizes.grown(size));
        }
        int index = size++;
        set(index, value);
        return index;
    }

    /** Drops all elements from {@code length} on. */
    public void truncate(int length) {
        size = Math.min(size, Sizes.checked(length));
    }

    public Longs copy() {
        Longs copy = new Longs();
        copy.values = toArray();
        copy.size = size;
        return copy;
    }

    public long[] toArray() {
        return Arrays.copyOf(values, Sizes.checked(size));
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
