package org.twobend.bench;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.twobend.embedding.Planarization;
import org.twobend.embedding.PlaneGraph;
import org.twobend.embedding.Reembedding;
import org.twobend.generate.Family;
import org.twobend.graph.collect.Doubles;
import org.twobend.layout.triconnected.CanonicalOrder;
import org.twobend.planarity.Planarity;
import org.twobend.spqr.SpqrTree;

/** The linear-time phases, each in a JVM of its own with the default thread stack. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class Phases {
    /** A phase and a family. */
    @Param("planarity deep")
    public String task = "";

    @Param("100000")
    public int vertices;

    private Supplier<Object> work = Object::new;

    @Setup
    public void generate() {
        Planarization given = Family.named(task.replaceFirst(".* ", "")).generate(vertices, 1);
        String phase = task.replaceFirst(" .*", "");
        // The later phases take what the lemma gives.
        PlaneGraph plane = (phase.equals("spqr") || phase.equals("order") ? Reembedding.apply(given) : given);
        work = switch (phase) {
            case "planarity" -> () -> Planarity.embed(plane).orElseThrow();
            case "spqr" -> () -> SpqrTree.of(plane);
            case "order" -> {
                // The layout orders skeletons, which the tree numbers along the graph. These graphs have one.
                SpqrTree tree = SpqrTree.of(plane);
                PlaneGraph skeleton = tree.rootedAt(tree.graph().darts.check(0));
                yield () -> new CanonicalOrder(skeleton, skeleton.darts.check(0));
            }
            default -> () -> Reembedding.apply(given);
        };
    }

    @Benchmark
    public Object phase() {
        return work.get();
    }

    static void run() throws RunnerException {
        Table.start("phases", "Phase and family", "100,000 vertices (s)", "1,000,000 (s)", "Ratio");
        Runner runner = new Runner(new OptionsBuilder()
                .include(Phases.class.getName())
                // The canonical order needs a triconnected graph.
                .param(
                        "task",
                        "planarity grid",
                        "planarity cycle",
                        "planarity deep",
                        "planarity hub",
                        "spqr grid",
                        "spqr cycle",
                        "spqr deep",
                        "spqr hub",
                        "order quadrangles",
                        "order hub",
                        "reembedding grid",
                        "reembedding deep",
                        "reembedding hub",
                        "reembedding needless")
                .param("vertices", "100000", "1000000")
                .jvmArgs(
                        "-Xms4g", "-Xmx4g", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch", "-XX:+UseTransparentHugePages")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        Map<String, Doubles> seconds = new TreeMap<>();
        for (RunResult result : runner.run()) {
            seconds.computeIfAbsent(result.getParams().getParam("task"), task -> new Doubles(2))
                    .set(
                            result.getParams().getParam("vertices").equals("100000") ? 0 : 1,
                            result.getPrimaryResult().getScore());
        }
        seconds.forEach((task, times) -> Table.row(task, times.get(0), times.get(1), times.get(1) / times.get(0)));
    }
}
