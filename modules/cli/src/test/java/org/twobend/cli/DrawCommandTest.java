package org.twobend.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.twobend.cli.Run.K6;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawCommandTest {
    private static final String K7 = "F~~~w\n";

    /** K5 as a pentagram in a pentagon: each chord is crossed twice. */
    static final String PENTAGRAM = """
            graph { a [pos="0,100"]; b [pos="95,31"]; c [pos="59,-81"]; d [pos="-59,-81"]; e [pos="-95,31"]
              a -- b -- c -- d -- e -- a -- c -- e -- b -- d -- a }""";

    private static final String VERTEX_ON_EDGE = """
            graph { a [pos="0,0"]; b [pos="10,0"]; c [pos="20,0"]; a -- b -- c -- a }""";

    /** A 4-cycle drawn as a bow tie: its one crossing is needless. */
    private static final String BOW_TIE = """
            graph { a [pos="0,0"]; b [pos="10,10"]; c [pos="10,0"]; d [pos="0,10"]; a -- b -- c -- d -- a }""";

    @TempDir
    Path folder;

    @Test
    void aMinusPrintsTheCertificateAndNothingElse(@TempDir Path place) throws IOException {
        Path file = place.resolve("k6.json");
        Run run = Run.of("draw", Run.K6, "-o", "-", "-o", file).exits(0).says("certified");
        assertEquals(Files.readString(file), run.out());
        Run.of("draw", Run.K6, "-o", "-", "--json").exits(2).says("either -o - or --json");
    }

    @Test
    void theBaseEdgeIsTheUsersOrIsRefused() throws IOException {
        Path json = folder.resolve("square.json");
        String square = "graph { a -- b -- \"c, d\" -- e -- a }";
        Run.withInput(square, "draw", "-", "--base-edge", "c, d", "b", "-o", json)
                .exits(0);
        assertTrue(Files.readString(json).contains("\"base\":[2,1]"));

        Run.withInput(square, "draw", "-", "--base-edge", "b", "e")
                .exits(2)
                .says("b-e cannot be the base edge: it is no edge");
        Run.withInput(square, "draw", "-", "--base-edge", "a", "z").exits(2).says("no vertex has that id");
        Run.withInput(square, "draw", "-", "--base-edge", "a", "b", "--method", "compact")
                .exits(2)
                .says("only the paper's method");
        Run.withInput("graph { a -- b -- c }", "draw", "-", "--base-edge", "a", "b")
                .exits(2)
                .says("b is a cut vertex");
    }

    @Test
    void aNoticeNamesTheCrossingsThatThePapersMethodRemoved() {
        Run.withInput(BOW_TIE, "draw", "-").exits(0).says("removed 1 crossing: a-b with c-d");
        assertEquals(
                "",
                Run.withInput(BOW_TIE, "draw", "-", "--method", "compact", "--json")
                        .exits(0)
                        .err());
    }

    @Test
    void theMainJobWritesTheBytesThatWereChecked() throws Exception {
        Path svg = folder.resolve("k6.svg");
        Path json = folder.resolve("k6.json");
        Run run = Run.of("draw", K6, "--slopes", "0,1,-1,1/2,inf", "-o", svg, "-o", json, "--json");
        Map<String, Object> line = run.exits(0).line();
        assertEquals("", run.err());
        Map.of("input", K6.toString(), "status", "certified", "method", "paper", "vertices", 6, "edges", 15)
                .forEach((key, value) -> assertEquals(value, line.get(key), key));
        assertEquals(5, line.get("slopes"));
        assertEquals(3, line.get("crossings"));
        assertEquals(List.of("one-planar", "bends", "slopes", "I.1", "I.2", "I.3", "I.4"), line.get("checked"));
        assertEquals(List.of(svg.toString(), json.toString()), line.get("files"));
        for (String key : List.of("area", "spread", "seconds")) {
            assertTrue(line.get(key) instanceof Number, key);
        }
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(json));
        assertEquals(HexFormat.of().formatHex(digest), line.get("certificate_sha256"));
        assertTrue(Files.readString(svg).contains("<svg"));
        assertEquals(List.of("k6.json", "k6.svg"), Run.names(folder));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "graph { a -- b -- c }                  | even:2 | b is a cut vertex",
                "graph { a -- b -- c -- a; d }          | even:2 | 2 components",
                "graph { a -- b }                       | even:2 | 2 vertices",
                "graph { }                              | even:2 | 0 vertices",
                "graph { a -- b -- c -- d -- a -- c }   | 1,-1   | needs 3 slopes"
            })
    void theDefaultChangesWithOneLineAndANamedMethodIsRefused(String graph, String slopes, String cause) {
        Run run = Run.withInput(graph, "draw", "-", "--slopes", slopes, "--json");
        assertEquals("compact", run.exits(0).says(cause).line().get("method"));
        assertEquals(1, run.err().lines().count());
        Run.withInput(graph, "draw", "-", "--slopes", slopes, "--method", "paper")
                .exits(2)
                .says(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--slopes 0,1                 | needs 3 slopes",
                "--slopes 0,1,2/2             | repeated",
                "--slopes 0,1 --angles 0,90   | either --slopes or --angles",
                "--time-limit -1              | --time-limit",
                "--method best                | --method",
                "--format svg                 | --format needs --out-dir",
                "-o picture.bmp               | no format has the extension 'bmp'",
                "-o no/such/folder.svg        | its folder does not exist",
                "--frobnicate                 | --frobnicate"
            })
    void refusesBadOptions(String options, String cause) {
        Run run = Run.withInput("E~~w\n", (Object[]) ("draw - " + options).split(" ", -1));
        assertEquals("", run.exits(2).says(cause).out());
    }

    @Test
    void badUsageHasAJsonLineToo() {
        Run run = Run.of("draw", K6, "--slopes", "1,1", "--json").exits(2);
        assertEquals("refused", run.line().get("status"));
    }

    @Test
    void aFailedSearchPointsToKeepCrossingsAndWritesNothing() throws IOException {
        Path old = Files.writeString(folder.resolve("k7.json"), "old");
        Map<String, Object> line =
                Run.withInput(K7, "draw", "-", "-o", old, "--json").exits(1).line();
        assertEquals("not-1-planar", line.get("status"));
        assertTrue(line.get("message").toString().contains("--keep-crossings"));
        assertEquals("old", Files.readString(old));
        assertEquals(List.of("k7.json"), Run.names(folder));

        Run kept = Run.withInput(K7, "draw", "-", "--keep-crossings", "--no-tidy", "--json");
        assertEquals(
                List.of("k-planar", "bends", "slopes", "embedding"),
                kept.exits(0).line().get("checked"));
    }

    @Test
    void aDrawingThatIsNotOnePlanarIsSearchedOrKept() {
        Run searched = Run.withInput(PENTAGRAM, "draw", "-", "--json").exits(0);
        assertEquals(1, searched.says("not 1-planar").line().get("crossings"));
        Run kept = Run.withInput(PENTAGRAM, "draw", "-", "--keep-crossings", "--json");
        assertEquals(5, kept.exits(0).line().get("crossings"));
        assertEquals(2, kept.line().get("k"));
        Run.withInput(PENTAGRAM, "draw", "-", "--keep-crossings", "--method", "paper")
                .exits(2)
                .says("needs a 1-plane graph");
    }

    @Test
    void aDegenerateDrawingIsSearchedOrRefused() {
        Run.withInput(VERTEX_ON_EDGE, "draw", "-").exits(0).says("searching for an embedding");
        Run.withInput(VERTEX_ON_EDGE, "draw", "-", "--keep-crossings").exits(2).says("cannot be kept");
    }

    @Test
    void keepCrossingsKeepsWhatThePaperWouldRemove() {
        assertEquals(0, Run.withInput(BOW_TIE, "draw", "-", "--json").line().get("crossings"));
        Run kept = Run.withInput(BOW_TIE, "draw", "-", "--keep-crossings", "--json");
        assertEquals(1, kept.says("would not keep 1 crossing").line().get("crossings"));
    }

    @Test
    void aCrossingThatNoMethodKeepsDoesNotRuleOutThePapers() {
        Path adjacent = K6.resolveSibling("reembedding/adjacent-edges.gml");
        Run run = Run.of("draw", adjacent, "--keep-crossings", "--json").exits(0);
        assertEquals("paper", run.line().get("method"));
        assertEquals(List.of("removed 1 crossing of adjacent edges"), run.line().get("notices"));
        Run.of("draw", adjacent, "--keep-crossings", "--method", "paper").exits(0);
    }

    @Test
    void norDoesAnEdgeThatOnlyAdjacentEdgesCrossTwice() {
        String triangle = """
                graph [ node [ id 0 graphics [ x 0 y 0 ] ] node [ id 1 graphics [ x 10 y 0 ] ]
                  node [ id 2 graphics [ x 5 y 5 ] ] edge [ source 0 target 1 ] edge [ source 1 target 2 ]
                  edge [ source 0 target 2 graphics [ Line [ point [ x 1 y 1 ] point [ x 3 y -2 ] ] ] ] ]""";
        assertEquals(2, Run.withInput(triangle, "info", "-", "--json").line().get("k"));
        Run run = Run.withInput(triangle, "draw", "-", "--keep-crossings", "--json")
                .exits(0);
        assertEquals("paper", run.says("removed 2 crossings").line().get("method"));
    }

    @Test
    void aRefusalNamesItsInputWhateverItsText() {
        // The message starts as if it named the file, but it speaks of the option.
        Run run = Run.of("draw", "slopes", "--slopes", "even:x", "--json").exits(2);
        assertTrue(run.line().get("message").toString().startsWith("slopes: slopes: "), run::toString);
    }

    @Test
    void saysThatCrossingsOfAdjacentEdgesAreRemoved() {
        String graph = """
                graph [ node [ id 0 rotation "1 2" ] node [ id 1 rotation "0" ] node [ id 2 rotation "0" ]
                  edge [ source 0 target 1 ] edge [ source 0 target 2 ] crossing [ around "0 0 1 2" ] ]""";
        Run run = Run.withInput(graph, "draw", "-", "--method", "compact", "--json");
        assertEquals(0, run.exits(0).says("1 crossing of adjacent edges").line().get("crossings"));
    }

    @Test
    void theSameSeedGivesTheSameBytes() throws IOException {
        Path petersen = K6.resolveSibling("petersen.dot");
        for (String method : List.of("paper", "compact")) {
            for (String name : List.of("a", "b")) {
                Run.of("draw", petersen, "--method", method, "--seed", 7, "--out-dir", folder.resolve(name))
                        .exits(0);
            }
            for (String file : List.of("petersen.json", "petersen.svg")) {
                assertArrayEquals(
                        Files.readAllBytes(folder.resolve("a").resolve(file)),
                        Files.readAllBytes(folder.resolve("b").resolve(file)));
            }
        }
    }

    @Test
    void pictureOptionsReachThePicture() throws IOException {
        Path svg = folder.resolve("k6.svg");
        Run.of("draw", K6, "-o", svg).exits(0);
        String plain = Files.readString(svg);
        for (String option : List.of("--paper-colours", "--no-labels", "--no-key", "--no-tidy")) {
            Run.of("draw", K6, "-o", svg, option).exits(0);
            assertNotEquals(plain, Files.readString(svg), option);
        }
    }

    @Test
    void usersTextCannotSteerTheTerminal() {
        String name = "a\033[2J\u009b\"\\\nb";
        String graph = "graph [ label \"a&#27;[2J\u009b&quot;&#92;&#10;b\" node [ id 1 ] ]";
        Run json = Run.withInput(graph, "draw", "-", "--json").exits(0);
        assertEquals(name, json.line().get("graph"));
        for (Run run : List.of(json, Run.withInput(graph, "draw", "-"))) {
            assertEquals(1, run.out().lines().count());
            assertFalse((run.out() + run.err()).chars().anyMatch(c -> c != '\n' && Character.isISOControl(c)));
        }
    }
}
