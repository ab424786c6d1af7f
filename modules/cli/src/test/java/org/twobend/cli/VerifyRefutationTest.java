package org.twobend.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.twobend.cli.Run.K6;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code verify} on refutations. */
class VerifyRefutationTest {
    private static final Path VERIFICATION = Path.of(System.getProperty("twobend.root"), "verification");
    private static final Path EXAMPLE = VERIFICATION.resolve("refutations/certified/1-planar-k7-minus-k3.refutation");
    private static final Path DRAWING = VERIFICATION.resolve("certified/paper-k4.json");
    private static final String K4 = "a -- {b c d}; b -- {c d}; c -- d;";

    @TempDir
    Path folder;

    @Test
    void aRefutationIsKnownByItsFirstWord() throws IOException {
        Map<String, Object> line = Run.of("verify", EXAMPLE, "--json").exits(0).line();
        Map.of(
                        "status",
                        "certified",
                        "checked",
                        List.of("not-1-planar"),
                        "proved",
                        List.of(),
                        "vertices",
                        7,
                        "edges",
                        18)
                .forEach((key, value) -> assertEquals(value, line.get(key), key));
        Run piped = Run.withInput(Files.readString(EXAMPLE), "verify", "-", "--json");
        assertEquals(line.get("refutation_sha256"), piped.exits(0).line().get("refutation_sha256"));
        Run renamed = Run.of("verify", Files.copy(EXAMPLE, folder.resolve("proof.txt")));
        assertTrue(renamed.exits(0).out().contains("certified by twobend-verify 1.1.0: not-1-planar, by clauses"));
    }

    @Test
    void aVerdictForAClassNamesThatClass() {
        Run run = Run.of("verify", EXAMPLE.resolveSibling("ic-k6-by-count.refutation"), "--json");
        assertEquals(List.of("not-ic-planar"), run.exits(0).line().get("checked"));
        assertFalse(run.out().contains("not-1-planar"));
    }

    @Test
    void theRefutedGraphMustBeASubgraphOfTheInput() {
        String larger = "graph { z -- g; {e f g} -- {d c b a}; " + K4 + " }";
        Run within = Run.withInput(larger, "verify", EXAMPLE, "--graph", "-", "--json");
        assertEquals("graph", within.exits(0).line().get("compared"));
        assertEquals("nothing", Run.of("verify", EXAMPLE, "--json").line().get("compared"));
        String smaller = "graph { {e f} -- {a b c d}; g -- {a b c}; " + K4 + " }";
        Map<String, Object> line = Run.withInput(smaller, "verify", EXAMPLE, "--graph", "-", "--json")
                .exits(1)
                .line();
        assertEquals("graph", line.get("claim"));
        assertEquals("graph: line 27: the input has no edge \"d\"-\"g\"", line.get("message"));
    }

    @Test
    void aFolderStandsForItsRefutationsAndCertificates() throws IOException {
        Files.copy(EXAMPLE, folder.resolve("a.refutation"));
        Files.copy(K6, folder.resolve("input.gml"));
        assertEquals(
                List.of("certified"),
                Run.of("verify", folder, "--json").exits(0).column("status"));
        Files.copy(DRAWING, folder.resolve("b.json"));
        Files.writeString(
                folder.resolve("c.refutation"), Files.readString(EXAMPLE).substring(0, 54));
        // A drawing must not pass for a refutation.
        Files.copy(DRAWING, folder.resolve("d.refutation"));
        assertEquals(
                List.of("certified", "certified", "rejected", "refused"),
                Run.of("verify", folder, "--json").exits(2).column("status"));
    }

    @Test
    void whatIsAskedOfADrawingIsRefused() throws IOException {
        Run.of("verify", EXAMPLE, "--class", "ic").exits(2).says("no claim about a drawing");
        Run.of("verify", EXAMPLE, "--proved").exits(2).says("the proved checker takes only drawings");
        Run.of("verify", EXAMPLE, "-o", folder.resolve("a.svg")).exits(2).says("no drawing to write");
        assertEquals(List.of(), Run.names(folder));
    }
}
