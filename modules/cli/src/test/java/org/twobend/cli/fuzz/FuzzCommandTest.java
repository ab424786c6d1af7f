package org.twobend.cli.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.twobend.Method;
import org.twobend.compact.CompactCase;
import org.twobend.embedding.Planarization;
import org.twobend.fuzzing.UncheckedDrawing;
import org.twobend.generate.Bounds;
import org.twobend.graph.Drawing;
import org.twobend.graph.Graph;
import org.twobend.graph.Point;
import org.twobend.graph.Refusal;
import org.twobend.layout.Case;

class FuzzCommandTest {
    private static final Scope ANY = new Scope(List.of(), Bounds.ANY);

    @TempDir
    Path folder;

    /** Slips by one unit at a bend of each edge that is crossed and has an end of degree 5 or more. */
    private static UncheckedDrawing withPlantedFault(Trial trial) {
        UncheckedDrawing sound = Layout.real(trial);
        Drawing drawing = sound.drawing();
        Graph graph = drawing.graph();
        Planarization embedding = sound.embedding();
        Drawing.Builder faulty = new Drawing.Builder(graph);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            faulty.add(drawing.point(vertex));
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            boolean slips = embedding.isDummy(embedding.head(embedding.firstPiece(graph.forward(edge))))
                    && Math.max(graph.degree(graph.source(edge)), graph.degree(graph.target(edge))) >= 5;
            faulty.startEdge();
            for (int step = 1; step <= drawing.bendCount(edge); step++) {
                Point bend = drawing.point(drawing.pointAlong(edge, step));
                faulty.add(slips && step == 1 ? bend.plus(Point.of(1, 0)) : bend);
            }
        }
        return sound.with(faulty.build());
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aPlantedFaultIsFoundShrunkAndReplayed(Method method) {
        Layout faulty = FuzzCommandTest::withPlantedFault;
        Run campaign = Run.fuzz(faulty, "--method=" + method, "--threads=1", "--max-failures=3", "--out-dir=" + folder);
        assertEquals(4, campaign.exitCode(), campaign.out());
        List<String[]> replays = replays(campaign);
        assertEquals(3, replays.size());
        for (String[] replay : replays) {
            assertTrue(FailureFiles.read(Path.of(replay[1]), 0).graph().vertexCount() <= 12, campaign.out());
            Run again = Run.fuzz(faulty, replay);
            assertEquals(4, again.exitCode());
            assertTrue(campaign.out().contains(again.out().replaceFirst("FAULT in .*?gml: ", "")), again.out());
            assertEquals(0, Run.fuzz(Layout::real, replay).exitCode());
        }
    }

