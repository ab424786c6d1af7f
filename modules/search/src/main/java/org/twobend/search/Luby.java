package org.twobend.search;

/** Luby's sequence 1, 1, 2, 1, 1, 2, 4, … of the lengths of runs between restarts, by Knuth's reluctant doubling. */
final class Luby {
    private long rounds;
    private long length;

    long next() {
        boolean anew = Long.lowestOneBit(rounds) == length;
        rounds += anew ? 1 : 0;
        length = anew ? 1 : 2 * length;
        return length;
    }
}
