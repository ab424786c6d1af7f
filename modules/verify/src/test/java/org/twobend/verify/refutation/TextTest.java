package org.twobend.verify.refutation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twobend.verify.InputGraph;
import org.twobend.verify.Options;
import org.twobend.verify.RefutationChecker;
import org.twobend.verify.RefutationVerdict;
import org.twobend.verify.Result.Compared;
import org.twobend.verify.Verdict.Status;

/** The text, the limits and the given graph. */
class TextTest {
    private static final String START = "twobend-refutation 1\nclass ic\n";
    private static final String K34 = Texts.certified("ic-k34-by-blocks");
    private static final List<String> IDS = List.of("", "a b", "é", "#", "😀", "x\ny", "%+~");

    private static void assertRefused(String start, RefutationVerdict verdict) {
        assertEquals(Status.REFUSED, verdict.status(), verdict::toString);
        assertTrue(verdict.toString().startsWith("refused by twobend-verify 1.1.0: " + start), verdict::toString);
    }

    /** A semicolon is a line feed, and @ the first two lines. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                     | line 1: a refutation starts with twobend-refutation
            \uFEFFtwobend-refutation 1             | line 1: the byte 0xEF is not printable ASCII; a refutation has no
            ;twobend-refutation 1                  | line 2: twobend-refutation must stand in the first line
            twobend-refutation 3                   | line 1: this checker knows the versions 1 and 2, and not "3"
            twobend-refutation 1 1                 | line 1: twobend-refutation has a field too many: "1"
            twobend-refutation 1                   | line 1: the file ends too early
            twobend-refutation 1;vertex a          | line 2: expected class, and not "vertex"
            twobend-refutation 1;class IC          | line 2: the class is 1-planar, nic or ic, and not "IC"
            twobend-refutation 1;class ic nic      | line 2: class has a field too many
            @vertex a b                            | line 3: vertex has a field too many
            @vertex !~                             | line 3: "!~" is no code of an id
            @vertex %                              | line 3: "%" is no code of an id
            @vertex %41                            | line 3: "%41" is no code
            @vertex %c3%a9                         | line 3: "%c3%a9" is no code
            @vertex %ED%A0%80                      | line 3: "%ED%A0%80" is no code
            @vertex é                              | line 3: the byte 0xC3 is not printable ASCII
            @vertex a;edge 0                       | line 4: edge lacks a field
            @vertex a;vertex b;edge 0 1 2          | line 5: edge has a field too many
            @vertex a;vertex b;edge 0 1;vertex c   | line 6: "vertex" is no record of a proof
            @vertex a;vertex b;edge 0 1;some 0 0   | line 6: some has a field too many
            @block                                 | line 3: block lacks a field
            @count 3 4                             | line 3: count has a field too many
            @count 03                              | line 3: "03" is no plain integer
            @count +3                              | line 3: "+3" is no plain integer
            @count 4294967299                      | line 3: "4294967299" is no plain integer
            @rup -2147483648 0                     | line 3: "-2147483648" is no plain integer
            @rup 1 -1 0 x                          | line 3: "x" is no plain integer
            @rup 1 -1                              | line 3: no 0 ends the literals
            @rat -33554432 0;rat -33554433 0       | line 4: past the limit of 33554432 variables
            @rup 1 -1 0;count 3                    | line 4: "count" is no record of a proof
            """)
    void whatIsNoRefutationIsRefusedWithItsLine(String text, String message) {
        assertRefused(message, Texts.check(text.replace("@", START).replace(';', '\n')));
    }

    @Test
    void aCarriageReturnAloneEndsNoLine() {
        assertRefused(
                "line 1: the byte 0x0D is not printable ASCII; a refutation", Texts.check(K34.replace('\n', '\r')));
    }

    @Test
    void nothingFollowsTheArgument() {
        assertRefused("line 134: nothing may follow", Texts.check(K34 + "rup 1 -1 0"));
        assertRefused("line 25: nothing may follow", Texts.check(Texts.certified("ic-k6-by-count") + START));
    }

    @Test
    void spacesCommentsAndWindowsLineEndsChangeOnlyTheDigestOfTheText() {
        RefutationVerdict plain = Texts.check(K34);
        RefutationVerdict loose = Texts.check(K34.replace(" ", " \t").replace("\n", " \r\n# é\n\r\n "));
        assertTrue(loose.certified(), loose::toString);
        assertEquals(plain.graphSha256(), loose.graphSha256());
        assertFalse(plain.refutationSha256().equals(loose.refutationSha256()));
    }

    @Test
    void noProperPrefixIsCertified() {
        for (int length = 0; length < K34.strip().length(); length += length < K34.length() - 99 ? 7 : 1)
            assertFalse(Texts.check(K34.substring(0, length)).certified());
    }

    /** K3,4 with the file's ids, in reverse order and after one more vertex. */
    private static RefutationVerdict against(List<String> ids, int firstEdge) {
        List<String> reversed = new ArrayList<>(ids);
        reversed.add("more");
        Collections.reverse(reversed);
        int[] ends = SmallGraph.multipartite(3, 4).edges().stream()
                .skip(firstEdge)
                .flatMapToInt(edge -> edge.stream().mapToInt(v -> ids.size() - v))
                .toArray();
        return RefutationChecker.check(Texts.stream(K34), Options.defaults().withGraph(InputGraph.of(reversed, ends)));
    }

