package org.twobend.cli.fuzz;

import java.util.Optional;

/** What a campaign tests. Its runs come from several threads. */
interface Target {
    /** A run that failed. */
    interface Failure {
        /** Shrinks it as far as that goes, saves it and prints it. */
        void report();
    }

    /** Does a run, and counts it if it is certified. */
    Optional<Failure> attempt(long run);

    /** A run that takes too long and cannot be stopped. */
    default Optional<Failure> hang() {
        return Optional.empty();
    }

    Tally tally();
}
