package org.twobend.io.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.twobend.io.grammar.GmlLexer;
import org.twobend.io.text.Lexers;
import org.twobend.io.text.Malformed;
import org.twobend.io.text.TextInput;

class GmlScannerProperties {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "k ", "k \"", "a", "z", "_", "é", "1", "-", "\"", "\\", "#", "[", "]", " ", "\n", "\u00a0")
                .list()
                .ofMaxSize(25)
                .map(parts -> String.join("", parts));
    }

    @Property(tries = 5000, seed = "8")
    void findsTheTokensOfTheGrammar(@ForAll("texts") String text) {
        assertEquals(
                tokens(Lexers.tokens(TextInput.of(text), GmlLexer::new).getTokenSource()),
                tokens(new GmlScanner(TextInput.of(text))));
    }

    @Property(tries = 500, seed = "8")
    void findsThemTooWhenTheBytesComeOneByOne(@ForAll("texts") String text) {
        InputStream drip = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)) {
            @Override
            public synchronized int read(byte[] block, int offset, int length) {
                return super.read(block, offset, Math.min(1, length));
            }
        };
        assertEquals(
                tokens(new GmlScanner(TextInput.of(text))), tokens(new GmlScanner(new TextInput(new byte[0], drip))));
    }

    /** The scanner undoes a string's escapes, so where the next token starts has to show where the string ends. */
    private static List<String> tokens(TokenSource source) {
        List<String> tokens = new ArrayList<>();
        try {
            for (Token token = source.nextToken(); token.getType() != Token.EOF; token = source.nextToken()) {
                tokens.add(token.getType() + " " + token.getLine() + ":" + token.getCharPositionInLine() + " "
                        + (token.getType() == GmlLexer.STRING ? "" : token.getText()));
            }
        } catch (Malformed unclosed) {
            tokens.add("unclosed at " + unclosed.place());
        }
        return tokens;
    }
}
