package org.twobend.cli.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twobend.cli.Terminal;
import org.twobend.graph.Refusal;

class TemplateTest {
    private static List<String> words(String text) {
        return new Template(text).fill(Path.of("/a b/it's {slopes}.gml"), "-1,0", Path.of("/\"$1\"\\.json"));
    }

    @Test
    void valuesArriveIntact() {
        assertEquals(
                List.of("./mine", "/a b/it's {slopes}.gml", "--slopes=-1,0", "/\"$1\"\\.json"),
                words(" ./mine  {graph}\t--slopes={slopes} '{drawing}' "));
    }

    @Test
    void quotesWorkAsInAShellAndNothingIsExpanded() {
        assertEquals(
                List.of("a b", "", "c\"d\\e\\n", "f g'", "$HOME", "*", ";", "{other}", "hi"),
                words("'a b' \"\" \"c\\\"d\\\\e\\n\" f\\ g\\' \\\n $HOME * ; {other} h\\\ni {graph} {drawing}")
                        .subList(0, 9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "mine '{graph} {drawing}|is not closed",
                "mine {graph} {drawing} \"\\|is not closed",
                "mine {graph} {drawing} \\|ends with a backslash",
                "mine {graph}|lacks {drawing}",
                "``|lacks {graph}"
            })
    void aBadCommandIsRefused(String text, String cause) {
        assertTrue(assertThrows(Refusal.class, () -> new Template(text))
                .getMessage()
                .contains(cause));
    }

    @Test
    void aShellReadsJoinedWordsAsTheyWere() throws Exception {
        List<String> words = List.of("", "-1,1/2", "a b", "it's \"so\"", "$HOME `x` \\ ! ~", "two\nlines'\t\\n\033[0m");
        String line = Shell.join(words);
        assertTrue(Terminal.printsAsItIs(line));
        Process shell = new ProcessBuilder("bash", "-c", "printf '%s\\0' " + line).start();
        assertEquals(
                String.join("\0", words) + "\0",
                new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }
}
