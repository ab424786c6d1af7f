package org.twobend.verify.refutation;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A right refutation is grafted onto a graph with a known drawing, and changed at random. It is never certified. */
class ChangedRefutationProperties {
    private static final List<String> WORDS = List.of(
            "one", "mark", "some", "kite", "ic", "apart", "parity", "lex", "block", "fix", "rup", "rat", "count");

    /**
     * The file's graph, without its last {@code removed} edges and with one more via on each {@code longer} one, has a
     * drawing in the class, where these links cross.
     */
    record Graft(String file, int removed, List<Integer> longer, DrawingClass drawingClass, List<Integer> crossed) {
        Graft(String file, int removed, DrawingClass drawingClass, List<Integer> crossed) {
            this(file, removed, List.of(), drawingClass, crossed);
        }

        static Graft longer(String file, int edge, Integer... crossed) {
            return new Graft(file, 0, List.of(edge), DrawingClass.ONE_PLANAR, List.of(crossed));
        }

        SmallGraph refuted() {
            return SmallGraph.in(Texts.certified(file));
        }

        SmallGraph drawable() {
            return refuted().firstEdges(refuted().m() - removed).longer(longer.toArray(Integer[]::new));
        }
    }

    private final Random random = new Random(14);

    static Stream<Graft> grafts() {
        return Stream.of(
                new Graft("1-planar-k7-minus-k3", 1, DrawingClass.ONE_PLANAR, List.of(7, 3, 11, 4, 12, 9)),
                Graft.longer("1-planar-k7-minus-k3", 17, 9, 5, 18, 6, 7, 3, 17, 12, 16, 1),
                new Graft("1-planar-k7-minus-k3-with-a-path", 1, DrawingClass.ONE_PLANAR, List.of(8, 4, 12, 5, 13, 10)),
                Graft.longer("1-planar-k7-minus-k3-with-a-path", 17, 10, 6, 19, 7, 8, 4, 18, 13, 17, 2),
                new Graft(
                        "1-planar-parallel-paths-from-the-search",
                        0,
                        List.of(11, 13, 16, 21),
                        DrawingClass.ONE_PLANAR,
                        List.of(30, 13, 31, 22, 33, 18, 25, 15, 29, 7, 16, 10, 11, 6, 17, 14, 26, 24)),
                new Graft("nic-k35", 1, DrawingClass.NIC, List.of(6, 3, 10, 2)),
                new Graft("nic-k35", 0, DrawingClass.ONE_PLANAR, List.of(6, 3, 10, 2, 11, 4, 13, 9)),
                new Graft("ic-k34-by-blocks", 1, DrawingClass.IC, List.of(9, 6)),
                new Graft("ic-k34-by-blocks", 0, DrawingClass.NIC, List.of(8, 6, 9, 3)),
                new Graft("ic-k34-with-rat", 1, DrawingClass.IC, List.of(9, 6)),
                new Graft("ic-k34-with-rat", 0, DrawingClass.NIC, List.of(8, 6, 9, 3)),
                new Graft("nic-k6-by-count", 0, DrawingClass.ONE_PLANAR, List.of(6, 3, 9, 4, 10, 8)),
                new Graft("nic-k44-by-count", 0, DrawingClass.ONE_PLANAR, List.of(8, 7, 9, 6, 12, 3, 13, 2)));
    }

    @ParameterizedTest
    @MethodSource("grafts")
    void theDrawingIsKnown(Graft graft) {
        List<List<Integer>> crossings = new ArrayList<>();
        for (int i = 0; i < graft.crossed.size(); i += 2) crossings.add(graft.crossed.subList(i, i + 2));
        assertTrue(Drawings.exists(graft.drawable(), graft.drawingClass, crossings));
    }

    @ParameterizedTest
    @MethodSource("grafts")
    void aFewChangesNeverGetItCertified(Graft graft) {
        String header = graft.drawable().header(graft.drawingClass);
        List<String> argument = argument(graft);
        for (int run = 0; run < 200; run++) {
            List<String> lines = new ArrayList<>(argument);
            for (int changes = run % 4; changes > 0; changes--) change(lines);
            String text = header + String.join("\n", lines);
            assertFalse(Texts.check(text).certified(), text);
        }
    }

