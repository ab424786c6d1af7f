package org.twobend.cli.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.twobend.InputGraph;
import org.twobend.TwobendException;
import org.twobend.cli.Terminal;
import org.twobend.cli.Words;
import org.twobend.cli.process.Shell;
import org.twobend.embedding.Planarization;
import org.twobend.generate.Joints;
import org.twobend.graph.Graph;
import org.twobend.graph.Refusal;

/** Where failures are saved, and how they are printed. */
record FailureFiles(Terminal terminal, Path folder, long seed) {
    /** Makes the folder, and names a file of a run in it. */
    Path path(String target, long run, String extension) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw TwobendException.cannot("create " + folder, e);
        }
        return folder.resolve(target + "-seed" + seed + "-run" + run + "." + extension);
    }

    /** Keeps the lines of one failure together. */
    void print(List<String> lines) {
        synchronized (terminal) {
            lines.forEach(terminal::print);
        }
    }

    static String size(Planarization embedding) {
        Graph graph = embedding.graph();
        return Words.count(graph.vertexCount(), "vertex", "vertices") + ", "
                + Words.count(graph.edgeCount(), "edge", "edges") + " and "
                + Words.count(embedding.crossingCount(), "crossing", "crossings");
    }

    /** The command that replays a file, for a shell. */
    static String replay(Path file, List<String> options) {
        List<String> words = new ArrayList<>(Shell.twobend());
        String name = file.toString();
        words.addAll(List.of("fuzz", "--replay", name.startsWith("-") ? "./" + name : name));
        words.addAll(options);
        return Shell.join(words);
    }

    static Planarization read(Path file, int joints) {
        Planarization embedding =
                InputGraph.read(file).planarization().orElseThrow(() -> new Refusal(file + " gives no embedding"));
        return joints == 0 ? embedding : Joints.remove(embedding, joints);
    }
}