    @Test
    void aPackedRefutationIsRefusedForBeingSo() throws IOException {
        PushbackInputStream packed = new PushbackInputStream(Texts.stream("\u001f"), RefutationChecker.FORMAT.length());
        assertFalse(RefutationChecker.isRefutation("k7.gml.gz", packed));
        assertTrue(RefutationChecker.isRefutation("k7.refutation.gz", packed));
        assertTrue(RefutationChecker.check(packed).message().contains("compression"));
    }

    @Test
    void theGraphIsASubgraphOfTheGivenOneByAnyIds() {
        assertTrue(
                against(IDS, 0).message().startsWith("not-ic-planar, by clauses, for a subgraph of the given graph"));
        assertEquals(Compared.GRAPH, against(IDS, 0).compared());
        assertEquals(Compared.NOTHING, against(IDS, 1).compared());
        assertEquals(Compared.NOTHING, Texts.check(K34).compared());
        assertEquals(
                "line 10: the input has no edge \"\"-\"#\"", against(IDS, 1).message());
        List<String> ids = new ArrayList<>(IDS);
        ids.set(5, "x y");
        assertEquals(
                "line 8: the input has no vertex \"x<U+000A>y\"",
                against(ids, 0).message());
        ids.set(5, "#");
        assertRefused("the given graph repeats the id \"#\"", against(ids, 0));
    }

    private static String path(int n, int... chord) {
        List<List<Integer>> edges = new ArrayList<>();
        for (int v = 1; v < n; v++) edges.add(List.of(v - 1, v));
        IntStream.of(chord).forEach(end -> edges.add(List.of(0, end)));
        return new SmallGraph(n, edges).header(DrawingClass.IC) + "some 1999";
    }

    @Test
    void clausesTakeTwoThousandVerticesAndEdges() {
        assertEquals(
                "the file ends before the empty clause",
                Texts.check(path(2000, 2)).message());
        assertRefused("line 4004: past the limit of 2000 vertices or edges", Texts.check(path(2001)));
        assertRefused("line 4004: past the limit of 2000 vertices or edges", Texts.check(path(2000, 2, 3)));
    }

    @Test
    void aStreamThatFailsIsRefused() throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        assertRefused("cannot read: ", RefutationChecker.check(new SequenceInputStream(Texts.stream(K34), closed)));
    }

    @Test
    void aFileIsKnownByItsNameOrItsFirstWord() throws IOException {
        PushbackInputStream in = new PushbackInputStream(Texts.stream(K34), RefutationChecker.FORMAT.length());
        assertTrue(RefutationChecker.isRefutation("-", in));
        assertTrue(RefutationChecker.check(in).certified());
        assertFalse(RefutationChecker.isRefutation("refutation", in));
        assertTrue(RefutationChecker.isRefutation("a.refutation", in));
    }
}
