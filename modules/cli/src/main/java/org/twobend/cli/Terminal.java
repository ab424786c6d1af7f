package org.twobend.cli;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** The standard streams, in UTF-8 and safe across threads. Control characters in users' text never reach them. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\033[K";
    private static final int PROGRESS_WIDTH = 79;

    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;
    private final boolean showsProgress;
    private boolean progressShown;

    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
        this.in = in;
        this.out = new PrintStream(new BufferedOutputStream(out, 1 << 16), false, StandardCharsets.UTF_8);
        this.err = new PrintStream(new BufferedOutputStream(err), false, StandardCharsets.UTF_8);
        this.showsProgress = showsProgress;
    }

    static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                errorIsTerminal());
    }

    /** Java cannot ask this about standard error, so the launcher does. */
    private static boolean errorIsTerminal() {
        String told = System.getProperty("twobend.progress");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        return Optional.ofNullable(System.console())
                .filter(Terminal::isTerminal)
                .isPresent();
    }

    /** From JDK 22 on there may be a console without a terminal. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJdk) {
            return true;
        }
    }

    InputStream in() {
        return in;
    }

    /** Standard output, for data that is to arrive unchanged. */
    public PrintStream out() {
        return out;
    }

    /** Whether standard output has failed, as when the next command of a pipe has ended. */
    public boolean isBroken() {
        return out.checkError();
    }

    /** Writes one line to standard output. */
    public void print(String line) {
        line(out, line);
    }

    /** Writes one line to standard error. */
    public void notice(String line) {
        line(err, line);
    }

    private synchronized void line(PrintStream stream, String line) {
        clearProgress();
        stream.append(escape(line)).append('\n').flush();
    }

    /** Shows a line that the next output replaces, if standard error is a terminal. */
    public synchronized void progress(String line) {
        if (showsProgress) {
            StringBuilder shown = new StringBuilder(ERASE_LINE);
            escape(line).codePoints().limit(PROGRESS_WIDTH).forEach(shown::appendCodePoint);
            err.append(shown).flush();
            progressShown = true;
        }
    }

    public synchronized void clearProgress() {
        if (progressShown) {
            err.append(ERASE_LINE).flush();
            progressShown = false;
        }
    }

    public static boolean printsAsItIs(String text) {
        return escape(text).equals(text);
    }

    /** Spells out what could move the cursor or reorder the line, in a way that is also right inside a JSON string. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)) {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
