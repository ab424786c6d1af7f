package org.twobend.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.function.ToIntFunction;
import org.twobend.cli.Main;
import org.twobend.cli.Terminal;
import picocli.CommandLine;

/** How a command ended. */
record Run(int exitCode, String out, String err) {
    static Run twobend(String... arguments) {
        return of(terminal -> Main.run(terminal, arguments));
    }

    static Run fuzz(Layout layout, String... arguments) {
        return of(terminal -> new CommandLine(new FuzzCommand(terminal, layout))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    Run exits(int expected) {
        assertEquals(expected, exitCode, this::toString);
        return this;
    }

    /** Expects a text on standard output. */
    Run prints(String text) {
        assertTrue(out.contains(text), () -> text + " is not in " + this);
        return this;
    }

    /** The rest of the first line with that start. */
    String after(String start) {
        return out.lines()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow()
                .substring(start.length());
    }

    static Run of(ToIntFunction<Terminal> command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = command.applyAsInt(new Terminal(InputStream.nullInputStream(), out, err, false));
        return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }
}
