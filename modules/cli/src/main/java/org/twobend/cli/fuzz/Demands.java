package org.twobend.cli.fuzz;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.twobend.Method;
import org.twobend.Slopes;
import org.twobend.cli.Words;
import org.twobend.cli.process.Template;
import org.twobend.generate.Bounds;
import org.twobend.graph.SlopeSet;
import org.twobend.verify.Claims;

/**
 * What an outside program is held to. It states every claim that has a default, since a certificate could else state a
 * weaker one.
 *
 * @param given the claims of the options
 */
record Demands(Template template, Duration timeLimit, Claims given) {
    private static final int USUAL_CROSSINGS = 1;
    private static final int USUAL_BENDS = 2;
    private static final int NANOS_DIGITS = 9;

    /** The slopes that a drawing must lie on, where the run has come up with a set. */
    Optional<String> slopes(SlopeSet ofTheRun) {
        if (given.slopes().isPresent()) {
            return Optional.of(Slopes.parse(given.slopes().get()).toString());
        }
        return template.takesSlopes() ? Optional.of(ofTheRun.toString()) : Optional.empty();
    }

    Claims claims(Optional<String> slopes) {
        Claims stated = given.withMaxCrossings(maxCrossings()).withMaxBends(maxBends());
        return slopes.isPresent() ? stated.withSlopes(slopes.get()) : stated;
    }

    private int maxCrossings() {
        return given.maxCrossings().orElse(USUAL_CROSSINGS);
    }

    private int maxBends() {
        return given.maxBends().orElse(USUAL_BENDS);
    }

    /** The highest degree for which the claims leave the method enough slopes. */
    int maxDegree(Method method) {
        int slopes = given.maxSlopes().orElse(Integer.MAX_VALUE);
        if (given.slopes().isPresent()) {
            slopes = Math.min(slopes, Slopes.parse(given.slopes().get()).size());
        }
        if (slopes >= method.slopesNeeded(Scope.LARGEST_OF_A_PROGRAM)) {
            return Bounds.UNBOUNDED;
        }
        int degree = Bounds.LEAST_DEGREE;
        while (method.slopesNeeded(degree + 1) <= slopes) {
            degree++;
        }
        return degree;
    }

    String seconds() {
        return BigDecimal.valueOf(timeLimit.toNanos(), NANOS_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Such as "at most 1 crossing and 2 bends an edge, on any slopes, in any embedding". */
    String describe(Method method) {
        StringJoiner text = new StringJoiner(", ");
        text.add("at most " + Words.count(maxCrossings(), "crossing", "crossings") + " and "
                + Words.count(maxBends(), "bend", "bends") + " an edge");
        if (given.slopes().isPresent()) {
            text.add("on the slopes " + given.slopes().get());
        } else if (template.takesSlopes()) {
            text.add("on the given slopes, as many as the " + method + " method needs");
        } else {
            text.add("on any slopes");
        }
        given.maxSlopes().ifPresent(most -> text.add("using at most " + Words.count(most, "slope", "slopes")));
        if (given.rightAngles()) {
            text.add("crossing at right angles");
        }
        given.crossingClass().ifPresent(name -> text.add(name + "-planar"));
        return text.add("in any embedding").toString();
    }

    /** The options that make the same demands of one run. */
    List<String> options(Optional<String> slopes) {
        List<String> words = new ArrayList<>(List.of("--command", template.toString()));
        slopes.ifPresent(list -> words.add("--slopes=" + list));
        given.maxCrossings().ifPresent(most -> words.add("--max-crossings=" + most));
        given.maxBends().ifPresent(most -> words.add("--max-bends=" + most));
        given.maxSlopes().ifPresent(most -> words.add("--max-slopes=" + most));
        if (given.rightAngles()) {
            words.add("--right-angles");
        }
        given.crossingClass()
                .ifPresent(name -> words.add("--class=" + name.name().toLowerCase(Locale.ROOT)));
        words.add("--time-limit=" + seconds());
        return words;
    }
}