    /**
     * Blind changes mostly fail early. Here each record that is turned down is changed until the checker takes it, or
     * gives way to a tautology that keeps the numbers. What is held in the end must not even allow a proof.
     */
    @ParameterizedTest
    @MethodSource("grafts")
    void neitherDoChangesThatTheCheckerGuides(Graft graft) {
        List<String> argument = argument(graft);
        for (int run = 0; run < 4; run++) {
            Dialogue dialogue = new Dialogue(graft.drawable(), graft.drawingClass);
            for (String line : argument) press(line, dialogue);
            String text = graft.drawable().header(graft.drawingClass) + String.join("\n", dialogue.accepted);
            assertFalse(Texts.check(text).certified(), text);
            assertTrue(TinySolver.isSatisfiable(dialogue.held().values()), text);
        }
    }

    private void press(String line, Dialogue dialogue) {
        int before = dialogue.clauseCount();
        boolean taken = dialogue.offer(random.nextInt(20) == 0 && !line.startsWith("delete") ? changed(line) : line);
        for (int tries = 0; tries < 10 && !taken && dialogue.clauseCount() == before; tries++)
            taken = dialogue.offer(changed(line));
        boolean givesClause = !line.matches("(fix|auto|delete) .*");
        if (givesClause && dialogue.clauseCount() == before) dialogue.offer("rup 1 -1 0");
    }

    /** The records after the graph, with the variables renumbered for the smaller graph. */
    private static List<String> argument(Graft graft) {
        Map<Integer, Integer> numbers = renumbering(graft.refuted(), graft.drawable());
        List<String> lines = new ArrayList<>();
        for (String line : Texts.certified(graft.file).lines().toList()) {
            if (line.matches("(twobend-refutation|class|vertex|edge|path|via)\\b.*")) continue;
            List<String> fields = fields(line);
            for (int i = 1; line.matches("r(up|at) .*") && !fields.get(i).equals("0"); i++) {
                int literal = Integer.parseInt(fields.get(i));
                int variable = numbers.getOrDefault(Math.abs(literal), Math.abs(literal));
                fields.set(i, String.valueOf(Integer.signum(literal) * variable));
            }
            // Only an auto that keeps the longer edges, and the numbers of the old vias, stays right.
            if (line.startsWith("auto ")) {
                while (fields.size() - 2 < graft.drawable().spelledOut().n())
                    fields.add(String.valueOf(fields.size() - 2));
            }
            lines.add(Texts.line(fields));
        }
        return lines;
    }

    private static Map<Integer, Integer> renumbering(SmallGraph from, SmallGraph to) {
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int e = 0; e < to.m(); e++) {
            for (int f = 0; f < e; f++) numbers.put(from.x(e, f), to.x(e, f));
            for (int v = 0; v < to.n(); v++) numbers.put(from.s(e, v), to.s(e, v));
        }
        return numbers;
    }

    private void change(List<String> lines) {
        int at = random.nextInt(lines.size());
        switch (random.nextInt(5)) {
            case 0 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(at));
            case 2 -> lines.set(at, "");
            default -> lines.set(at, changed(lines.get(at)));
        }
    }

    private String changed(String line) {
        List<String> fields = fields(line);
        if (fields.size() < 2) return line;
        int at = 1 + random.nextInt(fields.size() - 1);
        switch (random.nextInt(7)) {
            case 0 -> fields.set(0, WORDS.get(random.nextInt(WORDS.size())));
            case 1 -> fields.remove(at);
            case 2 -> fields.set(at, "-" + fields.get(at));
            case 3 -> fields.set(at, fields.get(1 + random.nextInt(fields.size() - 1)));
            case 4 -> fields.add(at, String.valueOf(random.nextInt(20)));
            default -> fields.set(at, String.valueOf(random.nextInt(20)));
        }
        return Texts.line(fields);
    }

    private static List<String> fields(String line) {
        return new ArrayList<>(List.of(line.split(" ", -1)));
    }
}
