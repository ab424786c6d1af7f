package org.twobend.search.sat;

/**
 * Array access for the solver's innermost loops, checked only by the JVM. Their indices are literals, levels and cells,
 * which are themselves read from such arrays, so no type can bound them.
 */
final class Bare {
    private Bare() {}

    @SuppressWarnings("index:array.access") // The solver asks only for variables, levels and places that it has made.
    static int get(int[] items, int index) {
        return items[index];
    }

    @SuppressWarnings("index:array.access") // As for get; and room is made before an item is added.
    static void set(int[] items, int index, int item) {
        items[index] = item;
    }
}
