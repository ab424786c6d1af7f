package org.twobend.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twobend.verify.Checker.Search;
import org.twobend.verify.Verdict.Status;
import org.twobend.verify.exact.Points;
import org.twobend.verify.format.CertificateReader;
import org.twobend.verify.index.IntList;

/** Reading certificates, input graphs, and the verdict's figures. */
class InputTest {
    static final String VALID = """
            {"format": "twobend-certificate", "version": 1, "slopes": [[1, 0], [1, 1], [0, 1]],
            "vertices": [{"id": "a", "x": "0", "y": "0"}, {"id": "b", "x": "7/2", "y": "1"}, {"id": "c", "x": "9", "y": "9"}],
            "edges": [{"source": "a", "target": "b", "bends": [["1", "1"]]}], "witness": {}}""";

    private static Verdict check(String text) {
        return Checker.check(Trees.stream(text));
    }

    private static Verdict check(String from, String to) {
        assertTrue(VALID.contains(from), from);
        return check(VALID.replace(from.replace('\'', '"'), to.replace('\'', '"')));
    }

    static void assertRefused(String cause, Verdict verdict) {
        assertEquals(Status.REFUSED, verdict.status(), verdict::toString);
        assertEquals(2, verdict.exitCode());
        assertTrue(verdict.message().contains(cause), verdict::toString);
    }

    @Test
    void oneSlopeLeavesNoBottomPortForTheBaseEdge() {
        Verdict verdict = check("""
                {"format": "twobend-certificate", "version": 1, "method": "paper", "slopes": [[1, 0]],
                "vertices": [{"id": "a", "x": "0", "y": "0"}, {"id": "b", "x": "1", "y": "0"}],
                "edges": [{"source": "a", "target": "b", "bends": []}],
                "witness": {"horizontal": [1, 0], "dummies": [], "base": [0, 1]}}""");
        assertEquals(Status.REJECTED, verdict.status(), verdict::toString);
        assertTrue(verdict.message().contains("S has no bottom port"), verdict::toString);
    }

    @Test
    void theVerdictGivesTheFiguresAndDigests() throws NoSuchAlgorithmException {
        Verdict verdict = check(VALID);
        String message = "one-planar, bends, slopes (no method is named, so these geometric claims are all)";
        List<String> claims = List.of("one-planar", "bends", "slopes");
        assertEquals(
                new Verdict(
                        Status.CERTIFIED,
                        "",
                        message,
                        claims,
                        "1.1.0",
                        "",
                        3,
                        1,
                        1,
                        3,
                        0,
                        1,
                        sha256(VALID),
                        sha256("a b\nc\n")),
                verdict);
        assertEquals(0, verdict.exitCode());
        assertEquals(sha256("a z+%C3%A9%0A\nc\n"), check("\"b\"", "'z é\\n'").graphSha256());
        assertEquals(
                sha256("%F0%9F%98%80\na b\n"),
                check("\"c\"", "'\\ud83d\\ude00'").graphSha256());
    }

