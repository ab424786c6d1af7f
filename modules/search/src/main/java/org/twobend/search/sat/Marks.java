package org.twobend.search.sat;

/** A set of small numbers that can be taken back to an earlier size. */
final class Marks {
    private final Row flags;
    final Row members;

    Marks(int bound) {
        flags = Row.zeros(bound);
        members = new Row(bound);
    }

    boolean has(int number) {
        return flags.get(number) != 0;
    }

    /** Tells whether the number is new. */
    boolean add(int number) {
        if (has(number)) {
            return false;
        }
        flags.set(number, 1);
        members.add(number);
        return true;
    }

    int size() {
        return members.size();
    }

    void keepFirst(int count) {
        while (members.size() > count) {
            flags.set(members.pop(), 0);
        }
    }
}
