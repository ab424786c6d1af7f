package org.twobend.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes the figures of docs/performance.md. */
public final class Benchmarks {
    private static final List<String> PARTS = List.of("startup", "batch", "million", "scaling", "phases", "paper");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Optional<String> peer = Optional.empty();
        Optional<String> before = Optional.empty();
        List<String> parts = new ArrayList<>();
        for (Deque<String> rest = new ArrayDeque<>(List.of(arguments)); !rest.isEmpty(); ) {
            String argument = rest.remove();
            if (argument.equals("--peer") && !rest.isEmpty()) {
                peer = Optional.of(rest.remove());
            } else if (argument.equals("--before") && !rest.isEmpty()) {
                before = Optional.of(rest.remove());
            } else if (PARTS.contains(argument)) {
                parts.add(argument);
            } else {
                System.err.println(
                        "Usage: run [--peer COMMAND] [--before LAUNCHER] [" + String.join("] [", PARTS) + "]");
                System.exit(2);
            }
        }
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, JDK " + Runtime.version());
        Path scratch = Files.createTempDirectory("twobend-bench");
        try {
            Processes processes = new Processes(Path.of(System.getProperty("twobend.root", ".")), scratch);
            for (String part : parts.isEmpty() ? PARTS : parts) {
                switch (part) {
                    case "startup" -> processes.startup();
                    case "batch" -> processes.batch();
                    case "million" -> processes.million(peer);
                    case "scaling" -> processes.scaling();
                    case "paper" -> processes.paper(before);
                    default -> Phases.run();
                }
            }
        } finally {
            try (Stream<Path> files = Files.list(scratch)) {
                files.map(Path::toFile).forEach(File::delete);
            }
            Files.delete(scratch);
        }
    }
}
