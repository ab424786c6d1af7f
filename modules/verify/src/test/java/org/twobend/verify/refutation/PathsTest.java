package org.twobend.verify.refutation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.twobend.verify.refutation.DrawingClass.ONE_PLANAR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twobend.verify.InputGraph;
import org.twobend.verify.Options;
import org.twobend.verify.RefutationChecker;
import org.twobend.verify.RefutationVerdict;
import org.twobend.verify.Verdict.Status;

/** What version 2 adds. */
class PathsTest {
    private static final String TWO_VERTICES = "class 1-planar\nvertex a\nvertex b\n";

    /** A semicolon is a line feed. The records start in line 5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | path 0 1;via c               | line 5: "path" is no record of a proof
            1 | edge 0 1;via c               | line 6: "via" is no record of a proof
            2 | edge 0 1;via c               | line 6: "via" is no record of a proof
            2 | path 0 1;edge 0 1            | line 6: expected via, and not "edge"
            2 | path 0 1                     | line 5: the file ends too early
            2 | path 0 1 c                   | line 5: path has a field too many: "c"
            2 | path 0 1;via c d             | line 6: via has a field too many: "d"
            2 | edge 0 1;some 0;path 0 1     | line 7: "path" is no record of a proof
            """)
    void aPathOutOfPlaceIsRefused(int version, String records, String message) {
        RefutationVerdict verdict =
                Texts.check("twobend-refutation " + version + "\n" + TWO_VERTICES + records.replace(';', '\n'));
        assertEquals(Status.REFUSED, verdict.status());
        assertEquals(message, verdict.message());
    }

    @Test
    void aFileWithoutPathsMeansTheSameInBothVersions() throws IOException {
        for (Path file : Texts.files("")) {
            String text = Files.readString(file);
            String later = text.replace("twobend-refutation 1", "twobend-refutation 2");
            assertEquals(Texts.check(text).message(), Texts.check(later).message(), file::toString);
        }
    }

    /** Edge 0 of K5 has the ends 0 and 1, and so is independent of the edges 7, 8 and 9. */
    @Test
    void aPathMayCrossAsManyEdgesAsItHasLinks() {
        SmallGraph graph = SmallGraph.complete(5).longer(0);
        Dialogue dialogue = new Dialogue(graph, ONE_PLANAR);
        assertFalse(dialogue.offer("one 0 7 8"));
        assertTrue(dialogue.offer("one 0 9 7 8"));
        assertEquals(List.of(-graph.x(0, 9), -graph.x(0, 7), -graph.x(0, 8)), dialogue.clause(1));
        assertTrue(dialogue.offer("one 9 0 1"));
    }

    @Test
    void theSideOfAKiteMayBeAPath() {
        Dialogue dialogue = new Dialogue(SmallGraph.complete(4).doubled(2), ONE_PLANAR);
        assertTrue(dialogue.offer("kite 0 5 6"));
        assertEquals(List.of(-18, -7), dialogue.clause(1));
    }

    /** Two paths 0, 2, 3, 1 and 0, 4, 5, 1. The first q is 8, as the vias have no switches. */
    @Test
    void anAutomorphismMaySwapPathsAndTurnThem() {
        SmallGraph cycle = new SmallGraph(2, List.of(List.of(0, 1), List.of(0, 1)), List.of(3, 3));
        Dialogue dialogue = new Dialogue(cycle, ONE_PLANAR);
        assertTrue(dialogue.offer("auto 2 0 1 4 5 2 3"));
        assertTrue(dialogue.offer("lex 0 0 2"));
        assertEquals(List.of(2, 8), dialogue.clause(1));
        assertTrue(dialogue.offer("auto 2 1 0 5 4 3 2"));
        assertTrue(dialogue.offer("auto 0 1 0 3 2 5 4"));
        assertFalse(dialogue.offer("auto 1 1 0 3 2 5 4"));
        assertFalse(dialogue.offer("auto 0 1 0 2 3 4 5"));
        assertFalse(dialogue.offer("auto 0 0 1"));
    }

    @Test
    void viasDoNotCountForTheLimitOfClauses() {
        SmallGraph longPath = new SmallGraph(2, List.of(List.of(0, 1)), List.of(3000));
        assertTrue(new Dialogue(longPath, ONE_PLANAR).offer("some 0"));
    }

    @Test
    void theVerdictIsAboutTheViasAndLinks() {
        String text = Texts.certified("1-planar-k7-minus-k3-with-a-path");
        RefutationVerdict verdict = Texts.check(text);
        assertEquals(List.of(8, 19), List.of(verdict.vertices(), verdict.edges()));
        // The digest of the sorted lines "a c" to "d g" with "a h" and "b h" for "a b".
        assertEquals("23f079f700d18b8d3e47975f4b0ec54bb24518463d46aa00df9060a44ab58acb", verdict.graphSha256());
    }

    @Test
    void eachLinkAndEachViaIsInTheGivenGraph() {
        SmallGraph graph = new SmallGraph(2, List.of(List.of(0, 1)), List.of(3));
        assertEquals("the file ends before the empty clause", against(graph, 4, 0, 2, 2, 3, 3, 1));
        assertEquals("line 5: the input has no edge \"0\"-\"2\"", against(graph, 4, 0, 3, 3, 2, 2, 1));
        assertEquals("line 5: the input has no edge \"2\"-\"3\"", against(graph, 4, 0, 2, 0, 1, 3, 1));
        assertEquals("line 5: the input has no edge \"3\"-\"1\"", against(graph, 4, 0, 2, 2, 3, 0, 1));
        assertEquals("line 7: the input has no vertex \"3\"", against(graph, 3, 0, 2, 2, 1));
    }

    private static String against(SmallGraph graph, int n, int... ends) {
        List<String> ids = IntStream.range(0, n).mapToObj(String::valueOf).toList();
        Options options = Options.defaults().withGraph(InputGraph.of(ids, ends));
        return RefutationChecker.check(Texts.stream(graph.header(ONE_PLANAR)), options)
                .message();
    }
}
