package org.twobend.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.checkerframework.checker.index.qual.GTENegativeOne;
import org.checkerframework.checker.index.qual.IndexOrHigh;
import org.checkerframework.checker.index.qual.LTEqLengthOf;
import org.checkerframework.checker.index.qual.LTLengthOf;
import org.checkerframework.checker.index.qual.NonNegative;
import org.twobend.graph.collect.Sizes;

/** The characters of a file with their places. Every line ends in a line feed, and byte-order marks are gone. */
public final class TextInput {
    public static final int END = -1;

    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char DOS_END_OF_FILE = 0x1a;

    private final Decoder decoder;
    private final char[] buffer;
    private final CharBuffer view;
    private int position;
    private int limit;
    private boolean afterReturn;
    private int line = 1;
    private long delivered;

    /** Where in the buffer the current line starts; negative if it started in an earlier one. */
    private int lineStart;

    /** Reads {@code head}, the first bytes of a file, and then the stream with the rest. */
    public TextInput(byte[] head, InputStream rest) {
        this(head, rest, Decoder.charsetOf(head));
    }

    /** Reads bytes whose encoding is known, whatever they declare. */
    TextInput(byte[] head, InputStream rest, Charset charset) {
        decoder = new Decoder(head, rest, charset);
        buffer = new char[Decoder.bufferSize(head)];
        view = CharBuffer.wrap(buffer);
    }

    public static TextInput of(String text) {
        return new TextInput(
                text.getBytes(StandardCharsets.UTF_8), InputStream.nullInputStream(), StandardCharsets.UTF_8);
    }

    /** The text of the first bytes. Call it before anything is read. */
    public String head() {
        peek();
        return CharBuffer.wrap(buffer).limit(limit).toString();
    }

    /** Whether bytes that are not UTF-8 were taken as Windows-1252 since the last call. */
    public boolean takeEncodingGuess() {
        return decoder.takeGuess();
    }

    /** The next character, or {@link #END}. */
    public int peek() {
        int index = position;
        return index >= 0 && index < buffer.length && index < limit ? buffer[index] : peek(1);
    }

    /** The character so many places ahead, where the next one is 1; at most {@link GmlQuotes#LOOKAHEAD}. */
    public int peek(int ahead) {
        boolean more = true;
        while (more && position + ahead > limit) {
            more = extend();
        }
        int index = position + ahead - 1;
        return index >= 0 && index < buffer.length && index < limit ? buffer[index] : END;
    }

    /** Returns the next character, or {@link #END}, and moves past it. */
    public int read() {
        int next = peek();
        if (next != END) {
            position++;
        }
        if (next == '\n') {
            line++;
            lineStart = position;
        }
        return next;
    }

    /** Moves past the next character if it is the given one. */
    public boolean skip(char wanted) {
        return peek() == wanted && read() == wanted;
    }

    /** Moves past white space and control characters. */
    public void skipBlanks() {
        char[] chars = buffer;
        do {
            for (int index = position; index >= 0 && index < chars.length && index < limit; index++) {
                char next = chars[index];
                if (next == '\n') {
                    line++;
                    lineStart = index + 1;
                } else if (!isBlank(next)) {
                    position = index;
                    return;
                }
            }
            position = limit;
        } while (peek(1) != END);
    }

    /**
     * Reads the next character, which must be there and no blank, and the others up to a blank, quote or square bracket.
     * The result lasts until the input is next looked at, since it is mostly a view of the buffer.
     */
    public CharSequence word() {
        CharSequence part = readUpToDelimiter(position + 1);
        if (position < limit) {
            return part;
        }
        StringBuilder word = new StringBuilder(part);
        while (position == limit && peek(1) != END) {
            word.append(readUpToDelimiter(position));
            Limits.TEXT.check(word.length(), place());
        }
        return word;
    }

    private CharSequence readUpToDelimiter(int searchFrom) {
        char[] chars = buffer;
        int end = searchFrom;
        while (end >= 0 && end < chars.length && end < limit && !endsWord(chars[end])) {
            end++;
        }
        view.limit(end).position(position);
        position = end;
        return view;
    }

    private static boolean endsWord(char next) {
        return isBlank(next) || next == '"' || next == '[' || next == ']';
    }

    private static boolean isBlank(char next) {
        return next <= ' ' || next == 0xa0;
    }

    /** Moves past the end of the line. */
    public void skipLine() {
        while (peek() != END && !skip('\n')) {
            read();
        }
    }

    /** The rest of the text, for a library's parser. */
    public Reader reader() {
        return new Reader() {
            @Override
            public @GTENegativeOne @LTEqLengthOf("#1") int read(
                    char[] block,
                    @IndexOrHigh("#1") int offset,
                    @NonNegative @LTLengthOf(value = "#1", offset = "#2 - 1") int length) {
                int count = 0;
                for (int index = offset; index < block.length && count < length && peek() != END; index++) {
                    block[index] = (char) TextInput.this.read();
                    count++;
                }
                delivered += count;
                Limits.TEXT.check(delivered, place());
                return count == 0 && length > 0 ? END : Math.min(count, block.length);
            }

            @Override
            public void close() {}
        };
    }

    /** Says that the parser on {@link #reader} has finished a token, so that the limit on one token starts anew. */
    public void tokenEnded() {
        delivered = 0;
    }

    /** The {@link Place} of the next character. */
    public long place() {
        return Place.of(line, position - lineStart + 1);
    }

    /** Moves what is unread to the start of the buffer and decodes more after it, unless the input has ended. */
    private boolean extend() {
        CharBuffer chars =
                CharBuffer.wrap(buffer).limit(limit).position(position).compact();
        int unread = chars.position();
        lineStart -= position;
        position = 0;
        limit = unread;
        try {
            decoder.decodeInto(chars);
        } catch (IOException failure) {
            throw Bytes.unreadable(failure, place());
        }
        limit = normalize(Sizes.checked(unread), chars.position());
        return chars.position() > unread;
    }

    private int normalize(@NonNegative int start, int length) {
        int kept = start;
        while (!afterReturn && kept < buffer.length && kept < length && isOrdinary(buffer[kept])) {
            kept++;
        }
        boolean skipFeed = afterReturn;
        for (int index = kept; index < buffer.length && index < length; index++) {
            char next = buffer[index];
            boolean dropped = next == '\n' ? skipFeed : next != '\r' && !isOrdinary(next);
            skipFeed = next == '\r';
            if (!dropped && kept < buffer.length) {
                buffer[kept++] = skipFeed ? '\n' : next;
            }
        }
        afterReturn = skipFeed;
        return kept;
    }

    private static boolean isOrdinary(char next) {
        return next != '\r' && next != BYTE_ORDER_MARK && next != DOS_END_OF_FILE;
    }
}
