package org.twobend.search.sat;

/** Calls for a restart when the latest learnt clauses lie on more levels than is usual, as Glucose does. */
final class Restarts {
    private static final int SHORTEST_RUN = 10;
    private static final double MARGIN = 1.1;

    // Over about how many conflicts the two averages reach.
    private static final int SHORT_MEMORY = 32;
    private static final int LONG_MEMORY = 8_192;

    private double latest;
    private double usual;
    private long conflicts;
    private long lastRestart;

    /** Takes note of a learnt clause, whose first literal has one of the levels to itself. */
    void note(int levels) {
        conflicts++;
        latest += (levels - 1 - latest) / SHORT_MEMORY;
        usual += (levels - 1 - usual) / Math.min(conflicts, LONG_MEMORY);
    }

    /** Tells whether to restart now, and if so begins the next run. */
    boolean takeIfDue() {
        boolean due = conflicts - lastRestart >= SHORTEST_RUN && latest > MARGIN * usual;
        if (due) {
            lastRestart = conflicts;
        }
        return due;
    }
}
