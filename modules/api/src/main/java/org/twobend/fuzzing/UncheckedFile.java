package org.twobend.fuzzing;

import java.io.InputStream;
import java.nio.file.Path;
import org.twobend.pipeline.AtomicFile;

/** Keeps what an outside program wrote, whatever it is. */
public final class UncheckedFile {
    private UncheckedFile() {}

    /** The file is replaced whole or not at all. */
    public static void copy(InputStream content, Path file) {
        AtomicFile.write(file, content::transferTo);
    }
}
