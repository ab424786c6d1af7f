package org.twobend.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class MainTest {
    private static final String GOOD =
            Trees.VERIFICATION.resolve("certified/no-method.json").toString();
    private static final String BAD = Trees.VERIFICATION
            .resolve("rejected/one-planar/adjacent-edges-overlap.json")
            .toString();

    private static void assertRun(int exit, String output, InputStream in, String... args) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream print = new PrintStream(bytes, true, UTF_8);
        assertEquals(exit, Main.run(List.of(args), in, print, print), () -> bytes.toString(UTF_8));
        assertTrue(bytes.toString(UTF_8).contains(output), () -> bytes.toString(UTF_8));
    }

    private static void assertRun(int exit, String output, String in, String... args) {
        assertRun(exit, output, Trees.stream(in), args);
    }

    @Test
    void aRefutationIsKnownByItsNameOrItsFirstWord() {
        String k6 = Trees.VERIFICATION
                .resolve("refutations/certified/nic-k6-by-count.refutation")
                .toString();
        assertRun(0, k6 + ": certified by twobend-verify 1.1.0: not-nic-planar, by an edge count", "", GOOD, k6);
        assertRun(1, "graph: line 4: the input has no vertex \"1\"", "0 2", "--graph", "-", k6);
        assertRun(1, "-: rejected by twobend-verify 1.1.0: proof: ", "twobend-refutation 1\nclass ic", "-");
        assertRun(2, "no claim about a drawing", "", "--class", "nic", k6);
        assertRun(2, "the proved checker takes only drawings", "", "--proved", k6);
    }

    @Test
    void aBatchExitsWithItsHighestCode() {
        assertRun(0, "-: certified by twobend-verify 1.1.0: one-planar", InputTest.VALID, GOOD, "-");
        assertRun(1, BAD + ": rejected by twobend-verify 1.1.0: one-planar: edge", "", BAD, GOOD);
        assertRun(2, "-: refused by", "{", "-", BAD);
        assertRun(2, "no<U+001B>file: refused: cannot read", "", "no\u001bfile", GOOD);
    }

    @Test
    void naiveChoosesTheOtherSearch() {
        assertRun(1, "overlap at (0, 0)", "", BAD);
        assertRun(1, "lies on edge \"a\"-\"b\" at (1, 0)", "", BAD, "--naive");
    }

    @Test
    void theGraphComesFromAnEdgeList() {
        assertRun(0, "for the given graph", "# a path\n\n b\ta \nc\na\n", "--graph", "-", GOOD);
        assertRun(1, "graph: the input has no vertex \"c\"", "a b", "--graph", "-", GOOD);
        assertRun(2, "line 2 has more than two ids", "a b\na b c", "--graph", "-", GOOD);
        assertRun(2, "nowhere: refused", "", "--graph", "nowhere", GOOD);
    }

    @Test
    void eachOptionIsAClaim() {
        assertRun(0, "planar, bends (at most 1 an edge)", "", GOOD, "--max-crossings", "0", "--max-bends", "1");
        assertRun(0, " k=0 ", "", GOOD, "--max-crossings", "0");
        assertRun(0, "slopes, right-angles, ic ", "", GOOD, "--right-angles", "--class", "ic");
        assertRun(0, "slopes, nic ", "", GOOD, "--class", "nic");
        assertRun(1, "slopes: edge", "", GOOD, "--slopes", "0,inf");
        assertRun(1, "max-slopes: the drawing has 2 slopes", "", GOOD, "--max-slopes", "1");
    }

    @Test
    void badUsageIsRefused() {
        assertRun(2, "no certificate is named", "");
        assertRun(2, "cannot use --graph here", "", GOOD, "--graph");
        assertRun(2, "cannot use --graph here", "", "--graph", "a", "--graph", "b", GOOD);
        assertRun(2, "cannot use --help here", "", BAD, "--help");
        assertRun(2, "--max-bends takes a number", "", GOOD, "--max-bends", "-1");
        assertRun(2, "--class takes ic or nic", "", GOOD, "--class", "fan");
        assertRun(2, "--slopes: the slope \"1.0\" is repeated", "", GOOD, "--slopes", "1,1.0");
        assertRun(0, "Usage", "", "--help");
        assertRun(0, "twobend-verify 1.1.0", "", "--version");
    }

    @Test
    void aFaultIsNoRejection() {
        InputStream broken = new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                throw new IllegalStateException("planted");
            }
        };
        assertRun(4, "-: fault: java.lang.IllegalStateException: planted", broken, "-");
        assertRun(4, "-: fault: java.lang.IllegalStateException: planted", broken, "--graph", "-", GOOD);
        assertRun(4, GOOD + ": certified", broken, "-", GOOD);
    }
}
