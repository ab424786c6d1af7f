package org.twobend.cli.fuzz;

import java.time.Duration;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.cli.process.Template;
import org.twobend.graph.Refusal;
import picocli.CommandLine.Option;

/** The options that name an outside program and bound its calls. */
final class ProgramFlags {
    private static final Duration USUAL_TIME_LIMIT = Duration.ofSeconds(10);
    private static final int USUAL_SHRINKS = 1000;

    @Option(
            names = "--command",
            order = 1,
            paramLabel = "TEMPLATE",
            description = "Test this program, as in 'PROGRAM {graph} {slopes} {drawing}'. It gets embedded GML and a"
                    + " list of slopes, and writes a JSON file. The drawing must lie on the slopes, unless {slopes} is"
                    + " left out. No shell runs it.")
    private @Nullable String command;

    @Option(
            names = "--time-limit",
            order = 2,
            paramLabel = "SECONDS",
            description = "A call of the program that takes longer has hung. Default: 10.")
    private @Nullable Double seconds;

    @Option(
            names = "--max-shrinks",
            order = 3,
            paramLabel = "N",
            description = "Shrink its failure with at most so many calls, of which a hang counts as "
                    + Shrinker.COST_OF_A_HANG + ". Default: " + USUAL_SHRINKS + ".")
    private @Nullable Integer maxShrinks;

    Optional<Template> template() {
        String text = command;
        if (text == null && (seconds != null || maxShrinks != null)) {
            throw new Refusal("--time-limit and --max-shrinks go only with --command");
        }
        return text == null ? Optional.empty() : Optional.of(new Template(text));
    }

    Duration timeLimit() {
        Double limit = seconds;
        if (limit == null) {
            return USUAL_TIME_LIMIT;
        }
        if (!(limit > 0)) {
            throw new Refusal("--time-limit must be more than 0, but is " + limit);
        }
        return Duration.ofNanos(Math.round(limit * 1e9));
    }

    int maxShrinks() {
        int most = maxShrinks == null ? USUAL_SHRINKS : maxShrinks;
        Options.requireRange("--max-shrinks", most, 0, Integer.MAX_VALUE);
        return most;
    }
}
