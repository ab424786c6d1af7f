package org.twobend.search.sat;

import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Sizes;

/**
 * A list of ints with a fixed room, checked only by the JVM. The checks and the growing of {@link Ints} swell the solver's
 * loops so much that a short search is over before they are compiled.
 */
final class Row {
    private final int[] items;
    private int size;

    /** An empty list. */
    Row(int room) {
        items = new int[Sizes.checked(room)];
    }

    static Row zeros(int size) {
        Row row = new Row(size);
        row.size = size;
        return row;
    }

    static Row copyOf(Ints list) {
        Row row = new Row(list.size());
        for (int item : list.toArray()) {
            row.add(item);
        }
        return row;
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int get(int index) {
        return Bare.get(items, index);
    }

    void set(int index, int item) {
        Bare.set(items, index, item);
    }

    void add(int item) {
        set(size++, item);
    }

    int pop() {
        return get(--size);
    }

    /** The length must not be above the size. */
    void truncate(int length) {
        size = length;
    }

    Ints toInts() {
        Ints list = new Ints(size);
        for (int index = 0; index < size; index++) {
            list.set(index, get(index));
        }
        return list;
    }
}
