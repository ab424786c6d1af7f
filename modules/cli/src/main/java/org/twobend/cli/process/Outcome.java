package org.twobend.cli.process;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalInt;

/**
 * How a call of a program ended.
 *
 * @param exitCode absent if the time ran out
 * @param output the last lines of its standard output and standard error
 */
public record Outcome(OptionalInt exitCode, List<String> output, Written written) {
    public static final String FILE_NAME = "drawing.json";

    /** What was found in the drawing's place. */
    public sealed interface Written {}

    public record Nothing() implements Written {}

    public record Unreadable(String cause) implements Written {}

    public static final class Content implements Written {
        private final byte[] bytes;

        Content(byte[] bytes) {
            this.bytes = bytes;
        }

        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }
    }
}
