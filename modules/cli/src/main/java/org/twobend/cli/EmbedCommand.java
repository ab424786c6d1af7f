package org.twobend.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.Dimacs;
import org.twobend.InputGraph;
import org.twobend.OutputFiles;
import org.twobend.Refutation;
import org.twobend.Twobend;
import org.twobend.TwobendException;
import org.twobend.graph.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find a 1-planar embedding; write it as embedded GML."
                + "%nWithout -o, --out-dir or --json, the GML goes to standard output."
                + "%nA graph that has none gets a certified refutation.",
        footer = "%nExamples:"
                + "%n  twobend embed petersen.dot -o petersen.gml"
                + "%n  nauty-geng -C 8 | twobend embed - --json --refutations proofs"
                + "%n  twobend embed hard.dot -o hard.cnf; cadical hard.cnf hard.drat"
                + "%n  twobend embed hard.dot --cnf hard.cnf --drat hard.drat --refutations proofs")
final class EmbedCommand extends GraphCommand {
    private static final String GML = "gml";
    private static final String CNF = "cnf";

    @Option(
            names = "-o",
            order = 1,
            paramLabel = "FILE",
            description = "Write the one graph here: FILE.gml, or FILE.cnf for a SAT solver in place of the search.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--out-dir", order = 2, paramLabel = "DIR", description = "Write each graph's file here.")
    private @Nullable Path folder;

    @Option(
            names = "--format",
            order = 3,
            paramLabel = "gml|cnf",
            description = "The format for --out-dir. Default: gml.")
    private String format = GML;

    @Mixin
    private SearchFlags search = new SearchFlags();

    @Mixin
    private RefutationFlags refutations = new RefutationFlags();

    @Mixin
    private AnswerFlags answers = new AnswerFlags();

    EmbedCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Batch.Style plainStyle() {
        return files.isEmpty() && folder == null ? Batch.Style.DATA : Batch.Style.LINES;
    }

    @Override
    RefutationFlags refutationFlags() {
        return refutations;
    }

    @Override
    boolean takesOneGraph() {
        return answers.answer().isPresent();
    }

    @Override
    Destination destination() {
        String extension = format.toLowerCase(Locale.ROOT);
        if (!List.of(GML, CNF).contains(extension)
                || only(GML, files).size() + only(CNF, files).size() < files.size()) {
            throw new Refusal("embed writes only .gml files, and .cnf for a SAT solver; draw writes the other formats");
        }
        if (extension.equals(CNF) && (folder == null || takesOneGraph())) {
            throw new Refusal("--format cnf needs --out-dir, and goes without --cnf; use -o FILE.cnf");
        }
        if (!takesOneGraph() && !only(GML, files).isEmpty() && !only(CNF, files).isEmpty()) {
            throw new Refusal("a .cnf file takes the place of the search, so there is no .gml file to write");
        }
        answers.answer().ifPresent(this::requireNotWritten);
        return new Destination(files, Optional.ofNullable(folder), List.of(extension));
    }

    private void requireNotWritten(AnswerFlags.Answer answer) {
        List<Path> read = List.of(InputFiles.identity(answer.formula()), InputFiles.identity(answer.file()));
        for (Path file : files) {
            if (read.contains(InputFiles.identity(file))) {
                throw new Refusal("cannot write " + file + ": it is an input");
            }
        }
    }

    private static List<Path> only(String extension, List<Path> paths) {
        return paths.stream()
                .filter(path -> OutputFiles.extension(path).equals(extension))
                .toList();
    }

    @Override
    Work work() {
        Twobend shared = refutations.applyTo(search.applyTo(Twobend.defaults()));
        Optional<AnswerFlags.Answer> answer = answers.answer();
        return (graph, paths, report) -> {
            Twobend settings = shared.withListener(report);
            if (answer.isPresent()) {
                takeIn(answer.get(), settings.dimacs(graph), paths, report);
            } else if (only(CNF, paths).isEmpty()) {
                give(settings.embed(graph), refutations.claim(), paths, report);
            } else {
                paths.forEach(settings.dimacs(graph)::write);
                report.succeed(Status.ENCODED, "a formula for a SAT solver");
                report.addFiles(names(paths));
            }
        };
    }

    private void takeIn(AnswerFlags.Answer answer, Dimacs dimacs, List<Path> paths, Report report) {
        if (!answer.isModel()) {
            Refutation refutation = dimacs.refute(answer.formula(), answer.file());
            throw new TwobendException(
                    "the checker has certified " + refutation.verdict().message() + ", from " + answer.file(),
                    refutation);
        }
        List<Path> next = only(CNF, paths);
        Optional<InputGraph> embedded = dimacs.embed(answer.formula(), answer.file(), next);
        if (embedded.isPresent()) {
            give(embedded.get(), refutations.claim().or(() -> Optional.of("one-planar")), only(GML, paths), report);
        } else {
            report.fail(new Problem(
                    Status.UNDECIDED,
                    "the model's crossings give no drawing; "
                            + (next.isEmpty()
                                    ? "add -o NEXT.cnf for a formula that rules them out"
                                    : "run the solver on the new formula, which rules them out"),
                    false));
            report.addFiles(names(next));
        }
    }

    /** The claim is what the checker has confirmed of a drawing of the embedding, if it ran. */
    private void give(InputGraph embedded, Optional<String> claim, List<Path> paths, Report report) {
        int crossings = embedded.planarization().orElseThrow().crossingCount();
        for (Path path : paths) {
            InputGraph.writeAll(List.of(embedded), path);
        }
        if (plainStyle() == Batch.Style.DATA && !json) {
            report.setData(embedded.toEmbeddedGml());
        }
        report.put("crossings", crossings);
        claim.ifPresent(name -> report.put("checked", List.of(name)));
        report.succeed(
                Status.EMBEDDED,
                Words.count(crossings, "crossing", "crossings")
                        + claim.map(name -> ", certified " + name).orElse(""));
        report.addFiles(names(paths));
    }

    private static List<String> names(List<Path> paths) {
        return paths.stream().map(Path::toString).toList();
    }
}