    @Test
    void aFaultOnlyOfKPlaneGraphsIsReplayedThroughJoints() {
        Layout faulty = trial -> {
            if (!trial.sample().embedding().isOnePlane()) {
                throw new IllegalStateException("planted");
            }
            return Layout.real(trial);
        };
        Run campaign = Run.fuzz(faulty, "--method=compact", "--threads=1", "--max-failures=1", "--out-dir=" + folder);
        assertTrue(campaign.out().contains("IllegalStateException: planted at org.twobend.cli.fuzz."), campaign.out());
        assertTrue(campaign.out().contains("--joints 1"), campaign.out());
        assertEquals(4, Run.fuzz(faulty, replays(campaign).get(0)).exitCode());
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void anyFailureOfTidyingIsAFault(Method method) {
        List<UnaryOperator<UncheckedDrawing>> failures = List.of(
                drawing -> {
                    throw new IndexOutOfBoundsException("planted");
                },
                drawing -> {
                    throw new ArithmeticException("planted");
                },
                drawing -> {
                    throw new Refusal("planted");
                },
                FuzzCommandTest::collapsed);
        for (UnaryOperator<UncheckedDrawing> tidying : failures) {
            Layout faulty = Layout.tidyingBy(tidying);
            Run campaign =
                    Run.fuzz(faulty, "--method=" + method, "--threads=1", "--max-failures=1", "--out-dir=" + folder);
            assertEquals(4, campaign.exitCode(), campaign.out());
            String[] replay = replays(campaign).get(0);
            assertTrue(List.of(replay).contains("--tidy"), campaign.out());
            assertEquals(4, Run.fuzz(faulty, replay).exitCode());
            assertEquals(0, Run.fuzz(Layout::real, replay).exitCode());
        }
    }

    private static UncheckedDrawing collapsed(UncheckedDrawing sound) {
        Graph graph = sound.drawing().graph();
        Drawing.Builder onePoint = new Drawing.Builder(graph);
        IntStream.range(0, graph.vertexCount()).forEach(vertex -> onePoint.add(0, 0));
        IntStream.range(0, graph.edgeCount()).forEach(edge -> onePoint.startEdge());
        return sound.with(onePoint.build());
    }

    private static List<String[]> replays(Run campaign) {
        return campaign.out()
                .lines()
                .filter(line -> line.startsWith("  twobend fuzz "))
                .map(line -> line.substring("  twobend fuzz ".length()).split(" ", -1))
                .toList();
    }

    @Test
    void thePapersSmallRunsAndSomeLargerOnesAreTraced() {
        List<Trial> traced = LongStream.range(0, 600)
                .mapToObj(run -> new Trials(1, List.of(Method.values()), ANY).ofOwnMethods(run))
                .filter(Trial::traced)
                .toList();

        assertTrue(traced.size() > 50 && traced.stream().allMatch(trial -> trial.method() == Method.PAPER));
        assertTrue(traced.stream().anyMatch(trial -> trial.sample().embedding().edgeCount() > 30));
    }

    @Test
    void aHangIsAFailure() {
        Semaphore end = new Semaphore(0);
        Layout hanging = trial -> {
            end.acquireUninterruptibly();
            return Layout.real(trial);
        };
        List<Method> methods = List.of(Method.COMPACT);
        Run campaign = Run.of(terminal -> {
            FailureFiles files = new FailureFiles(terminal, folder, 0);
            Target target = new OwnMethods(new Trials(0, methods, ANY), hanging, Duration.ZERO, files);
            Campaign hung = new Campaign(new Campaign.Plan(1, Duration.ofDays(1), Shard.parse("1/1"), 1, 1), target);
            assertDoesNotThrow(() -> hung.run(() -> {}));
            return hung.failed();
        });
        end.release();
        assertEquals(1, campaign.exitCode());
        assertTrue(campaign.out().contains("no verdict after 0 s"), campaign.out());
    }

    @Test
    void theOptionsNarrowOurOwnGraphsAlsoWhileTheyShrink() {
        List<Planarization> seen = new ArrayList<>();
        Layout faulty = trial -> {
            seen.add(trial.sample().embedding());
            if (seen.size() > 30 && trial.sample().embedding().crossingCount() > 0) {
                throw new IllegalStateException("planted");
            }
            return Layout.real(trial);
        };
        String narrowing = "--family=cubic --max-vertices=12 --threads=1 --max-failures=1 --out-dir=";
        Run campaign = Run.fuzz(faulty, (narrowing + folder).split(" ", -1));
        assertTrue(campaign.out().contains("saved with 4 vertices, 6 edges and 1 crossing;"), campaign.out());
        for (Graph graph : seen.stream().map(Planarization::graph).toList()) {
            assertTrue(graph.vertexCount() <= 12 && graph.maxDegree() == 3);
            assertEquals(3 * graph.vertexCount(), 2 * graph.edgeCount());
        }
    }

    @Test
    void aFamilyThatThePaperDoesNotTakeGoesToTheCompactMethod() {
        Run campaign = Run.twobend("fuzz", "--family=path,components", "--max-degree=3", "--runs=20");
        assertEquals(0, campaign.exitCode(), campaign.toString());
        assertFalse(campaign.out().contains("paper"), campaign.out());
    }

    @Test
    void theRealMethodsPassAndTheTableNamesEveryCase() {
        Path failures = folder.resolve("failures");
        Run campaign = Run.twobend("fuzz", "--runs=200", "--threads=2", "--out-dir=" + failures);
        assertEquals(0, campaign.exitCode(), campaign.out());
        assertTrue(campaign.out().contains("200 certified, 0 failed"), campaign.out());
        assertTrue(Arrays.stream(Case.values()).allMatch(row -> campaign.out().contains("  " + row + " ")));
        assertTrue(Arrays.stream(CompactCase.values())
                .allMatch(row -> campaign.out()
                        .contains("  " + row.name().toLowerCase(Locale.ROOT).replace('_', '-') + " ")));
        assertTrue(campaign.out().matches("(?s).*on fewest slopes +[1-9].*on exact angles +[1-9].*"), campaign.out());
        assertFalse(Files.exists(failures));
    }

    @Test
    void theTableDoesNotDependOnTheThreads() {
        assertEquals(table("--threads=1"), table("--threads=3"));
    }

    private List<String> table(String threads) {
        return Run.twobend("fuzz", "--runs=100", "--shard=2/3", "--seed=5", threads, "--out-dir=" + folder)
                .out()
                .lines()
                .map(line -> line.replaceFirst(", \\d+ s$", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 2", "1, 2, 3"})
    void shardsSplitACampaignExactly(int first, int second, int third) {
        List<Long> runs = List.of(first, second, third).stream()
                .map(index -> Shard.parse(index + "/3"))
                .flatMap(shard -> LongStream.range(0, shard.share(11)).mapToObj(shard::run))
                .sorted()
                .toList();
        assertEquals(LongStream.range(0, 11).boxed().toList(), runs);
    }

    @Test
    void minutesEndACampaignThatHasNoOtherLimit() {
        assertEquals(
                0, Run.twobend("fuzz", "--minutes=0.001", "--out-dir=" + folder).exitCode());
    }

    @ParameterizedTest
    @CsvSource({
        "--shard=4/3, --shard takes I/N",
        "--shard=1/0, --shard takes I/N",
        "--shard=half, --shard takes I/N",
        "--runs=0, --runs must be at least 1",
        "--minutes=NaN, --minutes must be more than 0",
        "--threads=0, --threads must be at least 1",
        "--family=tree, there is no family 'tree'",
        "--family=path --method=paper, say --method compact",
        "--family=optimal --max-vertices=7, found no graph that is 1-plane",
        "--family=optimal --class=ic --max-vertices=8, found no graph that is IC-plane",
        "--max-vertices=301, --max-vertices must be at most 300",
        "--max-vertices=2 --method=paper, found no graph that is biconnected",
        "--max-degree=1, --max-degree must be at least 2",
        "--max-bends=1, only with --command",
        "--time-limit=1, only with --command",
        "--slopes=0, only with --replay or --command",
        "--tidy, only with --replay",
        "--replay=missing.gml, --replay needs --method"
    })
    void badUsageIsRefused(String option, String cause) {
        Run run = Run.twobend(("fuzz " + option).split(" ", -1));
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains(cause), run.err());
    }
}
