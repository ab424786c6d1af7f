package org.twobend.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.twobend.InputGraph;
import org.twobend.embedding.Planarization;
import org.twobend.embedding.PlaneGraph;
import org.twobend.generate.Family;

class GenerateCommandTest {
    @TempDir
    Path folder;

    /** Replaying a failure relies on this. */
    @ParameterizedTest
    @EnumSource(Family.class)
    void theFileReadsBackWithTheSameNumbers(Family family) {
        Path file = folder.resolve("graph.gml");
        assertEquals(
                0,
                Run.twobend("generate", family.toString(), "--vertices=30", "--seed=7", "-o", file.toString())
                        .exitCode());
        assertEquals(darts(family.generate(30, 7)), darts(FailureFiles.read(file, 0)));
    }

    private static List<List<Integer>> darts(Planarization embedding) {
        PlaneGraph plane = embedding;
        return IntStream.range(0, 2 * plane.edgeCount())
                .mapToObj(dart -> List.of(plane.tail(dart), plane.next(dart)))
                .toList();
    }

    @Test
    void severalGraphsGoToStandardOutput() throws IOException {
        Run run = Run.twobend("generate", "kites", "--vertices=50", "--crossings=5", "--count=3");
        List<InputGraph> graphs = InputGraph.readAll(Files.writeString(folder.resolve("three.gml"), run.out()));
        assertEquals(
                List.of(149, 149, 149),
                graphs.stream().map(graph -> graph.edges().size()).toList());
        assertEquals("kites-50-2", graphs.get(2).name().orElseThrow());
    }

    /** People cite a graph by its family, size and seed. The sums are those of the first release's files. */
    @ParameterizedTest
    @CsvSource({
        "kites, 3747343563",
        "optimal, 208877510",
        "quadrangles, 4174800386",
        "all-crossed, 1753782459",
        "cubic, 1936427602",
        "sparse, 1501900899",
        "series-parallel, 442436559",
        "nested, 1331441075",
        "deep, 117544795",
        "needless, 2211562194",
        "high-degree, 1114936434",
        "hub, 177818609",
        "grid, 3716336271",
        "cycle, 4105989393",
        "mixed, 3575064022",
        "path, 2219985634",
        "cut-vertices, 3308735300",
        "components, 1269495878",
        "thinned, 88218992"
    })
    void theFilesAreThoseOfEarlierReleases(String family, long sum) {
        CRC32 crc = new CRC32();
        crc.update(Run.twobend("generate", family, "--vertices=50", "--count=20")
                .out()
                .getBytes(UTF_8));
        assertEquals(sum, crc.getValue());
    }

    @Test
    void theDegreeCanBeBounded() {
        assertEquals(
                4,
                InputGraph.parse(Run.twobend("generate", "grid", "--max-degree=4")
                                .out())
                        .maxDegree());
    }

    @Test
    void aSizeThatTheFamilyLacksIsRoundedUpWithANotice() {
        Run run = Run.twobend("generate", "cubic", "--vertices=7");
        assertEquals(8, InputGraph.parse(run.out()).vertices().size());
        assertTrue(run.err().contains("the size is 8"), run.err());
    }

    @Test
    void theHelpAndTheManualNameEveryFamily() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("twobend.root"), "docs", "fuzzing.md"));
        String list = Run.twobend("generate", "--list").out();
        for (Family family : Family.values()) {
            assertTrue(manual.contains("`" + family + "`"), family.toString());
            assertTrue(list.contains(family.description()));
        }
        assertTrue(Run.twobend("generate", "--help").out().contains("kites, optimal"));
    }

    @ParameterizedTest
    @CsvSource({
        "tree, --seed=1, out.gml, there is no family 'tree'",
        "grid, --vertices=-1, out.gml, --vertices must be at least 1",
        "grid, --vertices=2000000000, out.gml, --vertices must be at most",
        "grid, --crossings=1, out.gml, only with the family kites",
        "kites, --crossings=19, out.gml, --crossings must be at most 18",
        "optimal, --max-degree=6, out.gml, found no graph of the family optimal with 20 vertices and degree at most 6",
        "grid, --max-degree=1, out.gml, --max-degree must be at least 2",
        "grid, --seed=1, out.svg, name a .gml file"
    })
    void badUsageIsRefusedAndWritesNothing(String family, String option, String name, String cause) {
        Run run = Run.twobend(
                "generate", family, option, "-o", folder.resolve(name).toString());
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains(cause), run.err());
        assertFalse(Files.exists(folder.resolve(name)));
    }
}
