package org.twobend.cli.fuzz;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.InputGraph;
import org.twobend.cli.Terminal;
import org.twobend.embedding.Planarization;
import org.twobend.generate.Bounds;
import org.twobend.generate.Family;
import org.twobend.generate.RandomEmbeddings;
import org.twobend.graph.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code twobend generate}. */
@Command(
        name = "generate",
        description = "Write a random 1-plane graph as embedded GML.",
        footer = "%nExample:%n  twobend generate optimal --vertices 100 --seed 1 -o optimal.gml")
public final class GenerateCommand implements Callable<Integer> {
    private static final int MOST_VERTICES = 10_000_000;

    private final Terminal terminal;

    @Parameters(
            paramLabel = "FAMILY",
            arity = "0..1",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private @Nullable String familyName;

    @Option(
            names = "--vertices",
            paramLabel = "N",
            description = "Default: 20. Rounded up, with a notice, where the family has no graph of that size.")
    private int vertices = 20;

    @Option(names = "--max-degree", paramLabel = "D", description = "No vertex gets more edges.")
    private int maxDegree = Bounds.UNBOUNDED;

    @Option(names = "--crossings", paramLabel = "N", description = "For kites: exactly so many crossings.")
    private @Nullable Integer crossings;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same graph. Default: 0.")
    private long seed;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "Write so many graphs, from consecutive seeds. Default: 1.")
    private int count = 1;

    @Option(names = "-o", paramLabel = "FILE", description = "A .gml file. Default: standard output.")
    private @Nullable Path output;

    @Option(names = "--list", description = "Describe the families.")
    private boolean list;

    public GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** The families, for the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Family.values()).map(Family::toString).iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        if (list) {
            for (Family family : Family.values()) {
                terminal.print(String.format(Locale.ROOT, "%-17s%s", family, family.description()));
            }
            return 0;
        }
        Family family = family();
        int size = family.sizeAtLeast(vertices);
        if (size != vertices) {
            terminal.notice(
                    "notice: the family " + family + " has no graph of size " + vertices + ", so the size is " + size);
        }
        Iterable<InputGraph> graphs = () -> IntStream.range(0, count)
                .mapToObj(index -> generate(family, size, seed + index))
                .iterator();
        Path file = output;
        if (file == null || file.toString().equals("-")) {
            print(graphs.iterator());
        } else if (String.valueOf(file.getFileName()).matches("(?is)[^.]*|.*\\.gml")) {
            InputGraph.writeAll(graphs, file);
        } else {
            throw new Refusal("cannot write " + file + ": generate writes embedded GML, so name a .gml file");
        }
        return 0;
    }

    private Family family() {
        if (familyName == null) {
            throw new Refusal("name a family; 'twobend generate --list' describes them");
        }
        Family family = Family.named(familyName);
        Options.requireRange("--vertices", vertices, 1, MOST_VERTICES);
        Options.requireRange("--count", count, 1, Integer.MAX_VALUE);
        Options.requireRange("--max-degree", maxDegree, Bounds.LEAST_DEGREE, Bounds.UNBOUNDED);
        Integer wanted = crossings;
        if (wanted != null) {
            if (family != Family.KITES || maxDegree != Bounds.UNBOUNDED) {
                throw new Refusal(
                        "--crossings goes only with the family " + Family.KITES + ", and without --max-degree");
            }
            Options.requireRange("--crossings", wanted, 0, family.sizeAtLeast(vertices) - 2);
        }
        return family;
    }

    private InputGraph generate(Family family, int size, long ownSeed) {
        Integer wanted = crossings;
        Planarization embedding =
                wanted == null ? bounded(family, size, ownSeed) : RandomEmbeddings.withCrossings(size, wanted, ownSeed);
        return InputGraph.of(embedding).withName(family + "-" + size + "-" + ownSeed);
    }

    private Planarization bounded(Family family, int size, long ownSeed) {
        return family.generate(size, maxDegree, ownSeed)
                .orElseThrow(() -> new Refusal("found no graph of the family " + family + " with " + size
                        + " vertices and degree at most " + maxDegree + "; the family " + Family.MIXED
                        + " takes any bound"));
    }

    private void print(Iterator<InputGraph> graphs) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8));
        while (!terminal.isBroken() && graphs.hasNext()) {
            graphs.next().writeEmbeddedGml(out);
        }
        out.flush();
    }
}
