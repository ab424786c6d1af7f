package org.twobend.verify.format;

import java.util.Objects;
import org.checkerframework.checker.index.qual.NonNegative;

/** The characters of a number. They may lie in the tokenizer's buffer, and then last only until its next token. */
final class Spelling {
    /** So many digits fit into a long. */
    static final int DIGITS_PER_WORD = 18;

    private final char[] buffer;
    private final int from;
    private final @NonNegative int length;

    Spelling(char[] buffer, int from, int length) {
        if (length < 0) throw new IndexOutOfBoundsException(length);
        this.buffer = buffer;
        this.from = from;
        this.length = length;
    }

    static Spelling of(String text) {
        return new Spelling(text.toCharArray(), 0, text.length());
    }

    @NonNegative
    int length() {
        return length;
    }

    /** The characters from one place to before another. */
    Spelling part(int start, int end) {
        Objects.checkFromToIndex(start, end, length);
        return new Spelling(buffer, from + start, end - start);
    }

    boolean isSameAs(StringBuilder text) {
        if (text.length() != length) return false;
        for (int i = 0; i < length; i++) {
            if (text.charAt(i) != at(i)) return false;
        }
        return true;
    }

    @SuppressWarnings("index:argument") // The tokenizer gives a range of its buffer.
    void copyTo(StringBuilder text) {
        text.setLength(0);
        text.append(buffer, from, length);
    }

    boolean hasMinus() {
        return length > 0 && at(0) == '-';
    }

    /** Whether it has the form {@code -?[0-9]+}. */
    boolean isInteger() {
        int first = firstDigit();
        for (int i = first; i < length; i++) {
            char c = at(i);
            if (c < '0' || c > '9') return false;
        }
        return first < length;
    }

    boolean isShortInteger() {
        return length <= DIGITS_PER_WORD && isInteger();
    }

    /** Its value, if it is one. */
    long shortInteger() {
        long size = 0;
        for (int i = firstDigit(); i < length; i++) size = 10 * size + (at(i) - '0');
        return hasMinus() ? -size : size;
    }

    private int firstDigit() {
        return hasMinus() ? 1 : 0;
    }

    @SuppressWarnings("index:array.access") // The tokenizer gives a range of its buffer, and no index leaves that.
    private char at(int index) {
        return buffer[from + index];
    }

    @Override
    @SuppressWarnings("index:argument") // The tokenizer gives a range of its buffer.
    public String toString() {
        return new String(buffer, from, length);
    }
}
