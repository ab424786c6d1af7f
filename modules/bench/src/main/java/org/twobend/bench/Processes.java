package org.twobend.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.twobend.generate.Family;
import org.twobend.io.EmbeddedGml;

/** Benchmarks of whole runs through the launcher. A run counts only if it ends with a certified drawing. */
record Processes(Path root, Path scratch) {
    private static final String SMALL_HEAP = "-Xmx4g";
    private static final String LARGE_HEAP = "-Xmx7g";

    /** A process whose cost is taken anew on each call. */
    private interface Run {
        Cost take() throws IOException, InterruptedException;
    }

    private Cost twobend(String options, Object... arguments) throws IOException, InterruptedException {
        return launch(root.resolve("twobend").toString(), options, arguments);
    }

    private static Cost launch(String program, String options, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(program));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        return Cost.of(options, command);
    }

    /** By name, the median of each run. They take turns, so that a slow spell of the machine hits all. */
    private static Map<String, Cost> inTurns(int turns, Map<String, Run> runs)
            throws IOException, InterruptedException {
        Map<String, List<Cost>> costs = new LinkedHashMap<>();
        for (int turn = 0; turn < turns; turn++) {
            for (Map.Entry<String, Run> run : runs.entrySet()) {
                costs.computeIfAbsent(run.getKey(), name -> new ArrayList<>())
                        .add(run.getValue().take());
            }
        }
        Map<String, Cost> medians = new LinkedHashMap<>();
        costs.forEach((name, all) -> medians.put(name, Cost.median(all)));
        return medians;
    }

    /** Prints a row for each run, with its wall time over the first one's. */
    private static void compare(int vertices, int turns, Map<String, Run> runs)
            throws IOException, InterruptedException {
        Map<String, Cost> costs = inTurns(turns, runs);
        double first = costs.values().iterator().next().seconds();
        costs.forEach((name, cost) ->
                Table.row(vertices, name, cost.seconds(), cost.cpuSeconds(), cost.megabytes(), cost.seconds() / first));
    }

    private static void startComparison(String part) {
        Table.start(part, "Vertices", "Program", "Wall (s)", "CPU (s)", "Peak memory (MB)", "Ratio");
    }

    private Path generate(Family family, int vertices) throws IOException, InterruptedException {
        Path file = scratch.resolve("generated.gml");
        twobend("", "generate", family, "--vertices", vertices, "--seed", 1, "-o", file);
        return file;
    }

    void startup() throws IOException, InterruptedException {
        // In a jar of its own, so that the bare start opens no large one.
        Path idle = scratch.resolve("idle.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(idle));
                var code = Idle.class.getResourceAsStream("Idle.class")) {
            jar.putNextEntry(new JarEntry("org/twobend/bench/Idle.class"));
            if (code != null) {
                code.transferTo(jar);
            }
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path k6 = root.resolve("testdata/k6.gml");
        Path svg = scratch.resolve("k6.svg");
        Path json = scratch.resolve("k6.json");
        Map<String, Run> runs = new LinkedHashMap<>();
        runs.put("bare JVM", () -> launch(java, "", "-cp", idle, Idle.class.getName()));
        runs.put("K6", () -> twobend("", "draw", k6, "--slopes", "0,1,-1,1/2,inf", "-o", svg, "-o", json));
        List<Cost> costs = List.copyOf(inTurns(21, runs).values());
        double start = costs.get(0).seconds();
        double draw = costs.get(1).seconds();
        Table.start("startup", "Bare JVM (s)", "K6 (s)", "Ratio");
        Table.row(start, draw, draw / start);
    }

    void batch() throws IOException, InterruptedException {
        Path file = scratch.resolve("batch.gml");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int seed = 0; seed < 100; seed++) {
                EmbeddedGml.write(Family.SPARSE.generate(20, seed), out);
            }
        }
        double one = twobend("-XX:ActiveProcessorCount=1", "draw", file, "--method", "compact")
                .seconds();
        double all = twobend("", "draw", file, "--method", "compact").seconds();
        Table.start("batch", "One worker (s)", "All cores (s)", "Speed-up");
        Table.row(one, all, one / all);
    }

    /** The peer is a command that reads the GML file named by its argument and lays it out. */
    void million(Optional<String> peer) throws IOException, InterruptedException {
        startComparison("million");
        Path json = scratch.resolve("grid.json");
        for (int side : List.of(100, 316, 1000)) {
            Path file = triangulatedGrid(side);
            Map<String, Run> runs = new LinkedHashMap<>();
            peer.ifPresent(program -> runs.put("peer", () -> launch(program, "", file)));
            runs.put("draw", () -> compact(file));
            runs.put("draw -o grid.json", () -> compact(file, "-o", json.toString()));
            compare(side * side, side < 1000 ? 7 : 3, runs);
        }
    }

    /** Plain GML in OGDF's own style, with no embedding. */
    private Path triangulatedGrid(int side) throws IOException {
        Path file = scratch.resolve("grid.gml");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("graph [\n  directed 0\n");
            for (int vertex = 0; vertex < side * side; vertex++) {
                out.write("  node [\n    id " + vertex + "\n  ]\n");
            }
            for (int vertex = 0; vertex < side * side; vertex++) {
                for (int step : List.of(1, side, side + 1)) {
                    if (vertex + step < side * side && (step == side || vertex % side < side - 1)) {
                        out.write("  edge [\n    source " + vertex + "\n    target " + (vertex + step) + "\n  ]\n");
                    }
                }
            }
            out.write("]\n");
        }
        return file;
    }

    void scaling() throws IOException, InterruptedException {
        Table.start("scaling", "Family", "Vertices", "A tenth (s)", "All (s)", "Ratio");
        for (Family family :
                List.of(Family.GRID, Family.PATH, Family.CYCLE, Family.DEEP, Family.NEEDLESS, Family.HUB)) {
            int vertices = family == Family.HUB ? 10_001 : 1_000_000;
            double tenth = compact(generate(family, vertices / 10)).seconds();
            double all = compact(generate(family, vertices)).seconds();
            Table.row(family, vertices, tenth, all, all / tenth);
        }
    }

    /** Without tidying, which only small graphs would get. */
    private Cost compact(Path file, String... further) throws IOException, InterruptedException {
        List<Object> arguments = new ArrayList<>(List.of("draw", file, "--method", "compact", "--no-tidy"));
        arguments.addAll(List.of(further));
        return twobend(SMALL_HEAP, arguments.toArray());
    }

    /** The other launcher is that of another checkout. */
    void paper(Optional<String> other) throws IOException, InterruptedException {
        startComparison("paper");
        for (int vertices : List.of(1000, 10_000)) {
            Object[] arguments = {"draw", generate(Family.QUADRANGLES, vertices), "--method", "paper"};
            Map<String, Run> runs = new LinkedHashMap<>();
            other.ifPresent(launcher -> runs.put("before", () -> launch(launcher, LARGE_HEAP, arguments)));
            runs.put("draw", () -> twobend(LARGE_HEAP, arguments));
            compare(vertices, 3, runs);
        }
    }
}
