package org.twobend.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twobend.InputGraph;
import org.twobend.Method;
import org.twobend.Slopes;
import org.twobend.cli.process.Shell;
import org.twobend.generate.Bounds;

/** Programs that go wrong in each way. They are shell scripts, which get the graph, the drawing and the test's folder. */
@Timeout(600)
class OutsideProgramTest {
    private static final String TRIANGLE = """
            "vertices": [{"id": "0", "x": 0, "y": 0}, {"id": "1", "x": 8, "y": 0}, {"id": "2", "x": 0, "y": 8}],
            "edges": [{"source": "1", "target": "2", "bends": []}, {"source": "2", "target": "0", "bends": []},
            """;

    private static final String CERTIFICATE = "\"format\": \"twobend-certificate\", \"version\": 2, ";

    @TempDir
    Path folder;

    private Run fuzz(String script, String... options) {
        String command = Shell.join(List.of("sh", "-c", script, "{graph}", "{drawing}", folder.toString()));
        return fuzzCommand(command + (script.contains("$3") ? " {slopes}" : ""), options);
    }

    private Run fuzzCommand(String command, String... options) {
        List<String> words = new ArrayList<>(List.of("fuzz", "--command", command, "--threads=1"));
        words.add("--out-dir=" + folder.resolve("failures"));
        words.addAll(List.of(options));
        return Run.twobend(words.toArray(String[]::new));
    }

