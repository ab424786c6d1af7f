package org.twobend.verify.refutation;

import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import org.checkerframework.checker.nullness.qual.Nullable;
import org.twobend.verify.claim.Refusal;
import org.twobend.verify.claim.Text;
import org.twobend.verify.index.IntList;

/** One record: a word, and fields that are taken from the left. It gives every complaint its place. */
final class Line {
    private static final String SLASH = "/";
    private static final Set<String> WORDS_OF_GRAPH = Set.of("vertex", "edge", "path", "via");

    final int lineNumber;
    final String word;

    private final StringTokenizer laterFields;
    private @Nullable String nextField;

    /** There must be a token. */
    Line(int lineNumber, StringTokenizer tokens) {
        this.lineNumber = lineNumber;
        word = tokens.nextToken();
        nextField = tokens.hasMoreTokens() ? tokens.nextToken() : null;
        laterFields = tokens;
    }

    boolean hasField() {
        return nextField != null;
    }

    String field() {
        String field = nextField;
        if (field == null) throw refusal(word + " lacks a field");
        nextField = laterFields.hasMoreTokens() ? laterFields.nextToken() : null;
        return field;
    }

    /** A number is 0 or -?[1-9][0-9]*, and at most 2³¹ − 1 in size, so it can be negated. */
    int number() {
        String field = field();
        try {
            int number = Integer.parseInt(field);
            if (number != Integer.MIN_VALUE && Integer.toString(number).equals(field)) return number;
        } catch (NumberFormatException e) {
            throw noNumber(field);
        }
        throw noNumber(field);
    }

    private Refusal noNumber(String field) {
        return refusal(Text.quote(field) + " is no plain integer of size under 2^31");
    }

    /** A number from 0 to before {@code count}, which names such a thing. */
    int index(int count, String thing) {
        int index = number();
        if (index < 0 || index >= count) throw breach("there is no " + thing + " " + index);
        return index;
    }

    /** The numbers up to the first field that {@code ends} them, which is not taken, or to the end of the line. */
    int[] numbersBefore(Predicate<String> ends) {
        IntList numbers = new IntList();
        while (nextField != null && !ends.test(nextField)) numbers.add(number());
        return numbers.toArray();
    }

    int[] remainingNumbers() {
        return numbersBefore(field -> false);
    }

    boolean hasFieldBeforeSlash() {
        return hasField() && !SLASH.equals(nextField);
    }

    void requireEnd() {
        if (hasField()) throw refusal(word + " has a field too many: " + Text.quote(field()));
    }

    /** To be thrown when the condition of this record is false. */
    Breach breach(String reason) {
        boolean isOfGraph = WORDS_OF_GRAPH.contains(word);
        return breach(isOfGraph ? "graph" : word, reason);
    }

    Breach breach(String condition, String reason) {
        return new Breach(condition, place(lineNumber) + reason);
    }

    Refusal refusal(String reason) {
        return refusal(lineNumber, reason);
    }

    static Refusal refusal(int lineNumber, String reason) {
        return new Refusal(place(lineNumber) + reason);
    }

    private static String place(int lineNumber) {
        return "line " + lineNumber + ": ";
    }
}
