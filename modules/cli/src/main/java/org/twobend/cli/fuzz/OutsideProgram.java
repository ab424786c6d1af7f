package org.twobend.cli.fuzz;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.twobend.InputDrawing;
import org.twobend.InputGraph;
import org.twobend.Method;
import org.twobend.Twobend;
import org.twobend.cli.process.Outcome;
import org.twobend.fuzzing.UncheckedFile;
import org.twobend.generate.Sample;

/** Somebody else's program, as a campaign's target. */
record OutsideProgram(Trials trials, Examiner examiner, int maxShrinks, FailureFiles files, Tally tally)
        implements Target {
    private static final String NAME = "command";

    /** The picture of a graph is only for orientation. */
    private static final double TIDYING_EFFORT = 0.1;

    @Override
    public Optional<Failure> attempt(long run) {
        Input input = trials.ofProgram(run);
        Sample sample = input.sample();
        Optional<Examiner.Finding> finding = examiner.examine(
                InputGraph.of(sample.embedding()), examiner.demands().slopes(sample.slopes()));
        if (finding.isEmpty()) {
            tally.add(input);
            return Optional.empty();
        }
        return Optional.of(() -> report(run, input, finding.get()));
    }

    private void report(long run, Input input, Examiner.Finding first) {
        files.terminal()
                .notice("twobend: run " + run + " failed with "
                        + FailureFiles.size(input.sample().embedding()) + "; shrinking it");
        Shrinker shrinker = new Shrinker(examiner, first, maxShrinks);
        boolean finished = shrinker.shrink(input);
        boolean erratic = finished && shrinker.isErratic();
        Examiner.Finding finding = shrinker.smallest();
        Path graph = files.path(NAME, run, "gml");
        InputGraph.writeAll(List.of(finding.graph()), graph);
        List<String> lines = finding.lines("in run " + run + " (" + input.origin() + ")");
        lines.add("  graph:   " + graph + ", with "
                + FailureFiles.size(finding.graph().planarization().orElseThrow())
                + (finished ? "" : "; shrinking was cut short"));
        saveDrawing(finding, files.path(NAME, run, "json"))
                .ifPresent(file -> lines.add("  drawing: " + describe(file)));
        lines.add("  picture: " + savePicture(finding, files.path(NAME, run, "svg")));
        if (erratic) {
            lines.add("  note:    a second call did not fail like this; chance or the machine's load may play a part");
        }
        lines.add("  replay it with");
        lines.add("  " + FailureFiles.replay(graph, examiner.demands().options(finding.slopes())));
        files.print(lines);
    }

    /** A certificate is read more strictly, which surprises one who did not mean to write one. */
    private static String describe(Path drawing) {
        return InputDrawing.isCertificate(drawing)
                ? drawing + ", read as a certificate, since it has a key such as \"slopes\" or \"claims\""
                : drawing.toString();
    }

    /** An earlier campaign's file must not pass for this run's. */
    private static Optional<Path> saveDrawing(Examiner.Finding finding, Path file) {
        if (finding.outcome().written() instanceof Outcome.Content content) {
            UncheckedFile.copy(content.open(), file);
            return Optional.of(file);
        }
        file.toFile().delete();
        return Optional.empty();
    }

    private String savePicture(Examiner.Finding finding, Path file) {
        if (examiner.depict(finding, file)) {
            return file + ", of the drawing with the checker's marks";
        }
        Twobend twobend = Twobend.defaults().withMethod(Method.COMPACT).withEffort(TIDYING_EFFORT);
        twobend.draw(finding.graph()).write(file);
        return file + ", of the graph as twobend draws it";
    }
}
