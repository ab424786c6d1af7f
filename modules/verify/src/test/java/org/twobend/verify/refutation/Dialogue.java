package org.twobend.verify.refutation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeMap;
import org.twobend.verify.claim.Refusal;

/** Offers records to the checker one at a time, and goes on after it has turned one down. */
final class Dialogue {
    private final Proof proof;
    private final Line anyLine = new Line(0, new StringTokenizer("test"));
    private final Set<Integer> deleted = new HashSet<>();

    /** The records that were accepted. */
    final List<String> accepted = new ArrayList<>();

    Dialogue(SmallGraph graph, DrawingClass drawingClass) {
        try {
            Lines lines = new Lines(Texts.stream(graph.header(drawingClass)));
            proof = new Proof(RefutedGraph.read(lines, Header.read(lines), null), drawingClass);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean offer(Object... fields) {
        String text = Texts.line(fields);
        Line line = new Line(0, new StringTokenizer(text));
        if (line.word.equals("delete")) return offerDeletions(line);
        try {
            proof.take(line);
            accepted.add(text);
            return true;
        } catch (Breach | Refusal turnedDown) {
            return false;
        }
    }

    /** One at a time, since a record that fails halfway would leave it unknown what is held. */
    private boolean offerDeletions(Line line) {
        for (int number : line.remainingNumbers()) {
            if (number < 1 || number > clauseCount() || !deleted.add(number)) continue;
            proof.take(new Line(0, new StringTokenizer("delete " + number)));
            accepted.add("delete " + number);
        }
        return true;
    }

    int clauseCount() {
        return proof.axiomCount + proof.inferenceCount;
    }

    List<Integer> clause(int number) {
        return Arrays.stream(proof.held.get(number, anyLine)).boxed().toList();
    }

    Map<Integer, List<Integer>> held() {
        Map<Integer, List<Integer>> held = new TreeMap<>();
        for (int number = 1; number <= clauseCount(); number++) {
            if (!deleted.contains(number)) held.put(number, clause(number));
        }
        return held;
    }
}
