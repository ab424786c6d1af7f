package org.twobend.verify.format;

import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twobend.verify.claim.Refusal;
import org.twobend.verify.claim.Text;

/** Reads integers, fractions and decimals, each as exactly the number that it spells. */
final class Numerals {
    private static final Pattern FRACTION = Pattern.compile("(?<above>-?[0-9]++)/(?<below>[0-9]++)");
    private static final Pattern DECIMAL =
            Pattern.compile("(?<whole>-?[0-9]++)(?:\\.(?<decimals>[0-9]++))?(?:[eE](?<exponent>[-+]?[0-9]++))?");
    private static final BigInteger MAX_EXPONENT = BigInteger.valueOf(1000);

    private final Digits digits = new Digits();
    /** Adds the place to a cause. */
    private final Function<String, Refusal> refusal;

    private boolean sawDecimal;

    Numerals(Function<String, Refusal> refusal) {
        this.refusal = refusal;
    }

    Fraction read(Spelling spelling) {
        // Most numbers are integers, and a pattern would be slow for millions.
        if (spelling.isInteger()) return new Fraction(integer(spelling), BigInteger.ONE);
        String text = spelling.toString();
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) return fraction(fraction);
        Matcher decimal = DECIMAL.matcher(text);
        if (decimal.matches()) return decimal(decimal);
        throw refusal.apply(Text.quote(text) + " is no integer, fraction or decimal");
    }

    /** Whether any number so far had a point or an exponent. */
    boolean sawDecimal() {
        return sawDecimal;
    }

    private Fraction fraction(Matcher parts) {
        BigInteger denominator = integer(part(parts, "below"));
        if (denominator.signum() == 0) throw refusal.apply("a denominator is zero");
        return new Fraction(integer(part(parts, "above")), denominator);
    }

    private Fraction decimal(Matcher parts) {
        sawDecimal = true;
        String decimals = part(parts, "decimals");
        BigInteger allDigits = integer(part(parts, "whole") + decimals);
        int power = exponent(part(parts, "exponent")) - decimals.length();
        BigInteger above = BigInteger.TEN.pow(Math.max(0, power));
        BigInteger below = BigInteger.TEN.pow(Math.max(0, -power));
        return new Fraction(allDigits.multiply(above), below);
    }

    private int exponent(String text) {
        if (text.isEmpty()) return 0;
        BigInteger exponent = integer(text.startsWith("+") ? text.substring(1) : text);
        if (exponent.abs().compareTo(MAX_EXPONENT) > 0) throw refusal.apply("an exponent is past " + MAX_EXPONENT);
        return exponent.intValueExact();
    }

    /** Of a text of the form {@code -?[0-9]+}. */
    private BigInteger integer(String text) {
        return integer(Spelling.of(text));
    }

    private BigInteger integer(Spelling text) {
        return text.hasMinus() ? digits.value(text.part(1, text.length())).negate() : digits.value(text);
    }

    /** Empty if the number has no such part. */
    private static String part(Matcher parts, String name) {
        return Objects.requireNonNullElse(parts.group(name), "");
    }
}
