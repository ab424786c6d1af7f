package org.twobend.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;
import org.twobend.OutputFiles;

/** Runs jobs on all cores, and prints each report as soon as those before it are out. */
final class Batch implements AutoCloseable {
    /** What standard output holds. */
    enum Style {
        LINES,
        JSON,
        DATA
    }

    /** How far the work may run ahead of one slow job. */
    private static final int MAX_WAITING = 4096;

    private static final long PROGRESS_DELAY_MILLIS = 1000;
    private static final long PROGRESS_PERIOD_MILLIS = 200;

    private static final class Job {
        final Report report;
        boolean done;

        Job(Report report) {
            this.report = report;
        }
    }

    private final Terminal terminal;
    private final Style style;
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final ExecutorService workers = Executors.newFixedThreadPool(cores, Batch::daemon);
    private final Deque<Job> waiting = new ArrayDeque<>();
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private @MonotonicNonNull Thread hook;
    private int printed;
    private int exitCode;
    private int running;
    private long bytesClaimed;
    private boolean stopped;
    private boolean filesExpected;

    private Batch(Terminal terminal, Style style) {
        this.terminal = terminal;
        this.style = style;
    }

    static Batch start(Terminal terminal, Style style) {
        Batch batch = new Batch(terminal, style);
        Thread hook = daemon(batch::keepFinished);
        batch.hook = hook;
        Runtime.getRuntime().addShutdownHook(hook);
        daemon(batch::showProgress).start();
        return batch;
    }

    /** Has each report say if it comes without a file. */
    synchronized void expectFiles() {
        filesExpected = true;
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "twobend-batch");
        thread.setDaemon(true);
        return thread;
    }

    /**
     * Queues work that fills a report. It waits while the jobs before it leave no room, so a huge graph runs alone.
     *
     * @param bytes a guess at the heap that the work takes
     * @throws CancellationException if no one reads the results any more
     */
    synchronized void submit(Report report, long bytes, Runnable work) {
        long heap = Runtime.getRuntime().maxMemory();
        await(() ->
                waiting.size() < MAX_WAITING && running < 16 * cores && (running == 0 || bytesClaimed + bytes <= heap));
        if (stopped) {
            throw new CancellationException();
        }
        Job job = new Job(report);
        waiting.add(job);
        running++;
        bytesClaimed += bytes;
        workers.execute(() -> run(job, bytes, work));
    }

    /** Queues the report of something that failed before it became a job. */
    void submitFailure(Report report, Throwable thrown) {
        submit(report, 0, () -> report.fail(Problem.of(thrown)));
    }

    private void run(Job job, long bytes, Runnable work) {
        long start = System.nanoTime();
        try {
            work.run();
        } catch (RuntimeException | Error thrown) {
            job.report.fail(Problem.of(thrown));
        } finally {
            job.report.addTime(System.nanoTime() - start);
            finished(job, bytes);
        }
    }

    private synchronized void finished(Job job, long bytes) {
        job.done = true;
        running--;
        bytesClaimed -= bytes;
        notifyAll();
        while (!stopped && !waiting.isEmpty() && waiting.getFirst().done) {
            print(waiting.removeFirst().report);
            stopped = terminal.isBroken();
        }
    }

    private void print(Report report) {
        exitCode = Math.max(exitCode, report.status().exitCode);
        counts.put(report.status(), counts.getOrDefault(report.status(), 0) + 1);
        printed++;
        if (filesExpected) {
            report.expectFiles();
        }
        report.print(terminal, style);
    }

    /** Waits for all jobs, and returns the highest exit code. */
    synchronized int finish() {
        await(() -> running == 0);
        if (terminal.isBroken()) {
            terminal.notice("twobend: cannot write to standard output");
            return Math.max(exitCode, Status.REFUSED.exitCode);
        }
        if (printed > 1 && style != Style.JSON) {
            terminal.notice(tally());
        }
        return exitCode;
    }

    private String tally() {
        StringJoiner parts = new StringJoiner(", ", Words.count(printed, "graph", "graphs") + ": ", "")
                .setEmptyValue("no graph finished");
        counts.forEach((status, count) -> parts.add(count + " " + status.word));
        return parts.toString();
    }

    private void showProgress() {
        long start = System.nanoTime();
        try {
            Thread.sleep(PROGRESS_DELAY_MILLIS);
            while (showProgress(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start))) {
                Thread.sleep(PROGRESS_PERIOD_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean showProgress(long seconds) {
        if (!stopped) {
            terminal.progress(seconds + " s, " + (printed > 0 ? printed + " done, " : "")
                    + (waiting.isEmpty() ? "reading" : waiting.getFirst().report.progressLine()));
        }
        return !stopped;
    }

    /** On Ctrl-C: prints what has finished behind an unfinished job, and leaves no half-written file. */
    private synchronized void keepFinished() {
        stopped = true;
        OutputFiles.abandonAll();
        for (Job job : waiting) {
            if (job.done) {
                print(job.report);
            }
        }
        terminal.notice("twobend: interrupted; " + tally());
    }

    /** Waits until the condition holds or the batch stops. */
    private synchronized void await(BooleanSupplier condition) {
        try {
            while (!stopped && !condition.getAsBoolean()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stopped = true;
        }
    }

    @Override
    public synchronized void close() {
        stopped = true;
        notifyAll();
        workers.shutdownNow();
        terminal.clearProgress();
        try {
            if (hook != null) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        } catch (IllegalStateException ending) {
            // The hook is running already.
        }
    }
}
