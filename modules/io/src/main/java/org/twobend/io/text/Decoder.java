package org.twobend.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.checkerframework.checker.index.qual.NonNegative;
import org.twobend.graph.collect.Sizes;

/**
 * Turns bytes into characters. The first bytes or an XML declaration tell the encoding. Otherwise it is UTF-8, and a
 * byte that is not valid there is taken as Windows-1252, which holds Latin-1.
 */
final class Decoder {
    private static final int LEAST_BUFFER = 1 << 12;

    private final InputStream in;
    private final ByteBuffer bytes;
    private final byte[] block;
    private final CharsetDecoder decoder;
    private boolean ended;
    private boolean guessed;

    /** Reads {@code head} and then the stream. */
    Decoder(byte[] head, InputStream in, Charset charset) {
        this.in = in;
        bytes = ByteBuffer.allocate(bufferSize(head)).put(head);
        bytes.flip();
        block = new byte[bufferSize(head)];
        decoder = charset.newDecoder();
    }

    /** Room for the head, and for reading on in blocks where a slow pipe has left it short. */
    static @NonNegative int bufferSize(byte[] head) {
        return Math.max(head.length, LEAST_BUFFER) + 16;
    }

    /** The encoding that the first bytes of a file show or declare. */
    static Charset charsetOf(byte[] firstBytes) {
        String head = new String(firstBytes, ISO_8859_1);
        if (head.startsWith("\0\0\u00fe\u00ff") || head.startsWith("\u00ff\u00fe\0\0")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("\u00fe\u00ff") || (head.startsWith("\0") && head.startsWith("\0", 2))) {
            return UTF_16BE;
        }
        if (head.startsWith("\u00ff\u00fe") || (head.startsWith("\0", 1) && head.startsWith("\0", 3))) {
            return UTF_16LE;
        }
        if (head.startsWith("<?xml")) {
            Matcher declaration = Pattern.compile("[^>]*encoding\\s*=\\s*[\"'](\\p{Alpha}[\\w.-]*)")
                    .matcher(head);
            String name = declaration.lookingAt() ? declaration.group(1) : null;
            // Bytes that spell the declaration are not UTF-16, whatever it says.
            if (name != null && !name.matches("(?i)utf.*|ucs.*|unicode|.*ascii")) {
                if (!Charset.isSupported(name)) {
                    throw new Malformed(Place.of(1, 1), "the encoding " + Malformed.quote(name) + " is not known");
                }
                return Charset.forName(name);
            }
        }
        return UTF_8;
    }

    /** Whether a byte was taken as Windows-1252 since the last call. */
    boolean takeGuess() {
        boolean result = guessed;
        guessed = false;
        return result;
    }

    /** Appends at least one character, unless the input has ended. There must be room for two. */
    void decodeInto(CharBuffer chars) throws IOException {
        int start = chars.position();
        while (true) {
            CoderResult result = decoder.decode(bytes, chars, ended);
            if (result.isError() && chars.hasRemaining()) {
                replace(result.length(), chars);
            } else if (chars.position() > start || ended) {
                return;
            } else {
                refill();
            }
        }
    }

    private void replace(int length, CharBuffer chars) {
        if (decoder.charset().equals(UTF_8)) {
            guessed = true;
            chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
        } else {
            bytes.position(bytes.position() + length);
            chars.put('\ufffd');
        }
    }

    private void refill() throws IOException {
        bytes.compact();
        int count = in.read(block, 0, Math.min(block.length, Sizes.checked(bytes.remaining())));
        ended = count < 0;
        bytes.put(block, 0, Math.max(count, 0));
        bytes.flip();
    }
}
