package org.twobend.verify.format;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** An entry of the claim {@code angles}: its spelling, and its degrees as a fraction with a positive denominator. */
public record StatedAngle(String text, BigInteger numerator, BigInteger denominator) {
    private static final int MAX_LENGTH = 1_000;

    static List<StatedAngle> readAll(Json json) throws IOException {
        Numerals numerals = new Numerals(json::refusal);
        List<StatedAngle> angles = new ArrayList<>();
        json.beginArray();
        while (json.nextItem()) {
            Spelling text = json.stringOrNumber();
            if (text.length() > MAX_LENGTH) throw json.refusal("an angle has over " + MAX_LENGTH + " characters");
            Fraction degrees = numerals.read(text);
            angles.add(new StatedAngle(text.toString(), degrees.numerator(), degrees.denominator()));
        }
        return angles;
    }
}