    private static String sha256(String text) throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    }

    @Test
    void theEmptyGraphIsCertified() {
        String empty = "{'format': 'twobend-certificate', 'version': 1, 'slopes': [], 'vertices': [], 'edges': []}";
        assertTrue(check(empty.replace('\'', '"')).certified());
    }

    @Test
    void malformedCertificatesAreRefusedWithThePlace() {
        assertRefused("line 1, column 46: unknown version", check("\"version\": 1", "'version': 3"));
        assertRefused("expected an integer", check("\"version\": 1", "'version': 1.0"));
        assertRefused("out of range", check("\"version\": 1", "'version': 4294967297"));
        assertRefused("expected twobend-certificate", check("twobend-", "other-"));
        assertRefused("expected paper or compact", check("\"witness\": {}", "'method': 'Paper'"));
        assertRefused("not negative", check("\"witness\": {}", "'k': -1"));
        assertRefused("expected an object", check("{}", "[]"));
        assertRefused("expected an array", check("{}", "{'base': 0}"));
        assertRefused("expected R or S", check("{}", "{'parts': [{'kind': 'P', 'poles': []}]}"));
        assertRefused("needs the keys kind, poles", check("{}", "{'parts': [{'kind': 'R'}]}"));
        assertRefused("expected an integer", check("[0, 1]", "[0, 0.5]"));
        assertRefused("expected a pair", check("[0, 1]", "0"));
        assertRefused("expected an integer", check("[0, 1]", "[0]"));
        assertRefused("expected the end of a pair", check("[0, 1]", "[0, 1, 2]"));
        assertRefused("expected a string", check("\"c\"", "3"));
        assertRefused("expected a string or a number", check("\"7/2\"", "null"));
        assertRefused("two vertices have the id \"a\"", check("\"c\"", "'a'"));
        assertRefused("no vertex has the id \"d\"", check("\"target\": \"b\"", "'target': 'd'"));
        assertRefused("half a surrogate pair", check("\"c\"", "'\\ud83d'"));
        for (String key : List.of(
                "format", "version", "slopes", "vertices", "edges", "id", "x", "y", "source", "target", "bends")) {
            assertRefused("needs the key", check('"' + key + '"', "'other'"));
        }
    }

    @Test
    void eachListMustBeAnArray() {
        for (String key : List.of("slopes", "vertices", "edges", "bends")) {
            assertRefused("expected an array", check('"' + key + '"', "'" + key + "': 0, 'other'"));
        }
        for (String key : List.of("rotations", "crossings", "dummies", "parts")) {
            assertRefused("line 4, column 1: expected an array", check("{}", "{'" + key + "':\n0}"));
        }
        assertRefused("expected a pair", check("[[\"1\", \"1\"]]", "['1', '1']"));
        assertRefused("expected the end of a pair", check("[[\"1\", \"1\"]]", "[['1', '1', '1']]"));
    }

    @Test
    void anIsolatedVertexHasTheEmptyRotation() {
        String compact = "'method': 'compact', 'witness': {'crossings': [], 'rotations': [[0], [0], %s]}";
        assertTrue(check("\"witness\": {}", compact.formatted("[]")).certified());
        assertEquals(
                "embedding", check("\"witness\": {}", compact.formatted("[0]")).claim());
    }

    @Test
    void repeatedKeysAreRefusedEverywhere() {
        assertRefused("is repeated", check("\"witness\": {}", "'edges': []"));
        assertRefused("is repeated", check("\"y\": \"9\"", "'\\u0078': '9'"));
        assertRefused("is repeated", check("\"witness\": {}", "'k': 2, 'k': 3"));
        for (String key : List.of("a", "b", "c", "d", "e")) {
            String object = "{'a': 1, 'b': 1, 'c': 1, 'd': 1, 'e': 1, '" + key + "': 1}";
            assertRefused("is repeated", check("{}", "{'unknown': [" + object + "]}"));
        }
    }

    @Test
    void unknownKeysAreSkipped() {
        String more = "'more': {'x': [{'edges': 1}], 'kind': 2}";
        for (String key : List.of("\"version\"", "\"id\"", "\"source\""))
            assertTrue(check(key, more + ", " + key).certified());
        assertTrue(check("{}", "{" + more + ", 'parts': [{" + more + ", 'kind': 'S', 'poles': []}]}")
                .certified());
    }

    @Test
    void onlyTheWholeTextIsACertificate() {
        for (int end = 0; end < VALID.length(); end++) assertRefused("line", check(VALID.substring(0, end)));
        assertRefused("text follows", check(VALID + " {}"));
        assertRefused("line 3", check(VALID + "]"));
        assertRefused("nesting", check("{}", "{'deep': " + "[".repeat(5000)));
        assertRefused(
                "not UTF-8",
                Checker.check(
                        new ByteArrayInputStream(VALID.replace("\"c\"", "\"é\"").getBytes(ISO_8859_1))));
    }

    @Test
    void coordinatesAreIntegersFractionsOrDecimals() {
        String digits = "1".repeat(40);
        for (String bad : List.of(
                "",
                "-",
                "+1",
                "--1",
                " 1",
                "1.",
                ".5",
                "1.5/2",
                "1e+-1",
                "NaN",
                "1e",
                "1:",
                "1/",
                "/2",
                "1/-2",
                "1/2/3",
                "٣",
                digits + "x",
                "x" + digits)) {
            assertRefused("is no integer, fraction or decimal", check("7/2", bad));
        }
        assertRefused("is no integer, fraction or decimal", check("\"x\": \"9\"", "'x': ''"));
        assertRefused("denominator is zero", check("7/2", "0/000"));
        assertRefused("over 1000000 characters", check("7/2", "1".repeat(1_000_001)));
        assertTrue(check("7/2", "0".repeat(999_999) + "5").certified());
        assertRefused("over 65536 bits", check("7/2", "7/" + BigInteger.TWO.pow(65_536)));
        assertTrue(check("7/2", "-7/" + BigInteger.TWO.pow(65_535)).certified());
    }

    @Test
    void numbersOfEveryLengthAreReadExactly() throws IOException {
        Random random = new Random(8);
        for (int bits = 1; bits < 700; bits++) {
            BigInteger value = new BigInteger(bits, random).setBit(bits - 1);
            if (bits % 3 == 0) value = value.negate();
            String text = VALID.replace("7/2", value.toString());
            assertEquals(
                    value,
                    CertificateReader.read(Trees.stream(text))
                            .polylines()
                            .points()
                            .get(1)
                            .x());
        }
    }

    @Test
    void aCoordinateMayRepeatTheOneBefore() throws IOException {
        for (int above : new int[] {7, 9}) {
            String text = VALID.replace("\"x\": \"9\"", "\"x\": \"" + above + "/2\"");
            Points points =
                    CertificateReader.read(Trees.stream(text)).polylines().points();
            assertEquals(BigInteger.valueOf(above), points.get(2).x());
        }
    }

    @Test
    void theKeysOfAVertexMayComeInAnyOrder() {
        String vertex = "\"id\": \"b\", \"x\": \"7/2\", \"y\": \"1\"";
        assertTrue(check(vertex, "'y': '1', 'x': '7/2', 'id': 'b'").certified());
    }

    @Test
    void placesAreExactUnlessTheyAreLong() {
        String wrong = VALID.replace("\"y\": \"1\"", "\"y\": \"2\"");
        BigInteger longest = BigInteger.TWO.pow(254);
        assertTrue(check(wrong.replace("7/2", "" + longest)).message().endsWith("(" + longest + ", 2)"));
        assertTrue(check(wrong.replace("7/2", "" + longest.shiftLeft(1)))
                .message()
                .endsWith("(about 5.789604461865810E+76, 2)"));
    }

    @Test
    void failuresOfTheStreamOrOfMemoryAreRefusals() {
        assertRefused("cannot read: gone", Checker.check(new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("gone");
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return read();
            }
        }));
        assertRefused("out of memory", Checker.check(new ByteArrayInputStream(new byte[0]) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                throw new OutOfMemoryError();
            }
        }));
    }

    @Test
    void theStreamIsLeftOpen() throws IOException {
        try (InputStream in = Files.newInputStream(Trees.VERIFICATION.resolve("certified/no-method.json"))) {
            assertTrue(Checker.check(in).certified());
            assertEquals(-1, in.read());
        }
    }

    @Test
    void textFromACertificateStaysText() {
        String target = "\"target\": \"b\"";
        assertEquals(
                "refused by twobend-verify 1.1.0: no vertex has the id \"é<U+001B>[2J<U+000A><U+009B><U+202E><U+2028>$1\"",
                check(target, "'target': 'é\\u001b[2J\\n\\u009b\\u202e\\u2028$1'")
                        .toString());
        String sixty = "x".repeat(60);
        assertRefused('"' + sixty + '"', check(target, "'target': '" + sixty + "'"));
        assertRefused('"' + sixty + "...\"", check(target, "'target': '" + sixty + "y'"));
    }

    private static String against(List<String> ids, int... ends) {
        Verdict verdict = Checker.check(Trees.stream(VALID), Search.SWEEP, InputGraph.of(ids, ends));
        assertEquals(verdict.certified() ? "" : "graph", verdict.claim());
        return verdict.message();
    }

    @Test
    void theDrawingMustBeOfTheGivenGraph() {
        List<String> ids = List.of("c", "b", "a");
        assertTrue(against(ids, 1, 2).endsWith(", for the given graph's vertices and edges only"));
        assertEquals("the input has no vertex \"c\"", against(List.of("a", "b"), 0, 1));
        assertEquals("the input has no edge \"a\"-\"b\"", against(ids));
        String missing = "the input's %s is repeated or is not drawn";
        assertEquals(missing.formatted("vertex \"d\""), against(List.of("a", "b", "d"), 0, 1));
        assertEquals(missing.formatted("vertex \"a\""), against(List.of("a", "b", "c", "a"), 0, 1));
        assertEquals(missing.formatted("edge from vertex \"a\" to vertex \"c\""), against(ids, 2, 0));
        assertEquals(missing.formatted("edge from vertex \"a\" to vertex \"b\""), against(ids, 1, 2, 2, 1));
    }

    @Test
    void malformedInputGraphsAreTheCallersFault() {
        List<String> ids = List.of("a", "b");
        for (int[] ends : new int[][] {{0}, {0, 2}, {-1, 0}}) {
            assertThrows(IllegalArgumentException.class, () -> InputGraph.of(ids, ends));
        }
        InputGraph graph = InputGraph.of(ids, new int[] {0, 1});
        assertThrows(IllegalArgumentException.class, () -> graph.withEmbedding(new int[1], new int[0]));
        assertThrows(IllegalArgumentException.class, () -> graph.withEmbedding(new int[2], new int[2]));
    }

    @Test
    void listsReadNothingOutsideTheirItems() {
        IntList ints = new IntList();
        ints.add(7);
        for (int index : new int[] {-1, 1}) {
            assertThrows(IndexOutOfBoundsException.class, () -> ints.get(index));
            assertThrows(IndexOutOfBoundsException.class, () -> ints.set(index, 0));
        }
    }
}
