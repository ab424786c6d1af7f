package org.twobend.cli.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The end of a program's output. A thread reads all of it, so that the program never waits for a reader. */
final class Tail {
    private static final int KEPT_CHARACTERS = 2000;
    private static final int KEPT_LINES = 12;

    /** The stream ends with the program, unless a process that has escaped holds it open. */
    private static final long PATIENCE_MILLIS = 1000;

    private final StringBuilder text = new StringBuilder();
    private final Thread reader;

    Tail(InputStream output) {
        StringBuilder kept = text;
        reader = new Thread(() -> read(output, kept), "twobend-output");
        reader.setDaemon(true);
        reader.start();
    }

    private static void read(InputStream output, StringBuilder kept) {
        try (Reader in = new InputStreamReader(output, StandardCharsets.UTF_8)) {
            for (CharBuffer block = CharBuffer.allocate(1 << 13); in.read(block) >= 0; block.clear()) {
                synchronized (kept) {
                    kept.append(block.flip());
                    kept.delete(0, Math.max(0, kept.length() - KEPT_CHARACTERS));
                }
            }
        } catch (IOException closed) {
            // What came before is still the tail.
        }
    }

    /** The last lines that are not blank. */
    List<String> lines() throws InterruptedException {
        reader.join(PATIENCE_MILLIS);
        synchronized (text) {
            List<String> lines =
                    text.toString().lines().filter(line -> !line.isBlank()).toList();
            return lines.stream().skip(Math.max(0, lines.size() - KEPT_LINES)).toList();
        }
    }
}
