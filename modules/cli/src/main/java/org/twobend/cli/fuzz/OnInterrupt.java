package org.twobend.cli.fuzz;

import java.util.concurrent.CancellationException;

/** What is to be done if the process is ended, as by Ctrl-C, during some work. */
final class OnInterrupt {
    /** Work that gives an exit code. */
    interface Work {
        int run() throws InterruptedException;
    }

    private OnInterrupt() {}

    /**
     * Does the work.
     *
     * @throws CancellationException if the process is ending, and {@code action} has the last word
     */
    static int during(Work work, Runnable action) throws InterruptedException {
        Thread hook = new Thread(action);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.run();
        } finally {
            remove(hook);
        }
    }

    private static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            throw new CancellationException();
        }
    }
}
