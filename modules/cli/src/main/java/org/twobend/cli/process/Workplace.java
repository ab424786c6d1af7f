package org.twobend.cli.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.twobend.TwobendException;

/** A temporary folder for one call of a program, so that it never meets what another call left. */
final class Workplace {
    static final int MOST_MEGABYTES = 64;
    private static final int MOST_BYTES = MOST_MEGABYTES << 20;

    private final Path folder;

    Workplace() throws IOException {
        folder = Files.createTempDirectory("twobend-fuzz-").toAbsolutePath();
    }

    Path graph() {
        return folder.resolve("graph.gml");
    }

    Path drawing() {
        return folder.resolve(Outcome.FILE_NAME);
    }

    /** What the program wrote. A pipe or a device is not opened, since it may never end. */
    Outcome.Written written() {
        Path file = drawing();
        if (!Files.exists(file)) {
            return new Outcome.Nothing();
        }
        if (!Files.isRegularFile(file)) {
            return new Outcome.Unreadable("it is not a plain file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES);
            return in.read() < 0
                    ? new Outcome.Content(bytes)
                    : new Outcome.Unreadable("it has more than " + MOST_MEGABYTES + " MB");
        } catch (IOException e) {
            return new Outcome.Unreadable(
                    String.valueOf(TwobendException.cannot("open it", e).getMessage()));
        }
    }

    /** Follows no link. */
    void remove() {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException beyondReach) {
            // The program has removed its folder, or locked a part of it.
        }
    }
}
