package org.twobend.cli;

import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.Slopes;
import org.twobend.graph.Refusal;
import org.twobend.verify.Claims;
import picocli.CommandLine.Option;

/** The options that say what is claimed of a drawing. */
public final class ClaimFlags {
    @Option(
            names = "--max-crossings",
            order = 10,
            paramLabel = "K",
            description =
                    "At most so many on each edge; 0 is planar. Default: 1, but verify takes a certificate's own.")
    private @Nullable Integer maxCrossings;

    @Option(
            names = "--max-bends",
            order = 11,
            paramLabel = "N",
            description =
                    "At most so many on each edge; 0 is straight-line. Default: 2, but verify takes a certificate's own.")
    private @Nullable Integer maxBends;

    @Option(
            names = "--slopes",
            order = 12,
            paramLabel = "LIST",
            description = "Each segment has one of these slopes, as draw takes them.")
    private @Nullable String slopes;

    @Option(names = "--max-slopes", order = 13, paramLabel = "N", description = "The segments have at most N slopes.")
    private @Nullable Integer maxSlopes;

    @Option(names = "--right-angles", order = 14, description = "Each crossing is a right angle.")
    private boolean rightAngles;

    @Option(
            names = "--class",
            order = 15,
            paramLabel = "ic|nic",
            description = "Two crossings share no end, or at most one.")
    private Claims.@Nullable CrossingClass crossingClass;

    public Claims claims(Terminal terminal) {
        Claims claims = rightAngles ? Claims.none().withRightAngles() : Claims.none();
        if (maxCrossings != null) {
            claims = claims.withMaxCrossings(limit(maxCrossings, "--max-crossings"));
        }
        if (maxBends != null) {
            claims = claims.withMaxBends(limit(maxBends, "--max-bends"));
        }
        if (slopes != null) {
            Slopes set = Slopes.parse(slopes);
            claims = claims.withSlopes(set.toString());
            set.notices().forEach(line -> terminal.notice("twobend: note: " + line));
        }
        if (maxSlopes != null) {
            claims = claims.withMaxSlopes(limit(maxSlopes, "--max-slopes"));
        }
        return crossingClass == null ? claims : claims.withClass(crossingClass);
    }

    private static int limit(int most, String option) {
        if (most < 0) {
            throw new Refusal(option + " takes a number that is not negative");
        }
        return most;
    }
}
