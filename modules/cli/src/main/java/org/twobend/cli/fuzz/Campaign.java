package org.twobend.cli.fuzz;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Does a target's runs on several threads. */
final class Campaign {
    private static final long TICK_MILLIS = 250;

    /** How long {@link #stop} waits for the runs that are under way. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    /**
     * What to run.
     *
     * @param runs in all shards together
     */
    record Plan(long runs, Duration duration, Shard shard, int maxFailures, int threads) {}

    private final Plan plan;
    private final Target target;
    private final long start = System.nanoTime();
    private final AtomicLong position = new AtomicLong();
    private final AtomicInteger failed = new AtomicInteger();
    private final CountDownLatch working;
    private volatile boolean stopped;

    Campaign(Plan plan, Target target) {
        this.plan = plan;
        this.target = target;
        working = new CountDownLatch(plan.threads());
    }

    int failed() {
        return Math.min(failed.get(), plan.maxFailures());
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Such as "1,000 certified, 0 failed, 40 of 42 cases reached, 3 s". */
    String summary() {
        Tally tally = target.tally();
        return String.format(
                Locale.ROOT,
                "%,d certified, %d failed%s, %d s",
                tally.certified(),
                failed(),
                tally.coverage().map(cases -> ", " + cases).orElse(""),
                elapsed().toSeconds());
    }

    String progress() {
        double done = Math.max(
                (double) target.tally().certified() / Math.max(1, plan.shard().share(plan.runs())),
                (double) elapsed().toMillis() / Math.max(1, plan.duration().toMillis()));
        return (int) Math.min(100, 100 * done) + "%: " + summary();
    }

    /** Returns when the plan is done or a drawing hangs, and calls {@code tick} a few times a second until then. */
    void run(Runnable tick) throws InterruptedException {
        List<FutureTask<Boolean>> workers = new ArrayList<>();
        for (int index = 0; index < plan.threads(); index++) {
            FutureTask<Boolean> worker = new FutureTask<>(this::work, true);
            workers.add(worker);
            Thread thread = new Thread(worker, "twobend-fuzz-" + index);
            // Nothing can stop a drawing that hangs, so it must not keep the process alive.
            thread.setDaemon(true);
            thread.start();
        }
        try {
            for (FutureTask<Boolean> worker : workers) {
                while (!finishes(worker)) {
                    tick.run();
                    if (reportHang()) {
                        return;
                    }
                }
            }
        } finally {
            stopped = true;
        }
    }

    /** Starts no more runs, and gives a failure that is being saved some time. */
    void stop() {
        stopped = true;
        try {
            working.await(GRACE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean finishes(FutureTask<Boolean> worker) throws InterruptedException {
        try {
            return worker.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillWorking) {
            return false;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private boolean reportHang() {
        Optional<Target.Failure> hang = target.hang();
        if (hang.isPresent()) {
            failed.incrementAndGet();
            hang.get().report();
        }
        return hang.isPresent();
    }

    private void work() {
        try {
            for (long next = position.getAndIncrement(); goesOnTo(next); next = position.getAndIncrement()) {
                Optional<Target.Failure> failure = target.attempt(plan.shard().run(next));
                if (failure.isPresent() && failed.incrementAndGet() <= plan.maxFailures()) {
                    failure.get().report();
                }
            }
        } catch (RuntimeException | Error thrown) {
            stopped = true;
            throw thrown;
        } finally {
            working.countDown();
        }
    }

    private boolean goesOnTo(long next) {
        return !stopped
                && next < plan.shard().share(plan.runs())
                && failed.get() < plan.maxFailures()
                && elapsed().compareTo(plan.duration()) < 0;
    }
}
