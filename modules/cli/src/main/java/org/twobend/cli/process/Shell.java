package org.twobend.cli.process;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;
import org.twobend.cli.Terminal;
import org.twobend.graph.Refusal;

/** The quoting of a POSIX shell, both ways. Nothing here runs one. */
public final class Shell {
    /** Within double quotes, a backslash escapes only these. */
    private static final String ESCAPED_IN_QUOTES = "\"\\$`\n";

    private Shell() {}

    /** Splits at white space, and heeds quotes and backslashes. Nothing is expanded. */
    static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        for (PrimitiveIterator.OfInt rest = text.concat(" ").chars().iterator(); rest.hasNext(); ) {
            char c = (char) rest.nextInt();
            if (!Character.isWhitespace(c)) {
                begun |= readPart(c, rest, word);
            } else if (begun) {
                words.add(word.toString());
                word.setLength(0);
                begun = false;
            }
        }
        if (begun) {
            throw new Refusal("--command ends with a backslash");
        }
        return words;
    }

    /** Reads a character, an escape or a quotation. Returns false if that only joins two lines. */
    private static boolean readPart(char first, PrimitiveIterator.OfInt rest, StringBuilder word) {
        if (first == '\'' || first == '"') {
            readQuotation(first, rest, word);
            return true;
        }
        char meant = first == '\\' ? (char) rest.nextInt() : first;
        if (meant != '\n') {
            word.append(meant);
        }
        return meant != '\n';
    }

    private static void readQuotation(char quote, PrimitiveIterator.OfInt rest, StringBuilder word) {
        for (char c = next(rest, quote); c != quote; c = next(rest, quote)) {
            if (c == '\\' && quote == '"') {
                char escaped = next(rest, quote);
                word.append(ESCAPED_IN_QUOTES.indexOf(escaped) < 0 ? "\\" : "").append(escaped == '\n' ? "" : escaped);
            } else {
                word.append(c);
            }
        }
    }

    private static char next(PrimitiveIterator.OfInt rest, char quote) {
        if (!rest.hasNext()) {
            throw new Refusal("--command has a " + quote + " that is not closed");
        }
        return (char) rest.nextInt();
    }

    /** One line that a shell reads as these words, and that the terminal prints as it is. */
    public static String join(List<String> words) {
        return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        if (word.matches("[\\w./-][\\w./,:=+-]*")) {
            return word;
        }
        if (Terminal.printsAsItIs(word)) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
        StringBuilder quoted = new StringBuilder("$'");
        for (byte b : word.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = b >= ' ' && b <= '~' && b != '\'' && b != '\\';
            quoted.append(plain ? Character.toString(b) : String.format(Locale.ROOT, "\\%03o", Byte.toUnsignedInt(b)));
        }
        return quoted.append('\'').toString();
    }

    /** The words that start this twobend again. */
    public static List<String> twobend() {
        String launcher = System.getProperty("twobend.command");
        if (launcher != null) {
            return List.of(launcher);
        }
        String classPath = System.getProperty("java.class.path", "");
        boolean fromJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        return fromJar ? List.of("java", "-jar", classPath) : List.of("twobend");
    }
}
