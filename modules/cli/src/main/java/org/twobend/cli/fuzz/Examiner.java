package org.twobend.cli.fuzz;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.twobend.InputDrawing;
import org.twobend.InputGraph;
import org.twobend.InputReader;
import org.twobend.PictureStyle;
import org.twobend.TwobendException;
import org.twobend.Verifier;
import org.twobend.cli.process.Outcome;
import org.twobend.cli.process.Program;
import org.twobend.verify.Verdict;

/**
 * Has an outside program draw a graph, and the checker of drawings judge that. The graph and the claims come from memory,
 * so nothing that the program writes can change them.
 */
record Examiner(Program program, Demands demands) {
    /** As Python, Sage and Java name what was thrown. They exit with one code for all of it. */
    private static final Pattern THROWN = Pattern.compile("\\b\\w+(Error|Exception)\\b");

    /**
     * A call that failed.
     *
     * @param slopes those that it had to lie on
     */
    record Finding(InputGraph graph, Optional<String> slopes, Outcome outcome, Fault fault) {
        /** The fault, and below it the end of what the program printed. */
        List<String> lines(String place) {
            List<String> lines = new ArrayList<>(List.of("FAILED " + place + ": " + fault.message()));
            outcome.output().forEach(line -> lines.add("  | " + line.replace("\t", "    ")));
            return lines;
        }
    }

    Optional<Finding> examine(InputGraph graph, Optional<String> slopes) {
        Outcome outcome = program.call(graph.toEmbeddedGml(), slopes.orElse(""));
        return fault(outcome, graph, slopes).map(fault -> new Finding(graph, slopes, outcome, fault));
    }

    private Optional<Fault> fault(Outcome outcome, InputGraph graph, Optional<String> slopes) {
        if (outcome.exitCode().isEmpty()) {
            return Fault.of("hang", "the program did not end within " + demands.seconds() + " s");
        }
        int code = outcome.exitCode().getAsInt();
        if (code != 0) {
            return Fault.of("crash " + code + " " + thrown(outcome), "the program exited with " + code);
        }
        if (outcome.written() instanceof Outcome.Content content) {
            return judge(content, graph, slopes);
        }
        return outcome.written() instanceof Outcome.Unreadable unreadable
                ? unreadable(unreadable.cause())
                : Fault.of("missing", "the program exited with 0, but wrote no drawing");
    }

    private static String thrown(Outcome outcome) {
        return THROWN.matcher(String.join("\n", outcome.output()))
                .results()
                .map(MatchResult::group)
                .reduce("", (earlier, later) -> later);
    }

    private Optional<Fault> judge(Outcome.Content content, InputGraph graph, Optional<String> slopes) {
        try {
            Verdict verdict = check(content, graph, slopes, List.of());
            return switch (verdict.status()) {
                case CERTIFIED -> Optional.empty();
                case REJECTED -> Fault.of("rejected " + verdict.claim(), verdict.toString());
                case REFUSED -> unreadable(verdict.message());
            };
        } catch (TwobendException e) {
            if (e.reason() != TwobendException.Reason.REFUSED) {
                throw e;
            }
            return unreadable(String.valueOf(e.getMessage()));
        }
    }

    private static Optional<Fault> unreadable(String cause) {
        return Fault.of("unreadable", "the drawing cannot be read: " + cause);
    }

    /** Writes the picture of a rejected drawing, with its place marked. Returns false if there is none. */
    boolean depict(Finding finding, Path file) {
        try {
            return finding.outcome().exitCode().equals(OptionalInt.of(0))
                    && finding.outcome().written() instanceof Outcome.Content content
                    && check(content, finding.graph(), finding.slopes(), List.of(file))
                                    .status()
                            == Verdict.Status.REJECTED;
        } catch (TwobendException noPicture) {
            return false;
        }
    }

    private Verdict check(Outcome.Content content, InputGraph graph, Optional<String> slopes, List<Path> pictures) {
        Verifier verifier = Verifier.defaults().withGraph(graph).withClaims(demands.claims(slopes));
        return verifier.verify(only(content), pictures, PictureStyle.defaults()).verdict();
    }

    private static InputDrawing only(Outcome.Content content) {
        try (InputStream in = content.open()) {
            Iterator<InputDrawing> drawings = InputDrawing.readEach(in, Outcome.FILE_NAME, InputReader.defaults());
            InputDrawing first = drawings.next();
            if (drawings.hasNext()) {
                throw new TwobendException(TwobendException.Reason.REFUSED, "it holds several graphs", null);
            }
            return first;
        } catch (IOException e) {
            throw TwobendException.cannot("read " + Outcome.FILE_NAME, e);
        }
    }
}
