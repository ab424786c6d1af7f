package org.twobend.cli;

import java.util.Optional;
import org.twobend.InputGraph;
import org.twobend.embedding.Planarization;
import org.twobend.graph.Graph;
import picocli.CommandLine.Command;

@Command(
        description = "Size, maximum degree, connectivity, and whether the file gives an embedding.",
        footer = "%nExample:" + "%n  twobend info graphs/ --json")
final class InfoCommand extends GraphCommand {
    InfoCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Destination destination() {
        return Destination.NOWHERE;
    }

    @Override
    Work work() {
        return (input, paths, report) -> {
            Graph graph = input.toGraph();
            String format = input.format().orElseThrow();
            report.put("format", format);
            report.put("max_degree", graph.maxDegree());
            String connectivity = connectivity(input, report);
            report.succeed(
                    Status.READ,
                    format + ", " + Words.count(graph.vertexCount(), "vertex", "vertices") + ", "
                            + Words.count(graph.edgeCount(), "edge", "edges") + ", maximum degree " + graph.maxDegree()
                            + ", "
                            + connectivity + ", " + embedding(input, report));
        };
    }

    private static String connectivity(InputGraph graph, Report report) {
        int components = graph.componentCount();
        boolean biconnected = graph.isBiconnected();
        report.put("components", components);
        report.put("biconnected", biconnected);
        return biconnected ? "biconnected" : components == 1 ? "connected" : components + " components";
    }

    private static String embedding(InputGraph input, Report report) {
        input.embeddingProblem().ifPresent(report::notice);
        Optional<Planarization> given = input.planarization();
        report.put("embedding", given.isEmpty() ? "none" : input.isDrawn() ? "drawn" : "listed");
        if (given.isEmpty()) {
            return "no embedding";
        }
        int crossings = given.get().crossingCount();
        int k = given.get().maxCrossingsPerEdge();
        report.put("crossings", crossings);
        report.put("k", k);
        return (input.isDrawn() ? "drawn " : "embedded ")
                + (k == 0 ? "without crossings" : k + "-plane with " + Words.count(crossings, "crossing", "crossings"));
    }
}
