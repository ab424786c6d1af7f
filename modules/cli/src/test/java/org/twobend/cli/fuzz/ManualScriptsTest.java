package org.twobend.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twobend.cli.process.Shell;

/** Runs the manual's Python and shell examples, from its very text. */
class ManualScriptsTest {
    @TempDir
    Path folder;

    static String example(String page, String language) throws IOException {
        String text = Files.readString(Path.of(System.getProperty("twobend.root"), "docs", page));
        List<String> examples = Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertEquals(1, examples.size(), "every example is run");
        assertTrue(examples.get(0).lines().count() <= 10);
        return examples.get(0);
    }

    private static void assumeNetworkX() {
        assumeTrue(Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/networkx")), "NetworkX is absent");
    }

    @Test
    void aPythonProgramPassesUnderTheFuzzer() throws Exception {
        assumeNetworkX();
        Files.writeString(folder.resolve("planar.py"), example("fuzzing.md", "python"));
        new Desk(folder)
                .type(example("fuzzing.md", "sh").strip() + " --runs 5")
                .exits(0)
                .prints("5 certified, 0 failed");
    }

    @Test
    void theLeastJsonPasses() throws IOException {
        Path drawing = Files.writeString(folder.resolve("least.json"), example("fuzzing.md", "json"));
        String command =
                Shell.join(List.of("sh", "-c", "cp \"$0\" \"$2\"", drawing.toString(), "{graph}", "{drawing}"));
        Run.twobend("fuzz", "--command", command, "--max-vertices=3", "--runs=3")
                .exits(0)
                .prints("3 certified");
    }

    @Test
    void networkXGetsCoordinatesThroughAPipe() throws Exception {
        assumeNetworkX();
        Files.writeString(folder.resolve("pipe.py"), example("commands.md", "python") + """
                assert set(position) == set(graph) and len(set(position.values())) == 10
                assert {frozenset(edge) for edge in bends} == {frozenset(edge) for edge in graph.edges}
                assert 1 <= max(map(len, bends.values())) <= 2
                """);
        new Desk(folder).type("python3 pipe.py").exits(0);
    }

    @Test
    void jsonLinesBecomeATable() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/jq")), "jq is absent");
        List<String> rows = new Desk(folder)
                .type(example("commands.md", "sh"))
                .exits(0)
                .out()
                .lines()
                .toList();
        assertEquals(4, rows.size());
        assertEquals("\"graph\",\"edges\",\"slopes\",\"area\"", rows.get(0));
        assertTrue(rows.get(2).matches("\"optimal-12-0\",40,\\d+,[\\d.]+"), rows.get(2));
    }
}
