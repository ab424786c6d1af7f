package org.twobend.verify.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.verify.claim.Refusal;
import org.twobend.verify.claim.Text;
import org.twobend.verify.exact.Point;
import org.twobend.verify.index.IntList;

/** Strict, streaming JSON in UTF-8. Each method reads the value at the current token, or refuses the text. */
final class Json {
    private static final int MAX_DEPTH = 1_000;
    private static final int MAX_DIGITS = 1_000;
    private static final int MAX_KEY_LENGTH = 50_000;
    private static final int MAX_STRING_LENGTH = 20_000_000;
    /** As the tokenizer takes it. */
    private static final long NO_LIMIT = -1;

    /** Each limit is set, since the tokenizer's defaults change with its version. */
    private static final StreamReadConstraints LIMITS = StreamReadConstraints.builder()
            .maxNestingDepth(MAX_DEPTH)
            .maxNumberLength(MAX_DIGITS)
            .maxNameLength(MAX_KEY_LENGTH)
            .maxStringLength(MAX_STRING_LENGTH)
            .maxDocumentLength(NO_LIMIT)
            .maxTokenCount(NO_LIMIT)
            .build();

    /** By default, many keys with one hash code would be refused too. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(LIMITS)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();

    interface Reader {
        void read() throws IOException;
    }

    /** The members of an object. The caller reads or skips the value of each. */
    final class Members {
        // Vertices and edges have three keys, and a set for each would be slow for millions.
        private @Nullable String first;
        private @Nullable String second;
        private @Nullable String third;
        private @MonotonicNonNull Set<String> further;

        /** The key of the current value. */
        private String key = "";

        /** Moves to the next value, whose key must be new. False at the end of the object. */
        boolean next() throws IOException {
            String next = parser.nextFieldName();
            if (next == null) return false;
            if (had(next)) throw refusal("the key " + Text.quote(next) + " is repeated");
            note(next);
            parser.nextToken();
            return true;
        }

        String key() {
            return key;
        }

        boolean had(String name) {
            if (name.equals(first) || name.equals(second) || name.equals(third)) return true;
            return further != null && further.contains(name);
        }

        private void note(String next) {
            key = next;
            if (first == null) first = key;
            else if (second == null) second = key;
            else if (third == null) third = key;
            else if (further == null) further = new HashSet<>(Set.of(key));
            else further.add(key);
        }
    }

    private final JsonParser parser;
    /** Those of the array that is being read. */
    private final IntList integers = new IntList();

    Json(InputStream in) throws IOException {
        parser = FACTORY.createParser(new InputStreamReader(in, UTF_8.newDecoder()));
    }

    /** Reads the one value that the stream must hold. */
    void document(Reader reader) throws IOException {
        try (parser) {
            begin();
            reader.read();
            if (parser.nextToken() != null) throw refusal("text follows the certificate");
        } catch (JsonProcessingException e) {
            throw refusal(e.getOriginalMessage());
        } catch (CharacterCodingException e) {
            throw new Refusal("the text is not UTF-8");
        }
    }

    /** A drawing in another format fails at its first word, and the tokenizer's message would not help. */
    private void begin() throws IOException {
        try {
            parser.nextToken();
        } catch (JsonProcessingException e) {
            throw refusal("the text is not JSON; the command twobend verify reads drawings in other formats");
        }
    }

    boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    boolean isArray() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    /** Whether {@link #integer} would take the value. */
    boolean isInteger() throws IOException {
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT) && parser.getNumberType() == JsonParser.NumberType.INT;
    }

    Members beginObject() {
        expect(JsonToken.START_OBJECT, "an object");
        return new Members();
    }

    void beginArray() {
        expect(JsonToken.START_ARRAY, "an array");
    }

    /** Moves to the next item of an array. False at its end. */
    boolean nextItem() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /** Moves to the first item of an array that must have two. */
    void beginPair() throws IOException {
        expect(JsonToken.START_ARRAY, "a pair");
        parser.nextToken();
    }

    void secondOfPair() throws IOException {
        parser.nextToken();
    }

    void endPair() throws IOException {
        parser.nextToken();
        expect(JsonToken.END_ARRAY, "the end of a pair");
    }

    String string() throws IOException {
        expect(JsonToken.VALUE_STRING, "a string");
        return parser.getText();
    }

    /** A number comes as it is spelled. */
    Spelling stringOrNumber() throws IOException {
        boolean isNumber = parser.hasToken(JsonToken.VALUE_NUMBER_INT) || parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT);
        if (!isNumber) expect(JsonToken.VALUE_STRING, "a string or a number");
        char[] buffer = parser.getTextCharacters();
        int from = parser.getTextOffset();
        return new Spelling(buffer, from, parser.getTextLength());
    }

    boolean truth() {
        if (parser.hasToken(JsonToken.VALUE_TRUE)) return true;
        expect(JsonToken.VALUE_FALSE, "true or false");
        return false;
    }

    int count() throws IOException {
        int count = integer();
        if (count < 0) throw refusal("expected an integer that is not negative");
        return count;
    }

    int integer() throws IOException {
        expect(JsonToken.VALUE_NUMBER_INT, "an integer");
        return parser.getIntValue();
    }

    int[] integers() throws IOException {
        integers.clear();
        beginArray();
        while (nextItem()) integers.add(integer());
        return integers.toArray();
    }

    List<int[]> listsOfIntegers() throws IOException {
        List<int[]> lists = new ArrayList<>();
        beginArray();
        while (nextItem()) lists.add(integers());
        return lists;
    }

    Point direction() throws IOException {
        beginPair();
        BigInteger dx = bigInteger();
        secondOfPair();
        BigInteger dy = bigInteger();
        endPair();
        return Point.of(dx, dy);
    }

    private BigInteger bigInteger() throws IOException {
        expect(JsonToken.VALUE_NUMBER_INT, "an integer");
        return parser.getBigIntegerValue();
    }

    /** Reads a value and forgets it. Its keys, too, must not repeat. The parser limits the depth. */
    void skip() throws IOException {
        if (isObject()) {
            Members members = beginObject();
            while (members.next()) skip();
        } else if (isArray()) {
            while (nextItem()) skip();
        } else {
            // The tokenizer measures only the strings that it is asked for.
            parser.getText();
        }
    }

    private void expect(JsonToken token, String what) {
        if (!parser.hasToken(token)) throw refusal("expected " + what);
    }

    Refusal missingKey(String required) {
        return refusal("this object needs the keys " + required);
    }

    /** A refusal that names the place of the current token. */
    Refusal refusal(String cause) {
        JsonLocation at = parser.currentTokenLocation();
        return new Refusal("line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + cause);
    }
}
