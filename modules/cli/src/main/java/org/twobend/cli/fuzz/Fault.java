package org.twobend.cli.fuzz;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.twobend.Method;
import org.twobend.embedding.Planarization;
import org.twobend.fuzzing.UncheckedDrawing;
import org.twobend.graph.Graph;
import org.twobend.verify.Verdict;

/**
 * What went wrong in a trial.
 *
 * @param kind the same for two faults that seem to have one cause; shrinking keeps it
 */
record Fault(String kind, String message) {
    private static final List<String> PAPER_CLAIMS =
            List.of("one-planar", "bends", "slopes", "I.1", "I.2", "I.3", "I.4");
    private static final List<String> COMPACT_CLAIMS = List.of("bends", "slopes", "embedding");

    boolean isLike(Fault other) {
        return kind.equals(other.kind);
    }

    /** Draws, confirms the trace, and has the checker read the certificate's bytes. */
    static Optional<Fault> find(Trial given, Layout layout, Set<Enum<?>> reached) {
        try {
            Trial trial = given.with(given.use().narrowed(given.sample()));
            UncheckedDrawing candidate = layout.draw(trial);
            reached.addAll(candidate.cases());
            // The checker ties the certificate to the candidate's graph, so that must be the input's.
            if (!sameGraph(
                    candidate.embedding().graph(), trial.sample().embedding().graph())) {
                return of("graph", "the drawing is of another graph");
            }
            // Before the checker, since this names the step at which the drawing went wrong.
            Optional<String> violation = candidate.firstViolation();
            if (violation.isPresent()) {
                return of("trace", violation.get());
            }
            return judge(trial, candidate.check());
        } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError thrown) {
            String place = Arrays.stream(thrown.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.twobend.")
                            && !frame.getClassName().startsWith("org.twobend.graph."))
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
            return of(thrown.getClass().getName() + place, thrown + place);
        }
    }

    private static boolean sameGraph(Graph drawn, Graph given) {
        return drawn.vertexCount() == given.vertexCount() && Arrays.equals(tails(drawn), tails(given));
    }

    private static int[] tails(Graph graph) {
        int[] tails = new int[graph.darts.size()];
        for (int dart = 0; dart < graph.darts.size(); dart++) {
            tails[dart] = graph.tail(dart);
        }
        return tails;
    }

    /** A certificate may be true and yet claim less than the method promises. */
    private static Optional<Fault> judge(Trial trial, Verdict verdict) {
        Planarization given = trial.sample().embedding();
        if (!verdict.certified()) {
            return of(verdict.status() + " " + verdict.claim(), verdict.toString());
        }
        if (!verdict.checked().containsAll(trial.method() == Method.PAPER ? PAPER_CLAIMS : COMPACT_CLAIMS)
                || verdict.checked().contains("angles") != trial.use().asAngles()) {
            return of("claims", "the checker confirmed only " + verdict.checked());
        }
        if (verdict.slopes() != trial.sample().slopes().size()) {
            return of("slopes", "the certificate has another set of slopes: " + verdict);
        }
        if (verdict.crossings() > given.crossingCount() || (given.isOnePlane() && verdict.k() > 1)) {
            return of("crossings", "the drawing has more crossings than the input: " + verdict);
        }
        return Optional.empty();
    }

    static Optional<Fault> of(String kind, String message) {
        return Optional.of(new Fault(kind, message));
    }
}
