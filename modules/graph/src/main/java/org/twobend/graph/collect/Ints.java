package org.twobend.graph.collect;

import java.util.Arrays;
import org.checkerframework.checker.index.qual.NonNegative;

/** A growable array of {@code int}. */
public final class Ints {
    private int[] values;
    private @NonNegative int size;

    /** An empty list. */
    public Ints() {
        this(0);
    }

    /** A list of {@code size} zeros. */
    public Ints(int size) {
        this.size = Sizes.checked(size);
        this.values = new int[this.size];
    }

    /** An empty list that takes so many elements without being copied. */
    public static Ints withRoom(int room) {
        Ints list = new Ints(room);
        list.size = 0;
        return list;
    }

    public static Ints filled(int size, int value) {
        Ints list = new Ints(size);
        Arrays.fill(list.values, value);
        return list;
    }

    public @NonNegative int size() {
        return size;
    }

    public int get(int index) {
        int[] array = values;
        if (index < 0 || index >= array.length || index >= size) {
            throw Sizes.outOfRange(index, size);
        }
        return array[index];
    }

    public void set(int index, int value) {
        int[] array = values;
        if (index < 0 || index >= array.length || index >= size) {
            throw Sizes.outOfRange(index, size);
        }
        array[index] = value;
    }

    /** Appends a value and returns its index. */
    public int add(int value) {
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

    public Ints copy() {
        Ints copy = new Ints();
        copy.copyFrom(this);
        return copy;
    }

    /** Becomes a copy of another list. */
    public void copyFrom(Ints other) {
        values = other.toArray();
        size = other.size;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** Adds {@code amount} to an element and returns the sum. */
    public int increase(int index, int amount) {
        int sum = get(index) + amount;
        set(index, sum);
        return sum;
    }

    /** Removes and returns the last element. */
    public int pop() {
        int last = Sizes.index(size - 1, size);
        int value = get(last);
        size = last;
        return value;
    }

    public int last() {
        return get(size - 1);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void reverse() {
        for (int low = 0, high = size - 1; low < high; low++, high--) {
            int value = get(low);
            set(low, get(high));
            set(high, value);
        }
    }

    public static Ints of(int... values) {
        Ints list = new Ints();
        for (int value : values) {
            list.add(value);
        }
        return list;
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