    /** Has each triangle drawn with these first keys, and these bends on one edge. */
    private Run fuzzTriangle(String keys, String bends, String script, String... options) throws IOException {
        Files.writeString(
                folder.resolve("t.json"),
                "{" + keys + TRIANGLE + "{\"source\": \"0\", \"target\": \"1\", \"bends\": [" + bends + "]}]}");
        List<String> all = new ArrayList<>(List.of("--max-vertices=3", "--runs=5", "--max-shrinks=0"));
        all.addAll(List.of(options));
        return fuzz("cp \"$2/t.json\" \"$1\"; " + script, all.toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            exit 3                                       | the program exited with 3
            exit 127                                     | the program exited with 127
            kill -SEGV $$                                | the program exited with 139
            true                                         | wrote no drawing
            : >"$1"                                      | cannot be read: drawing.json:1:1
            echo '{"vertices": [' >"$1"                  | cannot be read: drawing.json
            echo '{"claims": 1}' >"$1"                   | cannot be read
            cp "$0" "$1"                                 | cannot be read
            cat "$0" "$0" >"$1"                          | it holds several graphs
            mkfifo "$1"                                  | it is not a plain file
            mkdir "$1"; ln -s "$2" "$1/link"             | it is not a plain file
            dd of="$1" bs=1048576 seek=65 count=0        | it has more than 64 MB
            """)
    void eachWayToGiveNoDrawingFails(String script, String cause) {
        Run run = fuzz(script, "--max-vertices=5").exits(1).prints(cause).prints("with 3 vertices, 3 edges");
        assertTrue(Files.exists(Path.of(run.after("  picture: ").replace(", of the graph as twobend draws it", ""))));
    }

    @Test
    void aRefutationIsNoDrawing() throws IOException {
        Path k7 = Files.writeString(folder.resolve("k7.g6"), "F~~~w\n");
        Run.twobend("embed", k7.toString(), "--refutations", folder.toString()).exits(1);
        Run.twobend("verify", folder.resolve("k7.refutation").toString()).exits(0);
        fuzz("cp \"$2/k7.refutation\" \"$1\"", "--max-shrinks=0").exits(1).prints("cannot be read");
    }

    @Test
    void aGoodDrawingDoesNotExcuseACrashNorServeTheNextRun() throws IOException {
        fuzzTriangle("", "", "").exits(0).prints("5 certified");
        fuzzTriangle("", "", "exit 1").exits(1).prints("exited with 1");
        fuzz("mkdir \"$2/once\" && cp \"$2/t.json\" \"$1\"; true", "--max-vertices=3")
                .exits(1)
                .prints("wrote no drawing")
                .prints("1 certified, 1 failed");
    }

    @Test
    void rewritingTheGraphDoesNotHelp() throws IOException {
        fuzzTriangle("", "", "").exits(0);
        fuzz("cp \"$2/t.json\" \"$1\"; cp \"$1\" \"$0\"", "--family=hub")
                .exits(1)
                .prints("rejected by twobend-verify")
                .prints(": graph: ")
                .prints("with 4 vertices, 6 edges");
    }

    @Test
    void aCertificateCannotWeakenTheClaims() throws IOException {
        String zigzag = "[1, -1], [2, -3], [3, -2]";
        String lenient = CERTIFICATE + "\"claims\": {\"max-bends\": 9, \"max-crossings\": 9, \"max-slopes\": 9}, ";
        fuzzTriangle(lenient, zigzag, "").exits(1).prints(": bends: ");
        fuzzTriangle(lenient, zigzag, "", "--max-bends=3").exits(0);
        fuzzTriangle(lenient, "[6, 6], [4, 1], [9, 9]", "", "--max-bends=3")
                .exits(1)
                .prints(": one-planar: ");
        fuzzTriangle(lenient, "", "", "--max-slopes=2").exits(1).prints(": max-slopes: ");
        String ownSlopes = CERTIFICATE + "\"slopes\": [[1, 0], [0, 1], [-1, 1]], ";
        fuzzTriangle(ownSlopes, "", "").exits(0);
        fuzzTriangle(ownSlopes, "", ": $3").exits(1).prints(": slopes: ");
    }

    @Test
    void givenSlopesReachTheProgramAndBindIt() throws IOException {
        fuzzTriangle("", "", "echo \"$3\" >\"$2/slopes\"", "--slopes=-1,0,inf")
                .exits(0)
                .prints("degree at most 3");
        assertEquals(
                Slopes.parse("-1,0,inf"),
                Slopes.parse(Files.readString(folder.resolve("slopes")).strip()));
        fuzzTriangle("", "", "", "--slopes=1,0,inf").exits(1).prints(": slopes: ");
    }

    @ParameterizedTest
    @CsvSource({"paper, 4, and degree at most 4", "compact, 4, and degree at most 7", "paper, 2000000000, 40 vertices"})
    void aNumberOfSlopesLeavesTheGraphsThatTheMethodCanDraw(String method, int slopes, String ending) {
        fuzz("exit 1", "--method=" + method, "--max-slopes=" + slopes, "--max-shrinks=0")
                .prints(ending + "\nClaims: ");
    }

    @Test
    void aCertificateByMistakeIsPointedOut() throws IOException {
        fuzzTriangle("\"slopes\": [\"0\", \"inf\"], ", "", "").exits(1).prints(".json, read as a certificate");
    }

    @Test
    void largeGraphsComeUpInAShortCampaignThatAsksForThem() {
        Trials trials = new Trials(0, List.of(Method.PAPER), new Scope(List.of(), Bounds.ANY.withMaxVertices(200)));
        int large = 0;
        for (int run = 0; run < 100; run++) {
            large += trials.ofProgram(run).sample().embedding().graph().vertexCount() > 40 ? 1 : 0;
        }
        assertTrue(large >= 10, large + " of 100");
    }

    @Test
    void theReplayStatesEveryClaim() throws IOException {
        String claims = "--max-crossings=2 --max-bends=0 --max-slopes=2 --right-angles --class=nic --time-limit=90.5";
        fuzzTriangle("", "", "", claims.split(" ", -1)).exits(1).prints(claims);
    }

    @Test
    void aFailureShrinksOnlyToOneOfItsKind() {
        String script = "if [ $(grep -c node \"$0\") -ge 5 ]; then echo KeyError: $$; else echo TypeError; fi; exit 1";
        fuzz(script, "--family=kites", "--seed=1")
                .exits(1)
                .prints("  | KeyError")
                .prints("with 5 vertices");
    }

    @Test
    void aFailureThatDoesNotRepeatSaysSo() {
        String note = "a second call did not fail like this";
        fuzz("mkdir \"$2/once\" && exit 3; exit 4", "--max-vertices=3").exits(1).prints(note);
        assertFalse(fuzz("exit 3", "--max-vertices=3").exits(1).out().contains(note));
    }

    @Test
    void aClassAndADegreeHoldForEveryCall() throws IOException {
        fuzz(
                        "cat \"$0\" >>\"$2/seen.gml\"; ! grep -q crossing \"$0\" || exit 9",
                        "--class=ic",
                        "--max-degree=3",
                        "--max-failures=4")
                .exits(1)
                .prints("exited with 9");
        for (InputGraph graph : InputGraph.readAll(folder.resolve("seen.gml"))) {
            assertTrue(graph.isBiconnected() && graph.maxDegree() <= 3);
            List<String> ends = Pattern.compile("around \"(.*)\"")
                    .matcher(graph.toEmbeddedGml())
                    .results()
                    .flatMap(crossing ->
                            Stream.of(crossing.group(1).split(" ", -1)).distinct())
                    .toList();
            assertEquals(ends.size(), Set.copyOf(ends).size());
        }
    }

    @Test
    void aHangIsKilledWithAllItStartedAndShrunkWithFewCalls() throws IOException {
        assumeTrue(Files.isDirectory(Path.of("/proc")));
        Path file = Files.createFile(folder.resolve("pids"));
        String script = "(sleep 900 & echo $! >>\"$2/pids\"); setsid sleep 900 & echo $! >>\"$2/pids\"; yes $3";
        fuzz(script, "--time-limit=0.5", "--max-shrinks=40")
                .exits(1)
                .prints("did not end within 0.5 s")
                .prints("shrinking was cut short");
        List<String> pids = Files.readAllLines(file);
        assertTrue(pids.size() <= 4, "two calls");
        for (String pid : pids) {
            assertFalse(Desk.runs(pid));
        }
    }

    @Test
    void outputIsBoundedAndShownAsText() {
        Run run = fuzz("cat; seq 300000; printf '\\033[2Jend\\377' >&2; exit 1", "--max-shrinks=0");
        run.exits(1).prints("  | 300000\n  | \\u001b[2Jend");
        assertTrue(run.out().length() < 2000, run.out());
    }

    @Test
    void aProgramThatCannotBeStartedIsBadUsage() throws IOException {
        Path plain = Files.writeString(folder.resolve("plain"), "#!/bin/sh\n");
        Path orphaned = Files.writeString(folder.resolve("orphaned"), "#!" + folder.resolve("absent") + "\n");
        assertTrue(orphaned.toFile().setExecutable(true));
        for (Path program : List.of(folder.resolve("absent"), plain, orphaned, folder)) {
            Run run = fuzzCommand(Shell.join(List.of(program.toString(), "{graph}", "{drawing}")))
                    .exits(2);
            assertTrue(run.err().contains("cannot start '" + program + "'"), run.err());
        }
        assertFalse(Files.exists(folder.resolve("failures")));
    }
}
