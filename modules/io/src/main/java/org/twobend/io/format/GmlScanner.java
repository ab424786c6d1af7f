package org.twobend.io.format;

import static org.twobend.io.text.TextInput.END;

import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.twobend.graph.collect.Items;
import org.twobend.io.grammar.GmlParser;
import org.twobend.io.text.Entities;
import org.twobend.io.text.GmlQuotes;
import org.twobend.io.text.Limits;
import org.twobend.io.text.Malformed;
import org.twobend.io.text.Place;
import org.twobend.io.text.TextInput;

/** The lexer of grammar/GmlLexer.g4, written out so that it makes no object for a token. */
final class GmlScanner extends ListTokenSource {
    private static final int KEY_SLOTS = 512;

    private final TextInput in;
    private final StringBuilder quoted = new StringBuilder();
    private final Items<String> knownKeys = Items.generate(KEY_SLOTS, slot -> "");
    private final ReusedToken token = new ReusedToken();
    private int hash;
    private long place;

    GmlScanner(TextInput in) {
        super(List.of());
        this.in = in;
    }

    private static final class ReusedToken extends CommonToken {
        CharSequence content = "";

        ReusedToken() {
            super(INVALID_TYPE);
        }

        @Override
        public String getText() {
            return content.toString();
        }
    }

    /** The last token's text, which lasts until the next token. A string's is without quotes and escapes. */
    CharSequence text() {
        return token.content;
    }

    /** The last token's text with entities replaced. */
    String string() {
        return Entities.decode(token.getText());
    }

    /** The last token's text, without making a new string for a key that came before. */
    String key() {
        CharSequence text = token.content;
        int slot = hash & (KEY_SLOTS - 1);
        String known = knownKeys.get(slot);
        if (!known.contentEquals(text)) {
            known = text.toString();
            knownKeys.set(slot, known);
        }
        return known;
    }

    boolean isString() {
        return token.getType() == GmlParser.STRING;
    }

    long place() {
        return place;
    }

    @Override
    public Token nextToken() {
        token.setType(scan(token.getType() == GmlParser.KEY));
        token.setLine(Place.line(place));
        token.setCharPositionInLine(Place.column(place) - 1);
        return token;
    }

    private int scan(boolean afterKey) {
        while (true) {
            in.skipBlanks();
            place = in.place();
            int first = in.peek();
            if (first == END) {
                token.content = "";
                return Token.EOF;
            } else if (first == '[' || first == ']') {
                token.content = in.read() == '[' ? "[" : "]";
                return first == '[' ? GmlParser.OPEN : GmlParser.CLOSE;
            } else if (afterKey && in.skip('"')) {
                scanString();
                return GmlParser.STRING;
            } else if (first != '#' || (afterKey && in.peek(2) < 128 && Character.digit(in.peek(2), 16) >= 0)) {
                token.content = in.word();
                hash = 31 * first + token.content.length();
                return afterKey ? GmlParser.VALUE : startsKey(first) ? GmlParser.KEY : GmlParser.STRAY;
            }
            in.skipLine();
        }
    }

    private static boolean startsKey(int first) {
        return (first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z') || first == '_' || first > 0xa0;
    }

    private void scanString() {
        quoted.setLength(0);
        token.content = quoted;
        for (int next = in.read(); next != '"'; next = in.read()) {
            if (next == END) {
                throw new Malformed(place, "this string is never closed");
            } else if (next != '\\') {
                append(next);
            } else if (in.skip('"')) {
                if (GmlQuotes.endString(in::peek)) {
                    append('\\');
                    return;
                }
                append('"');
            } else if (!in.skip('\n')) {
                in.skip('\\');
                append('\\');
            }
        }
    }

    private void append(int next) {
        Limits.TEXT.check(quoted.append((char) next).length(), place);
    }
}
