package org.twobend.cli.fuzz;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.cli.Terminal;
import org.twobend.graph.Refusal;
import picocli.CommandLine.Option;

/** The options that say how much a campaign runs, and where its failures go. */
final class CampaignFlags {
    private static final String WHOLE = "1/1";
    private static final int MOST_THREADS = 4096;

    @Option(
            names = "--runs",
            order = 30,
            paramLabel = "N",
            description = "Stop after so many graphs, in all shards together."
                    + " Default: 10000, or 200 with --command, or no limit with --minutes.")
    private @Nullable Long runs;

    @Option(names = "--minutes", order = 31, paramLabel = "M", description = "Stop after so much time.")
    private @Nullable Double minutes;

    @Option(
            names = "--max-failures",
            order = 32,
            paramLabel = "N",
            description = "Stop after so many. Default: 10, or 1 with --command.")
    private @Nullable Integer maxFailures;

    @Option(
            names = "--seed",
            order = 33,
            paramLabel = "N",
            description = "The same seed gives the same campaign. Default: 0.")
    private long seed;

    @Option(
            names = "--shard",
            order = 34,
            paramLabel = "I/N",
            description = "Run only part I of N disjoint parts; I may count from 0 or from 1.")
    private String shard = WHOLE;

    @Option(names = "--threads", order = 35, paramLabel = "N", description = "Default: one a core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--out-dir",
            order = 36,
            paramLabel = "DIR",
            description = "Where failures go. Default: fuzz-failures.")
    private Path folder = Path.of("fuzz-failures");

    /** The plan of these options, whose arguments are their defaults. */
    Campaign.Plan plan(long usualRuns, int usualFailures) {
        Double time = minutes;
        if (time != null && !(time > 0)) {
            throw new Refusal("--minutes must be more than 0, but is " + time);
        }
        long total = runs != null ? runs : time == null ? usualRuns : Long.MAX_VALUE;
        int failures = maxFailures == null ? usualFailures : maxFailures;
        Options.requireRange("--runs", total, 1, Long.MAX_VALUE);
        Options.requireRange("--threads", threads, 1, MOST_THREADS);
        Options.requireRange("--max-failures", failures, 1, Integer.MAX_VALUE);
        Duration duration = Duration.ofMillis(time == null ? Long.MAX_VALUE : (long) (time * 60_000));
        return new Campaign.Plan(total, duration, Shard.parse(shard), failures, threads);
    }

    long seed() {
        return seed;
    }

    FailureFiles files(Terminal terminal) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Refusal("--out-dir " + folder + " is not a folder");
        }
        return new FailureFiles(terminal, folder, seed);
    }

    /** Such as "seed 7, shard 3/8". */
    String name() {
        return "seed " + seed + (shard.equals(WHOLE) ? "" : ", shard " + shard);
    }
}
